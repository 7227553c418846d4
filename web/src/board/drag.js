// Dragging a stop, from any view to any other. While it hovers, the node says what dropping it there would do.

import { move } from "../day/edits.js";
import { isFixed, nameOf } from "../day/routes.js";
import { byId, el, fill } from "../shared/dom.js";
import { oneAtATime } from "../shared/one-at-a-time.js";
import { difference } from "../shared/text.js";

/** A press that moves less than this many pixels is a click. */
const SLIP = 5;

/**
 * @typedef {object} Zone A view that stops can be dropped on.
 * @property {HTMLElement} element
 * @property {(event: PointerEvent) => Destination | undefined} aim Marks and gives the place under the pointer.
 * @property {() => void} unmark
 */

/** @typedef {{ day: Day, id: string, to?: Destination, outcome?: Promise<Day> }} Drag */

export class Dragging {
  /** @type {Zone[]} */
  #zones = [];
  /** @type {Drag | undefined} */
  #drag;
  #tip = byId("drag-tip");
  #preview = oneAtATime(() => this.#askWhatIf());

  /** @param {import("../day/planner.js").Planner} planner */
  constructor(planner) {
    this.planner = planner;
  }

  /**
   * @param {Zone["element"]} element
   * @param {Zone["aim"]} aim
   * @param {Zone["unmark"]} unmark
   */
  addZone(element, aim, unmark) {
    this.#zones.push({ element, aim, unmark });
  }

  /**
   * Takes hold of a stop, if it can be moved.
   * @param {PointerEvent} press
   * @param {string} id
   */
  begin(press, id) {
    const { day, isPlanning } = this.planner;
    if (!day || isPlanning || press.button !== 0 || isFixed(day.plan, id)) return false;
    const holding = new AbortController();
    const { signal } = holding;
    const release = () => {
      holding.abort();
      this.#end();
    };
    const follow = (/** @type {PointerEvent} */ event) => {
      if (!this.#drag && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < SLIP) return;
      this.#hover(this.#drag ?? this.#lift(day, id), event);
    };
    const drop = () => {
      const drag = this.#drag;
      release();
      if (drag?.to) this.planner.edit((now) => (now === day ? (drag.outcome ?? move(day, id, drag.to)) : now));
    };
    addEventListener("pointermove", follow, { signal });
    addEventListener("pointerup", drop, { signal });
    addEventListener("pointercancel", release, { signal });
    addEventListener("keydown", (event) => event.key === "Escape" && release(), { signal });
    return true;
  }

  /**
   * @param {Day} day
   * @param {string} id
   */
  #lift(day, id) {
    this.#drag = { day, id };
    this.planner.select({ stop: id });
    document.body.classList.add("dragging");
    this.#tell(this.#drag);
    return this.#drag;
  }

  /**
   * @param {Drag} drag
   * @param {PointerEvent} event
   */
  #hover(drag, event) {
    const under = document.elementFromPoint(event.clientX, event.clientY);
    const zone = this.#zones.find(({ element }) => element.contains(under));
    for (const other of this.#zones) if (other !== zone) other.unmark();
    const to = zone?.aim(event);
    this.#tip.style.setProperty("--x", `${event.clientX}px`);
    this.#tip.style.setProperty("--y", `${event.clientY}px`);
    if (to?.route === drag.to?.route && (to?.route && to.index) === (drag.to?.route && drag.to.index)) return;
    this.#drag = { day: drag.day, id: drag.id, to };
    this.#tell(this.#drag);
    this.#preview();
  }

  async #askWhatIf() {
    const drag = this.#drag;
    if (!drag?.to || drag.outcome) return;
    drag.outcome = move(drag.day, drag.id, drag.to);
    const outcome = await drag.outcome.catch(() => undefined);
    if (drag === this.#drag) this.#tell(drag, outcome);
  }

  /**
   * @param {Drag} drag
   * @param {Day} [outcome]
   */
  #tell({ day, id, to }, outcome) {
    const known = new Set(day.plan.violations.map((violation) => violation.message));
    const broken = outcome?.plan.violations.filter((violation) => !known.has(violation.message)) ?? [];
    this.#tip.hidden = false;
    fill(
      this.#tip,
      el("b", {}, to ? `${id} → ${to.route ? nameOf(to.route) : "no van"}` : id),
      outcome && el("p", {}, `Cost ${difference(day.plan.cost, outcome.plan.cost)}`),
      outcome?.plan.feasible && el("p", { class: "good" }, "Keeps every rule"),
      ...broken.slice(0, 2).map((violation) => el("p", { class: "bad" }, violation.message)),
      broken.length > 2 && el("p", { class: "bad" }, `and ${broken.length - 2} more`),
    );
  }

  #end() {
    this.#drag = undefined;
    this.#tip.hidden = true;
    document.body.classList.remove("dragging");
    for (const zone of this.#zones) zone.unmark();
  }
}
