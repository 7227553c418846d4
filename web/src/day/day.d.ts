/** Everything that Undo takes back. It is never changed: each edit makes a new one. */
interface Day {
  orders: import("./orders.js").Orders;
  plan: Plan;
  /** The stops that must stay on their vehicle when the rest is planned again. */
  pins: ReadonlySet<string>;
  /** After a replan: the plan that it started from, and the time of day if the vehicles were out. */
  basis?: { initial: Blob; now?: number };
}

interface Route {
  /** The route before orders were cancelled from it, which is the one that its driver has. */
  issued?: Route;
}

/** Where a stop is put: before the call with this index in a vehicle's route, or on no vehicle. */
type Destination = { route: Route | Vehicle; index: number } | { route: null };

/** The new calls of the vehicles that an edit touches. */
type Edits = Map<Route | Vehicle, string[]>;

/** One stop, or both ends of a shipment. */
interface NewOrder {
  stops: Place[];
  shipment?: Shipment;
}
