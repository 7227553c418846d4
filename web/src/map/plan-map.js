// The map of the plan: what it shows, and what pressing on it does.

import { idsOf } from "../day/routes.js";
import { byId, el } from "../shared/dom.js";
import { leafletView } from "./leaflet-view.js";
import { paint } from "./painter.js";
import { isSeen, Projection, toPixel, toWorld } from "./projection.js";
import { RoadShapes } from "./roads.js";
import { Scene } from "./scene.js";
import { stillView } from "./still-view.js";

/** How near, in pixels, the pointer must be to a stop, and to a leg when it drops one. */
const STOP_REACH = 12;
const LEG_REACH = 40;
const CLICK_SLIP = 4;

export class PlanMap {
  #box = byId("map");
  #canvas = el("canvas", {});
  #roads = new RoadShapes(() => this.#repaint());
  /** @type {{ view: MapView, projection: Projection, orders: Day["orders"] } | undefined} */
  #shown;
  /** @type {Scene | undefined} */
  #scene;
  /** @type {Point[] | undefined} */
  #detour;
  /** @type {unknown[]} What was last painted. */
  #painted = [];
  #frame = 0;
  /** @type {{ corners: [Point, Point], lens?: Lens } | undefined} What the map is fitted to, until it is moved. */
  #fitted;

  /**
   * @param {import("../day/planner.js").Planner} planner
   * @param {import("../board/drag.js").Dragging} dragging
   * @param {Settings} settings
   * @param {(position: Partial<Place>) => void} onAddHere
   */
  constructor(planner, dragging, settings, onAddHere) {
    this.planner = planner;
    this.settings = settings;
    planner.watch((day) => this.#show(day));
    dragging.addZone(
      this.#box,
      (event) => this.#aim(event),
      () => this.#markDetour(undefined),
    );
    this.#listen(dragging, onAddHere);
    byId("map-fit").onclick = () => this.#fit(true);
    new ResizeObserver(() => this.#resized()).observe(this.#box);
  }

  /**
   * @param {import("../board/drag.js").Dragging} dragging
   * @param {(position: Partial<Place>) => void} onAddHere
   */
  #listen(dragging, onAddHere) {
    const isOnControl = (/** @type {Event} */ event) =>
      /** @type {Element} */ (event.target).closest(".leaflet-control");
    const stopAt = (/** @type {MouseEvent} */ event) => this.#scene?.stopAt(this.#pixel(event), STOP_REACH);
    /** @type {Point} */
    let pressed = [0, 0];
    const press = (/** @type {PointerEvent} */ event) => {
      pressed = [event.clientX, event.clientY];
      const id = isOnControl(event) ? undefined : this.#grabbed(event);
      if (id === undefined || !dragging.begin(event, id)) return;
      // Leaflet must not pan.
      event.stopPropagation();
      event.preventDefault();
    };
    byId("map-card").addEventListener("pointerdown", press, { capture: true });
    this.#box.onclick = (event) => {
      if (isOnControl(event) || Math.hypot(event.clientX - pressed[0], event.clientY - pressed[1]) > CLICK_SLIP) return;
      const leg = this.#scene?.legAt(this.#pixel(event), STOP_REACH / 2);
      this.planner.select({ stop: stopAt(event), vehicle: leg?.route.vehicle });
    };
    this.#box.onpointermove = (event) => {
      const id = stopAt(event);
      this.#box.classList.toggle("on-stop", id !== undefined);
      this.#box.title = id === undefined ? "" : `${id} ${this.planner.day?.orders.caption(id)}`;
    };
    this.#box.oncontextmenu = (event) => {
      if (!this.#shown || !this.#scene) return;
      event.preventDefault();
      onAddHere(this.#shown.projection.unproject(toWorld(this.#scene.lens, this.#pixel(event))));
    };
  }

  /**
   * The stop that a press takes hold of. In a crowd, every press is near a stop, so only the selected one counts.
   * @param {PointerEvent} event
   */
  #grabbed(event) {
    const [scene, selected, [x, y]] = [this.#scene, this.planner.stop, this.#pixel(event)];
    const [stopX, stopY] = scene && selected !== undefined ? scene.pixelOf(selected) : [Infinity, Infinity];
    if (Math.hypot(stopX - x, stopY - y) < STOP_REACH) return selected;
    return scene?.isCrowded ? undefined : scene?.stopAt([x, y], STOP_REACH);
  }

  /**
   * @param {MouseEvent} event
   * @returns {Point}
   */
  #pixel(event) {
    const { left, top } = this.#box.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  /** @param {PointerEvent} event */
  #aim(event) {
    const [scene, id] = [this.#scene, this.planner.stop];
    const leg = scene?.legAt(this.#pixel(event), LEG_REACH);
    const path = leg && scene?.path(leg.route);
    this.#markDetour(
      scene && path && id !== undefined ? [path[leg.index], scene.pixelOf(id), path[leg.index + 1]] : undefined,
    );
    return leg;
  }

  /** @param {Point[] | undefined} detour */
  #markDetour(detour) {
    if (String(detour) === String(this.#detour)) return;
    this.#detour = detour;
    this.#repaint();
  }

  /** @param {Day} day */
  #show(day) {
    const { orders, plan } = day;
    const { vehicle, stop, isPlanning } = this.planner;
    byId("board").classList.toggle("no-map", !orders.hasCoordinates);
    if (!orders.hasCoordinates) return;
    if (orders !== this.#shown?.orders) this.#takeOrders(orders);
    if (this.settings.roads && orders.isOnEarth && !isPlanning) this.#roads.request(day);
    byId("map-fit").textContent = plan.routes.some((route) => route.vehicle === vehicle)
      ? "Show the route"
      : "Show all";
    const painting = [plan, vehicle, stop];
    if (painting.some((part, at) => part !== this.#painted[at])) this.#repaint();
    if (stop !== undefined && stop !== this.#painted[2] && !this.#canSee(stop)) this.#fit(true);
    this.#painted = painting;
  }

  /** @param {string} id */
  #canSee(id) {
    const lens = this.#shown?.view.lens();
    return lens && this.#shown && isSeen(lens, toPixel(lens, this.#shown.projection.of(id)));
  }

  /**
   * An added or a cancelled order leaves the view as it is. Another day gets a new one.
   * @param {Day["orders"]} orders
   */
  #takeOrders(orders) {
    const projection = new Projection(orders);
    this.#painted = [];
    if (this.#shown?.orders.problem.depots === orders.problem.depots) {
      this.#shown = { ...this.#shown, projection, orders };
      return;
    }
    this.#shown?.view.remove();
    const options = { isOnEarth: orders.isOnEarth, settings: this.settings, onMove: () => this.#repaint() };
    const view = "L" in globalThis ? leafletView(this.#box, this.#canvas, options) : stillView(this.#box, this.#canvas);
    this.#shown = { view, projection, orders };
    this.#fit(false);
  }

  /** @param {boolean} toRoute Whether to show just the selected route, if there is one. */
  #fit(toRoute) {
    if (!this.#shown) return;
    const { projection } = this.#shown;
    const route = toRoute && this.planner.day?.plan.routes.find((each) => each.vehicle === this.planner.vehicle);
    this.#fitted = { corners: projection.corners(route ? idsOf(route) : projection.points.keys()) };
    this.#repaint();
  }

  /**
   * A map that changes size is fitted again, unless the planner has moved it since.
   * @param {MapView} view
   */
  #focus(view) {
    const [lens, fitted] = [view.lens(), this.#fitted];
    if (!fitted) return lens;
    if (lens.width !== fitted.lens?.width || lens.height !== fitted.lens.height) {
      view.fit(fitted.corners);
      fitted.lens = view.lens();
      return fitted.lens;
    }
    if (JSON.stringify(lens) !== JSON.stringify(fitted.lens)) this.#fitted = undefined;
    return lens;
  }

  #resized() {
    const lens = this.#scene?.lens;
    if (lens?.width !== this.#box.clientWidth || lens.height !== this.#box.clientHeight) this.#paint();
  }

  #repaint() {
    this.#frame ||= requestAnimationFrame(() => this.#paint());
  }

  #paint() {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const { day, vehicle, stop } = this.planner;
    this.#scene = undefined;
    if (!day || !this.#shown || this.#box.clientWidth === 0) return;
    const { view, projection } = this.#shown;
    const lens = this.#focus(view);
    const roadOf = (/** @type {Route} */ route) =>
      this.#roads.of(route)?.map((line) => line.map(([east, north]) => toPixel(lens, projection.project(east, north))));
    this.#scene = new Scene(day, projection, lens);
    paint(this.#canvas, this.#scene, { vehicle, stop, detour: this.#detour, roadOf });
    this.#box.ariaLabel = `Map of ${day.plan.routes.length} routes`;
  }
}
