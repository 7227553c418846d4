// Runs a job for the planner, and shows each better plan as it is found.

import * as api from "../api/routes.js";
import { forgetColours } from "../shared/colours.js";
import { oneAtATime } from "../shared/one-at-a-time.js";
import { check } from "./checking.js";
import { Orders } from "./orders.js";
import { pinProblem } from "./pins.js";
import { timetableOf } from "./routes.js";

/** @typedef {import("./planner.js").Planner} Planner */

/** After fetching and drawing a plan, the page rests for this many times as long, to leave the cores to the job. */
const REST = 3;

/** @type {Plan} */
const NO_PLAN = { feasible: false, cost: null, distance: null, routes: [], unserved: [], violations: [], warnings: [] };

/**
 * Plans a new day.
 * @param {Planner} planner
 * @param {Orders} orders
 * @param {JobOptions} options
 */
export function planDay(planner, orders, options) {
  return whilePlanning(planner, async () => {
    const submitted = api.submitJob({ problem: orders.json, options });
    const day = openDay(planner, orders);
    await follow(planner, await submitted, (plan) => ({ ...day, plan }));
  });
}

/**
 * Plans all that is neither pinned nor done again, from the plan as it stands.
 * @param {Planner} planner
 * @param {JobOptions} options
 */
export async function replanDay(planner, options) {
  await planner.settled();
  const { day } = planner;
  if (!day) return;
  await whilePlanning(planner, async () => {
    const { json, toJob, fromJob } = pinProblem(day);
    const routes = day.plan.routes.map((route) => timetableOf({ ...(route.issued ?? route), vehicle: route.vehicle }));
    const job = await api.submitJob({ problem: json, options, initial: { routes: routes.map(toJob) } });
    const basis = basisOf(routes, options.now);
    planner.commit(day);
    await follow(planner, job, (plan) => ({ ...day, basis, plan: { ...plan, routes: plan.routes.map(fromJob) } }));
  });
}

/**
 * Opens a job that the cluster has, and follows it if it still runs.
 * @param {Planner} planner
 * @param {string} id
 */
export function openJob(planner, id) {
  return whilePlanning(planner, async () => {
    const [job, problem] = await Promise.all([api.getJob(id), api.getProblem(id)]);
    const day = openDay(planner, new Orders(problem));
    await follow(planner, job, (plan) => {
      return {
        ...day,
        plan,
        basis: plan.now === undefined ? undefined : basisOf(plan.routes.map(timetableOf), plan.now),
      };
    });
  });
}

/**
 * @param {Timetable[]} routes
 * @param {number | undefined} now
 */
const basisOf = (routes, now) => ({ initial: new Blob([JSON.stringify({ routes })]), now });

/**
 * @param {Planner} planner
 * @param {Orders} orders
 * @returns {Day}
 */
function openDay(planner, orders) {
  const day = { orders, plan: NO_PLAN, pins: new Set() };
  forgetColours();
  planner.open(day);
  return day;
}

/**
 * @param {Planner} planner
 * @param {() => Promise<void>} work
 */
async function whilePlanning(planner, work) {
  if (planner.isPlanning) throw new Error("A plan is still being made. Stop it first.");
  planner.isPlanning = true;
  planner.show();
  try {
    await work();
  } finally {
    planner.isPlanning = false;
    planner.job = undefined;
    planner.show();
  }
}

/**
 * @param {Planner} planner
 * @param {Job} job
 * @param {(plan: Plan) => Day} dayWith
 */
async function follow(planner, job, dayWith) {
  /** @type {number | null} */
  let shownCost = null;
  let hasEnded = false;
  const showBest = oneAtATime(async () => {
    if (hasEnded || planner.job?.progress.cost === shownCost) return;
    const began = performance.now();
    shownCost = planner.job?.progress.cost ?? null;
    const plan = await api.getPlan(job.id).catch(() => undefined);
    if (plan && !hasEnded) planner.show(dayWith(plan));
    await new Promise((resume) => setTimeout(resume, REST * (performance.now() - began)));
  });
  const onProgress = (/** @type {Job} */ latest) => {
    planner.job = latest;
    planner.show();
    showBest();
  };

  onProgress(job);
  const ended = await api.followJob(job.id, onProgress).finally(() => {
    hasEnded = true;
  });
  if (ended.error) throw new Error(`The job failed. ${ended.error}`);
  const result = await api.getPlan(job.id);

  // The check adds the spare vehicles, and says who breaks a rule where.
  const day = await check(dayWith(result), new Map());
  planner.saved = { ...day, plan: { ...day.plan, notes: result.feasible ? [] : result.notes } };
  planner.show(planner.saved);
}
