// A JSON problem, indexed for the page. Adding or cancelling an order makes a new one.

import { Clock, figure } from "../shared/text.js";

const MATRICES = /** @type {const} */ (["distances", "times", "costs"]);

export class Orders {
  /** @param {Problem} problem */
  constructor(problem) {
    this.problem = problem;
    this.json = new Blob([JSON.stringify(problem)]);
    this.clock = new Clock(problem);
    this.places = new Map([...problem.depots, ...problem.stops].map((place) => [place.id, place]));
    this.depots = new Set(problem.depots.map((depot) => depot.id));
    this.isOnEarth = problem.depots[0].latitude !== undefined;
    this.hasCoordinates = this.isOnEarth || problem.depots[0].x !== undefined;
    this.hasMatrix = [problem, ...Object.values(problem.profiles ?? {})].some((roads) =>
      MATRICES.some((key) => roads[key]),
    );
    /** @type {Map<string, string[]>} */
    this.shipments = new Map();
    for (const { pickup, delivery } of problem.shipments ?? []) {
      this.shipments.set(pickup, [pickup, delivery]).set(delivery, [pickup, delivery]);
    }
  }

  /** @param {string} id */
  place(id) {
    return this.places.get(id) ?? { id };
  }

  /**
   * The stops that go together with this one, in their order: both ends of a shipment, or else just the stop.
   * @param {string} id
   */
  endsOf(id) {
    return this.shipments.get(id) ?? [id];
  }

  /**
   * The first text that a stop carries, which is usually its customer.
   * @param {string} id
   */
  caption(id) {
    return Object.values(this.place(id).data ?? {}).find(Boolean) ?? "";
  }

  /**
   * The first stop whose id is this text, or else whose id or carried text holds it.
   * @param {string} text
   */
  find(text) {
    const wanted = text.trim().toLowerCase();
    const holds = (/** @type {string} */ each) => each.toLowerCase().includes(wanted);
    return (
      this.problem.stops.find((stop) => stop.id.toLowerCase() === wanted) ??
      this.problem.stops.find((stop) => holds(stop.id) || Object.values(stop.data ?? {}).some(holds))
    );
  }

  /** @param {number | null} distance */
  distanceText(distance) {
    return figure(distance) + (distance !== null && this.isOnEarth && !this.hasMatrix ? " km" : "");
  }

  /** @param {NewOrder} order */
  with({ stops, shipment }) {
    const { problem } = this;
    const lastSite = [...this.places.values()].reduce((most, place) => Math.max(most, place.site ?? -1), -1);
    const added = stops.map((stop, at) => (lastSite < 0 ? stop : { ...stop, site: lastSite + 1 + at }));
    const shipments = shipment ? [...(problem.shipments ?? []), shipment] : problem.shipments;
    return new Orders({ ...problem, stops: [...problem.stops, ...added], shipments });
  }

  /** @param {string[]} ids */
  without(ids) {
    const kept = [...this.places.keys()].map((id) => !ids.includes(id));
    const { stops, shipments, profiles } = this.problem;
    return new Orders({
      ...cutMatrices(this.problem, kept),
      stops: stops.filter((stop) => !ids.includes(stop.id)),
      shipments: shipments?.filter((shipment) => !ids.includes(shipment.pickup)),
      profiles:
        profiles && Object.fromEntries(Object.entries(profiles).map(([name, own]) => [name, cutMatrices(own, kept)])),
    });
  }
}

/**
 * @template {Matrices} T
 * @param {T} roads
 * @param {boolean[]} kept For each place, whether its row and its column stay.
 * @returns {T}
 */
function cutMatrices(roads, kept) {
  const stays = (/** @type {unknown} */ _, /** @type {number} */ place) => kept[place];
  const cut = MATRICES.map((key) => [key, roads[key]?.filter(stays).map((row) => row.filter(stays))]);
  return { ...roads, ...Object.fromEntries(cut) };
}
