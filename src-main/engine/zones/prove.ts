import {
  type Box,
  edgesOf,
  insidePolygons,
  type MultiPolygon,
  middleOf,
  type Point,
  sizeOf,
} from '../../model/geometry/geometry';
import { halves, type Plane, type Span } from './planes';

type Edge = [Point, Point];

/** As shares of the margin: the half-sides of square at which steady sources are set aside, and the least of all. */
const NARROWED_UNDER = [3, 24];
const EXACT_UNDER = 0.12;
const SMALLEST = { flat: 0.04, deep: 0.2 };
/** In a smaller square than this, ruling out depths costs more than it saves its quarters. */
const LEAST_TRIMMED = 1.5;

/** Whether a line passes through a square. */
function crosses([a, b]: Edge, u: number, v: number, half: number): boolean {
  const [du, dv] = [b[0] - a[0], b[1] - a[1]];
  return (
    Math.abs(a[0] + du / 2 - u) <= half + Math.abs(du) / 2 &&
    Math.abs(a[1] + dv / 2 - v) <= half + Math.abs(dv) / 2 &&
    Math.abs(du * (v - a[1]) - dv * (u - a[0])) <= half * (Math.abs(du) + Math.abs(dv))
  );
}

/** Whether some edges, an odd number of them, lie between two points. */
function areApart(edges: readonly Edge[], u: number, v: number, toU: number, toV: number): boolean {
  let apart = false;
  for (const [a, b] of edges) {
    const isAcross =
      (toU - u) * (a[1] - v) > (toV - v) * (a[0] - u) !== (toU - u) * (b[1] - v) > (toV - v) * (b[0] - u);
    const du = b[0] - a[0];
    const dv = b[1] - a[1];
    if (isAcross && du * (v - a[1]) > dv * (u - a[0]) !== du * (toV - a[1]) > dv * (toU - a[0])) apart = !apart;
  }
  return apart;
}

/**
 * Proves the plane under the threshold in all of a box that a drawn zone leaves out, square by square. The zone is
 * meant to stand `margin` outside the true one. Returns the squares that it must still be given, or nothing if there
 * are more than `most`.
 */
export function unproved(
  plane: Plane,
  threshold: number,
  box: Box,
  drawn: MultiPolygon,
  margin: number,
  most: number,
): Box[] | undefined {
  const failed: Box[] = [];
  const tolerance = (0.5 * threshold * margin) / sizeOf(box);
  const smallest = SMALLEST[plane.span.half > 0 ? 'deep' : 'flat'] * margin;
  const exact = plane.span.field;

  /** The parts of some spans in which a disc is not proved under. Past the first of them, the rest may be left untried. */
  function stillOpen(spans: Span[], u: number, v: number, radius: number, triesAll: boolean): Span[] {
    const open: Span[] = [];
    for (let span; (triesAll || open.length === 0) && (span = spans.pop());) {
      if (plane.bound(span.field, u, v, radius, span.depth, span.half) < threshold) continue;
      if (span.half <= 1.5 * radius) open.push(span);
      else spans.push(...halves(span));
    }
    return spans.concat(open);
  }

  function visit(
    given: readonly Span[],
    near: readonly Edge[],
    u: number,
    v: number,
    half: number,
    isInside: boolean,
  ): void {
    if (
      failed.length > most ||
      u - half > box.maxX ||
      u + half < box.minX ||
      v - half > box.maxY ||
      v + half < box.minY
    )
      return;
    const edges = near.filter((edge) => crosses(edge, u, v, half));
    if (edges.length === 0 && isInside) return;
    const radius = half * Math.SQRT2;
    let spans = half < EXACT_UNDER * margin ? given.map((span) => ({ ...span, field: exact })) : given.slice();
    // A large square on the drawn line holds some of the true zone. It is looked at only to rule out some depths.
    if (edges.length === 0 || half <= (isInside ? 0.45 : 0.9) * margin) spans = stillOpen(spans, u, v, radius, false);
    else if (plane.span.half > 0 && half > LEAST_TRIMMED * margin) spans = stillOpen(spans, u, v, radius, true);
    if (spans.length === 0) return;
    const isOver = ({ depth }: Span): boolean => plane.bound(exact, u, v, 0, depth, 0) >= threshold;
    if (half < smallest || (half < 0.4 * margin && isOver(spans.at(-1)!)))
      return void failed.push({ minX: u - half, minY: v - half, maxX: u + half, maxY: v + half });
    if (NARROWED_UNDER.some((times) => half < times * margin && 2 * half >= times * margin))
      spans = spans.map((span) => plane.narrowed(span, u, v, radius, tolerance));
    for (let quarter = 0; quarter < 4; quarter++) {
      const nextU = u + (quarter & 1 ? half : -half) / 2;
      const nextV = v + (quarter & 2 ? half : -half) / 2;
      visit(spans, edges, nextU, nextV, half / 2, isInside !== areApart(edges, u, v, nextU, nextV));
    }
  }

  // The side is a power of two times the size that is most often just small enough. The odd offset keeps the middles
  // of squares off the drawn line, whose corners are round numbers.
  const half = 0.34 * margin * 2 ** Math.ceil(Math.log2((sizeOf(box) + margin) / (0.68 * margin)));
  const [u, v] = middleOf(box).map((middle, axis) => middle + margin / (Math.PI + Math.E * axis) / 10) as Point;
  visit([plane.span], drawn.flat().flatMap(edgesOf), u, v, half, insidePolygons([u, v], drawn));
  return failed.length > most ? undefined : failed;
}
