import type { Position } from '../../model/geometry/frame';
import type { Point } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import { METRES_PER_FOOT } from '../../model/quantities/units';
import type { Grid } from '../gis/grid';

/** A file that is sound, but of another place. */
export class OffTerrain extends InputError {}

/** Every `step`th cell of a block, starting with its first. */
export interface Window {
  column: number;
  row: number;
  columns: number;
  rows: number;
  step: number;
}

/** A file of heights, which is read only where it is asked. */
export interface Raster {
  columns: number;
  rows: number;
  /** The middles of cells are at whole numbers. */
  cellOf(position: Position): Point;
  /** Metres above the sea, row by row, with NaN or an impossible height for no data. */
  read(window: Window): Promise<Float32Array>;
  warnings: string[];
  close?(): unknown;
}

const POSSIBLE_M = { from: -500, to: 9000 };

export function isPossible(heightM: number): boolean {
  return heightM >= POSSIBLE_M.from && heightM <= POSSIBLE_M.to;
}

export function sampled(
  { column, row, columns, rows, step }: Window,
  heightAt: (column: number, row: number) => number,
): Float32Array {
  return Float32Array.from({ length: columns * rows }, (_, i) =>
    heightAt(column + step * (i % columns), row + step * Math.floor(i / columns)),
  );
}

/** Metres to one of a file's heights, by its coordinate system. */
export function likelyUnitM({ isInFeet, heightUnitM }: Grid, warnings: string[]): number {
  if (heightUnitM) return heightUnitM;
  if (isInFeet)
    warnings.push('Its positions are in feet, so its heights are read as feet too. Check the height at the origin.');
  return isInFeet ? METRES_PER_FOOT : 1;
}

export interface Picture {
  width: number;
  /** Red, green, blue and alpha. */
  data: Uint8Array | Uint8ClampedArray;
}
