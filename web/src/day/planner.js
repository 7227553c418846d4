// What the planner is working on: the day with its history, the job that is running, and what is selected.

import { routeOf } from "./routes.js";

const MOST_UNDONE = 100;

export class Planner {
  /** @type {Day | undefined} */
  day;
  /** @type {Day[]} */
  past = [];
  /** @type {Day[]} */
  future = [];
  /** @type {Job | undefined} The job that is planning just now. */
  job;
  /** Whether a job is being sent or followed. The plan cannot be edited meanwhile. */
  isPlanning = false;
  /** @type {Day | undefined} The last day that a job or a download holds, so that closing the page loses nothing. */
  saved;
  /** @type {string | undefined} */
  vehicle;
  /** @type {string | undefined} */
  stop;

  /** @type {((day: Day) => void)[]} */
  #views = [];
  /** @type {Promise<unknown>} */
  #edits = Promise.resolve();

  /** @param {(day: Day) => void} view Is called after every change. */
  watch(view) {
    this.#views.push(view);
  }

  /**
   * Begins a new day, with no history.
   * @param {Day} day
   */
  open(day) {
    Object.assign(this, { past: [], future: [], vehicle: undefined, stop: undefined, saved: day });
    this.show(day);
  }

  /**
   * Replaces the day in a way that Undo takes back.
   * @param {Day} day
   */
  commit(day) {
    if (this.day) this.past = [...this.past, this.day].slice(-MOST_UNDONE);
    this.future = [];
    this.show(day);
  }

  /**
   * Makes an edit once those before it are done, so that quick keys build on each other.
   * @param {(day: Day) => Promise<Day> | Day} change
   */
  edit(change) {
    return this.#inTurn(async (day) => {
      const next = await change(day);
      if (next !== day && this.day === day) this.commit(next);
    });
  }

  undo() {
    return this.#inTurn((day) => this.#travel(day, this.past, this.future));
  }

  redo() {
    return this.#inTurn((day) => this.#travel(day, this.future, this.past));
  }

  /** Resolves when every edit so far is done. */
  settled() {
    return this.#edits;
  }

  /** @param {{ vehicle?: string, stop?: string }} choice A stop brings its vehicle with it. */
  select({ vehicle, stop }) {
    Object.assign(this, { vehicle, stop });
    this.show();
  }

  /** @param {Day} [day] */
  show(day = this.day) {
    if (!day) return;
    this.day = day;
    if (this.stop !== undefined && !day.orders.places.has(this.stop)) this.stop = undefined;
    if (this.stop !== undefined) this.vehicle = routeOf(day.plan, this.stop)?.vehicle;
    for (const view of this.#views) view(day);
  }

  /**
   * @param {Day} day
   * @param {Day[]} from
   * @param {Day[]} to
   */
  #travel(day, from, to) {
    if (from.length === 0) return;
    to.push(day);
    this.show(from.pop());
  }

  /** @param {(day: Day) => unknown} work */
  #inTurn(work) {
    const done = this.#edits.then(() => this.day && !this.isPlanning && work(this.day));
    this.#edits = done.catch(() => {});
    return done;
  }
}
