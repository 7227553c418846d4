// The cluster's token. It is kept for this tab alone, and never in a cookie, which other sites' requests would carry.

import { byId } from "../shared/dom.js";

const KEY = "token";

/** @type {Promise<void> | undefined} */
let asking;

export const storedToken = () => sessionStorage.getItem(KEY);

/**
 * Asks once, however many requests wait for the answer.
 * @param {boolean} wasWrong
 */
export function askForToken(wasWrong) {
  const dialog = byId("token-dialog", HTMLDialogElement);
  const field = byId("token", HTMLInputElement);
  asking ??= new Promise((resolve) => {
    byId("token-wrong").hidden = !wasWrong;
    field.value = "";
    dialog.onclose = () => {
      if (field.validity.valid) sessionStorage.setItem(KEY, field.value.trim());
      asking = undefined;
      resolve();
    };
    dialog.showModal();
  });
  return asking;
}
