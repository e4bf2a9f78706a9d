import { type Position, toPosition } from '../../model/geometry/frame';
import type { Point } from '../../model/geometry/geometry';
import { isPossible, type Raster, type Window } from './raster';

interface Tile {
  raster: Raster;
  /** Of its first cell, among the cells of the whole. */
  at: Point;
}

const PROBES: Point[] = [
  [0, 0],
  [500, 0],
  [0, 500],
];

/** Where one's first cell is among the other's, if both have the same lattice. */
function placeIn(first: Raster, other: Raster, origin: Position): Point | undefined {
  const shifts = PROBES.map((point) => {
    const [own, theirs] = [first, other].map((raster) => raster.cellOf(toPosition(origin, point))) as [Point, Point];
    return [own[0] - theirs[0], own[1] - theirs[1]];
  });
  const at = shifts[0]!.map(Math.round) as Point;
  return shifts.every((shift) => shift.every((cells, axis) => Math.abs(cells - at[axis]!) < 0.01)) ? at : undefined;
}

async function readAcross(tiles: Tile[], { column, row, columns, rows, step }: Window): Promise<Float32Array> {
  const heights = new Float32Array(columns * rows).fill(NaN);
  const span = (start: number, count: number, size: number): Point => {
    const first = Math.max(0, Math.ceil(-start / step));
    return [first, Math.min(count, Math.ceil((size - start) / step)) - first];
  };
  for (const { raster, at } of tiles) {
    const [[i, wide], [j, tall]] = [
      span(column - at[0], columns, raster.columns),
      span(row - at[1], rows, raster.rows),
    ];
    if (wide <= 0 || tall <= 0) continue;
    const window = { column: column - at[0] + i * step, row: row - at[1] + j * step, columns: wide, rows: tall, step };
    (await raster.read(window)).forEach((metres, k) => {
      if (isPossible(metres)) heights[(j + Math.floor(k / wide)) * columns + i + (k % wide)] = metres;
    });
  }
  return heights;
}

function wholeOf(tiles: Tile[]): Raster {
  const [left, top] = [0, 1].map((axis) => Math.min(...tiles.map(({ at }) => at[axis]!))) as Point;
  const placed = tiles.map(({ raster, at }): Tile => ({ raster, at: [at[0] - left, at[1] - top] }));
  return {
    columns: Math.max(...placed.map(({ raster, at }) => at[0] + raster.columns)),
    rows: Math.max(...placed.map(({ raster, at }) => at[1] + raster.rows)),
    cellOf(position) {
      const [column, row] = tiles[0]!.raster.cellOf(position);
      return [column - left, row - top];
    },
    read: (window) => readAcross(placed, window),
    warnings: [],
  };
}

/** Tiles that were cut from one lattice become one again, so that no seam passes for a hole. */
export function joined(rasters: readonly Raster[], origin: Position): Raster[] {
  const groups: Tile[][] = [];
  for (const raster of rasters) {
    const group = groups.find(([first]) => placeIn(first!.raster, raster, origin));
    if (group) group.push({ raster, at: placeIn(group[0]!.raster, raster, origin)! });
    else groups.push([{ raster, at: [0, 0] }]);
  }
  return groups.map(wholeOf);
}
