// Where the stops and the routes are on the screen, and what is under the pointer.

import { idsOf } from "../day/routes.js";
import { isSeen, toPixel } from "./projection.js";

/** With more stops in sight than this, they are plain dots. */
const CROWD = 1200;

export class Scene {
  /**
   * @param {Day} day
   * @param {import("./projection.js").Projection} projection
   * @param {Lens} lens
   */
  constructor(day, projection, lens) {
    this.day = day;
    this.lens = lens;
    this.pixelOf = (/** @type {string} */ id) => toPixel(lens, projection.of(id));
    this.stops = day.orders.problem.stops
      .map(({ id }) => ({ id, pixel: this.pixelOf(id) }))
      .filter(({ pixel }) => isSeen(lens, pixel));
    this.isCrowded = this.stops.length > CROWD;
  }

  /**
   * A route's start, calls and end. Where it has no depot, its first or last call stands in.
   * @param {Route} route
   */
  path(route) {
    const ids = idsOf(route);
    return [route.start ?? ids[0], ...ids, route.end ?? ids[ids.length - 1]].map(this.pixelOf);
  }

  /**
   * @param {Point} pixel
   * @param {number} reach
   */
  stopAt([x, y], reach) {
    let nearest = { id: /** @type {string | undefined} */ (undefined), gap: reach };
    for (const { id, pixel } of this.stops) {
      const gap = Math.hypot(pixel[0] - x, pixel[1] - y);
      if (gap < nearest.gap) nearest = { id, gap };
    }
    return nearest.id;
  }

  /**
   * The leg that is nearest to a pixel, as the place of a stop that is put on it.
   * @param {Point} pixel
   * @param {number} reach
   */
  legAt(pixel, reach) {
    /** @type {{ route: Route, index: number } | undefined} */
    let nearest;
    let least = reach;
    for (const route of this.day.plan.routes) {
      const path = this.path(route);
      for (let index = 0; index < path.length - 1; index++) {
        const gap = gapToLeg(pixel, path[index], path[index + 1]);
        if (gap < least) [nearest, least] = [{ route, index }, gap];
      }
    }
    return nearest;
  }
}

/**
 * @param {Point} point
 * @param {Point} from
 * @param {Point} to
 */
function gapToLeg([x, y], [fromX, fromY], [toX, toY]) {
  const [across, down] = [toX - fromX, toY - fromY];
  const along = ((x - fromX) * across + (y - fromY) * down) / (across * across + down * down) || 0;
  const share = Math.max(0, Math.min(1, along));
  return Math.hypot(fromX + share * across - x, fromY + share * down - y);
}
