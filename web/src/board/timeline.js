// The vehicles' days, one above the other. Only the rows in sight are drawn, so a thousand cost no more than ten.

import { nearestPlace } from "../day/moves.js";
import { callsOf, vehiclesOf } from "../day/routes.js";
import { chooseWithArrows } from "../shared/arrow-keys.js";
import { byId, el, fill, reveal } from "../shared/dom.js";
import { TimeAxis } from "./time-axis.js";
import { TimelineRow } from "./timeline-row.js";

export class Timeline {
  #panel = byId("timeline");
  #list = byId("vans");
  #caret = el("i", { class: "caret" });
  /** @type {Map<string, TimelineRow>} By vehicle. */
  #rows = new Map();
  /** @type {Set<TimelineRow>} */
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
    addEventListener("beforeprint", () => this.#draw(this.#rows.values()));
  }

  /** @param {Day} day */
  #show(day) {
    const [{ vehicle, stop }, before] = [this.planner, this.#shown];
    if (day === before.day && vehicle === before.vehicle && stop === before.stop) return;
    this.#shown = { day, vehicle, stop };
    if (day.plan !== before.day?.plan) {
      this.#layAxis(day);
      this.#layRows(day);
    }
    const atFault = new Set(day.plan.violations.map((violation) => violation.vehicle));
    const chosen = vehicle === undefined ? undefined : this.#rows.get(vehicle);
    const takesTab = chosen ?? this.#rows.values().next().value;
    for (const [name, row] of this.#rows) row.mark(row === chosen, atFault.has(name), row === takesTab);
    this.#draw(this.#inSight);
    if (vehicle !== before.vehicle) reveal(this.#panel, chosen?.element);
  }

  /** @param {Day} day */
  #layAxis(day) {
    const axis = new TimeAxis(day);
    if (JSON.stringify(axis) === JSON.stringify(this.#axis)) return;
    this.#axis = axis;
    this.#panel.style.setProperty("--step", axis.place(0, axis.step)["--width"]);
    fill(byId("axis"), ...axis.marks.map((time) => el("span", axis.place(time), day.orders.clock.time(time))));
  }

  /**
   * A vehicle keeps its row, so that an edit disturbs neither the layout nor the keyboard's focus.
   * @param {Day} day
   */
  #layRows(day) {
    const old = this.#rows;
    this.#rows = new Map();
    for (const route of vehiclesOf(day.plan)) {
      const row = old.get(route.vehicle) ?? this.#newRow(route);
      row.take(route);
      this.#rows.set(route.vehicle, row);
      old.delete(route.vehicle);
    }
    for (const row of old.values()) {
      this.#sight.unobserve(row.element);
      this.#inSight.delete(row);
      row.element.remove();
    }
    let next = this.#list.firstChild;
    for (const { element } of this.#rows.values()) {
      if (element === next) next = element.nextSibling;
      else this.#list.insertBefore(element, next);
    }
  }

  /** @param {Route | Vehicle} route */
  #newRow(route) {
    const row = new TimelineRow(route, () => this.planner.select({ vehicle: route.vehicle }));
    this.#sight.observe(row.element);
    return row;
  }

  /** @param {Element | null | undefined} element A row, or anything in one. */
  #rowOf(element) {
    return this.#rows.get(element?.closest(".row")?.getAttribute("data-vehicle") ?? "");
  }

  /** @param {IntersectionObserverEntry[]} entries */
  #scrolled(entries) {
    for (const { target, isIntersecting } of entries) {
      const row = this.#rowOf(target);
      if (row && isIntersecting) this.#inSight.add(row);
      else if (row) this.#inSight.delete(row);
    }
    this.#draw(this.#inSight);
  }

  /** @param {Iterable<TimelineRow>} rows */
  #draw(rows) {
    const { day, stop } = this.planner;
    if (!day || !this.#axis) return;
    const atFault = new Set(day.plan.violations.map((violation) => violation.stop));
    for (const row of rows) row.draw(day, this.#axis, { selected: stop, atFault });
  }

  /**
   * On a track, the stop goes where the pointer is in time. On a vehicle's name, it goes where it is the least detour.
   * @param {PointerEvent} event
   * @returns {Destination | undefined}
   */
  #aim(event) {
    const under = document.elementFromPoint(event.clientX, event.clientY);
    const { day, stop } = this.planner;
    const { route, track } = this.#rowOf(under) ?? {};
    this.#caret.remove();
    if (!day || stop === undefined || !route || !track || !this.#axis) return undefined;
    const [{ left, width }, calls] = [track.getBoundingClientRect(), callsOf(route)];
    const time = this.#axis.timeAt((event.clientX - left) / width);
    const index = !under?.closest(".track")
      ? nearestPlace(day, stop, route).index
      : calls.filter((call) => call.fixed || (call.arrival + call.wait + call.departure) / 2 < time).length;
    const leaves = calls[index - 1]?.departure ?? ("stops" in route ? route.departure : this.#axis.start);
    this.#caret.style.setProperty("--at", this.#axis.place((leaves + (calls[index]?.arrival ?? leaves)) / 2)["--at"]);
    track.append(this.#caret);
    return { route, index };
  }
}
