// The shapes of the routes' roads, on a node that has a road server.

import { write } from "../day/checking.js";
import { oneAtATime } from "../shared/one-at-a-time.js";

export class RoadShapes {
  /** @type {WeakMap<Route, number[][][]>} Lines of longitude and latitude. An edited route is a new key. */
  #lines = new WeakMap();
  /** @type {WeakSet<Plan>} */
  #asked = new WeakSet();
  /** @type {Day | undefined} */
  #wanted;

  /** @param {() => void} onArrival */
  constructor(onArrival) {
    // Straight lines stay where the roads cannot be had.
    this.fetchLatest = oneAtATime(() => this.#fetch().then(onArrival, () => {}));
  }

  /** @param {Route} route */
  of(route) {
    return this.#lines.get(route);
  }

  /** @param {Day} day */
  request(day) {
    if (this.#asked.has(day.plan) || day.plan.routes.every((route) => this.#lines.has(route))) return;
    this.#asked.add(day.plan);
    this.#wanted = day;
    this.fetchLatest();
  }

  async #fetch() {
    const day = this.#wanted;
    if (!day) return;
    const { features } = await (await write(day, "geojson")).json();
    for (const { properties, geometry } of features) {
      const route = properties.kind === "route" && day.plan.routes.find((each) => each.vehicle === properties.vehicle);
      if (route) this.#lines.set(route, geometry.type === "LineString" ? [geometry.coordinates] : geometry.coordinates);
    }
  }
}
