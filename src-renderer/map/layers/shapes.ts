import L from 'leaflet';

export interface MapShape {
  /** Polygons with their holes, or one open line. */
  points: L.LatLng[][][] | L.LatLng[];
  className: string;
  onclick?: () => void;
}

/** Lines and areas, drawn in the order given. */
export class ShapeLayer {
  #group: L.LayerGroup;
  #renderer: L.Renderer;

  constructor(map: L.Map) {
    this.#group = L.layerGroup().addTo(map);
    // A renderer of its own keeps this layer's place among the others when it is redrawn.
    this.#renderer = L.svg({ padding: 1 }).addTo(map);
  }

  draw(shapes: readonly MapShape[]): void {
    this.#group.clearLayers();
    for (const { points, className, onclick } of shapes) {
      // Smoothing would cut the corners off a zone.
      const options = { className, renderer: this.#renderer, smoothFactor: 0, interactive: Boolean(onclick) };
      const path = Array.isArray(points[0]) ? L.polygon(points, options) : L.polyline(points as L.LatLng[], options);
      if (onclick) path.on('click', onclick);
      this.#group.addLayer(path);
    }
  }
}
