import type { MultiPolygon } from '../../model/geometry/geometry';

/**
 * The edges of some polygons that pass through a square, for a walk down a tree of squares. Each square's edges are a run
 * in one list, from one place up to another, and its quarter's run follows it. The first run has every edge.
 */
export class SquareEdges {
  readonly count: number;
  /** Of each edge: where it starts and where it ends. */
  private readonly figures: Float64Array;
  private readonly runs: number[] = [];

  constructor(polygons: MultiPolygon) {
    const rings = polygons.flat();
    this.count = rings.reduce((count, ring) => count + ring.length, 0);
    this.figures = new Float64Array(4 * this.count);
    for (const ring of rings)
      ring.forEach((from, i) => {
        const to = ring[(i + 1) % ring.length]!;
        const at = 4 * this.runs.length;
        this.figures.set([from[0], from[1], to[0], to[1]], at);
        this.runs.push(at);
      });
  }

  /** Puts after a run those of its edges that pass through a square, and returns where they end. */
  narrow(from: number, to: number, u: number, v: number, half: number): number {
    const { figures, runs } = this;
    let end = to;
    for (let n = from; n < to; n++) {
      const at = runs[n]!;
      const fromU = u - figures[at]!;
      const fromV = v - figures[at + 1]!;
      const du = figures[at + 2]! - figures[at]!;
      const dv = figures[at + 3]! - figures[at + 1]!;
      if (
        Math.abs(du / 2 - fromU) <= half + Math.abs(du) / 2 &&
        Math.abs(dv / 2 - fromV) <= half + Math.abs(dv) / 2 &&
        Math.abs(du * fromV - dv * fromU) <= half * (Math.abs(du) + Math.abs(dv))
      )
        runs[end++] = at;
    }
    return end;
  }

  /** Whether an odd number of a run's edges lie between two points. */
  areBetween(from: number, to: number, u: number, v: number, toU: number, toV: number): boolean {
    const { figures, runs } = this;
    let isOdd = false;
    for (let n = from; n < to; n++) {
      const at = runs[n]!;
      const aU = figures[at]!;
      const aV = figures[at + 1]!;
      const bU = figures[at + 2]!;
      const bV = figures[at + 3]!;
      const isAcross = (toU - u) * (aV - v) > (toV - v) * (aU - u) !== (toU - u) * (bV - v) > (toV - v) * (bU - u);
      const du = bU - aU;
      const dv = bV - aV;
      if (isAcross && du * (v - aV) > dv * (u - aU) !== du * (toV - aV) > dv * (toU - aU)) isOdd = !isOdd;
    }
    return isOdd;
  }
}
