// Figures and times as a planner reads them.

const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const FINE = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const SMALL = new Intl.NumberFormat("en", { maximumSignificantDigits: 2 });
const MINUTES_IN_A_DAY = 24 * 60;

/** @param {number | null} value Null stands for the infinity of a missing road. */
export function figure(value) {
  if (value === null) return "no road";
  const size = Math.abs(value);
  return (size >= 10_000 ? WHOLE : size >= 0.1 ? FINE : SMALL).format(value);
}

/**
 * @param {number | null} before
 * @param {number | null} after
 */
export function difference(before, after) {
  if (before === null || after === null) return "";
  const change = Math.round((after - before) * 1e6) / 1e6;
  return change === 0 ? "±0" : `${change > 0 ? "+" : "−"}${figure(Math.abs(change))}`;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${WHOLE.format(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Writes and reads the times of one problem: on a clock if it has one, else as plain numbers. */
export class Clock {
  /** @param {Problem} problem */
  constructor(problem) {
    this.isReal = problem.clockTimes ?? false;
    this.minute = (problem.hour ?? 60) / 60;
  }

  /** @param {number} time */
  time(time) {
    if (!this.isReal || time === null) return figure(time);
    const minutes = Math.round(time / this.minute);
    const days = Math.floor(minutes / MINUTES_IN_A_DAY);
    const parts = [Math.floor(minutes / 60) % 24, minutes % 60].map((part) => String(part).padStart(2, "0"));
    return parts.join(":") + (days > 0 ? ` +${days}` : "");
  }

  /** @param {number} length */
  span(length) {
    if (!this.isReal || length === null) return figure(length);
    const minutes = Math.round(length / this.minute);
    return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  }

  /** @param {Place} place */
  windows(place) {
    return (place.windows ?? [[place.opens ?? 0, place.closes ?? null]])
      .map(([opens, closes]) => {
        if (closes === null) return opens ? `from ${this.time(opens)}` : "";
        return opens ? `${this.time(opens)}–${this.time(closes)}` : `by ${this.time(closes)}`;
      })
      .join(", ");
  }

  /** The attributes of a field that takes a time. */
  get field() {
    return this.isReal
      ? { pattern: "\\d{1,2}:[0-5]\\d", placeholder: "hh:mm", title: "A time such as 10:30" }
      : { type: "number", min: 0, step: "any" };
  }

  /** @param {number} time The value to give such a field. Hours count on past midnight. */
  entry(time) {
    const minutes = Math.round(time / this.minute);
    return this.isReal ? `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}` : String(time);
  }

  /** @param {string} text The value of such a field. */
  read(text) {
    const [hours, minutes] = text.split(":").map(Number);
    return text === "" ? undefined : this.isReal ? (hours * 60 + minutes) * this.minute : Number(text);
  }
}
