// The span of time that the timeline shows, and its marks.

const CLOCK_STEPS = [5, 10, 15, 30, 60, 120, 180, 360, 720, 1440];
const MOST_MARKS = 8;

export class TimeAxis {
  /** @param {Day} day */
  constructor({ plan, orders: { clock } }) {
    const first = plan.routes.reduce((least, route) => Math.min(least, route.departure), Infinity);
    const last = plan.routes.reduce((most, route) => Math.max(most, route.departure + route.duration), 0);
    const [from, to] = first < last ? [first, last] : [0, 1];
    const least = (to - from) / (MOST_MARKS - 1);
    const decade = 10 ** Math.floor(Math.log10(least));
    const steps = [
      ...(clock.isReal ? CLOCK_STEPS.map((step) => step * clock.minute) : []),
      ...[1, 2, 5].map((each) => each * decade),
    ];
    this.step = steps.find((step) => step >= least) ?? 10 * decade;
    this.isReal = clock.isReal;
    this.isEmpty = plan.routes.length === 0;
    this.start = Math.floor(from / this.step) * this.step;
    this.length = Math.ceil(to / this.step) * this.step - this.start;
  }

  get marks() {
    if (this.isEmpty) return [];
    return Array.from({ length: Math.round(this.length / this.step) }, (_, at) => this.start + at * this.step);
  }

  /**
   * The CSS variables that lay an element over a stretch of time.
   * @param {number} from
   * @param {number} [to]
   */
  place(from, to = from) {
    return {
      "--at": `${(100 * (from - this.start)) / this.length}%`,
      "--width": `${(100 * (to - from)) / this.length}%`,
    };
  }

  /** @param {number} share Of the axis, from its start. */
  timeAt(share) {
    return this.start + share * this.length;
  }
}
