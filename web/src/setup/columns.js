// Shows how each column of a sheet was read, and lets the planner say otherwise.

import { classes, el } from "../shared/dom.js";

/** The roles that a column may have at the pickup, in a row with both ends of a shipment. */
const AT_PICKUP = ["latitude", "longitude", "position", "x", "y", "opens", "closes", "window", "service"];

/** @type {Record<string, string>} */
const WORDS = { carry: "carry along as text", ignore: "ignore" };

/**
 * @param {Sheet} sheet
 * @param {Map<string, string>} chosen ROLE or ROLE:UNIT by heading.
 * @param {boolean} wasRead False if an error ended the reading, so that some columns were never reached.
 * @param {() => void} onChange
 */
export function columnTable(sheet, chosen, wasRead, onChange) {
  const roles = [...sheet.roles, ...(sheet.field === "stops" ? AT_PICKUP.map((role) => `pickup-${role}`) : [])];
  const rows = sheet.columns.map((column) => {
    const isUsed = column.readAs !== null || (!wasRead && column.role !== null);
    return el(
      "tr",
      { class: classes({ unused: !isUsed, unknown: !isUsed && !wasRead }) },
      el("th", { scope: "row" }, column.heading),
      el("td", { class: "cells" }, column.cells.join(" · ")),
      el("td", { class: "read-as" }, column.readAs ?? unread(sheet, column, wasRead)),
      el("td", { class: "role" }, ...roleFields(sheet, column, roles, { chosen, isUsed, onChange })),
    );
  });
  const headings = ["Column", "First cells", "Read as", "Role"].map((text) => el("th", { scope: "col" }, text));
  return el(
    "section",
    { class: "card" },
    el("h2", {}, `Columns of ${sheet.name}`),
    el("table", { class: "columns" }, el("thead", {}, el("tr", {}, ...headings)), el("tbody", {}, ...rows)),
  );
}

/**
 * @param {Sheet} sheet
 * @param {Column} column
 * @param {boolean} wasRead
 */
function unread(sheet, column, wasRead) {
  if (!wasRead) return column.role === null ? "not understood" : "not read yet";
  return sheet.field === "stops" ? "text, carried to the drivers" : "not used";
}

/**
 * @param {Sheet} sheet
 * @param {Column} column
 * @param {string[]} roles
 * @param {{ chosen: Map<string, string>, isUsed: boolean, onChange: () => void }} state
 */
function roleFields(sheet, { heading, role: guess }, roles, { chosen, isUsed, onChange }) {
  const [role, ...detail] = (chosen.get(heading) ?? "").split(":");
  const select = el(
    "select",
    { "aria-label": `Role of ${heading}`, "data-key": `${sheet.field} role ${heading}`, change },
    el("option", { value: "" }, isUsed && guess && !role ? `${guess} (auto)` : "(auto)"),
    ...roles.map((each) => el("option", { value: each, selected: each === role }, WORDS[each] ?? each)),
  );
  const unit = el("input", {
    "aria-label": `Unit or kind of ${heading}`,
    "data-key": `${sheet.field} unit ${heading}`,
    placeholder: "unit",
    title: "A unit such as s, h or kg, or a kind of load such as frozen",
    value: detail.join(":"),
    hidden: !role || role in WORDS,
    change,
  });
  function change() {
    if (select.value) chosen.set(heading, [select.value, unit.value.trim()].filter(Boolean).join(":"));
    else chosen.delete(heading);
    onChange();
  }
  return [select, unit];
}
