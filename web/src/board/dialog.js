// The one dialog of the board, in which each form takes its turn.

import { button, byId, el, fill } from "../shared/dom.js";
import { messageOf } from "../shared/status.js";

/**
 * @param {string} title
 * @param {import("../shared/dom.js").Child[]} content
 * @param {{ text: string, run: () => Promise<unknown> }} [action] What submitting does. An error keeps the form open.
 */
export function openDialog(title, content, action) {
  const dialog = byId("dialog", HTMLDialogElement);
  const complaint = el("p", { class: "note bad", role: "alert" });
  async function submit(/** @type {Event} */ event) {
    event.preventDefault();
    try {
      await action?.run();
      dialog.close();
    } catch (error) {
      complaint.textContent = messageOf(error);
    }
  }
  const buttons = el(
    "footer",
    {},
    action && el("button", { class: "primary" }, action.text),
    button("Close", () => dialog.close()),
  );
  fill(dialog, el("form", { submit }, el("h2", { id: "dialog-title" }, title), ...content, complaint, buttons));
  dialog.showModal();
}

/**
 * @param {HTMLInputElement} field
 * @returns {number | undefined}
 */
export const numberIn = (field) => (field.value === "" ? undefined : field.valueAsNumber);
