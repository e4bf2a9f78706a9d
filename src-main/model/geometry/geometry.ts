/** Metres east and north of a site's origin. */
export type Point = [eastM: number, northM: number];
/** Metres east, north and up. */
export type Point3 = [eastM: number, northM: number, upM: number];
export type Ring = Point[];
/** As in GeoJSON: polygons, each an outer ring and then its holes. */
export type MultiPolygon = Ring[][];

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** An angle brought into 0 up to 360. */
export function wrapDeg(angleDeg: number): number {
  return angleDeg >= 0 && angleDeg < 360 ? angleDeg : ((angleDeg % 360) + 360) % 360;
}

export function distanceM(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

export function bearingDeg(from: Point, to: Point): number {
  return wrapDeg(Math.atan2(to[0] - from[0], to[1] - from[1]) / RADIANS_PER_DEGREE);
}

const COMPASS = ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'];

export function compassName(bearing: number): string {
  return COMPASS[Math.round(wrapDeg(bearing) / 45) % 8]!;
}

export function along(from: Point, bearing: number, lengthM: number): Point {
  const angle = bearing * RADIANS_PER_DEGREE;
  return [from[0] + lengthM * Math.sin(angle), from[1] + lengthM * Math.cos(angle)];
}

/** The box around the points. That of no points is inside out, so that it overlaps nothing. */
export function boxOf(points: Iterable<Point>): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const point of points) {
    box.minX = Math.min(box.minX, point[0]);
    box.minY = Math.min(box.minY, point[1]);
    box.maxX = Math.max(box.maxX, point[0]);
    box.maxY = Math.max(box.maxY, point[1]);
  }
  return box;
}

export function boxAround([x, y]: Point, radius: number): Box {
  return { minX: x - radius, minY: y - radius, maxX: x + radius, maxY: y + radius };
}

export function grown(box: Box, margin: number): Box {
  return { minX: box.minX - margin, minY: box.minY - margin, maxX: box.maxX + margin, maxY: box.maxY + margin };
}

export function cornersOf({ minX, minY, maxX, maxY }: Box): Ring {
  return [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
}

export function middleOf(box: Box): Point {
  return [(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2];
}

export function sizeOf(box: Box): number {
  return Math.max(box.maxX - box.minX, box.maxY - box.minY);
}

export function overlap(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

/** Joins boxes that overlap until none does. */
export function mergeBoxes(boxes: readonly Box[]): Box[] {
  let merged: Box[] = [];
  for (let box of boxes) {
    for (let hits; (hits = merged.filter((other) => overlap(box, other))).length > 0;) {
      merged = merged.filter((other) => !overlap(box, other));
      box = boxOf([box, ...hits].flatMap(cornersOf));
    }
    merged.push(box);
  }
  return merged;
}

export function edgesOf(ring: Ring): [Point, Point][] {
  return ring.map((point, i) => [point, ring[(i + 1) % ring.length]!]);
}

/** Positive for an anticlockwise ring. */
export function ringAreaM2(ring: Ring): number {
  let twice = 0;
  for (let i = 0; i < ring.length; i++) {
    const next = ring[(i + 1) % ring.length]!;
    twice += ring[i]![0] * next[1] - next[0] * ring[i]![1];
  }
  return twice / 2;
}

// Searches call these millions of times, and taking an array of numbers apart would allocate each time.
export function insideRing(point: Point, ring: Ring): boolean {
  const x = point[0];
  const y = point[1];
  let inside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const a = ring[i]!;
    const b = ring[j]!;
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

export function insidePolygons(point: Point, polygons: MultiPolygon): boolean {
  for (let n = 0; n < polygons.length; n++) {
    const rings = polygons[n]!;
    let i = 0;
    while (i < rings.length && insideRing(point, rings[i]!) === (i === 0)) i++;
    if (i === rings.length) return true;
  }
  return false;
}

export function nearestOnSegment(point: Point, edge: [Point, Point]): Point {
  const a = edge[0];
  const east = edge[1][0] - a[0];
  const north = edge[1][1] - a[1];
  const share = clamp(
    ((point[0] - a[0]) * east + (point[1] - a[1]) * north) / (east * east + north * north || 1),
    0,
    1,
  );
  return [a[0] + share * east, a[1] + share * north];
}

export function distanceToSegmentSquared(x: number, y: number, a: Point, b: Point): number {
  const east = b[0] - a[0];
  const north = b[1] - a[1];
  const share = clamp(((x - a[0]) * east + (y - a[1]) * north) / (east * east + north * north || 1), 0, 1);
  return (a[0] + share * east - x) ** 2 + (a[1] + share * north - y) ** 2;
}

/** To the nearest of its edges, from either side. */
export function distanceToEdgesM(point: Point, ring: Ring): number {
  let least = Infinity;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++)
    least = Math.min(least, distanceToSegmentSquared(point[0], point[1], ring[j]!, ring[i]!));
  return Math.sqrt(least);
}

/** Zero for a point inside it. */
export function distanceToRingM(point: Point, ring: Ring): number {
  return insideRing(point, ring) ? 0 : distanceToEdgesM(point, ring);
}

/** Positive if the point is to the left of the line from a to b. */
export function sideOf(a: Point, b: Point, point: Point): number {
  return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);
}

function straddles([a, b]: [Point, Point], [c, d]: [Point, Point]): boolean {
  return sideOf(a, b, c) * sideOf(a, b, d) < -1e-12;
}

export function distanceBetweenSegmentsM(first: [Point, Point], second: [Point, Point]): number {
  if (straddles(first, second) && straddles(second, first)) return 0;
  return Math.min(
    ...first.map((end) => distanceToEdgesM(end, second)),
    ...second.map((end) => distanceToEdgesM(end, first)),
  );
}

export function crossesItself(ring: Ring): boolean {
  const edges = edgesOf(ring);
  return edges.some((edge, i) => edges.some((other, j) => j > i && straddles(edge, other) && straddles(other, edge)));
}

/** A closed anticlockwise polygon whose sides touch the circle from outside, so that it errs outward (by 0.03 %). */
export function ringAroundCircle(centre: Point, radiusM: number): Ring {
  const sides = 128;
  const cornerM = radiusM / Math.cos(Math.PI / sides);
  return Array.from({ length: sides + 1 }, (_, i) => along(centre, (-360 * (i % sides)) / sides, cornerM));
}

/** Of two boxes that overlap. */
export function commonBox(a: Box, b: Box): Box {
  return {
    minX: Math.max(a.minX, b.minX),
    minY: Math.max(a.minY, b.minY),
    maxX: Math.min(a.maxX, b.maxX),
    maxY: Math.min(a.maxY, b.maxY),
  };
}
