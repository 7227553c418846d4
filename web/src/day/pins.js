// Writes the planner's pins into the problem of a job. A problem pins a stop to a type of vehicle, so a type with a
// pinned vehicle is split into one type for each vehicle, under the names that the vehicles already have.

import { routeOf } from "./routes.js";

/** A type with no count keeps at least this many vehicles beyond those in use. */
const SPARES = 5;

/**
 * @typedef {object} PinnedProblem
 * @property {Blob} json
 * @property {(route: Timetable) => Timetable} toJob Gives a route its type in the job's fleet.
 * @property {(route: Route) => Route} fromJob Gives it its type in the day's fleet again.
 */

/**
 * @param {Day} day
 * @returns {PinnedProblem}
 */
export function pinProblem({ orders, plan, pins }) {
  const { problem } = orders;
  const pinned = new Map([...pins].map((id) => [id, routeOf(plan, id)]));
  const pinnedTypes = new Set([...pinned.values()].map((route) => route?.type));
  const numbers = numbersWithinTypes(problem, plan);
  const fleet = problem.fleet.flatMap((type, at) => {
    const highest = Math.max(0, ...plan.routes.map((route) => (route.type === at + 1 ? numbers(route) : 0)));
    return (pinnedTypes.has(at + 1) ? split(type, highest) : [type]).map((part) => ({ part, origin: at + 1 }));
  });
  const partsOf = (/** @type {number} */ type) => fleet.flatMap(({ origin }, at) => (origin === type ? [at + 1] : []));
  const typeInJob = (/** @type {Vehicle} */ route) =>
    partsOf(route.type)[pinnedTypes.has(route.type) ? numbers(route) - 1 : 0];
  const typeOfPin = (/** @type {string | { type: number }} */ pin) =>
    typeof pin === "string" ? problem.fleet.findIndex((type) => type.name === pin) + 1 : pin.type;

  const stops = problem.stops.map((stop) => {
    const route = pinned.get(stop.id);
    const types = route ? [typeInJob(route)] : stop.vehicles?.map(typeOfPin).flatMap(partsOf);
    return types ? { ...stop, vehicles: types.map((type) => ({ type })) } : stop;
  });
  const json = () => new Blob([JSON.stringify({ ...problem, fleet: fleet.map(({ part }) => part), stops })]);
  return {
    json: pins.size > 0 ? json() : orders.json,
    toJob: (route) => ({ ...route, type: typeInJob(route) }),
    fromJob: (route) => ({ ...route, type: fleet[route.type - 1].origin }),
  };
}

/**
 * @param {VehicleType} type
 * @param {number} inUse
 * @returns {VehicleType[]}
 */
function split(type, inUse) {
  if (type.count === 1) return [type];
  const length = Math.max(inUse, type.count ?? inUse + Math.max(SPARES, Math.ceil(inUse / 4)));
  return Array.from({ length }, (_, at) => ({
    ...type,
    count: 1,
    name: type.name && `${type.name}-${at + 1}`,
    category: type.category ?? type.name,
  }));
}

/**
 * Gives each vehicle's number within its type, from 1. Vehicles with no name are numbered through the whole fleet.
 * @param {Problem} problem
 * @param {Plan} plan
 */
function numbersWithinTypes({ fleet }, plan) {
  const sizes = fleet.map((type, at) => type.count ?? plan.routes.filter((route) => route.type === at + 1).length);
  return (/** @type {Vehicle} */ { vehicle, type }) => {
    const { name } = fleet[type - 1];
    if (name) return vehicle === name ? 1 : Number(vehicle.slice(name.length + 1));
    return Math.max(1, Number(vehicle) - sizes.slice(0, type - 1).reduce((sum, size) => sum + size, 0));
  };
}
