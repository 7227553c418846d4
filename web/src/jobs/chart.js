// A small line chart.

import { el, svg } from "../shared/dom.js";
import { figure } from "../shared/text.js";

/**
 * @param {string} title
 * @param {string} unit Of the horizontal axis.
 * @param {[x: number, y: number][]} points
 */
export function chart(title, unit, points) {
  // The API writes a value that is not finite as text.
  const drawn = points.filter(([, y]) => Number.isFinite(y));
  if (drawn.length === 0) return undefined;
  const [left, right] = range(drawn.map(([x]) => x));
  const [low, high] = range(drawn.map(([, y]) => y));
  const share = (/** @type {number} */ value, /** @type {number} */ from, /** @type {number} */ to) =>
    from === to ? 50 : (100 * (value - from)) / (to - from);
  const line = drawn.map(([x, y]) => `${share(x, left, right)},${100 - share(y, low, high)}`);
  const label = `${title}: from ${figure(drawn[0][1])} to ${figure(drawn[drawn.length - 1][1])}`;
  return el(
    "figure",
    { class: "chart" },
    el("figcaption", {}, title),
    el("div", { class: "heights" }, el("span", {}, figure(high)), el("span", {}, figure(low))),
    svg(
      "svg",
      { viewBox: "0 0 100 100", preserveAspectRatio: "none", role: "img", "aria-label": label },
      svg("polyline", { points: [line[0], ...line].join(" ") }),
    ),
    el("div", { class: "lengths" }, el("span", {}, figure(left)), el("span", {}, unit), el("span", {}, figure(right))),
  );
}

/** @param {number[]} values */
const range = (values) => [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
