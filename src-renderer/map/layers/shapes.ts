import L from 'leaflet';
import { type Picking, pickingOf } from '../../state/editor.svelte';

export interface MapShape {
  /** Polygons with their holes, or one open line. */
  points: L.LatLng[][][] | L.LatLng[];
  className: string;
  onclick?: (picking: Picking) => void;
}

function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!Array.isArray(one) || !Array.isArray(other))
    return one instanceof L.LatLng && other instanceof L.LatLng && one.equals(other, 0);
  return one.length === other.length && one.every((part, i) => isSame(part, other[i]));
}

function kindOf({ points, onclick }: MapShape): string {
  return `${Array.isArray(points[0])} ${Boolean(onclick)}`;
}

/** Lines and areas, drawn in the order given. Only what has changed is drawn again. */
export class ShapeLayer {
  #map: L.Map;
  #group: L.LayerGroup;
  #renderer: L.Renderer;
  #drawn: { shape: MapShape; path: L.Polyline | L.Polygon }[] = [];

  constructor(map: L.Map) {
    this.#map = map;
    this.#group = L.layerGroup().addTo(map);
    // A renderer of its own keeps this layer's place among the others when it is redrawn.
    this.#renderer = L.svg({ padding: 0.5 }).addTo(map);
  }

  draw(shapes: readonly MapShape[]): void {
    const unlike = this.#drawn.findIndex(({ shape }, i) => !shapes[i] || kindOf(shapes[i]) !== kindOf(shape));
    if (unlike >= 0) for (const { path } of this.#drawn.splice(unlike)) this.#group.removeLayer(path);
    shapes.forEach((shape, i) => {
      const drawn = this.#drawn[i];
      if (!drawn) return this.#add(shape);
      if (!isSame(drawn.shape.points, shape.points)) drawn.path.setLatLngs(shape.points);
      if (drawn.shape.className !== shape.className)
        drawn.path
          .getElement()
          ?.setAttribute('class', `${shape.className}${shape.onclick ? ' leaflet-interactive' : ''}`);
      drawn.path.options.className = shape.className;
      drawn.shape = shape;
    });
  }

  #add(shape: MapShape): void {
    const { points, className, onclick } = shape;
    // Smoothing would cut the corners off a zone.
    const options = { className, renderer: this.#renderer, smoothFactor: 0, interactive: Boolean(onclick) };
    const path = Array.isArray(points[0]) ? L.polygon(points, options) : L.polyline(points as L.LatLng[], options);
    const drawn = { shape, path };
    if (onclick)
      path
        .on('click', ({ originalEvent }) => drawn.shape.onclick!(pickingOf(originalEvent)))
        .on('contextmenu', (event) => {
          drawn.shape.onclick!('keep');
          L.DomEvent.stopPropagation(event);
          this.#map.fire('partmenu', event);
        });
    this.#group.addLayer(path);
    this.#drawn.push(drawn);
  }
}
