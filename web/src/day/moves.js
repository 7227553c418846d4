// Works out the new order of calls for an edit. What it costs, and whether it is allowed, is the node's to say.

import { callsOf, idsOf, routeOf } from "./routes.js";

/**
 * Puts a stop at a destination. The other end of a shipment follows it to another vehicle, and goes next to it.
 * @param {Day} day
 * @param {string} id
 * @param {Destination} to
 * @returns {Edits} Nothing, if the stop is there already.
 */
export function moving(day, id, to) {
  const from = routeOf(day.plan, id);
  const moved = to.route === from ? [id] : day.orders.endsOf(id);
  const edits = removing(day, moved);
  if (to.route) {
    const calls = idsOf(to.route);
    const staying = (/** @type {string} */ call) => !moved.includes(call);
    const next = [...calls.slice(0, to.index).filter(staying), ...moved, ...calls.slice(to.index).filter(staying)];
    if (next.length === calls.length && next.every((call, at) => call === calls[at])) return new Map();
    edits.set(to.route, withoutIdleReloads(day, next));
  }
  return edits;
}

/**
 * @param {Day} day
 * @param {string[]} ids
 * @returns {Edits}
 */
export function removing(day, ids) {
  const routes = ids.flatMap((id) => routeOf(day.plan, id) ?? []);
  const rest = (/** @type {Route} */ route) => idsOf(route).filter((call) => !ids.includes(call));
  return new Map(routes.map((route) => [route, withoutIdleReloads(day, rest(route))]));
}

/**
 * One place earlier or later on its route.
 * @param {Day} day
 * @param {string} id
 * @param {-1 | 1} step
 * @returns {Destination | undefined}
 */
export function shifted(day, id, step) {
  const route = routeOf(day.plan, id);
  const calls = route ? idsOf(route) : [];
  const next = calls.indexOf(id) + step;
  return route && next >= 0 && next < calls.length ? { route, index: step > 0 ? next + 1 : next } : undefined;
}

/**
 * The place on a route, after all that is done, where a stop is the shortest detour as the crow flies.
 * @param {Day} day
 * @param {string} id
 * @param {Route | Vehicle} route
 */
export function nearestPlace({ orders }, id, route) {
  const calls = callsOf(route);
  if (!("stops" in route) || !orders.hasCoordinates) return { route, index: calls.length };
  const path = [route.start, ...calls.map((call) => call.id), route.end];
  const gap = (/** @type {string | null} */ one, /** @type {string | null} */ other) =>
    one === null || other === null ? 0 : crowFlies(orders.place(one), orders.place(other));
  let best = { index: calls.length, detour: Number.POSITIVE_INFINITY };
  for (let index = calls.findLastIndex((call) => call.fixed) + 1; index <= calls.length; index++) {
    const detour = gap(path[index], id) + gap(id, path[index + 1]) - gap(path[index], path[index + 1]);
    if (detour < best.detour) best = { index, detour };
  }
  return { route, index: best.index };
}

/**
 * In any unit, and close enough to compare detours.
 * @param {Place} one
 * @param {Place} other
 */
function crowFlies(one, other) {
  const narrowing = Math.cos(((one.latitude ?? 0) * Math.PI) / 180);
  const across = (one.longitude ?? one.x ?? 0) - (other.longitude ?? other.x ?? 0);
  return Math.hypot(across * narrowing, (one.latitude ?? one.y ?? 0) - (other.latitude ?? other.y ?? 0));
}

/**
 * A reload needs a stop before it and one after it.
 * @param {Day} day
 * @param {string[]} calls
 */
function withoutIdleReloads(day, calls) {
  const isStop = (/** @type {string} */ call) => !day.orders.depots.has(call);
  const last = calls.findLastIndex(isStop);
  return calls.filter((call, at) => isStop(call) || (at > 0 && at < last && isStop(calls[at - 1])));
}
