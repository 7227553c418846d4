// One vehicle's row of the timeline. It touches only what has changed, since a page may have a thousand.

import { nameOf, stepsOf } from "../day/routes.js";
import { colourOf } from "../shared/colours.js";
import { classes, el, fill } from "../shared/dom.js";
import { counted } from "../shared/text.js";

/** @typedef {import("./time-axis.js").TimeAxis} TimeAxis */

/** A longer route is drawn as one bar, since its stops would be less than a pixel each. */
const MOST_BLOCKS = 400;

export class TimelineRow {
  track = el("div", { class: "track" });
  #size = el("span", {});
  /** @type {unknown[]} What the track was drawn from. */
  #drawn = [];

  /**
   * @param {Route | Vehicle} route
   * @param {() => void} click
   */
  constructor(route, click) {
    this.route = route;
    this.name = el("button", { type: "button", class: "van", click }, el("b", {}, nameOf(route)), this.#size);
    this.element = el("div", { class: "row", "data-vehicle": route.vehicle }, this.name, this.track);
  }

  /** @param {Route | Vehicle} route The vehicle's route in a new plan. */
  take(route) {
    if (route === this.route && this.#size.textContent) return;
    this.route = route;
    this.#size.textContent = "stops" in route ? counted(route.stops.length, "stop") : "not in use";
    this.element.classList.toggle("spare", !("stops" in route));
    this.element.style.setProperty("--colour", "stops" in route ? colourOf(route.vehicle) : "var(--line)");
  }

  /**
   * @param {boolean} isChosen
   * @param {boolean} isBroken
   * @param {boolean} takesTab
   */
  mark(isChosen, isBroken, takesTab) {
    this.element.classList.toggle("chosen", isChosen);
    this.element.classList.toggle("broken", isBroken);
    if (this.name.ariaPressed !== String(isChosen)) this.name.ariaPressed = String(isChosen);
    if (this.name.tabIndex !== (takesTab ? 0 : -1)) this.name.tabIndex = takesTab ? 0 : -1;
  }

  /**
   * @param {Day} day
   * @param {TimeAxis} axis
   * @param {{ selected: string | undefined, atFault: Set<unknown> }} stops
   */
  draw(day, axis, { selected, atFault }) {
    const [route, now] = [this.route, day.basis?.now];
    if ([route, axis, now].some((part, at) => part !== this.#drawn[at])) {
      this.#drawn = [route, axis, now];
      const nowLine = now !== undefined && el("i", { class: "now", ...axis.place(now) });
      fill(this.track, ...("stops" in route ? marksOf(day, route, axis) : []), nowLine);
    }
    for (const block of this.track.querySelectorAll(".block")) {
      const id = block.getAttribute("data-stop") ?? "";
      block.classList.toggle("selected", id === selected);
      block.classList.toggle("broken", atFault.has(id));
      block.classList.toggle("pinned", day.pins.has(id));
    }
  }
}

/**
 * Driving, waiting, stops, reloads and breaks.
 * @param {Day} day
 * @param {Route} route
 * @param {TimeAxis} axis
 */
function marksOf({ orders }, route, axis) {
  const steps = stepsOf(route);
  let number = 0;
  const blocks = (steps.length > MOST_BLOCKS ? [] : steps).flatMap(({ kind, id, arrival, wait, departure, fixed }) => {
    const isStop = kind !== "break" && kind !== "reload";
    const attributes = {
      class: classes({ [isStop ? "block" : kind]: true, fixed }),
      title: `${orders.clock.time(arrival + wait)} ${isStop ? `${id} ${orders.caption(id)}` : kind}`,
      "data-stop": isStop && id,
      ...axis.place(arrival + wait, departure),
    };
    return [
      wait > 0 && el("i", { class: "wait", ...axis.place(arrival, arrival + wait) }),
      el("i", attributes, isStop && el("span", {}, String(++number))),
    ];
  });
  return [el("i", { class: "drive", ...axis.place(route.departure, route.departure + route.duration) }), ...blocks];
}
