import { deflateSync, inflateSync } from 'fflate';
import { z } from 'zod';
import { formatLength } from '../quantities/format';
import type { UnitSystem } from '../quantities/units';
import { field } from '../site/fields';

export const MOST_SIDE = 520;
export const MOST_GRIDS = 24;
const NO_HEIGHT = -(2 ** 24);
const CENTIMETRES = 100;

function packedBytes(packed: string, count: number): Uint8Array {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  return inflateSync(bytes, { out: new Uint8Array(4 * count) });
}

/** NaN stands for no data. */
export function packHeights(heights: Float32Array): string {
  const whole = Int32Array.from(heights, (metres) =>
    Number.isNaN(metres) ? NO_HEIGHT : Math.round(CENTIMETRES * metres),
  );
  const steps = whole.map((value, i) => value - (whole[i - 1] ?? 0));
  return btoa(Array.from(deflateSync(new Uint8Array(steps.buffer)), (byte) => String.fromCharCode(byte)).join(''));
}

export function unpackHeights({
  heights,
  columns,
  rows,
}: Pick<TerrainGrid, 'heights' | 'columns' | 'rows'>): Float32Array {
  let value = 0;
  const steps = new Int32Array(packedBytes(heights, columns * rows).buffer);
  return Float32Array.from(steps, (step) => ((value += step) === NO_HEIGHT ? NaN : value / CENTIMETRES));
}

function isWhole({ heights, columns, rows }: { heights: string; columns: number; rows: number }): boolean {
  try {
    return packedBytes(heights, columns * rows).length === 4 * columns * rows;
  } catch {
    return false;
  }
}

const side = z.number().int().min(2).max(MOST_SIDE);

/** A piece of a file's own lattice, so that no height in it is resampled. */
const gridSchema = z
  .strictObject({
    columns: side,
    rows: side,
    /** [a, b, c, d, e, f]: a point is at column a × east + b × north + c, and at row d × east + e × north + f. */
    toCell: z
      .tuple([z.number(), z.number(), z.number(), z.number(), z.number(), z.number()])
      .refine(([a, b, , d, e]) => Math.abs(a * e - b * d) > 1e-12, 'must not be flat'),
    /** Above the sea, row by row: the steps from each to the next in centimetres, as 32-bit integers, deflated, in base 64. */
    heights: z.string().max(2_000_000),
  })
  .refine(isWhole, { path: ['heights'], error: 'is damaged, or does not fit the columns and rows' });

export const terrainSchema = z.strictObject({
  name: field.name,
  /** What the grids' metres count from. The ground stays where it is if the site's origin is moved. */
  latitude: field.latitude,
  longitude: field.longitude,
  /** At each point, the first that has data counts. */
  grids: z.array(gridSchema).min(1).max(MOST_GRIDS),
});

/** All count from one level, which need not be the sea's. */
export const spotHeightSchema = z.strictObject({
  eastM: field.offsetM,
  northM: field.offsetM,
  heightM: z.number().min(-2000).max(9000),
});

export type TerrainGrid = z.output<typeof gridSchema>;
export type Terrain = z.output<typeof terrainSchema>;
export type SpotHeight = z.output<typeof spotHeightSchema>;

/** As "every 1 m", or "every 1 m near the masts and 3 m further out". */
export function resolutionText({ grids }: Terrain, units: UnitSystem): string {
  const [finest, widest] = [grids[0]!, grids.at(-1)!].map((grid) => formatLength(spacingM(grid), units, 1));
  return finest === widest
    ? `a resolution of ${finest}`
    : `a resolution of ${finest} near the masts and ${widest} further out`;
}

/** The longer side of a grid's cells. */
export function spacingM({ toCell: [a, b, , d, e] }: Pick<TerrainGrid, 'toCell'>): number {
  return Math.max(Math.hypot(a, b), Math.hypot(d, e)) / Math.abs(a * e - b * d);
}
