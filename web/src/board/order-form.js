// The form for a new order. It has fields for the rules that the day's other orders have.

import { addOrder } from "../day/edits.js";
import { el, labelled } from "../shared/dom.js";
import { numberIn, openDialog } from "./dialog.js";

const AMOUNT = { type: "number", min: 0, step: "any" };
const COORDINATE = { type: "number", step: "any" };
const NO_ROADS = "The distances come from a matrix, which has no row for a new place. Add the order to both files.";
const HINT = "A right click on the map fills in the position. Then drag the order to a van, or replan.";

/**
 * @param {import("../day/planner.js").Planner} planner
 * @param {Partial<Place>} [position] Where the planner pointed on the map.
 */
export function askForOrder(planner, position = {}) {
  if (!planner.day || planner.isPlanning) return;
  const { orders } = planner.day;
  if (orders.hasMatrix) return openDialog("Add an order", [el("p", {}, NO_ROADS)]);
  const form = fieldsFor(orders, position);
  async function run() {
    const order = orderIn(form, orders);
    await planner.edit((day) => addOrder(day, order));
    planner.select({ stop: order.stops[0].id });
  }
  const labels = Object.values(form).flatMap((group) => group.map(({ label }) => label));
  const content = [el("div", { class: "fields" }, ...labels), el("p", { class: "hint" }, HINT)];
  openDialog("Add an order", content, { text: "Add", run });
}

/**
 * @param {Day["orders"]} orders
 * @param {Record<string, any>} position
 */
function fieldsFor({ problem, clock, isOnEarth }, position) {
  const { stops, loads = [] } = problem;
  const axes = isOnEarth ? ["latitude", "longitude"] : ["x", "y"];
  return {
    id: fields(["id"], () => ({ required: true, pattern: ".*\\S.*" })),
    service: fields([clock.isReal ? "service (min)" : "service"], () => AMOUNT),
    place: fields(axes, (axis) => ({ ...COORDINATE, required: true, value: position[axis] })),
    window: fields(["opens", "closes"], () => clock.field),
    pickup: fields(problem.shipments ? axes : [], () => ({ ...COORDINATE, placeholder: "the depot" }), "pickup "),
    demand: fields(loads, () => AMOUNT),
    collection: fields(stops.some((stop) => stop.collection !== undefined) ? loads : [], () => AMOUNT, "collect "),
    skills: fields(stops.some((stop) => stop.skills?.length) ? ["skills"] : [], () => ({
      placeholder: "gas, electric",
    })),
    texts: fields(Object.keys(problem.depots[0].data ?? {}), () => ({})),
  };
}

/**
 * @param {ReturnType<typeof fieldsFor>} form
 * @param {Day["orders"]} orders
 * @returns {NewOrder}
 */
function orderIn(form, { clock }) {
  /** @typedef {ReturnType<typeof fields>} Group */
  const point = (/** @type {Group} */ group) =>
    Object.fromEntries(group.map(({ name, input }) => [name, numberIn(input)]));
  const amounts = (/** @type {Group} */ group) =>
    group.length > 0 ? group.map(({ input }) => numberIn(input) ?? 0) : undefined;
  const id = form.id[0].input.value.trim();
  const [opens, closes] = form.window.map(({ input }) => clock.read(input.value));
  const shared = {
    service: (numberIn(form.service[0].input) ?? 0) * (clock.isReal ? clock.minute : 1),
    skills: form.skills[0]?.input.value.split(",").flatMap((skill) => skill.trim() || []),
    data: Object.fromEntries(form.texts.map(({ name, input }) => [name, input.value])),
  };
  const stop = { id, ...point(form.place), opens, closes, collection: amounts(form.collection), ...shared };
  if (form.pickup.every(({ input }) => input.value === ""))
    return { stops: [{ ...stop, demand: amounts(form.demand) }] };
  const [pickup, delivery] = [`${id} pickup`, `${id} delivery`];
  return {
    stops: [
      { id: pickup, ...point(form.pickup), ...shared },
      { ...stop, id: delivery },
    ],
    shipment: { id, pickup, delivery, amount: amounts(form.demand) },
  };
}

/**
 * @param {string[]} names
 * @param {(name: string) => import("../shared/dom.js").Attributes} attributesOf
 * @param {string} [prefix] What their labels start with.
 */
function fields(names, attributesOf, prefix = "") {
  return names.map((name) => {
    const [input, text] = [el("input", attributesOf(name)), prefix + name];
    return { name, input, label: labelled(text.charAt(0).toUpperCase() + text.slice(1), input) };
  });
}
