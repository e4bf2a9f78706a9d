import L from 'leaflet';
import { type Box, boxAround, grown, overlap } from '$model/geometry/geometry';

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

/** Takes the room on the first free side of a point, and gives its corner from that point. */
function take(point: L.Point, width: number, sides: Side[], gap: number, taken: Box[]): L.Point | undefined {
  for (const side of sides) {
    const corner = cornerOf(side, width, gap);
    const [minX, minY] = [point.x + corner.x, point.y + corner.y];
    const box = { minX, minY, maxX: minX + width, maxY: minY + HEIGHT };
    // Labels may touch.
    const within = grown(box, -0.01);
    if (taken.some((other) => overlap(within, other))) continue;
    taken.push(box);
    return corner;
  }
  return undefined;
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
    const [west, south, east, north] = [view.getWest(), view.getSouth(), view.getEast(), view.getNorth()];
    // Leaflet's own tests make objects, and a town has hundreds of labels to place at every step of a drag.
    const isInView = ({ at: { lat, lng } }: { at: L.LatLng }): boolean =>
      lat >= south && lat <= north && lng >= west && lng <= east;
    const taken = obstacles.filter(isInView).map(({ at, sizePx }) => {
      const { x, y } = this.#map.latLngToLayerPoint(at);
      return boxAround([x, y], sizePx / 2);
    });
    for (const { at, text: whole, className = '', sides, gapPx = 3 } of labels.filter(isInView)) {
      const text = whole.length > LONGEST ? `${whole.slice(0, LONGEST)}…` : whole;
      const width = Math.ceil(this.#ruler.measureText(text).width) + 10;
      const corner = take(this.#map.latLngToLayerPoint(at), width, sides, gapPx, taken);
      if (!corner) continue;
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
