// The form for a new order.

import { addOrder } from "../day/edits.js";
import { el, labelled } from "../shared/dom.js";
import { numberIn, openDialog } from "./dialog.js";

const AMOUNT = { type: "number", min: 0, step: "any" };
const NO_ROADS = "The distances come from a matrix, which has no row for a new place. Add the order to both files.";

/**
 * @param {import("../day/planner.js").Planner} planner
 * @param {Partial<Place>} [position] Where the planner pointed on the map.
 */
export function askForOrder(planner, position = {}) {
  if (!planner.day || planner.isPlanning) return;
  const { problem, clock, isOnEarth, hasMatrix } = planner.day.orders;
  if (hasMatrix) return openDialog("Add an order", [el("p", {}, NO_ROADS)]);

  const axes = /** @type {("latitude" | "longitude" | "x" | "y")[]} */ (
    isOnEarth ? ["latitude", "longitude"] : ["x", "y"]
  );
  const id = el("input", { required: true, pattern: ".*\\S.*" });
  const coordinates = fields(axes, (axis) => ({ type: "number", step: "any", required: true, value: position[axis] }));
  const loads = fields(problem.loads ?? [], () => AMOUNT);
  const [opens, closes, service] = [el("input", clock.field), el("input", clock.field), el("input", AMOUNT)];
  const skills = el("input", { placeholder: "gas, electric" });
  const texts = fields(Object.keys(problem.depots[0].data ?? {}), () => ({}));

  async function run() {
    const stop = {
      id: id.value.trim(),
      ...Object.fromEntries(coordinates.map(({ name, input }) => [name, input.valueAsNumber])),
      demand: loads.length > 0 ? loads.map(({ input }) => numberIn(input) ?? 0) : undefined,
      opens: clock.read(opens.value),
      closes: clock.read(closes.value),
      service: (numberIn(service) ?? 0) * (clock.isReal ? clock.minute : 1),
      skills: skills.value.split(",").flatMap((skill) => skill.trim() || []),
      data: Object.fromEntries(texts.map(({ name, input }) => [name, input.value])),
    };
    await planner.edit((day) => addOrder(day, stop));
    planner.select({ stop: stop.id });
  }

  const grid = el(
    "div",
    { class: "fields" },
    labelled("Id", id),
    labelled(clock.isReal ? "Service (min)" : "Service", service),
    ...coordinates.map(({ label }) => label),
    labelled("Opens", opens),
    labelled("Closes", closes),
    ...[...loads, ...texts].map(({ label }) => label),
    problem.stops.some((stop) => stop.skills?.length) && labelled("Skills", skills),
  );
  const hint = "A right click on the map fills in the position. Then drag the order to a van, or replan.";
  openDialog("Add an order", [grid, el("p", { class: "hint" }, hint)], { text: "Add", run });
}

/**
 * @template {string} Name
 * @param {Name[]} names
 * @param {(name: Name) => import("../shared/dom.js").Attributes} attributesOf
 */
function fields(names, attributesOf) {
  return names.map((name) => {
    const input = el("input", attributesOf(name));
    return { name, input, label: labelled(name.charAt(0).toUpperCase() + name.slice(1), input) };
  });
}
