// Tells the planner what has happened, on the screen and through a screen reader.

import { button, byId, el, fill } from "./dom.js";

/** @param {string} sentence */
export function announce(sentence) {
  byId("announcement").textContent = sentence;
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** @param {unknown} error */
export function complain(error) {
  fill(byId("complaint"), el("p", {}, messageOf(error)), button("Close", clearComplaint));
}

export function clearComplaint() {
  fill(byId("complaint"));
}
