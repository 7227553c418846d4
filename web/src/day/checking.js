// Has the node check an edited plan, or write it in another format.

import { checkPlan, writePlan } from "../api/routes.js";
import { idsOf, vehiclesOf } from "./routes.js";

/**
 * The day after some edits, with the checker's verdict. Only the routes that changed are fetched anew.
 * @param {Day} day
 * @param {Edits} edits
 * @returns {Promise<Day>}
 */
export async function check(day, edits) {
  const { routes, request } = outline(day, edits);
  const changed = routes.flatMap((route, at) => (edits.has(route) ? [at] : []));
  const verdict = await checkPlan(request, changed);
  const merged = verdict.routes.map((answer, at) => {
    const known = /** @type {Route} */ (routes[at]);
    return edits.has(known) ? answer : known.vehicle === answer.vehicle ? known : { ...known, ...answer };
  });
  return { ...day, plan: { ...verdict, routes: merged } };
}

/**
 * @param {Day} day
 * @param {string} format
 */
export const write = (day, format) => writePlan(outline(day, new Map()).request, format);

/**
 * @param {Day} day
 * @param {Edits} edits
 */
function outline({ orders, plan, basis }, edits) {
  const driven = vehiclesOf(plan)
    .map((route) => ({ route, stops: edits.get(route) ?? idsOf(route) }))
    .filter(({ stops }) => stops.length > 0);
  return {
    routes: driven.map(({ route }) => route),
    request: {
      problem: orders.json,
      plan: { routes: driven.map(({ route, stops }) => ({ vehicle: route.vehicle, type: route.type, stops })) },
      initial: basis?.initial,
      options: basis && { now: basis.now },
    },
  };
}
