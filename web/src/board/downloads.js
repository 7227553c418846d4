// The plan as it stands, in any format.

import { write } from "../day/checking.js";
import { el } from "../shared/dom.js";
import { messageOf } from "../shared/status.js";
import { openDialog } from "./dialog.js";

const ORDERS = "orders.json";

const FORMATS = [
  { format: "xlsx", title: "Workbook", hint: "A sheet for each driver" },
  { format: "drivers.html", title: "Drivers' pages", hint: "For a phone, or printed one to a page" },
  { format: "csv", title: "Table", hint: "All stops in order, as CSV" },
  { format: "html", title: "Report", hint: "The map, the routes and their figures" },
  { format: "json", title: "JSON", hint: "For programs" },
  { format: "geojson", title: "GeoJSON", hint: "For a mapping program", isMap: true },
  { format: "svg", title: "Picture", hint: "The map, as SVG", isMap: true },
  { format: ORDERS, title: "Orders", hint: "With those added and cancelled, to verify the plan against" },
];

/** @param {import("../day/planner.js").Planner} planner */
export async function offerDownloads(planner) {
  await planner.settled();
  const { day } = planner;
  if (!day) return;
  const complaint = el("p", { class: "note bad", role: "alert" });
  const download = async (/** @type {string} */ format) => {
    try {
      const content = format === ORDERS ? day.orders.json : await (await write(day, format)).blob();
      save(content, `${day.orders.problem.name || "day"}.${format === ORDERS ? "" : "plan."}${format}`);
      if (format !== ORDERS) planner.saved = day;
    } catch (error) {
      complaint.textContent = messageOf(error);
    }
  };
  const choices = FORMATS.filter(({ isMap }) => !isMap || day.orders.hasCoordinates).map(({ format, title, hint }) =>
    el(
      "button",
      { type: "button", class: "sample", click: () => download(format) },
      el("b", {}, title),
      el("span", {}, hint),
    ),
  );
  const warning = !day.plan.feasible && el("p", { class: "note warning" }, "This plan does not keep every rule.");
  openDialog("Download", [warning, el("div", { class: "fields" }, ...choices), complaint]);
}

/**
 * @param {Blob} content
 * @param {string} name
 */
function save(content, name) {
  // With no type of its own, a page among the files can only be saved, and never shown as part of this site.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
