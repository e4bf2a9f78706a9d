import { RADIANS_PER_DEGREE } from '../../model/geometry';

// A direction is looked up by its "slant": for a vector (along, across) it is across / (|along| + |across|) in the
// first quadrant, and goes up by 1 for each quadrant. It rises with the angle, and costs one division.

/** For −180° to 180°. */
export function fullSlant(along: number, across: number): number {
  const near = across / (Math.abs(along) + Math.abs(across));
  return along >= 0 ? near : across >= 0 ? 2 - near : -2 - near;
}

function degreesOf(slantValue: number): number {
  const quadrant = Math.floor(slantValue);
  const part = slantValue - quadrant;
  return 90 * quadrant + Math.atan2(part, 1 - part) / RADIANS_PER_DEGREE;
}

function slantOf(angleDeg: number): number {
  const quadrant = Math.floor(angleDeg / 90);
  const rest = (angleDeg - 90 * quadrant) * RADIANS_PER_DEGREE;
  return quadrant + fullSlant(Math.cos(rest), Math.sin(rest));
}

/** A function of angle, as straight pieces between nodes that are evenly spaced in slant. */
export interface AngleTable {
  /** Nodes in a row, one more than the range needs, so that its last angle can be looked up like any other. */
  count: number;
  /** Row k holds the maximum of 2ᵏ nodes from each node on, so row 0 is the function and any range takes two looks. */
  maxima: Float32Array;
  /** From the first node, over radians. */
  integrals: Float64Array;
}

/** The table is at least the function at every one of `cornersDeg`, so no sharp peak falls between nodes. */
export function angleTable(
  valueAt: (angleDeg: number) => number,
  [first, last]: [fromQuadrant: number, toQuadrant: number],
  perQuadrant: number,
  cornersDeg: readonly number[],
): AngleTable {
  const count = (last - first) * perQuadrant + 2;
  const angles = Array.from({ length: count }, (_, i) => degreesOf(Math.min(last, first + i / perQuadrant)));
  const rows = 32 - Math.clz32(count);
  const table = { count, maxima: new Float32Array(rows * count), integrals: new Float64Array(count) };
  const { maxima, integrals } = table;
  maxima.set(angles.map(valueAt));
  for (const angle of cornersDeg) {
    if (angle < 90 * first || angle > 90 * last) continue;
    const place = (slantOf(angle) - first) * perQuadrant;
    const shortfall = valueAt(angle) - highestBetween(table, place, place);
    if (shortfall > 0) for (const i of [place | 0, (place | 0) + 1]) maxima[i]! += shortfall;
  }
  for (let row = 1; row < rows; row++) {
    const [above, here, half] = [(row - 1) * count, row * count, 1 << (row - 1)];
    for (let i = 0; i + half < count; i++) maxima[here + i] = Math.max(maxima[above + i]!, maxima[above + i + half]!);
  }
  for (let i = 1; i < count; i++) {
    integrals[i] =
      integrals[i - 1]! + ((angles[i]! - angles[i - 1]!) * RADIANS_PER_DEGREE * (maxima[i - 1]! + maxima[i]!)) / 2;
  }
  return table;
}

/** The maximum between two places, counted in nodes from the first. */
export function highestBetween({ count, maxima }: AngleTable, from: number, to: number): number {
  const low = from | 0;
  const high = to | 0;
  const first = maxima[low]!;
  const last = maxima[high]!;
  const ends = Math.max(
    first + (from - low) * (maxima[low + 1]! - first),
    last + (to - high) * (maxima[high + 1]! - last),
  );
  if (high <= low) return ends;
  const row = 31 - Math.clz32(high - low);
  return Math.max(ends, maxima[row * count + low + 1]!, maxima[row * count + high + 1 - (1 << row)]!);
}
