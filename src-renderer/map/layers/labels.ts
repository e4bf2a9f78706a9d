import L from 'leaflet';

type Side = 'above' | 'below' | 'left' | 'right' | 'centre';

export interface MapLabel {
  at: L.LatLng;
  text: string;
  className?: string;
  /** Where it may stand, best first. */
  sides: Side[];
  /** Between the point and the label. */
  gapPx?: number;
}

const HEIGHT = 18;
const LONGEST = 40;

function cornerOf(side: Side, width: number, gap: number): L.Point {
  const x = { left: -width - gap, right: gap }[side as string] ?? -width / 2;
  const y = { above: -HEIGHT - gap, below: gap }[side as string] ?? -HEIGHT / 2;
  return L.point(x, y);
}

/** Labels that never overlap: one with no free side gives way to those before it. */
export class LabelLayer {
  #map: L.Map;
  #group: L.LayerGroup;
  #markers = new Map<string, L.Marker>();
  #ruler = document.createElement('canvas').getContext('2d')!;

  constructor(map: L.Map) {
    this.#map = map;
    this.#group = L.layerGroup().addTo(map);
    // Set once, as setting it makes the browser work out every style on the page.
    this.#ruler.font = '600 12px Inter, system-ui, sans-serif';
  }

  draw(labels: readonly MapLabel[], obstacles: readonly { at: L.LatLng; sizePx: number }[]): void {
    const before = this.#markers;
    this.#markers = new Map();
    const view = this.#map.getBounds().pad(0.1);
    const taken = obstacles
      .filter(({ at }) => view.contains(at))
      .map(({ at, sizePx }) => {
        const point = this.#map.latLngToLayerPoint(at);
        return L.bounds(point.subtract([sizePx / 2, sizePx / 2]), point.add([sizePx / 2, sizePx / 2]));
      });
    for (const { at, text: whole, className = '', sides, gapPx = 3 } of labels) {
      if (!view.contains(at)) continue;
      const text = whole.length > LONGEST ? `${whole.slice(0, LONGEST)}…` : whole;
      const width = Math.ceil(this.#ruler.measureText(text).width) + 10;
      const point = this.#map.latLngToLayerPoint(at);
      const boxAt = (corner: L.Point): L.Bounds => L.bounds(point.add(corner), point.add(corner).add([width, HEIGHT]));
      const corner = sides
        .map((side) => cornerOf(side, width, gapPx))
        .find((each) => !taken.some(L.Bounds.prototype.overlaps, boxAt(each)));
      if (!corner) continue;
      taken.push(boxAt(corner));
      let key = [text, className, corner.x, corner.y].join();
      while (this.#markers.has(key)) key += '+';
      const kept = before.get(key);
      if (kept) {
        before.delete(key);
        this.#markers.set(key, kept.getLatLng().equals(at, 0) ? kept : kept.setLatLng(at));
        continue;
      }
      // Given a string, Leaflet would read it as HTML.
      const html = Object.assign(document.createElement('span'), { textContent: text });
      const icon = L.divIcon({
        html,
        className: `map-label ${className}`,
        iconSize: [width, HEIGHT],
        iconAnchor: corner.multiplyBy(-1),
      });
      const marker = L.marker(at, { icon, pane: 'labels', interactive: false, keyboard: false }).addTo(this.#group);
      this.#markers.set(key, marker);
    }
    for (const marker of before.values()) this.#group.removeLayer(marker);
  }
}
