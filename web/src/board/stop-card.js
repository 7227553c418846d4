// The selected stop, and all that can be done to it without a mouse.

import { cancelOrder, move, pin } from "../day/edits.js";
import { nearestPlace, shifted } from "../day/moves.js";
import { nameOf, routeOf, vehiclesOf } from "../day/routes.js";
import { button, byId, el, fill, labelled } from "../shared/dom.js";
import { figure } from "../shared/text.js";

/** @typedef {import("../day/planner.js").Planner} Planner */

const HINT = "Choose a stop to move, pin or cancel it. Or drag it to another van, on the map or the timeline.";

/** @param {Planner} planner */
export function showStopCard(planner) {
  /** @type {unknown[]} */
  let shown = [];
  planner.watch((day) => {
    const { stop: id, isPlanning } = planner;
    if ([day, id, isPlanning].every((part, at) => part === shown[at])) return;
    shown = [day, id, isPlanning];
    if (id === undefined) return fill(byId("stop"), el("p", { class: "hint" }, HINT));
    const visit = routeOf(day.plan, id)?.stops.find((stop) => stop.id === id);
    fill(
      byId("stop"),
      el("h2", {}, id, " ", el("span", {}, day.orders.caption(id))),
      visit?.fixed ? el("p", { class: "hint" }, "This stop is done or under way.") : actions(planner, day, id),
      el(
        "dl",
        {},
        ...facts(day, id, visit).flatMap(([term, text]) => (text ? [el("dt", {}, term), el("dd", {}, text)] : [])),
      ),
    );
  });
}

/**
 * @param {Day} day
 * @param {string} id
 * @param {Step | undefined} visit
 * @returns {[term: string, text: string | false | undefined][]}
 */
function facts({ orders }, id, visit) {
  const [{ clock }, place] = [orders, orders.place(id)];
  const loads = (/** @type {Place["demand"]} */ amounts) =>
    [amounts ?? []]
      .flat()
      .flatMap((amount, kind) => (amount ? `${orders.problem.loads?.[kind]} ${figure(amount)}` : []))
      .join(", ");
  const slack = visit?.slack;
  return [
    ["Window", clock.windows(place)],
    ["There", visit && `${clock.time(visit.arrival)}–${clock.time(visit.departure)}`],
    [slack !== undefined && slack < 0 ? "Late by" : "Slack", slack !== undefined && clock.span(Math.abs(slack))],
    ["Takes", loads(place.demand)],
    ["Hands over", loads(place.collection)],
    ["Shipment", orders.shipments.get(id)?.join(" → ")],
    ["Needs", place.skills?.join(", ")],
    ...Object.entries(place.data ?? {}).filter(([, text]) => text !== orders.caption(id)),
  ];
}

/**
 * @param {Planner} planner
 * @param {Day} day
 * @param {string} id
 */
function actions(planner, day, id) {
  const [route, isPinned] = [routeOf(day.plan, id), day.pins.has(id)];
  const vans = vanChoice(day, route);
  const moveToVan = (/** @type {Day} */ now) => {
    const to = vehiclesOf(now.plan).find((each) => each.vehicle === vans.value);
    return move(now, id, to ? nearestPlace(now, id, to) : { route: null });
  };
  const shift = (/** @type {string} */ text, /** @type {-1 | 1} */ step) =>
    button(text, () => planner.edit((now) => move(now, id, shifted(now, id, step))), {
      disabled: !shifted(day, id, step),
    });
  const togglePin = () => planner.edit((now) => pin(now, [id], !isPinned));
  return el(
    "fieldset",
    { disabled: planner.isPlanning },
    el(
      "div",
      {},
      labelled("Van", vans),
      button("Move", () => planner.edit(moveToVan)),
    ),
    el(
      "div",
      {},
      shift("Earlier", -1),
      shift("Later", 1),
      button(isPinned ? "Unpin" : "Pin", togglePin, {
        "data-key": "pin",
        disabled: !route,
        title: "Keep it on this van",
      }),
      button("Cancel order", () => planner.edit((now) => cancelOrder(now, id)), { class: "danger" }),
    ),
  );
}

/**
 * The vehicles are listed only when the planner turns to the list, since a thousand would slow every edit.
 * @param {Day} day
 * @param {Route | undefined} current
 */
function vanChoice(day, current) {
  const option = (/** @type {Vehicle | undefined} */ each) =>
    el("option", { value: each?.vehicle ?? "", selected: each === current }, each ? nameOf(each) : "No van");
  function list() {
    if (select.length === 1) select.replaceChildren(...[...vehiclesOf(day.plan), undefined].map(option));
  }
  const select = el("select", { "data-key": "van", focus: list, pointerdown: list }, option(current));
  return select;
}
