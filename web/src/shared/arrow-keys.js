/**
 * Lets the arrow keys, Home and End choose among a list's buttons, so that a long list is one stop of the Tab key.
 * @param {HTMLElement} list
 * @param {string} selector The buttons.
 */
export function chooseWithArrows(list, selector) {
  list.addEventListener("keydown", (event) => {
    const items = /** @type {HTMLElement[]} */ ([...list.querySelectorAll(selector)]);
    const at = items.indexOf(/** @type {HTMLElement} */ (event.target));
    /** @type {Record<string, number>} */
    const targets = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: items.length - 1 };
    if (at < 0 || event.altKey || !(event.key in targets)) return;
    event.preventDefault();
    items[targets[event.key]]?.focus();
    items[targets[event.key]]?.click();
  });
}
