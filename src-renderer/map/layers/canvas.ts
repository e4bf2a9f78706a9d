import L from 'leaflet';

/** A canvas and the part of the map that it stands for. */
export interface Surface {
  context: CanvasRenderingContext2D;
  size: L.Point;
  /** The map's zoom, and the canvas's top left corner in pixels of the whole world at that zoom. */
  zoom: number;
  corner: L.Point;
}

/** How far past each edge of the view the canvas reaches, as a share of the view. */
const OVERHANG = 0.25;

/** A picture of the view that is painted afresh whenever the map comes to rest, at any zoom however close. */
export class CanvasLayer {
  #canvas = document.createElement('canvas');
  #map: L.Map;
  #paint: (surface: Surface) => boolean;
  #frame = 0;
  #isGone = false;

  /** `paint` says whether there was anything to paint. Even an empty canvas is copied for every frame, so that is hidden. */
  constructor(map: L.Map, pane: string, paint: (surface: Surface) => boolean) {
    this.#map = map;
    this.#paint = paint;
    this.#canvas.style.position = 'absolute';
    this.#canvas.dataset.layer = pane;
    map.getPane(pane)!.append(this.#canvas);
    map.on('moveend', () => this.redraw()).on('unload', () => (this.#isGone = true));
  }

  redraw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      if (this.#isGone) return;
      const [map, canvas] = [this.#map, this.#canvas];
      const size = map
        .getSize()
        .multiplyBy(1 + 2 * OVERHANG)
        .round();
      const offset = map.containerPointToLayerPoint(map.getSize().multiplyBy(-OVERHANG)).round();
      Object.assign(canvas, { width: size.x * devicePixelRatio, height: size.y * devicePixelRatio });
      Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
      L.DomUtil.setPosition(canvas, offset);
      const context = canvas.getContext('2d')!;
      context.scale(devicePixelRatio, devicePixelRatio);
      canvas.hidden = !this.#paint({ context, size, zoom: map.getZoom(), corner: offset.add(map.getPixelOrigin()) });
    });
  }
}
