// The map as Leaflet gives it: panning, zooming, a scale and the operator's tiles. The plan is one canvas in its
// overlay pane, because a layer for each of ten thousand stops is too slow to redraw while a plan improves.

import { el } from "../shared/dom.js";

/**
 * @param {HTMLElement} box
 * @param {HTMLCanvasElement} canvas
 * @param {{ isOnEarth: boolean, settings: Settings, onMove: () => void }} options
 * @returns {MapView}
 */
export function leafletView(box, canvas, { isOnEarth, settings, onMove }) {
  const world = isOnEarth ? { minZoom: 0, maxZoom: 21 } : { crs: L.CRS.Simple, minZoom: -50, maxZoom: 30 };
  const map = L.map(box, {
    ...world,
    center: [0, 0],
    zoom: 0,
    zoomSnap: 0.25,
    zoomAnimation: false,
    trackResize: false,
  });
  map.attributionControl.setPrefix("Leaflet");
  if (isOnEarth) L.control.scale({ imperial: false }).addTo(map);
  if (isOnEarth && settings.tiles) {
    // Leaflet takes the credit as markup.
    const attribution = el("span", {}, settings.tilesCredit).innerHTML;
    L.tileLayer(settings.tiles, { attribution, maxNativeZoom: 19, maxZoom: 21 }).addTo(map);
  }
  map.getPanes().overlayPane.append(canvas);
  map.on("move zoom viewreset", onMove);
  return {
    lens() {
      map.invalidateSize({ animate: false });
      L.DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
      const [corner, size] = [map.getPixelBounds().getTopLeft(), map.getSize()];
      return { scale: 2 ** map.getZoom(), left: corner.x, top: corner.y, width: size.x, height: size.y };
    },
    fit(corners) {
      const bounds = L.latLngBounds(corners.map((corner) => map.unproject(corner, 0)));
      map.invalidateSize({ animate: false }).fitBounds(bounds, { padding: [24, 24], animate: false });
    },
    remove: () => void map.remove(),
  };
}
