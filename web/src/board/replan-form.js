// The form that plans the rest of the day again.

import { replanDay } from "../day/solving.js";
import { byId, el, labelled } from "../shared/dom.js";
import { complain } from "../shared/status.js";
import { counted } from "../shared/text.js";
import { numberIn, openDialog } from "./dialog.js";

/** @param {import("../day/planner.js").Planner} planner */
export function askToReplan(planner) {
  if (!planner.day) return;
  const { orders, pins, basis } = planner.day;
  const now = el("input", {
    ...orders.clock.field,
    value: basis?.now === undefined ? "" : orders.clock.entry(basis.now),
  });
  const upset = el("input", { type: "number", min: 0, step: "any", placeholder: "an order's mean cost" });
  const limit = el("select", {}, ...[...byId("time-limit").children].map((option) => option.cloneNode(true)));
  limit.value = byId("time-limit", HTMLSelectElement).value;

  async function run() {
    // The node takes the same by default, but with neither a time nor a cost it would only improve the plan.
    const meanCost = (planner.day?.plan.cost ?? 0) / Math.max(1, orders.problem.stops.length);
    const options = {
      now: orders.clock.read(now.value),
      upset: numberIn(upset) ?? meanCost,
      timeLimit: Number(limit.value) || undefined,
    };
    replanDay(planner, options).catch(complain);
  }

  const hint = (/** @type {string} */ text) => el("p", { class: "hint" }, text);
  const content = [
    labelled("Time now", now),
    hint("What is done or under way by then stays as it is. Leave it empty before the vans set out."),
    labelled("Cost of changing an order", upset),
    hint("An order changes its van or its turn only to save more than this. With 0, anything may change."),
    labelled("Plan for", limit),
    pins.size > 0 && hint(`${counted(pins.size, "pinned stop")} will not change van.`),
  ];
  openDialog("Replan the rest", content, { text: "Replan", run });
}
