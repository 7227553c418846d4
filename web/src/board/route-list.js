// The selected vehicle's stops in order.

import { move, pin } from "../day/edits.js";
import { shifted } from "../day/moves.js";
import { callsOf, nameOf, stepsOf, vehiclesOf } from "../day/routes.js";
import { chooseWithArrows } from "../shared/arrow-keys.js";
import { colourOf } from "../shared/colours.js";
import { button, byId, classes, el, fill, reveal } from "../shared/dom.js";
import { figure } from "../shared/text.js";

/** Of a longer route, this many steps are listed, around the selected stop. */
const MOST_LISTED = 200;

export class RouteList {
  #list = byId("steps");
  /** @type {unknown[]} */
  #shown = [];
  /** @type {Route | undefined} */
  #route;
  /** @type {Element | null | undefined} */
  #marked;

  /**
   * @param {import("../day/planner.js").Planner} planner
   * @param {import("./drag.js").Dragging} dragging
   */
  constructor(planner, dragging) {
    this.planner = planner;
    this.dragging = dragging;
    planner.watch((day) => this.#show(day));
    dragging.addZone(
      this.#list,
      (event) => this.#aim(event),
      () => this.#marked?.removeAttribute("data-drop"),
    );
    chooseWithArrows(this.#list, "button");
    this.#list.addEventListener("keydown", (event) => {
      const id = /** @type {Element} */ (event.target).getAttribute("data-key");
      if (!event.altKey || id === null || (event.key !== "ArrowUp" && event.key !== "ArrowDown")) return;
      event.preventDefault();
      planner.edit((day) => move(day, id, shifted(day, id, event.key === "ArrowUp" ? -1 : 1)));
    });
  }

  /** @param {Day} day */
  #show(day) {
    const { vehicle, stop, isPlanning } = this.planner;
    const showing = [day, vehicle, stop, isPlanning];
    if (showing.every((part, at) => part === this.#shown[at])) return;
    this.#shown = showing;
    const chosen = vehiclesOf(day.plan).find((route) => route.vehicle === vehicle);
    this.#route = chosen && "stops" in chosen ? chosen : undefined;
    if (!this.#route) {
      const hint = chosen ? `${nameOf(chosen)} is not in use. Drag a stop to it.` : "Choose a van to see its stops.";
      fill(byId("route-head"), el("p", { class: "hint" }, hint));
      fill(this.#list);
      return;
    }
    this.#list.style.setProperty("--colour", colourOf(this.#route.vehicle));
    fill(byId("route-head"), ...this.#heading(day, this.#route));
    fill(this.#list, ...this.#rows(day, this.#route));
    reveal(this.#list, this.#list.querySelector(".selected"));
  }

  /**
   * @param {Day} day
   * @param {Route} route
   */
  #heading({ orders, pins }, route) {
    const ids = route.stops.map((stop) => stop.id);
    const arePinned = ids.every((id) => pins.has(id));
    const capacities = [orders.problem.fleet[route.type - 1].capacity].flat();
    const loads = (orders.problem.loads ?? []).map((name, kind) => {
      const capacity = capacities[kind];
      return `${name} ${figure(route.loads[name])}${capacity ? ` of ${figure(capacity)}` : ""}`;
    });
    const hours = `${orders.clock.time(route.departure)}–${orders.clock.time(route.departure + route.duration)}`;
    const pinAll = () => this.planner.edit((day) => pin(day, ids, !arePinned));
    return [
      el("h2", {}, nameOf(route)),
      button(arePinned ? "Unpin all" : "Pin all", pinAll, { "data-key": "pin", disabled: this.planner.isPlanning }),
      el("p", {}, [hours, orders.distanceText(route.distance), ...loads].join(" · ")),
    ];
  }

  /**
   * @param {Day} day
   * @param {Route} route
   */
  #rows(day, route) {
    const steps = stepsOf(route);
    const selected = steps.findIndex((step) => step.id === this.planner.stop);
    const first = Math.max(0, Math.min(selected - MOST_LISTED / 2, steps.length - MOST_LISTED));
    const numbers = new Map(route.stops.map((stop, at) => [stop.id, at + 1]));
    const rows = steps.slice(first, first + MOST_LISTED).map((step) => {
      if (step.kind === "break" || step.kind === "reload") return pauseRow(day, step);
      const number = numbers.get(step.id) ?? 0;
      return this.#stopRow(day, step, number, selected < 0 ? number === 1 : step === steps[selected]);
    });
    const part = `${first + 1} to ${first + rows.length} of ${steps.length}. Choose the first or the last to go on.`;
    return [...rows, rows.length < steps.length && el("p", { class: "hint" }, part)];
  }

  /**
   * @param {Day} day
   * @param {Step} step
   * @param {number} number
   * @param {boolean} takesTab
   */
  #stopRow({ orders, plan, pins }, { id, kind, arrival, wait, fixed }, number, takesTab) {
    const broken = plan.violations.some((violation) => violation.stop === id);
    const tags = [kind !== "stop" && kind, fixed && "done", pins.has(id) && "pinned"];
    return el(
      "button",
      {
        type: "button",
        class: classes({ step: true, selected: id === this.planner.stop, broken, fixed }),
        tabindex: takesTab ? 0 : -1,
        "data-key": id,
        click: () => this.planner.select({ stop: id }),
        // A finger scrolls the list, and drags a stop only by its number.
        pointerdown: (event) =>
          (event.pointerType === "mouse" || event.target.closest(".number")) && this.dragging.begin(event, id),
      },
      el("span", { class: "number" }, String(number)),
      el("time", {}, orders.clock.time(arrival + wait)),
      el("span", { class: "who" }, el("b", {}, id), ` ${orders.caption(id)}`),
      el("span", { class: "aside" }, tags.filter(Boolean).join(", ") || orders.clock.windows(orders.place(id))),
    );
  }

  /**
   * @param {PointerEvent} event
   * @returns {Destination | undefined}
   */
  #aim(event) {
    this.#marked?.removeAttribute("data-drop");
    const row = document.elementFromPoint(event.clientX, event.clientY)?.closest("button.step");
    if (!row || !this.#route) return undefined;
    const { top, height } = row.getBoundingClientRect();
    const isAfter = event.clientY > top + height / 2;
    this.#marked = row;
    row.setAttribute("data-drop", isAfter ? "after" : "before");
    const index = callsOf(this.#route).findIndex((call) => call.id === row.getAttribute("data-key"));
    return { route: this.#route, index: isAfter ? index + 1 : index };
  }
}

/**
 * @param {Day} day
 * @param {Step} step
 */
function pauseRow({ orders: { clock } }, { kind, id, arrival, wait, departure }) {
  return el(
    "div",
    { class: "step pause" },
    el("span", {}),
    el("time", {}, clock.time(arrival + wait)),
    el("span", { class: "who" }, kind === "reload" ? `Reload at ${id}` : "Break"),
    el("span", { class: "aside" }, clock.span(departure - arrival - wait)),
  );
}
