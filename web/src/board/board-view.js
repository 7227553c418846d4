// The dispatcher's view: the plan on a map beside a timeline, with the tools that change it.

import { cancelJob } from "../api/routes.js";
import { PlanMap } from "../map/plan-map.js";
import { byId } from "../shared/dom.js";
import { offerDownloads } from "./downloads.js";
import { Dragging } from "./drag.js";
import { showMessages } from "./messages.js";
import { askForOrder } from "./order-form.js";
import { askToReplan } from "./replan-form.js";
import { RouteList } from "./route-list.js";
import { showStopCard } from "./stop-card.js";
import { showSummary } from "./summary.js";
import { Timeline } from "./timeline.js";

/** @typedef {import("../day/planner.js").Planner} Planner */

/**
 * @param {Planner} planner
 * @param {Settings} settings
 */
export function setUpBoard(planner, settings) {
  const dragging = new Dragging(planner);
  showSummary(planner);
  showMessages(planner, dragging);
  new Timeline(planner, dragging);
  new RouteList(planner, dragging);
  showStopCard(planner);
  new PlanMap(planner, dragging, settings, (position) => askForOrder(planner, position));
  setUpTools(planner);
  setUpSearch(planner);
  setUpShortcuts(planner);
}

/** @param {Planner} planner */
function setUpTools(planner) {
  const canEdit = () => !planner.isPlanning;
  const tools = [
    { id: "stop-job", run: () => planner.job && cancelJob(planner.job.id), when: () => planner.job !== undefined },
    { id: "undo", run: () => planner.undo(), when: () => canEdit() && planner.past.length > 0 },
    { id: "redo", run: () => planner.redo(), when: () => canEdit() && planner.future.length > 0 },
    { id: "add-order", run: () => askForOrder(planner), when: canEdit },
    { id: "replan", run: () => askToReplan(planner), when: canEdit },
    { id: "download", run: () => offerDownloads(planner), when: canEdit },
  ];
  // A button that is only marked as disabled keeps the keyboard's focus.
  for (const { id, run, when } of tools) byId(id).onclick = () => when() && run();
  planner.watch(() => {
    for (const { id, when } of tools) byId(id).ariaDisabled = String(!when());
    const stopHadFocus = document.activeElement === byId("stop-job");
    byId("board").classList.toggle("planning", planner.isPlanning);
    if (stopHadFocus && !planner.isPlanning) byId("day-name").focus();
  });
}

/** @param {Planner} planner */
function setUpSearch(planner) {
  const field = byId("find", HTMLInputElement);
  field.oninput = () => field.setCustomValidity("");
  byId("search").onsubmit = (event) => {
    event.preventDefault();
    const stop = planner.day?.orders.find(field.value);
    field.setCustomValidity(stop ? "" : "No stop has this id or text.");
    if (!field.reportValidity()) return;
    planner.select({ stop: stop?.id });
    byId("stop").focus();
  };
}

/** @param {Planner} planner */
function setUpShortcuts(planner) {
  document.addEventListener("keydown", (event) => {
    if (byId("board").hidden || /** @type {Element} */ (event.target).closest("input, dialog")) return;
    const letter = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
    if (letter === "z" && !event.shiftKey) planner.undo();
    else if (letter === "z" || letter === "y") planner.redo();
    else if (event.key === "Escape") planner.select({});
    else if (event.key === "/") byId("find").focus();
    else return;
    event.preventDefault();
  });
}
