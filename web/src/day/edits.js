// The changes that a planner makes by hand. Each takes a day and gives the next.

import { check } from "./checking.js";
import { moving, removing } from "./moves.js";
import { isFixed, routeOf } from "./routes.js";

/**
 * @param {Day} day
 * @param {string} id
 * @param {Destination | undefined} to
 */
export async function move(day, id, to) {
  const edits = to && moving(day, id, to);
  if (!edits?.size) return day;
  return check(to?.route ? day : pin(day, [id], false), edits);
}

/**
 * @param {Day} day
 * @param {string[]} ids
 * @param {boolean} isPinned
 * @returns {Day}
 */
export function pin(day, ids, isPinned) {
  const ends = new Set(ids.flatMap((id) => day.orders.endsOf(id)));
  return { ...day, pins: new Set(isPinned ? [...day.pins, ...ends] : [...day.pins].filter((id) => !ends.has(id))) };
}

/**
 * The new order is on no vehicle, until it is dragged to one or the day is planned again.
 * @param {Day} day
 * @param {NewOrder} order
 */
export async function addOrder(day, order) {
  const taken = order.stops.find((stop) => day.orders.places.has(stop.id));
  if (taken) throw new Error(`There is a place with the id ${taken.id} already.`);
  return check({ ...day, orders: day.orders.with(order) }, new Map());
}

/**
 * @param {Day} day
 * @param {string} id
 * @returns {Promise<Day>}
 */
export async function cancelOrder(day, id) {
  const ends = day.orders.endsOf(id);
  if (ends.some((end) => isFixed(day.plan, end))) throw new Error(`Order ${id} is done or under way.`);
  const before = routeOf(day.plan, id);
  const next = await check({ ...pin(day, ends, false), orders: day.orders.without(ends) }, removing(day, ends));
  const routes = next.plan.routes.map((route) =>
    route.vehicle === before?.vehicle ? { ...route, issued: before.issued ?? before } : route,
  );
  return { ...next, plan: { ...next.plan, routes } };
}
