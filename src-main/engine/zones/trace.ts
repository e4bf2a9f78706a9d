import simplify from 'simplify-js';
import { type Box, clamp, type Ring, sizeOf } from '../../model/geometry';
import { doubt, type Finding, type Plane, type Span } from './planes';

// A lattice point counts as outside only if the field's bound is under the threshold on a whole disc about it. Marching
// squares leaves out nothing that is further than √1.25 steps from an outside point, and simplifying moves a line by
// no more than its tolerance. So with discs of those two together, all that the rings leave out is proved to be under.
const SIMPLIFY_STEPS = 0.12;
const DISC_STEPS = Math.sqrt(1.25) + SIMPLIFY_STEPS;

const WELL_OVER = 1.5;
/** The sizes of square at which steady radiators are set aside, each time moving the outline out by under half a step. */
const NARROWED_AT = [8, 32, 256];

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

function classify(plane: Plane, threshold: number, box: Box, step: number): Lattice {
  const side = 2 ** Math.ceil(Math.log2(sizeOf(box) / step + 1));
  const edges: Lattice['edges'] = [];
  const tolerance = (1.5 * threshold * step) / sizeOf(box);

  /** Whether to take a square as over the threshold without looking closer. Erring here only enlarges the zone. */
  function looksOver(u: number, v: number, half: number, { span: { depth, field }, upper }: Finding): boolean {
    const centre = plane.bound(field, u, v, 0, depth, 0);
    // A small square's points are all within their discs of its centre.
    if (centre < threshold || half < step) return centre >= threshold;
    // The field may fall from the centre about as far as it can rise. Only the corners show an edge like a dish's.
    const isSteady = centre * centre >= upper * threshold;
    if (isSteady && half < 2 * step) return true;
    const least = isSteady ? threshold : WELL_OVER * threshold;
    const isOver = (du: number, dv: number): boolean => plane.bound(field, u + du, v + dv, 0, depth, 0) >= least;
    return centre >= least && isOver(half, half) && isOver(-half, -half) && isOver(half, -half) && isOver(-half, half);
  }

  function visit(spans: readonly Span[], i: number, j: number, length: number): Square {
    const half = ((length - 1) / 2) * step;
    const u = box.minX + i * step + half;
    const v = box.minY + j * step + half;
    if (u - half > box.maxX || v - half > box.maxY) return OUTSIDE;
    const radius = half * Math.SQRT2 + DISC_STEPS * step;
    const found = doubt(plane, u, v, radius, spans, threshold);
    if (!found) return OUTSIDE;
    if (length === 1 || (u + half <= box.maxX && v + half <= box.maxY && looksOver(u, v, half, found))) {
      edges.push({ i, j, length });
      return { quarters: undefined, found, isPoint: length === 1 };
    }
    // Only the span that was looked into is worth narrowing: the others are mostly proved clear at the next try.
    if (NARROWED_AT.includes(length))
      found.spans.push(plane.narrowed(found.spans.pop()!, u, v, radius + step, tolerance));
    const next = length / 2;
    const quarters = [0, 1, 2, 3].map((quarter) =>
      visit(found.spans, i + (quarter & 1) * next, j + (quarter >> 1) * next, next),
    );
    return { quarters, found: undefined, isPoint: false };
  }

  const root = visit([plane.span], 0, 0, side);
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
export function traceRings(plane: Plane, threshold: number, box: Box, step: number): Ring[] {
  const { edges, squareAt } = classify(plane, threshold, box, step);
  const isInside = (i: number, j: number): boolean => squareAt(i, j).found !== undefined;

  /** Anywhere between the two points is safe; interpolating only makes the line smooth. */
  function crossing(i: number, j: number, out: number): { x: number; y: number } {
    const { found, isPoint } = squareAt(i, j);
    const { depth, field } = found!.span;
    const upperAt = (atI: number, atJ: number): number =>
      plane.bound(field, box.minX + atI * step, box.minY + atJ * step, DISC_STEPS * step, depth, 0);
    const inner = isPoint ? found!.upper : upperAt(i, j);
    const share = Math.log(inner / threshold) / Math.log(inner / upperAt(i + DI[out]!, j + DJ[out]!));
    const t = Number.isFinite(share) ? clamp(share, 0.02, 0.98) : 0.5;
    return { x: box.minX + (i + t * DI[out]!) * step, y: box.minY + (j + t * DJ[out]!) * step };
  }

  const crossed = new Set<number>();
  const keyOf = (i: number, j: number): number => j * 2 ** 20 + i;

  /** Walks with the inside on the left. Inside points that touch only at a corner are joined. */
  function walk(startI: number, startJ: number): Ring {
    const points = [];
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
    const closed = [...points, points[0]!];
    const simple = simplify(closed, SIMPLIFY_STEPS * step, true);
    return (simple.length < 5 ? closed : simple).map(({ x, y }) => [x, y]);
  }

  const rings: Ring[] = [];
  for (const { i, j: first, length } of edges) {
    for (let j = first; j < first + length; j++)
      if (!crossed.has(keyOf(i, j)) && !isInside(i - 1, j)) rings.push(walk(i, j));
  }
  return rings;
}
