// The map of a build that has no Leaflet. It shows all stops or one route, and cannot be panned.

const PADDING = 24;

/**
 * @param {HTMLElement} box
 * @param {HTMLCanvasElement} canvas
 * @returns {MapView}
 */
export function stillView(box, canvas) {
  let [left, top, right, bottom] = [0, 0, 1, 1];
  box.append(canvas);
  return {
    lens() {
      const [width, height] = [box.clientWidth, box.clientHeight];
      const scale = Math.min((width - 2 * PADDING) / (right - left), (height - 2 * PADDING) / (bottom - top));
      return {
        scale,
        left: ((left + right) * scale - width) / 2,
        top: ((top + bottom) * scale - height) / 2,
        width,
        height,
      };
    },
    fit(corners) {
      [[left, top], [right, bottom]] = corners;
    },
    remove: () => canvas.remove(),
  };
}
