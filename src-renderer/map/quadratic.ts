import type { Point } from '$model/geometry/geometry';

/** A smooth function near the origin, from its values on both axes and both diagonals at some distance. */
export function quadraticOf(valueAt: (point: Point) => number, reachM: number): (point: Point) => number {
  const at = (x: number, y: number): number => valueAt([x * reachM, y * reachM]);
  const [middle, east, west, north, south] = [at(0, 0), at(1, 0), at(-1, 0), at(0, 1), at(0, -1)];
  const twist = (at(1, 1) + at(-1, -1) - at(1, -1) - at(-1, 1)) / 4;
  return (point) => {
    const x = point[0] / reachM;
    const y = point[1] / reachM;
    return (
      middle +
      (x * (east - west + x * (east + west - 2 * middle))) / 2 +
      (y * (north - south + y * (north + south - 2 * middle))) / 2 +
      x * y * twist
    );
  };
}
