// One vehicle's row of the timeline.

import { nameOf, stepsOf } from "../day/routes.js";
import { colourOf } from "../shared/colours.js";
import { classes, el } from "../shared/dom.js";
import { counted } from "../shared/text.js";

/** A longer route is drawn as one bar, since its stops would be less than a pixel each. */
const MOST_BLOCKS = 400;

/**
 * The row with its name. Its track stays empty until it is scrolled into sight.
 * @param {Route | Vehicle} route
 * @param {() => void} onChoose
 */
export function emptyRow(route, onChoose) {
  const isSpare = !("stops" in route);
  return el(
    "div",
    { class: classes({ row: true, spare: isSpare }), "--colour": isSpare ? "var(--line)" : colourOf(route.vehicle) },
    el(
      "button",
      { type: "button", class: "van", tabindex: -1, "data-key": route.vehicle, title: nameOf(route), click: onChoose },
      el("b", {}, nameOf(route)),
      el("span", {}, isSpare ? "not in use" : counted(route.stops.length, "stop")),
    ),
    el("div", { class: "track" }),
  );
}

/**
 * Driving, waiting, stops, reloads and breaks.
 * @param {Day} day
 * @param {Route | Vehicle} route
 * @param {import("./time-axis.js").TimeAxis} axis
 * @param {string | undefined} selected
 */
export function trackContent({ orders, plan, pins, basis }, route, axis, selected) {
  const now = basis?.now !== undefined && el("i", { class: "now", ...axis.place(basis.now) });
  if (!("stops" in route)) return [now];
  const steps = stepsOf(route);
  const atFault = new Set(plan.violations.map((violation) => violation.stop));
  let number = 0;
  const blocks = (steps.length > MOST_BLOCKS ? [] : steps).flatMap(({ kind, id, arrival, wait, departure, fixed }) => {
    const isStop = kind !== "break" && kind !== "reload";
    const state = isStop && { selected: id === selected, broken: atFault.has(id), pinned: pins.has(id) };
    const attributes = {
      class: classes({ [isStop ? "block" : kind]: true, fixed, ...state }),
      title: `${orders.clock.time(arrival + wait)} ${isStop ? `${id} ${orders.caption(id)}` : kind}`,
      "data-stop": isStop && id,
      ...axis.place(arrival + wait, departure),
    };
    return [
      wait > 0 && el("i", { class: "wait", ...axis.place(arrival, arrival + wait) }),
      el("i", attributes, isStop && el("span", {}, String(++number))),
    ];
  });
  return [
    el("i", { class: "drive", ...axis.place(route.departure, route.departure + route.duration) }),
    ...blocks,
    now,
  ];
}
