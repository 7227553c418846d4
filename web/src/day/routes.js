// Questions about a plan's routes.

const NATURAL = new Intl.Collator("en", { numeric: true });

/**
 * Stops, reloads and breaks. A very large plan that has only stops lists no steps.
 * @param {Route | Vehicle} route
 */
export const stepsOf = (route) => ("stops" in route ? (route.steps ?? route.stops) : []);

/**
 * The steps that a planner can place: stops and reloads. The checker places the breaks.
 * @param {Route | Vehicle} route
 */
export const callsOf = (route) => stepsOf(route).filter((step) => step.kind !== "break");

/**
 * All that a replan reads of a route. It is sent with every later edit, so the rest is left out.
 * @param {Route} route
 * @returns {Timetable}
 */
export function timetableOf(route) {
  const steps = stepsOf(route).map(({ kind, id, arrival, departure, loads, stranded, via }) => ({
    kind,
    id,
    arrival,
    departure,
    loads,
    stranded,
    via,
  }));
  return { vehicle: route.vehicle, type: route.type, departure: route.departure, steps };
}

/** @param {Route | Vehicle} route */
export const idsOf = (route) => callsOf(route).map((step) => step.id);

/**
 * @param {Plan} plan
 * @param {string} id
 */
export const routeOf = (plan, id) => plan.routes.find((route) => route.stops.some((stop) => stop.id === id));

/**
 * Whether a stop is done or under way.
 * @param {Plan} plan
 * @param {string} id
 */
export const isFixed = (plan, id) => routeOf(plan, id)?.stops.some((stop) => stop.id === id && stop.fixed) ?? false;

/**
 * The vehicles that have routes and those that could be given one, in the order of the fleet.
 * @param {Plan} plan
 * @returns {(Route | Vehicle)[]}
 */
export function vehiclesOf(plan) {
  return [...plan.routes, ...(plan.spare ?? [])].sort(
    (one, other) => one.type - other.type || NATURAL.compare(one.vehicle, other.vehicle),
  );
}

/**
 * What to call a vehicle, which a fleet with no names knows only by a number.
 * @param {{ vehicle: string }} route
 */
export const nameOf = ({ vehicle }) => (/^\d+$/.test(vehicle) ? `Van ${vehicle}` : vehicle);
