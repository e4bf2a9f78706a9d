import { boxOf, distanceM, middleOf, type Point, sizeOf, sum } from '../geometry/geometry';
import { Lattice } from './lattice';
import type { SpotHeight } from './terrain';

const NODES = 129;
/** The reach of each lattice, in widths of the spots. The last is far beyond any zone. */
const REACHES = [1, 8, 64];
const FARTHEST_M = 200_000;
/** Makes the least slope the answer where the spots leave it open, as when they are in a line. */
const SLACK = 1e-9;

/** By Gauss and Jordan. Each row ends in its right-hand side. */
function solved(rows: number[][]): number[] {
  rows.forEach((_, column) => {
    const [pivot] = rows.splice(
      rows.reduce(
        (best, row, i) => (i > column && Math.abs(row[column]!) > Math.abs(rows[best]![column]!) ? i : best),
        column,
      ),
      1,
    ) as [number[]];
    rows.forEach((row, i) => (rows[i] = row.map((value, j) => value - (pivot[j]! * row[column]!) / pivot[column]!)));
    rows.splice(column, 0, pivot);
  });
  return rows.map((row, i) => row.at(-1)! / row[i]!);
}

/** The smoothest surface through the spots, a thin-plate spline. Through three or fewer, that is a plane. */
export function latticesThrough(spots: readonly SpotHeight[]): Lattice[] {
  const box = boxOf(spots.map(({ eastM, northM }): Point => [eastM, northM]));
  const [[east, north], widthM] = [middleOf(box), Math.max(1, sizeOf(box))];
  const points = spots.map(({ eastM, northM }): Point => [(eastM - east) / widthM, (northM - north) / widthM]);
  const termsAt = (at: Point): number[] => [
    ...points.map((point) => distanceM(at, point) ** 2 * Math.log(distanceM(at, point) || 1)),
    1,
    ...at,
  ];
  const ofSpots = points.map((point, i) => [
    ...termsAt(point).map((term, j) => (i === j ? SLACK : term)),
    spots[i]!.heightM,
  ]);
  const balances = [0, 1, 2].map((n) => [
    ...ofSpots.map((row) => row[points.length + n]!),
    ...[0, 1, 2].map((m) => (m === n && n > 0 ? -SLACK : 0)),
    0,
  ]);
  const weights = solved([...ofSpots, ...balances]);
  const half = (NODES - 1) / 2;
  return [...REACHES, FARTHEST_M / widthM].map((reach) => {
    const perMetre = half / (reach * widthM);
    const heights = Float32Array.from({ length: NODES ** 2 }, (_, i) =>
      sum(
        termsAt([i % NODES, Math.floor(i / NODES)].map((node) => (reach * (node - half)) / half) as Point).map(
          (term, j) => term * weights[j]!,
        ),
      ),
    );
    return new Lattice(
      {
        columns: NODES,
        rows: NODES,
        toCell: [perMetre, 0, half - perMetre * east, 0, perMetre, half - perMetre * north],
      },
      heights,
    );
  });
}
