import {
  type Box,
  insidePolygons,
  type MultiPolygon,
  middleOf,
  type Point,
  sizeOf,
} from '../../model/geometry/geometry';
import type { BoundedField } from '../field/field';
import { halved, type Plane, type Span, spanOf } from './planes';
import { SquareEdges } from './square-edges';

/** As shares of the margin: the half-sides of square at which steady sources are set aside, and the least of all. */
const NARROWED_UNDER = [3, 24];
const EXACT_UNDER = 0.12;
const SMALLEST = { flat: 0.04, deep: 0.2 };
/** In a smaller square than this, ruling out depths costs more than it saves its quarters. */
const LEAST_TRIMMED = 1.5;

/** The same spans, each with another field. */
function withFields(span: Span, fieldOf: (span: Span) => BoundedField): Span {
  return spanOf(span.depth, span.half, fieldOf(span), span.next && withFields(span.next, fieldOf));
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
  const edges = new SquareEdges(drawn);

  /** The parts of some spans in which a disc is not proved under. Past the first of them, the rest may be left untried. */
  function stillOpen(given: Span, u: number, v: number, radius: number, triesAll: boolean): Span | undefined {
    let open: Span | undefined;
    for (let span: Span | undefined = given; span;) {
      if (plane.bound(span.field, u, v, radius, span.depth, span.half) < threshold) span = span.next;
      else if (span.half > 1.5 * radius) span = halved(span);
      else if (!triesAll) return span;
      else {
        open = spanOf(span.depth, span.half, span.field, open);
        span = span.next;
      }
    }
    return open;
  }

  function narrowed(spans: Span, u: number, v: number, half: number): Span {
    if (!NARROWED_UNDER.some((times) => half < times * margin && 2 * half >= times * margin)) return spans;
    return withFields(spans, (span) => plane.narrowed(span, u, v, half * Math.SQRT2, tolerance));
  }

  /** `from` and `to` are the run of the edges in the square that this is a quarter of. */
  function visit(given: Span, from: number, to: number, u: number, v: number, half: number, isInside: boolean): void {
    if (
      failed.length > most ||
      u - half > box.maxX ||
      u + half < box.minX ||
      v - half > box.maxY ||
      v + half < box.minY
    )
      return;
    const end = edges.narrow(from, to, u, v, half);
    if (end === to && isInside) return;
    let spans: Span | undefined = half < EXACT_UNDER * margin ? withFields(given, () => exact) : given;
    // A large square on the drawn line holds some of the true zone. It is looked at only to rule out some depths.
    const isLarge = end > to && half > (isInside ? 0.45 : 0.9) * margin;
    if (!isLarge || (plane.span.half > 0 && half > LEAST_TRIMMED * margin))
      spans = stillOpen(spans, u, v, half * Math.SQRT2, isLarge);
    if (!spans) return;
    if (half < smallest || (half < 0.4 * margin && plane.bound(exact, u, v, 0, spans.depth, 0) >= threshold))
      return void failed.push({ minX: u - half, minY: v - half, maxX: u + half, maxY: v + half });
    spans = narrowed(spans, u, v, half);
    for (let quarter = 0; quarter < 4; quarter++) {
      const nextU = u + (quarter & 1 ? half : -half) / 2;
      const nextV = v + (quarter & 2 ? half : -half) / 2;
      visit(spans, to, end, nextU, nextV, half / 2, isInside !== edges.areBetween(to, end, u, v, nextU, nextV));
    }
  }

  // The side is a power of two times the size that is most often just small enough. The odd offset keeps the middles
  // of squares off the drawn line, whose corners are round numbers.
  const half = 0.34 * margin * 2 ** Math.ceil(Math.log2((sizeOf(box) + margin) / (0.68 * margin)));
  const [u, v] = middleOf(box).map((middle, axis) => middle + margin / (Math.PI + Math.E * axis) / 10) as Point;
  visit(plane.span, 0, edges.count, u, v, half, insidePolygons([u, v], drawn));
  return failed.length > most ? undefined : failed;
}
