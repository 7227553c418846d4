// Builds elements. A string always becomes a text node, so nothing that a user wrote is ever taken for markup.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes */

/**
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [kind]
 * @returns {T}
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof (kind ?? HTMLElement))) throw new Error(`The page lacks #${id}.`);
  return /** @type {T} */ (found);
}

/**
 * An attribute that is a function listens for the event of its name. One that starts with -- is a CSS variable.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {...Child} children
 */
export function el(tag, attributes, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {...Child} children
 */
export function svg(tag, attributes, ...children) {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {string} text
 * @param {() => unknown} click
 * @param {Attributes} [attributes]
 */
export function button(text, click, attributes = {}) {
  return el("button", { type: "button", "data-key": text, click, ...attributes }, text);
}

/**
 * A field under its label.
 * @param {string} text
 * @param {HTMLElement} field
 */
export const labelled = (text, field) => el("label", {}, el("span", {}, text), field);

/**
 * Replaces an element's content. The keyboard's focus goes to the new element with the same data-key.
 * @param {HTMLElement} parent
 * @param {...Child} children
 */
export function fill(parent, ...children) {
  const key = parent.contains(document.activeElement) && document.activeElement?.getAttribute("data-key");
  parent.replaceChildren(...present(children));
  if (key) focusKey(parent, key);
}

/**
 * @param {HTMLElement} parent
 * @param {string} key
 */
export function focusKey(parent, key) {
  const heir = parent.querySelector(`[data-key="${CSS.escape(key)}"]:not(:disabled)`) ?? parent;
  if (heir instanceof HTMLElement) heir.focus({ preventScroll: true });
}

/**
 * Scrolls a panel, and never the page, until an element in it can be seen.
 * @param {HTMLElement} panel
 * @param {Element | null | undefined} element
 */
export function reveal(panel, element) {
  const heading = 28;
  const [outer, inner] = [panel.getBoundingClientRect(), element?.getBoundingClientRect()];
  if (inner)
    panel.scrollTop += Math.min(0, inner.top - outer.top - heading) || Math.max(0, inner.bottom - outer.bottom);
}

/** @param {Child[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/**
 * @template {HTMLElement | SVGElement} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function furnish(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (name.startsWith("--")) element.style.setProperty(name, String(value));
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...present(children));
  return element;
}

/**
 * The names whose condition holds, for a class attribute.
 * @param {Record<string, unknown>} conditions
 */
export function classes(conditions) {
  return Object.keys(conditions)
    .filter((name) => conditions[name])
    .join(" ");
}
