// The plan's figures, and the progress of the job that improves it.

import { byId, el, fill } from "../shared/dom.js";
import { announce } from "../shared/status.js";
import { counted, difference, figure } from "../shared/text.js";

/** @param {import("../day/planner.js").Planner} planner */
export function showSummary(planner) {
  planner.watch(({ orders, plan }) => {
    const { job, isPlanning } = planner;
    const hasPlan = plan.routes.length + plan.unserved.length > 0;
    const before = planner.past.at(-1)?.plan;
    const change = before && before !== plan && difference(before.cost, plan.cost);
    byId("day-name").textContent = orders.problem.name ?? "The plan";
    fill(
      byId("figures"),
      entry("Cost", hasPlan ? figure(plan.cost) : "–", change && el("small", { title: "The last change" }, change)),
      entry("Distance", hasPlan ? orders.distanceText(plan.distance) : "–"),
      entry("Vans", hasPlan ? figure(plan.routes.length) : "–"),
      entry("Stops", figure(orders.problem.stops.length)),
    );

    const state = byId("plan-state");
    const left = job?.progress.secondsLeft ? `, ${Math.ceil(job.progress.secondsLeft)} s left` : "";
    const working = job?.state === "queued" ? "In the queue" : `${hasPlan ? "Improving" : "Planning"}${left}`;
    state.textContent = isPlanning ? working : hasPlan ? verdict(plan) : "No plan";
    state.className = `badge ${isPlanning ? "info" : plan.feasible ? "good" : "bad"}`;
    byId("progress", HTMLProgressElement).value = job?.progress.fraction ?? 0;
    if (!isPlanning && hasPlan) announce(`Cost ${figure(plan.cost)}. ${plan.violations[0]?.message ?? verdict(plan)}`);
  });
}

/** @param {Plan} plan */
function verdict({ feasible, violations }) {
  const broken = violations.filter((violation) => violation.rule !== "missing-stop").length;
  if (feasible) return "Keeps every rule";
  return broken > 0 ? `Breaks ${counted(broken, "rule")}` : `${counted(violations.length, "stop")} on no van`;
}

/**
 * @param {string} term
 * @param {...import("../shared/dom.js").Child} value
 */
const entry = (term, ...value) => el("div", {}, el("dt", {}, term), el("dd", {}, ...value));
