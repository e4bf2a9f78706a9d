import { boxOf, distanceM, insidePolygons, type MultiPolygon, type Point, sizeOf } from '../../model/geometry/geometry';
import { offset } from '../../model/geometry/polygons';

const CELLS = 90;

/** A way from a point into an outline that stays on some ground, if a search on a lattice finds one. */
export function wayAcross(ground: MultiPolygon, from: Point, goal: MultiPolygon): Point[] | undefined {
  if (ground.length === 0) return undefined;
  const box = boxOf(ground.flat(2));
  const stepM = sizeOf(box) / CELLS;
  // Narrowed by a cell, so that no step between two cells cuts a corner.
  const inner = offset(ground, -0.75 * stepM);
  const pointOf = (cell: number): Point => [
    box.minX + stepM * (cell % (CELLS + 1)),
    box.minY + stepM * Math.floor(cell / (CELLS + 1)),
  ];
  const open = Array.from({ length: (CELLS + 1) ** 2 }, (_, cell) => cell).filter((cell) =>
    insidePolygons(pointOf(cell), inner),
  );
  const start = open.reduce(
    (best, cell) => (distanceM(pointOf(cell), from) < distanceM(pointOf(best), from) ? cell : best),
    open[0] ?? 0,
  );
  if (open.length === 0 || distanceM(pointOf(start), from) > 2.5 * stepM) return undefined;

  const [unvisited, before] = [new Set(open), new Map([[start, start]])];
  for (const cell of before.keys()) {
    if (insidePolygons(pointOf(cell), goal)) {
      const cells = [cell];
      while (cells[0] !== start) cells.unshift(before.get(cells[0]!)!);
      return [from, ...straightened(cells.map(pointOf), inner, stepM)];
    }
    for (const next of [cell - 1, cell + 1, cell - CELLS - 1, cell + CELLS + 1])
      if (next !== start && unvisited.delete(next)) before.set(next, cell);
  }
  return undefined;
}

function straightened(points: Point[], ground: MultiPolygon, stepM: number): Point[] {
  const isClear = (a: Point, b: Point): boolean => {
    const count = Math.ceil(distanceM(a, b) / stepM);
    return Array.from({ length: count }, (_, i) => i / count).every((t) =>
      insidePolygons([a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])], ground),
    );
  };
  const kept = [points[0]!];
  points.forEach((point, i) => void (i > 0 && !isClear(kept.at(-1)!, point) && kept.push(points[i - 1]!)));
  return [...kept, points.at(-1)!];
}
