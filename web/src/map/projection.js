// From a problem's coordinates to the map's: Web Mercator for latitude and longitude, and north up for a plane.

const WORLD = 256;
const LAST_LATITUDE = 85.05;
const RADIANS = Math.PI / 180;

export class Projection {
  /** @param {import("../day/orders.js").Orders} orders */
  constructor(orders) {
    this.isOnEarth = orders.isOnEarth;
    this.middle = orders.problem.depots[0].longitude ?? 0;
    /** @type {Map<string, Point>} */
    this.points = new Map();
    for (const place of orders.places.values()) {
      this.points.set(place.id, this.project(place.longitude ?? place.x ?? 0, place.latitude ?? place.y ?? 0));
    }
  }

  /**
   * A longitude is taken on the depot's side of the date line.
   * @param {number} east
   * @param {number} north
   * @returns {Point}
   */
  project(east, north) {
    if (!this.isOnEarth) return [east, -north];
    const longitude = east - 360 * Math.round((east - this.middle) / 360);
    const latitude = Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, north));
    return [WORLD * (0.5 + longitude / 360), WORLD * (0.5 - Math.asinh(Math.tan(latitude * RADIANS)) / (2 * Math.PI))];
  }

  /**
   * @param {Point} point
   * @returns {Partial<Place>}
   */
  unproject([x, y]) {
    const short = (/** @type {number} */ value) => Number(value.toFixed(5));
    if (!this.isOnEarth) return { x: short(x), y: short(-y) };
    const longitude = (x / WORLD - 0.5) * 360;
    const latitude = Math.atan(Math.sinh((0.5 - y / WORLD) * 2 * Math.PI)) / RADIANS;
    return { latitude: short(latitude), longitude: short(longitude - 360 * Math.round(longitude / 360)) };
  }

  /**
   * @param {string} id
   * @returns {Point}
   */
  of(id) {
    return this.points.get(id) ?? [0, 0];
  }

  /**
   * The corners of the box around some places. It has a size even if they are all at one point.
   * @param {Iterable<string>} ids
   * @returns {[Point, Point]}
   */
  corners(ids) {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const [x, y] of Array.from(ids, (id) => this.of(id))) {
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
    }
    const room = Math.max(right - left, bottom - top) / 100 || (this.isOnEarth ? 0.005 : 1);
    return [
      [left - room, top - room],
      [right + room, bottom + room],
    ];
  }
}

/**
 * @param {Lens} lens
 * @param {Point} point
 * @returns {Point}
 */
export const toPixel = (lens, [x, y]) => [x * lens.scale - lens.left, y * lens.scale - lens.top];

/**
 * @param {Lens} lens
 * @param {Point} pixel
 * @returns {Point}
 */
export const toWorld = (lens, [x, y]) => [(x + lens.left) / lens.scale, (y + lens.top) / lens.scale];

/**
 * @param {Lens} lens
 * @param {Point} pixel
 */
export const isSeen = (lens, [x, y]) => x >= 0 && y >= 0 && x <= lens.width && y <= lens.height;
