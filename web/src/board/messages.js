// What the planner must know about the plan: broken rules, orders on no van, changes and warnings.

import { nameOf } from "../day/routes.js";
import { byId, el, fill } from "../shared/dom.js";
import { counted } from "../shared/text.js";

const MOST_LISTED = 100;

/** @typedef {{ text: string, stop?: string | null, vehicle?: string | null }} Message */

/**
 * @param {import("../day/planner.js").Planner} planner
 * @param {import("./drag.js").Dragging} dragging
 */
export function showMessages(planner, dragging) {
  /** @param {Message} message */
  function item({ text, stop, vehicle }) {
    const id = stop && planner.day?.orders.places.has(stop) ? stop : undefined;
    if (!id && !vehicle) return el("li", {}, text);
    const click = () => planner.select({ stop: id, vehicle: vehicle ?? undefined });
    const pointerdown = (/** @type {PointerEvent} */ event) => id && dragging.begin(event, id);
    return el("li", {}, el("button", { type: "button", "data-key": text, click, pointerdown }, text));
  }

  /**
   * @param {string} title
   * @param {string} tone
   * @param {Message[]} messages
   */
  function group(title, tone, messages) {
    const more = messages.length > MOST_LISTED && el("li", {}, `and ${messages.length - MOST_LISTED} more`);
    const list = el("ul", {}, ...messages.slice(0, MOST_LISTED).map(item), more);
    return messages.length > 0 && el("section", { class: `note ${tone}` }, el("h2", {}, title), list);
  }

  /** @type {Plan | undefined} */
  let shown;
  planner.watch(({ plan, orders }) => {
    if (plan === shown) return;
    shown = plan;
    const broken = plan.violations
      .filter((violation) => violation.rule !== "missing-stop")
      .map(({ message, stop, vehicle }) => ({ text: message, stop, vehicle }));
    const waiting = plan.unserved.map(({ id, reason, message }) => ({
      text: [id, orders.caption(id), reason !== "unplanned" && `– ${message}`].filter(Boolean).join(" "),
      stop: id,
    }));
    const changes = (plan.changes ?? []).map(({ id, vehicle, message }) => ({
      text: `${nameOf({ vehicle })}: ${message}`,
      stop: id,
      vehicle,
    }));
    const plain = (/** @type {string} */ text) => ({ text });
    fill(
      byId("messages"),
      group("No plan keeps every rule", "bad", (plan.notes && !plan.feasible ? plan.notes : []).map(plain)),
      group(counted(broken.length, "broken rule"), "bad", broken),
      group(`${counted(waiting.length, "stop")} on no van`, "warning", waiting),
      group("What changes for the drivers", "info", changes),
      group("Before you trust this plan", "warning", plan.warnings.map(plain)),
    );
  });
}
