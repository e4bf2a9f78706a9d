import { clamp } from '../geometry/geometry';
import type { TerrainGrid } from './terrain';

/** The lowest and the highest height of some ground. */
export type Range = [lowM: number, highM: number];

/** The extremes over blocks of so many nodes each way, and whether any lacks data or has some. */
interface Level {
  columns: number;
  low: Float32Array;
  high: Float32Array;
  kinds: Uint8Array;
}

export const KNOWN = 1;
export const UNKNOWN = 2;

/** Gives each node with no data the height of the nearest with some. */
function filled(heights: Float32Array, columns: number): Float32Array {
  const whole = heights.slice();
  if (!whole.some(Number.isNaN)) return whole;
  const queue = [...whole.keys()].filter((i) => !Number.isNaN(whole[i]));
  for (const i of queue) {
    for (const next of [i - columns, i + columns, i % columns > 0 ? i - 1 : -1, (i + 1) % columns > 0 ? i + 1 : -1]) {
      if (!Number.isNaN(whole[next])) continue;
      whole[next] = whole[i]!;
      queue.push(next);
    }
  }
  return whole.map((metres) => metres || 0);
}

function halved({ columns: wide, low, high, kinds }: Level): Level {
  const columns = Math.ceil(wide / 2);
  const count = columns * Math.ceil(low.length / wide / 2);
  const level = {
    columns,
    low: new Float32Array(count).fill(Infinity),
    high: new Float32Array(count).fill(-Infinity),
    kinds: new Uint8Array(count),
  };
  for (let i = 0; i < low.length; i++) {
    const to = ((i / wide) >> 1) * columns + ((i % wide) >> 1);
    level.low[to] = Math.min(level.low[to]!, low[i]!);
    level.high[to] = Math.max(level.high[to]!, high[i]!);
    level.kinds[to]! |= kinds[i]!;
  }
  return level;
}

/** Heights at the nodes of a grid, with the surface between them bilinear, and level outward from its edges. */
export class Lattice {
  private readonly toCell: TerrainGrid['toCell'];
  private readonly columns: number;
  private readonly rows: number;
  private readonly perMetre: [columns: number, rows: number];
  private readonly levels: Level[];

  constructor({ toCell, columns, rows }: Omit<TerrainGrid, 'heights'>, heights: Float32Array) {
    this.toCell = toCell;
    this.columns = columns;
    this.rows = rows;
    this.perMetre = [Math.hypot(toCell[0], toCell[1]), Math.hypot(toCell[3], toCell[4])];
    const whole = filled(heights, columns);
    this.levels = [
      {
        columns,
        low: whole,
        high: whole,
        kinds: Uint8Array.from(heights, (metres) => (Number.isNaN(metres) ? UNKNOWN : KNOWN)),
      },
    ];
    while (this.levels.at(-1)!.low.length > 1) this.levels.push(halved(this.levels.at(-1)!));
  }

  private columnAt(east: number, north: number): number {
    return this.toCell[0] * east + this.toCell[1] * north + this.toCell[2];
  }

  private rowAt(east: number, north: number): number {
    return this.toCell[3] * east + this.toCell[4] * north + this.toCell[5];
  }

  private inCell(column: number, row: number): number {
    const { columns, rows } = this;
    const heights = this.levels[0]!.low;
    const [i, j] = [Math.min(columns - 2, Math.floor(column)), Math.min(rows - 2, Math.floor(row))];
    const at = j * columns + i;
    const first = heights[at]! + (column - i) * (heights[at + 1]! - heights[at]!);
    const second = heights[at + columns]! + (column - i) * (heights[at + columns + 1]! - heights[at + columns]!);
    return first + (row - j) * (second - first);
  }

  at(east: number, north: number): number {
    return this.inCell(
      clamp(this.columnAt(east, north), 0, this.columns - 1),
      clamp(this.rowAt(east, north), 0, this.rows - 1),
    );
  }

  /** Widens a range to hold the ground within a radius, and tells whether some of that is known, and some not. */
  survey(east: number, north: number, radius: number, range: Range): number {
    const { columns, rows } = this;
    const [column, row] = [this.columnAt(east, north), this.rowAt(east, north)];
    const [across, down] = [radius * this.perMetre[0], radius * this.perMetre[1]];
    const left = clamp(column - across, 0, columns - 1);
    const right = clamp(column + across, 0, columns - 1);
    const top = clamp(row - down, 0, rows - 1);
    const bottom = clamp(row + down, 0, rows - 1);
    const shift = Math.max(0, Math.ceil(Math.log2(Math.max(right - left, bottom - top) / 3)));
    const level = this.levels[Math.min(shift, this.levels.length - 1)]!;
    let kinds = 0;
    for (let j = Math.floor(top) >> shift; j <= Math.ceil(bottom) >> shift; j++) {
      for (let i = Math.floor(left) >> shift; i <= Math.ceil(right) >> shift; i++) {
        const at = j * level.columns + i;
        kinds |= level.kinds[at]!;
        // A bilinear surface has its extremes at the nodes inside a box, or where their lines cross its edge.
        const exact = shift === 0 ? this.inCell(clamp(i, left, right), clamp(j, top, bottom)) : undefined;
        range[0] = Math.min(range[0], exact ?? level.low[at]!);
        range[1] = Math.max(range[1], exact ?? level.high[at]!);
      }
    }
    // The outermost nodes speak for half a cell beyond them.
    const [beyondColumn, beyondRow] = [
      Math.abs(column - (columns - 1) / 2) - columns / 2,
      Math.abs(row - (rows - 1) / 2) - rows / 2,
    ];
    if (beyondColumn > across || beyondRow > down) return UNKNOWN;
    return beyondColumn > -across || beyondRow > -down ? kinds | UNKNOWN : kinds;
  }
}
