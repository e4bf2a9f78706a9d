import { cached } from '../../model/app/cache';
import { clamp, type Point3 } from '../../model/geometry/geometry';
import type { BoundedField } from '../field/field';

// A node of a lattice is inside unless the field is proved under in all eight cells around it. So a cell that holds an
// over-limit point has all its corners inside. The surface passes only through cells that have corners of both kinds,
// and so leaves no such point out.

export interface Block {
  corner: Point3;
  counts: Point3;
  steps: Point3;
}

/** Triangles as they are gathered. */
export interface Triangles {
  positions: number[];
  indices: number[];
}

/** A box this far over in its middle, and over at its corners, is taken as inside. Erring here only enlarges the solid. */
const WELL_OVER = 1.5;
/** The half-widths, in nodes, of the boxes in which steady sources and distant surfaces are set aside. */
const NARROWED_AT = [3, 12];
const TOLERANCE = 0.02;
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((n): Point3 => [n & 1, (n >> 1) & 1, n >> 2]);

/** Adds a closed surface around every point of a block, but for its outermost cells, at which the field reaches a ratio. */
export function addNet(whole: BoundedField, ratio: number, { corner, counts, steps }: Block, into: Triangles): void {
  const strides = [1, counts[0], counts[0] * counts[1]] as const;
  const inside = new Uint8Array(strides[2] * counts[2]);
  const values = new Float32Array(inside.length);
  const at = (axis: 0 | 1 | 2, node: number): number => corner[axis] + node * steps[axis];
  const across = (halfI: number, halfJ: number): number =>
    Math.sqrt(((halfI + 1) * steps[0]) ** 2 + ((halfJ + 1) * steps[1]) ** 2);
  const nodeOf = (index: number): Point3 => [
    index % counts[0],
    Math.floor(index / counts[0]) % counts[1],
    Math.floor(index / strides[2]),
  ];
  function valueOf(index: number): number {
    const [i, j, k] = nodeOf(index);
    return (values[index] ||= whole.bound(at(0, i), at(1, j), at(2, k), across(0, 0), steps[2]) / ratio + 1e-30);
  }

  /** Takes the first node of a box, and the first beyond it. */
  function fill(given: BoundedField, i: number, j: number, k: number, endI: number, endJ: number, endK: number): void {
    const [halfI, halfJ, halfK] = [(endI - i - 1) / 2, (endJ - j - 1) / 2, (endK - k - 1) / 2];
    const [east, north, up] = [at(0, i + halfI), at(1, j + halfJ), at(2, k + halfK)];
    const [widest, radius, half] = [Math.max(halfI, halfJ, halfK), across(halfI, halfJ), (halfK + 1) * steps[2]];
    const first = i + j * strides[1] + k * strides[2];
    if (widest > 0 && widest < 1) {
      // So small a box is seldom proved under at once.
      for (const [di, dj, dk] of CORNERS)
        if (i + di < endI && j + dj < endJ && k + dk < endK)
          fill(given, i + di, j + dj, k + dk, i + di + 1, j + dj + 1, k + dk + 1);
      return;
    }
    const upper = given.bound(east, north, up, radius, half) / ratio;
    if (widest === 0) [values[first], inside[first]] = [upper, Number(upper >= 1)];
    if (upper < 1 || widest === 0) return;
    const isOver = ([di, dj, dk]: Point3): boolean =>
      given.bound(at(0, i + 2 * di * halfI), at(1, j + 2 * dj * halfJ), at(2, k + 2 * dk * halfK)) >= ratio;
    if (given.bound(east, north, up) >= WELL_OVER * ratio && CORNERS.every(isOver)) {
      for (let layer = 0; layer < endK - k; layer++)
        for (let row = 0, from = first + layer * strides[2]; row < endJ - j; row++, from += strides[1])
          inside.fill(1, from, from + endI - i);
      return;
    }
    const field = NARROWED_AT.some((size) => widest < size && 2 * widest >= size)
      ? given.within([east, north, up], radius + 2 * steps[0], half, TOLERANCE * ratio)
      : given;
    const cuts = (from: number, end: number): number[] =>
      end - from - 1 >= widest ? [from, (from + end) >> 1, end] : [from, end];
    const [is, js, ks] = [cuts(i, endI), cuts(j, endJ), cuts(k, endK)];
    for (const [di, dj, dk] of CORNERS)
      if (di + 1 < is.length && dj + 1 < js.length && dk + 1 < ks.length)
        fill(field, is[di]!, js[dj]!, ks[dk]!, is[di + 1]!, js[dj + 1]!, ks[dk + 1]!);
  }
  fill(whole, 1, 1, 1, counts[0] - 1, counts[1] - 1, counts[2] - 1);

  // Each cell that the surface passes through has one corner of it, at the mean of the crossings on its edges.
  const cells = new Map<number, { number: number; total: Point3; count: number }>();
  const first = into.positions.length / 3;
  function cornerIn(cell: number, crossing: Point3): number {
    const found = cached(cells, cell, () => ({ number: first + cells.size, total: [0, 0, 0] as Point3, count: 0 }));
    for (const axis of [0, 1, 2] as const) found.total[axis] += crossing[axis];
    found.count++;
    return found.number;
  }
  for (const axis of [0, 1, 2] as const) {
    const [step, one, other] = [strides[axis], strides[(axis + 1) % 3]!, strides[(axis + 2) % 3]!];
    for (let index = 0; index + step < inside.length; index++) {
      if (inside[index] === inside[index + step]) continue;
      const share = Math.log(valueOf(index)) / Math.log(valueOf(index) / valueOf(index + step));
      const crossing = nodeOf(index);
      crossing[axis] += Number.isFinite(share) ? clamp(share, 0.05, 0.95) : 0.5;
      const quad = [0, one, one + other, other].map((back) => cornerIn(index - back, crossing));
      const [a, b, c, d] = (inside[index] ? quad : quad.reverse()) as [number, number, number, number];
      into.indices.push(a, b, c, a, c, d);
    }
  }
  for (const { total, count } of cells.values())
    into.positions.push(at(0, total[0] / count), at(1, total[1] / count), at(2, total[2] / count));
}
