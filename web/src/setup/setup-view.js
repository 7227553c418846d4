// The first view: from files to a problem that is ready to be planned.

import { Refusal } from "../api/http.js";
import { getSample, listSamples, readFiles } from "../api/routes.js";
import { Orders } from "../day/orders.js";
import { byId, el, fill } from "../shared/dom.js";
import { oneAtATime } from "../shared/one-at-a-time.js";
import { messageOf } from "../shared/status.js";
import { counted } from "../shared/text.js";
import { columnTable } from "./columns.js";
import { acceptDrops, showFileBoxes } from "./file-boxes.js";
import { Uploads } from "./uploads.js";

export class SetupView {
  #uploads = new Uploads();
  #form = byId("read-options", HTMLFormElement);
  #refresh = oneAtATime(() => this.#read());
  /** @type {Promise<void>} */
  #reading = Promise.resolve();
  /** @type {Orders | undefined} */
  #orders;

  /** @param {(orders: Orders, options: JobOptions) => unknown} onPlan */
  constructor(onPlan) {
    showFileBoxes(this.#uploads, this.#changed);
    acceptDrops(this.#uploads, () => {
      location.hash = "orders";
      this.#changed();
    });
    this.#form.onchange = this.#changed;
    this.#form.onsubmit = (event) => event.preventDefault();
    byId("plan-routes").onclick = async () => {
      await this.#reading;
      const timeLimit = Number(byId("time-limit", HTMLSelectElement).value) || undefined;
      if (this.#orders) await onPlan(this.#orders, { timeLimit });
      else byId("verdict").focus();
    };
  }

  async showSamples() {
    const buttons = (await listSamples()).map((sample) =>
      el(
        "button",
        { type: "button", class: "sample", click: () => this.#trySample(sample) },
        el("b", {}, sample.name),
        el("span", {}, sample.description),
      ),
    );
    fill(byId("samples"), ...buttons);
  }

  #changed = () => {
    showFileBoxes(this.#uploads, this.#changed);
    this.#reading = this.#refresh();
  };

  /** @param {Sample} sample */
  async #trySample({ files, fields }) {
    const fetched = await Promise.all(Object.values(files).map(getSample));
    this.#uploads.clear();
    this.#form.reset();
    for (const [at, field] of Object.keys(files).entries()) this.#uploads.set(field, fetched[at]);
    for (const [name, value] of Object.entries(fields)) this.#form[name].value = value;
    this.#changed();
    await this.#reading;
    byId("plan-routes").focus();
  }

  async #read() {
    const hasOrders = this.#uploads.files.has("stops");
    this.#orders = undefined;
    byId("welcome").hidden = hasOrders;
    byId("reading").hidden = !hasOrders;
    if (!hasOrders) return;
    byId("reading").ariaBusy = "true";
    try {
      const reading = await readFiles(await this.#uploads.addTo(new FormData(this.#form)));
      this.#orders = new Orders(reading.problem);
      this.#showSummary(reading);
      this.#showSheets(reading.sheets, true);
    } catch (error) {
      const sheets = error instanceof Refusal ? error.sheets : [];
      this.#showError(messageOf(error), sheets.length > 0);
      if (sheets.length > 0) this.#showSheets(sheets, false);
      else if (Object.values(this.#uploads.roles).every((roles) => roles.size === 0)) this.#showSheets([], false);
    } finally {
      byId("reading").ariaBusy = "false";
      byId("plan-routes").ariaDisabled = String(!this.#orders);
    }
  }

  /** @param {Reading} reading */
  #showSummary({ problem, notices }) {
    const vans = problem.fleet.reduce((sum, type) => sum + (type.count ?? Number.POSITIVE_INFINITY), 0);
    const fleet = Number.isFinite(vans) ? counted(vans, "van") : "as many vans as needed";
    const item = (/** @type {string} */ text) => el("li", {}, text);
    fill(
      byId("verdict"),
      el("h2", {}, `${counted(problem.stops.length, "stop")}, ${counted(problem.depots.length, "depot")}, ${fleet}`),
      problem.warnings && el("ul", { class: "note warning" }, ...problem.warnings.map(item)),
      notices.length > 0 &&
        el("details", {}, el("summary", {}, "The reader's log"), el("ul", {}, ...notices.map(item))),
    );
  }

  /**
   * @param {string} message
   * @param {boolean} hasColumns
   */
  #showError(message, hasColumns) {
    const hint = hasColumns && /--(fleet-)?column/.test(message) && "On this page, choose the column's role below.";
    fill(
      byId("verdict"),
      el("h2", {}, "This cannot be planned yet"),
      el("div", { class: "note bad" }, el("p", {}, message), hint && el("p", {}, el("b", {}, hint))),
    );
  }

  /**
   * @param {Sheet[]} sheets
   * @param {boolean} wasRead
   */
  #showSheets(sheets, wasRead) {
    const tables = sheets.map((sheet) => columnTable(sheet, this.#uploads.roles[sheet.field], wasRead, this.#changed));
    fill(byId("sheets"), ...tables);
  }
}
