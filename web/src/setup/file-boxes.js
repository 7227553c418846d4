// The boxes that files are dropped on or chosen in.

import { button, byId, el, fill } from "../shared/dom.js";

const BOXES = [
  { field: "stops", title: "Orders", hint: "CSV, xlsx or JSON, with a row for each stop" },
  { field: "fleet", title: "Fleet", hint: "Optional: a row for each type of van" },
  { field: "matrix", title: "Road distances", hint: "Optional: a matrix or a list of legs" },
];

/**
 * @param {import("./uploads.js").Uploads} uploads
 * @param {() => void} onChange
 */
export function showFileBoxes(uploads, onChange) {
  const boxes = BOXES.map(({ field, title, hint }) => {
    const choose = (/** @type {File | undefined} */ chosen) => {
      uploads.set(field, chosen);
      onChange();
    };
    const file = uploads.files.get(field);
    const input = el("input", { type: "file", class: "unseen", "data-key": field, "aria-label": `${title} file` });
    input.onchange = () => input.files?.length && choose(input.files[0]);
    return el(
      "div",
      { class: file ? "file-box filled" : "file-box", "data-field": field },
      el(
        "label",
        {},
        input,
        el("b", {}, title),
        el("span", {}, file?.name ?? hint),
        !file && el("u", {}, "Drop or choose"),
      ),
      file && button("Remove", () => choose(undefined), { class: "quiet", "aria-label": `Remove ${file.name}` }),
    );
  });
  fill(byId("files"), ...boxes);
}

/**
 * Takes files that are dropped anywhere on the page.
 * @param {import("./uploads.js").Uploads} uploads
 * @param {() => void} onChange
 */
export function acceptDrops(uploads, onChange) {
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    const field = /** @type {Element} */ (event.target).closest("[data-field]")?.getAttribute("data-field");
    if (field && files.length === 1) uploads.set(field, files[0]);
    else uploads.sort(files);
    onChange();
  });
}
