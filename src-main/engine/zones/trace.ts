import { type Box, clamp, type Point, type Ring, sizeOf } from '../../model/geometry/geometry';
import { doubt, type Finding, type Plane, type Span, spanOf } from './planes';

// With discs, a lattice point counts as outside only if the field's bound is under the threshold on a whole disc about
// it. Wherever its line crosses between two points, marching squares leaves out nothing that is further than √1.25 steps
// from an outside point, so with discs of that size all that the rings leave out is proved to be under.
const DISC_STEPS = Math.sqrt(1.25);

/**
 * A sketch has no discs, and follows the true zone. Stairs are proved too, but cross halfway between points, so that a
 * small change in the field leaves them as they are.
 */
type Tracing = 'sketch' | 'proved' | 'stairs';

/** A line is found to within so many halvings of a step, and then by interpolation. */
const HALVINGS = { sketch: { flat: 4, deep: 2 }, proved: { flat: 0, deep: 1 } };

const WELL_OVER = 1.5;
/** The size of square at which steady sources are set aside. */
const NARROWED_AT = 8;

/** East, north, west, south. */
const DI = [1, 0, -1, 0];
const DJ = [0, 1, 0, -1];
const WEST = 2;

/** A square of lattice points that are all inside or all outside, or else its four quarters. */
interface Square {
  quarters: Square[] | undefined;
  /** Set for one that is inside. */
  found: Finding | undefined;
  isPoint: boolean;
}

interface Lattice {
  /** The west edges of all inside squares. Every ring crosses one. */
  edges: { i: number; j: number; length: number }[];
  squareAt(i: number, j: number): Square;
}

const OUTSIDE: Square = { quarters: undefined, found: undefined, isPoint: false };

function classify(plane: Plane, threshold: number, box: Box, step: number, disc: number): Lattice {
  const side = 2 ** Math.ceil(Math.log2(sizeOf(box) / step + 1));
  const edges: Lattice['edges'] = [];
  const tolerance = (0.1 * threshold * step) / sizeOf(box);

  /** Whether to take a square as over the threshold without looking closer. Erring here only enlarges the zone. */
  function looksOver(u: number, v: number, half: number, { span, upper }: Finding): boolean {
    const { depth, field } = span;
    // The span's middle may just miss a beam. Only a sketch needs true values.
    const deep = disc > 0 ? Math.min(span.half, half) : 0;
    const centre = plane.bound(field, u, v, 0, depth, deep);
    // A small square's points are all within their discs of its centre.
    if (centre < threshold || (half < step && disc > 0)) return centre >= threshold;
    // The field may fall from the centre about as far as it can rise. Only the corners show an edge like a dish's.
    const isSteady = centre * centre >= upper * threshold;
    if (isSteady && half < (disc > 0 ? 2 : 1) * step) return true;
    const least = isSteady ? threshold : WELL_OVER * threshold;
    const isOver = (du: number, dv: number): boolean => plane.bound(field, u + du, v + dv, 0, depth, deep) >= least;
    return centre >= least && isOver(half, half) && isOver(-half, -half) && isOver(half, -half) && isOver(-half, half);
  }

  function visit(spans: Span, i: number, j: number, length: number): Square {
    const half = ((length - 1) / 2) * step;
    const u = box.minX + i * step + half;
    const v = box.minY + j * step + half;
    if (u - half > box.maxX || v - half > box.maxY) return OUTSIDE;
    const radius = half * Math.SQRT2 + disc;
    const found = doubt(plane, u, v, radius, spans, threshold, step / 4);
    if (!found) return OUTSIDE;
    if (length === 1 || (u + half <= box.maxX && v + half <= box.maxY && looksOver(u, v, half, found))) {
      edges.push({ i, j, length });
      return { quarters: undefined, found, isPoint: length === 1 };
    }
    // Only the span that was looked into is worth narrowing: the others are mostly proved clear at the next try.
    const { span } = found;
    const open =
      length === NARROWED_AT
        ? spanOf(span.depth, span.half, plane.narrowed(span, u, v, radius + step, tolerance), span.next)
        : span;
    const next = length / 2;
    const quarters: Square[] = [];
    for (let quarter = 0; quarter < 4; quarter++)
      quarters.push(visit(open, i + (quarter & 1) * next, j + (quarter >> 1) * next, next));
    return { quarters, found: undefined, isPoint: false };
  }

  const root = visit(plane.span, 0, 0, side);
  return {
    edges,
    squareAt(i, j) {
      if (i < 0 || j < 0 || i >= side || j >= side) return OUTSIDE;
      let square = root;
      for (let bit = side >> 1; square.quarters; bit >>= 1)
        square = square.quarters[(i & bit ? 1 : 0) + (j & bit ? 2 : 0)]!;
      return square;
    },
  };
}

/** Rings around all of the box where the plane reaches the threshold: outer ones anticlockwise, holes clockwise. */
export function traceRings(plane: Plane, threshold: number, box: Box, step: number, kind: Tracing): Ring[] {
  const disc = kind === 'sketch' ? 0 : DISC_STEPS * step;
  const { edges, squareAt } = classify(plane, threshold, box, step, disc);
  const isInside = (i: number, j: number): boolean => squareAt(i, j).found !== undefined;

  function crossing(i: number, j: number, out: number): Point {
    const at = (share: number): Point => [
      box.minX + (i + share * DI[out]!) * step,
      box.minY + (j + share * DJ[out]!) * step,
    ];
    if (kind === 'stairs') return at(0.5);
    const { field } = plane.span;
    let { span } = squareAt(i, j).found!;
    let [inner, outer] = [0, 1];
    for (let n = 0; n < HALVINGS[kind][plane.span.half > 0 ? 'deep' : 'flat']; n++) {
      const found = doubt(plane, ...at((inner + outer) / 2), disc, span, threshold, step / 4);
      if (found) [inner, { span }] = [(inner + outer) / 2, found];
      else outer = (inner + outer) / 2;
    }
    const [high, low] = [inner, outer].map((share) =>
      plane.bound(field, ...at(share), disc, span.depth, span.half),
    ) as Point;
    const share = Math.log(high / threshold) / Math.log(high / low);
    return at(inner + (outer - inner) * (Number.isFinite(share) ? clamp(share, 0.02, 0.98) : 0.5));
  }

  const crossed = new Set<number>();
  const keyOf = (i: number, j: number): number => j * 2 ** 20 + i;

  /** Walks with the inside on the left. Inside points that touch only at a corner are joined. */
  function walk(startI: number, startJ: number): Ring {
    const points: Ring = [];
    let [i, j, out] = [startI, startJ, WEST];
    do {
      if (out === WEST) crossed.add(keyOf(i, j));
      points.push(crossing(i, j, out));
      const ahead = (out + 1) % 4;
      const [nextI, nextJ] = [i + DI[ahead]!, j + DJ[ahead]!];
      if (isInside(nextI + DI[out]!, nextJ + DJ[out]!))
        [i, j, out] = [nextI + DI[out]!, nextJ + DJ[out]!, (out + 3) % 4];
      else if (isInside(nextI, nextJ)) [i, j] = [nextI, nextJ];
      else out = ahead;
    } while (i !== startI || j !== startJ || out !== WEST);
    return points;
  }

  const rings: Ring[] = [];
  for (const { i, j: first, length } of edges) {
    for (let j = first; j < first + length; j++)
      if (!crossed.has(keyOf(i, j)) && !isInside(i - 1, j)) rings.push(walk(i, j));
  }
  return rings;
}
