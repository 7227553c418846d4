// The vehicles' days, one above the other. Only the rows in sight are drawn, so a thousand cost no more than ten.

import { nearestPlace } from "../day/moves.js";
import { callsOf, vehiclesOf } from "../day/routes.js";
import { chooseWithArrows } from "../shared/arrow-keys.js";
import { byId, el, fill, reveal } from "../shared/dom.js";
import { TimeAxis } from "./time-axis.js";
import { emptyRow, trackContent } from "./timeline-row.js";

export class Timeline {
  #panel = byId("timeline");
  #list = byId("vans");
  #caret = el("i", { class: "caret" });
  /** @type {Map<Route | Vehicle, HTMLElement>} */
  #rows = new Map();
  /** @type {WeakMap<Element, Route | Vehicle>} */
  #routes = new WeakMap();
  /** @type {Set<Element>} */
  #inSight = new Set();
  #sight = new IntersectionObserver((entries) => this.#scrolled(entries), { root: this.#panel, rootMargin: "200px" });
  /** @type {TimeAxis | undefined} */
  #axis;
  /** @type {{ day?: Day, vehicle?: string, stop?: string }} */
  #shown = {};

  /**
   * @param {import("../day/planner.js").Planner} planner
   * @param {import("./drag.js").Dragging} dragging
   */
  constructor(planner, dragging) {
    this.planner = planner;
    planner.watch((day) => this.#show(day));
    dragging.addZone(
      this.#list,
      (event) => this.#aim(event),
      () => this.#caret.remove(),
    );
    chooseWithArrows(this.#list, ".van");
    this.#list.onpointerdown = (event) => {
      const stop = /** @type {Element} */ (event.target).closest("[data-stop]")?.getAttribute("data-stop");
      if (!stop) return;
      dragging.begin(event, stop);
      planner.select({ stop });
    };
    addEventListener("beforeprint", () => this.#rows.forEach(this.#drawTrack));
  }

  /** @param {Day} day */
  #show(day) {
    const [{ vehicle, stop }, before] = [this.planner, this.#shown];
    if (day === before.day && vehicle === before.vehicle && stop === before.stop) return;
    this.#shown = { day, vehicle, stop };
    if (day.plan !== before.day?.plan) this.#layRows(day);
    const atFault = new Set(day.plan.violations.map((violation) => violation.vehicle));
    const rows = [...this.#rows];
    const chosen = rows.find(([route]) => route.vehicle === vehicle)?.[1];
    for (const [route, row] of rows) {
      const name = /** @type {HTMLElement} */ (row.firstChild);
      row.classList.toggle("chosen", row === chosen);
      row.classList.toggle("broken", atFault.has(route.vehicle));
      name.ariaPressed = String(row === chosen);
      name.tabIndex = row === (chosen ?? rows[0][1]) ? 0 : -1;
      if (this.#inSight.has(row)) this.#drawTrack(row);
    }
    if (vehicle !== before.vehicle) reveal(this.#panel, chosen);
  }

  /**
   * Keeps the row of each route that has not changed.
   * @param {Day} day
   */
  #layRows(day) {
    const axis = new TimeAxis(day);
    this.#axis = axis;
    this.#panel.style.setProperty("--step", axis.place(0, axis.step)["--width"]);
    const marks = day.plan.routes.length > 0 ? axis.marks : [];
    fill(byId("axis"), ...marks.map((time) => el("span", axis.place(time), day.orders.clock.time(time))));

    const old = this.#rows;
    this.#rows = new Map(vehiclesOf(day.plan).map((route) => [route, old.get(route) ?? this.#newRow(route)]));
    for (const [route, row] of old) {
      if (this.#rows.has(route)) continue;
      this.#sight.unobserve(row);
      this.#inSight.delete(row);
    }
    fill(this.#list, ...this.#rows.values());
  }

  /** @param {Route | Vehicle} route */
  #newRow(route) {
    const row = emptyRow(route, () => this.planner.select({ vehicle: route.vehicle }));
    this.#routes.set(row, route);
    this.#sight.observe(row);
    return row;
  }

  /** @param {IntersectionObserverEntry[]} entries */
  #scrolled(entries) {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) {
        this.#inSight.add(target);
        this.#drawTrack(target);
      } else {
        this.#inSight.delete(target);
      }
    }
  }

  #drawTrack = (/** @type {Element} */ row) => {
    const [{ day, stop }, route] = [this.planner, this.#routes.get(row)];
    if (day && route && this.#axis) {
      fill(/** @type {HTMLElement} */ (row.lastChild), ...trackContent(day, route, this.#axis, stop));
    }
  };

  /**
   * On a track, the stop goes where the pointer is in time. On a vehicle's name, it goes where it is the least detour.
   * @param {PointerEvent} event
   * @returns {Destination | undefined}
   */
  #aim(event) {
    const row = document.elementFromPoint(event.clientX, event.clientY)?.closest(".row");
    const [{ day, stop }, route, track] = [this.planner, row && this.#routes.get(row), row?.lastElementChild];
    this.#caret.remove();
    if (!day || stop === undefined || !route || !track || !this.#axis) return undefined;
    const [{ left, width }, calls] = [track.getBoundingClientRect(), callsOf(route)];
    const time = this.#axis.timeAt((event.clientX - left) / width);
    const index =
      event.clientX < left
        ? nearestPlace(day, stop, route).index
        : calls.filter((call) => call.fixed || (call.arrival + call.wait + call.departure) / 2 < time).length;
    const leaves = calls[index - 1]?.departure ?? ("stops" in route ? route.departure : this.#axis.start);
    this.#caret.style.setProperty("--at", this.#axis.place((leaves + (calls[index]?.arrival ?? leaves)) / 2)["--at"]);
    track.append(this.#caret);
    return { route, index };
  }
}
