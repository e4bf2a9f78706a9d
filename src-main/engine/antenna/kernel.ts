import type { Lane } from '../simd/kernel';

/** Keeps the density at an antenna's own centre finite. */
export const NEAREST_M = 0.001;

/** max(0, value), without a branch. */
export function positive(value: number): number {
  return (value + Math.abs(value)) / 2;
}

/**
 * An upright cylinder in an antenna's own frame: x to the right, y along the beam, z up. One is filled in again and
 * again, since numbers passed to or returned from a large function are each allocated, which took most of the time.
 */
export class Cell {
  x = 0.5;
  y = 0.5;
  z = 0.5;
  radius = 0.5;
  halfHeight = 0.5;
  /** Of the antenna's frame. */
  downtiltRad = 0;
  /** A point that is nearer than this to the antenna gets the value at this distance. */
  clearanceM = NEAREST_M;
  /** The answer, in W/m² for each watt fed. */
  density = 0.5;
}

/** One antenna's field. */
export interface Kernel {
  /**
   * Sets the cell's density to no less than the highest anywhere in it; for a cell of no size, to that at its point.
   * Every search for a zone or a worst spot rests on this bound.
   */
  bound(cell: Cell): void;
  /** For a kernel that can be computed together with others: its part in their sum. */
  lane?(pose: Float32Array, weight: number, clearanceM: number): Lane;
  /** Beyond `radiusM` of the centre, the density is under that of a point source of this gain `radiusM` nearer. */
  readonly ceiling: { gain: number; radiusM: number };
}

/** The far-field formula: peak gain in every direction, from the centre. */
export class PointKernel implements Kernel {
  readonly ceiling: Kernel['ceiling'];
  private readonly intensity: number;

  constructor(gain: number) {
    this.ceiling = { gain, radiusM: NEAREST_M };
    this.intensity = gain / (4 * Math.PI);
  }

  bound(cell: Cell): void {
    const { x, y, z, radius, halfHeight } = cell;
    const level = Math.max(0, Math.sqrt(x * x + y * y) - radius);
    const up = Math.max(0, Math.abs(z) - halfHeight);
    cell.density = this.intensity / Math.max(cell.clearanceM ** 2, level * level + up * up);
  }
}
