// Paints a scene on the map's canvas.

import { colourOf } from "../shared/colours.js";

const INK = "#1c2430";
const PAPER = "#ffffff";
const IDLE = "#7b8698";
const BROKEN = "#d92d20";
const FADED = 0.28;

/**
 * @typedef {object} Emphasis
 * @property {string} [vehicle] The selected vehicle.
 * @property {string} [stop] The selected stop.
 * @property {Point[]} [detour] The legs that a dragged stop would get.
 * @property {(route: Route) => Point[][] | undefined} roadOf The shape of a route's roads, if it is known.
 */

/**
 * @param {HTMLCanvasElement} canvas
 * @param {import("./scene.js").Scene} scene
 * @param {Emphasis} emphasis
 */
export function paint(canvas, scene, emphasis) {
  const pen = prepare(canvas, scene.lens);
  const { plan, orders } = scene.day;
  const chosen = plan.routes.find((route) => route.vehicle === emphasis.vehicle);
  const radius = scene.isCrowded ? 1.5 : scene.stops.length > 200 ? 3.5 : 5.5;

  if (plan.routes.length === 0)
    dots(
      pen,
      scene.stops.map((stop) => stop.pixel),
      radius,
      IDLE,
    );
  pen.globalAlpha = chosen ? FADED : 1;
  for (const route of plan.routes) paintRoute(pen, scene, route, radius, emphasis);
  pen.globalAlpha = 1;
  if (chosen) paintChosenRoute(pen, scene, chosen, emphasis);

  const atFault = plan.violations.flatMap((violation) =>
    violation.rule === "missing-stop" ? [] : (violation.stop ?? []),
  );
  dots(
    pen,
    plan.unserved.map(({ id }) => scene.pixelOf(id)),
    radius + 1,
    PAPER,
    BROKEN,
  );
  for (const id of atFault) ring(pen, scene.pixelOf(id), radius + 7, BROKEN);
  for (const id of orders.depots) depot(pen, scene.pixelOf(id));
  if (emphasis.stop !== undefined) ring(pen, scene.pixelOf(emphasis.stop), 15, IDLE);
  if (emphasis.detour) {
    pen.setLineDash([6, 5]);
    line(pen, emphasis.detour, 2.5, IDLE);
  }
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Lens} lens
 */
function prepare(canvas, { width, height }) {
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.scale(devicePixelRatio, devicePixelRatio);
  return Object.assign(pen, {
    lineJoin: "round",
    font: "600 11px system-ui",
    textAlign: "center",
    textBaseline: "middle",
  });
}

/**
 * In a crowd, the legs to and from the depot would hide all else, and are left out.
 * @param {CanvasRenderingContext2D} pen
 * @param {import("./scene.js").Scene} scene
 * @param {Route} route
 * @param {number} radius
 * @param {Emphasis} emphasis
 */
function paintRoute(pen, scene, route, radius, { roadOf }) {
  const [colour, path] = [colourOf(route.vehicle), scene.path(route)];
  const calls = path.slice(1, -1);
  for (const part of scene.isCrowded ? [calls] : (roadOf(route) ?? [path])) {
    line(pen, part, scene.isCrowded ? 1 : 2, colour);
  }
  dots(pen, calls, radius, colour, scene.isCrowded ? undefined : PAPER);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {import("./scene.js").Scene} scene
 * @param {Route} route
 * @param {Emphasis} emphasis
 */
function paintChosenRoute(pen, scene, route, { roadOf }) {
  const colour = colourOf(route.vehicle);
  const pixels = route.stops.map((stop) => scene.pixelOf(stop.id));
  const isNumbered = !scene.isCrowded && pixels.length < 100;
  for (const part of roadOf(route) ?? [scene.path(route)]) line(pen, part, isNumbered ? 3.5 : 2, colour);
  if (!isNumbered) return dots(pen, pixels, 2, colour);
  for (const [at, pixel] of pixels.entries()) {
    dots(pen, [pixel], 10, route.stops[at].fixed ? IDLE : colour, PAPER);
    pen.fillStyle = PAPER;
    pen.fillText(String(at + 1), pixel[0], pixel[1] + 0.5);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point[]} pixels
 * @param {number} lineWidth
 * @param {string} strokeStyle
 */
function line(pen, pixels, lineWidth, strokeStyle) {
  Object.assign(pen, { lineWidth, strokeStyle }).beginPath();
  for (const [x, y] of pixels) pen.lineTo(x, y);
  pen.stroke();
}

/**
 * The smallest are squares, which look the same and are painted several times as fast.
 * @param {CanvasRenderingContext2D} pen
 * @param {Point[]} pixels
 * @param {number} radius
 * @param {string} colour
 * @param {string} [edge]
 */
function dots(pen, pixels, radius, colour, edge) {
  Object.assign(pen, { lineWidth: 1.5, fillStyle: colour, strokeStyle: edge ?? colour });
  for (const [x, y] of pixels) {
    if (radius <= 2) {
      pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      continue;
    }
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point} pixel
 * @param {number} radius
 * @param {string} strokeStyle
 */
function ring(pen, [x, y], radius, strokeStyle) {
  Object.assign(pen, { lineWidth: 2.5, strokeStyle }).beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.stroke();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point} pixel
 */
function depot(pen, [x, y]) {
  Object.assign(pen, { lineWidth: 2, fillStyle: INK, strokeStyle: PAPER });
  pen.fillRect(x - 7, y - 7, 14, 14);
  pen.strokeRect(x - 7, y - 7, 14, 14);
}
