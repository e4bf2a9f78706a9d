import { RADIANS_PER_DEGREE } from '../../model/geometry/geometry';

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

const nodeAngles = new Map<string, Float64Array>();

/** The angles of nodes that are evenly spaced in slant. There is one more than the range needs. */
export function anglesOf([first, last]: Quadrants, perQuadrant: number): Float64Array {
  const key = [first, last, perQuadrant].join();
  if (!nodeAngles.has(key)) {
    const length = (last - first) * perQuadrant + 2;
    nodeAngles.set(
      key,
      Float64Array.from({ length }, (_, i) => degreesOf(Math.min(last, first + i / perQuadrant))),
    );
  }
  return nodeAngles.get(key)!;
}

type Quadrants = [from: number, to: number];

/** A table's value on the straight line between two nodes. */
export function valueIn(nodes: Float32Array, place: number): number {
  const low = place | 0;
  return nodes[low]! + (place - low) * (nodes[low + 1]! - nodes[low]!);
}

/** A function of angle at those nodes. It is at least the function at every one of `cornersDeg`, so no sharp peak falls between. */
export function angleTable(
  valueAt: (angleDeg: number) => number,
  [first, last]: Quadrants,
  perQuadrant: number,
  cornersDeg: readonly number[],
): Float32Array {
  const nodes = new Float32Array(anglesOf([first, last], perQuadrant).map(valueAt));
  for (const angle of new Set(cornersDeg)) {
    if (angle < 90 * first || angle > 90 * last) continue;
    const place = (slantOf(angle) - first) * perQuadrant;
    const shortfall = valueAt(angle) - valueIn(nodes, place);
    if (shortfall > 0) for (const i of [place | 0, (place | 0) + 1]) nodes[i]! += shortfall;
  }
  return nodes;
}
