import L from 'leaflet';
import type { VectorFeature } from './tiles';

// A quiet style for any vector tiles. The common schemas name their layers alike, and the rest is drawn by its shape.

type Role = 'land' | 'green' | 'water' | 'road' | 'building' | 'other';

/** From the bottom up. */
const ROLES: [Role, RegExp][] = [
  ['land', /^(earth|land)$/],
  ['green', /^(landuse|landcover|natural|park|sites)/],
  ['water', /water|ocean|^physical_line$/],
  ['other', /^$/],
  ['road', /road|street|transport|highway|bridge|tunnel/],
  ['building', /building/],
];
const HIDDEN = /^(mask|transit|poi|housenum|address)/;
const GREEN = /park|grass|wood|forest|garden|scrub|meadow|pitch|golf|cemetery|nature/;
const ROAD_WIDTHS_M: [RegExp, number][] = [
  [/motorway|highway|trunk|major|primary/, 11],
  [/secondary|tertiary|medium/, 8],
  [/path|foot|cycle|track|steps|rail|other/, 1.6],
];

export function roleOf({ layer }: VectorFeature): Role {
  return ROLES.find(([, names]) => names.test(layer.toLowerCase()))?.[0] ?? 'other';
}

function kindOf({ tags }: VectorFeature): string {
  return `${tags.kind ?? tags['pmap:kind'] ?? ''} ${tags.class ?? ''} ${tags.landuse ?? ''} ${tags.leisure ?? ''}`;
}

/** The name to show for a place or a street, and where in the tile. */
export function labelOf(feature: VectorFeature): { text: string; at: L.PointTuple } | undefined {
  const { type, layer, tags, rings } = feature;
  const text = tags.name ?? tags.NAME;
  const at = rings[0]?.[rings[0].length >> 1];
  const isNamed = type === 'point' ? !HIDDEN.test(layer) : type === 'line' && roleOf(feature) === 'road';
  return isNamed && at && typeof text === 'string' && at.every((part) => part >= 0 && part < 1)
    ? { text, at }
    : undefined;
}

export interface Placement {
  /** The tile's top left corner and side, and the part of the canvas to paint. */
  corner: L.Point;
  side: number;
  clip: L.Bounds;
  metresPerPixel: number;
}

export function paintVectors(
  context: CanvasRenderingContext2D,
  features: readonly VectorFeature[],
  { corner, side, clip, metresPerPixel }: Placement,
  colour: (token: string) => string,
): void {
  // Far over-zoomed, a corner lies millions of pixels away, beyond what a canvas draws truly.
  const reach = L.bounds(clip.min!.subtract([200, 200]), clip.max!.add([200, 200]));
  function trace({ type, rings }: VectorFeature): void {
    context.beginPath();
    for (const ring of rings) {
      const points = ring.map(([x, y]) => L.point(corner.x + x * side, corner.y + y * side));
      if (!L.bounds(points).intersects(reach)) continue;
      const legs = (): L.Point[][] =>
        points.slice(1).map((to, i) => L.LineUtil.clipSegment(points[i]!, to, reach) || []);
      const lines = side < 4096 ? [points] : type === 'area' ? [L.PolyUtil.clipPolygon(points, reach)] : legs();
      for (const line of lines) line.forEach(({ x, y }, i) => context[i === 0 ? 'moveTo' : 'lineTo'](x, y));
      if (type === 'area') context.closePath();
    }
  }
  function draw(feature: VectorFeature, fill: string | undefined, stroke?: string, lineWidth = 1): void {
    trace(feature);
    Object.assign(context, { fillStyle: fill && colour(fill), strokeStyle: stroke && colour(stroke), lineWidth });
    if (fill && feature.type === 'area') context.fill();
    if (stroke) context.stroke();
  }
  const roadWidth = (feature: VectorFeature): number =>
    Math.min(
      300,
      Math.max(0.8, (ROAD_WIDTHS_M.find(([kinds]) => kinds.test(kindOf(feature)))?.[1] ?? 5) / metresPerPixel),
    );

  const shown = features.filter(({ layer }) => !HIDDEN.test(layer));
  const roles = shown.map(roleOf);
  Object.assign(context, { lineCap: 'round', lineJoin: 'round' });
  for (const [role] of ROLES) {
    const layer = shown.filter(({ type }, i) => roles[i] === role && type !== 'point');
    if (role === 'road') for (const road of layer) draw(road, undefined, 'road-edge', roadWidth(road) + 1.4);
    for (const feature of layer) {
      if (role === 'land') draw(feature, 'land');
      else if (role === 'green') draw(feature, GREEN.test(kindOf(feature)) ? 'green' : undefined);
      else if (role === 'water') draw(feature, 'sea', feature.type === 'line' ? 'sea' : undefined, 2);
      else if (role === 'road') draw(feature, 'road', 'road', roadWidth(feature));
      else draw(feature, role === 'building' ? 'house' : undefined, 'grid-major', 0.7);
    }
  }
  context.fillStyle = colour('structure');
  for (const [x, y] of shown
    .filter(({ type }, i) => type === 'point' && roles[i] === 'other')
    .flatMap(({ rings }) => rings.flat())) {
    context.fillRect(corner.x + x * side - 1.5, corner.y + y * side - 1.5, 3, 3);
  }
}
