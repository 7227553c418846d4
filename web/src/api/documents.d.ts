// The parts of the API's documents that the page reads. /openapi.json has them whole.

interface Place {
  id: string;
  x?: number;
  y?: number;
  latitude?: number;
  longitude?: number;
  opens?: number;
  closes?: number;
  windows?: [number, number | null][];
  demand?: number | number[];
  collection?: number | number[];
  service?: number;
  site?: number;
  skills?: string[];
  vehicles?: (string | { type: number })[];
  data?: Record<string, string>;
}

interface Shipment {
  id?: string;
  pickup: string;
  delivery: string;
  amount?: number | number[];
}

interface VehicleType {
  name?: string;
  category?: string;
  count?: number;
  capacity?: number | (number | null)[];
}

type Matrices = Partial<Record<"distances" | "times" | "costs", (number | null)[][]>>;

interface Problem extends Matrices {
  name?: string;
  hour?: number;
  clockTimes?: boolean;
  loads?: string[];
  fleet: VehicleType[];
  depots: Place[];
  stops: Place[];
  shipments?: Shipment[];
  profiles?: Record<string, Matrices>;
  warnings?: string[];
}

interface Step {
  kind?: "stop" | "pickup" | "delivery" | "reload" | "break";
  id: string;
  arrival: number;
  wait: number;
  departure: number;
  loads?: Record<string, number>;
  stranded?: boolean;
  via?: string;
  slack?: number;
  fixed?: boolean;
}

interface Vehicle {
  vehicle: string;
  type: number;
}

interface Route extends Vehicle {
  start: string | null;
  end: string | null;
  distance: number | null;
  departure: number;
  duration: number;
  loads: Record<string, number>;
  stops: Step[];
  steps?: Step[];
}

/** A route of the plan that a replan starts from. */
interface Timetable extends Vehicle {
  departure: number;
  steps: Partial<Step>[];
}

interface Plan {
  feasible: boolean;
  cost: number | null;
  distance: number | null;
  routes: Route[];
  spare?: Vehicle[];
  unserved: { id: string; reason: string; message: string }[];
  violations: { rule: string; message: string; vehicle?: string | null; stop?: string | null }[];
  changes?: { vehicle: string; id: string; message: string }[];
  notes?: string[];
  warnings: string[];
  now?: number;
}

/** A plan to check or write: each route needs only its vehicle, and the ids of its stops and reloads. */
interface PlanOutline {
  routes: (Vehicle & { stops: string[] })[];
}

interface JobOptions {
  timeLimit?: number;
  now?: number;
  upset?: number;
}

interface Job {
  id: string;
  state: "queued" | "running" | "finished" | "cancelled" | "failed";
  name: string;
  stops: number;
  method: string;
  submitted: string;
  progress: {
    seconds: number;
    fraction: number;
    secondsLeft: number | null;
    cost: number | null;
    vehicles: number;
    iterations: number;
    controller: Record<string, number>;
  };
  shares: { node: string; items: number; seconds: number }[];
  error: string | null;
}

interface ClusterNode {
  address: string;
  state: string;
  mayCoordinate: boolean;
  coordinating: boolean;
  threads: number;
  busy: number;
  items: number;
}

interface Trace {
  history: { seconds: number; cost: number }[];
  telemetryColumns: string[];
  telemetry: { epoch: number; values: number[] }[];
}

interface Column {
  heading: string;
  role: string | null;
  readAs: string | null;
  cells: string[];
}

interface Sheet {
  field: "stops" | "fleet";
  name: string;
  roles: string[];
  columns: Column[];
}

interface Reading {
  problem: Problem;
  notices: string[];
  sheets: Sheet[];
}

interface Sample {
  name: string;
  description: string;
  files: Record<string, string>;
  fields: Record<string, string>;
}

interface Settings {
  tiles: string | null;
  tilesCredit: string | null;
  roads: boolean;
}
