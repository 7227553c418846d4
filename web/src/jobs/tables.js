// The tables of jobs and of nodes.

import { classes, el } from "../shared/dom.js";
import { figure } from "../shared/text.js";

/** @typedef {import("../shared/dom.js").Child} Child */

const TONES = { queued: "", running: "info", finished: "good", cancelled: "", failed: "bad" };
const WHEN = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @param {Job} job */
export const stateBadge = ({ state, progress }) =>
  el(
    "span",
    { class: `badge ${TONES[state]}` },
    state === "running" ? `running ${Math.round(100 * progress.fraction)}%` : state,
  );

/**
 * @param {Job[]} jobs
 * @param {string} selected
 */
export function jobTable(jobs, selected) {
  if (jobs.length === 0) return el("p", { class: "hint" }, "There are no such jobs.");
  const link = (/** @type {Job} */ { id, name }) =>
    el("a", { href: `#jobs/${id}`, "data-key": id, "aria-current": id === selected && "true" }, name || id);
  return table(jobs, [
    { heading: "Job", cell: link },
    { heading: "State", cell: stateBadge },
    { heading: "Submitted", cell: (job) => WHEN.format(new Date(job.submitted)), minor: true },
    { heading: "Method", cell: (job) => job.method, minor: true },
    { heading: "Stops", cell: (job) => figure(job.stops), numeric: true },
    { heading: "Cost", cell: ({ progress }) => (progress.cost === null ? "–" : figure(progress.cost)), numeric: true },
  ]);
}

/** @param {ClusterNode[]} nodes */
export function nodeTable(nodes) {
  const role = (/** @type {ClusterNode} */ node) =>
    node.coordinating ? "coordinator" : node.mayCoordinate ? "standby" : "worker";
  return table(nodes, [
    { heading: "Node", cell: (node) => node.address },
    { heading: "State", cell: ({ state }) => el("span", { class: `badge ${state === "up" ? "good" : "bad"}` }, state) },
    { heading: "Role", cell: role },
    { heading: "Busy", cell: (node) => `${node.busy} of ${node.threads}`, numeric: true },
    { heading: "Items done", cell: (node) => figure(node.items), numeric: true, minor: true },
  ]);
}

/**
 * A minor column is left out on a phone.
 * @template Row
 * @param {Row[]} rows
 * @param {{ heading: string, cell: (row: Row) => Child, numeric?: boolean, minor?: boolean }[]} columns
 */
function table(rows, columns) {
  const kinds = columns.map(({ numeric, minor }) => classes({ numeric, minor }));
  const headings = columns.map(({ heading }, at) => el("th", { scope: "col", class: kinds[at] }, heading));
  const cells = (/** @type {Row} */ row) => columns.map(({ cell }, at) => el("td", { class: kinds[at] }, cell(row)));
  const body = el("tbody", {}, ...rows.map((row) => el("tr", {}, ...cells(row))));
  return el("table", {}, el("thead", {}, el("tr", {}, ...headings)), body);
}
