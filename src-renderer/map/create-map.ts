import L from 'leaflet';

/** About 1.5 mm a pixel at mid latitudes, where a circle of 46 cm fills the window. */
const MAX_ZOOM = 27;

/** From the bottom up. Leaflet's own overlay pane is at 400 and its markers at 600. */
const PANES = { world: 150, base: 200, terrain: 210, underlay: 220, grid: 250, heat: 300, labels: 550 };

export function createMap(element: HTMLElement): L.Map {
  // Leaflet's only switch to 2-D transforms. With 3-D ones each of a hundred labels and handles is a layer to composite.
  Object.assign(L.Browser, { ie3d: true });
  const map = L.map(element, {
    center: [30, 10],
    zoom: 2,
    minZoom: 1.5,
    maxZoom: MAX_ZOOM,
    zoomSnap: 0,
    zoomControl: false,
    attributionControl: false,
    doubleClickZoom: false,
    // A zoom can span twenty levels, which no animation survives.
    zoomAnimation: false,
    wheelPxPerZoomLevel: 80,
  });
  // Leaflet would round every corner to a whole pixel, which makes a circle wobble.
  map.latLngToLayerPoint = (at) => map.project(at).subtract(map.getPixelOrigin());
  for (const [name, zIndex] of Object.entries(PANES)) {
    Object.assign(map.createPane(name).style, { zIndex, pointerEvents: 'none' });
  }
  // After a zoom Leaflet leaves each drawing a fraction of a pixel from its position, which blurs it.
  map.on('viewreset', () =>
    queueMicrotask(() => {
      for (const drawing of element.querySelectorAll<HTMLElement>('.leaflet-pane > svg'))
        L.DomUtil.setPosition(drawing, L.DomUtil.getPosition(drawing));
    }),
  );
  const observer = new ResizeObserver(() => map.invalidateSize());
  observer.observe(element);
  return map.on('unload', () => observer.disconnect());
}
