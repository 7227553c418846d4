// One job: its figures, and the curves of its cost and of its controller, whatever columns its method has.

import { hasEnded } from "../api/routes.js";
import { button, el } from "../shared/dom.js";
import { counted, figure } from "../shared/text.js";
import { chart } from "./chart.js";
import { stateBadge } from "./tables.js";

/**
 * @param {Job} job
 * @param {Trace | undefined} trace None while the job has no plan.
 * @param {{ stop: () => unknown, remove: () => unknown }} actions
 */
export function jobDetail(job, trace, actions) {
  const { seconds, cost, vehicles, iterations, controller } = job.progress;
  const figures = { Cost: cost, Vans: vehicles, Seconds: seconds, Iterations: iterations };
  const shares = job.shares.map((share) => `${share.node} did ${counted(share.items, "item")}`);
  const curves = (trace?.telemetryColumns ?? []).flatMap(
    (name, at) => chart(name, "step", trace?.telemetry.map(({ epoch, values }) => [epoch, values[at]]) ?? []) ?? [],
  );
  const hasController = curves.length + Object.keys(controller).length > 0;
  return [
    el(
      "header",
      {},
      el("h2", {}, job.name || job.id),
      stateBadge(job),
      trace && el("a", { class: "button primary", href: `#plan/${job.id}`, "data-key": "open" }, "Open the plan"),
      hasEnded(job) ? button("Delete", actions.remove, { class: "danger" }) : button("Stop", actions.stop),
    ),
    el("p", { class: "hint" }, [job.id, job.method, ...shares].join(" · ")),
    job.error && el("p", { class: "note bad" }, job.error),
    figureList(figures),
    chart("Best cost", "seconds", stairs(trace?.history ?? [], seconds)),
    el("h3", {}, "The controller"),
    hasController ? figureList(controller) : el("p", { class: "hint" }, "No controller has taken a step in this job."),
    el("div", { class: "charts" }, ...curves),
  ];
}

/** @param {Record<string, number | null>} figures */
function figureList(figures) {
  const entries = Object.entries(figures).map(([name, value]) =>
    el("div", {}, el("dt", {}, name), el("dd", {}, value === null ? "–" : figure(value))),
  );
  return el("dl", { class: "figures" }, ...entries);
}

/**
 * Each cost holds until the next is found, and the last until now.
 * @param {Trace["history"]} history
 * @param {number} now
 * @returns {[number, number][]}
 */
function stairs(history, now) {
  return history.flatMap(({ seconds, cost }, at) => [
    [seconds, cost],
    [history[at + 1]?.seconds ?? Math.max(seconds, now), cost],
  ]);
}
