import type { Point3 } from '../../model/geometry/geometry';
import { type Cell, type Kernel, positive } from './kernel';

/** All the points within `radiusM` of an upright line, in an antenna's own frame. */
export interface Capsule {
  middle: Point3;
  halfLengthM: number;
  radiusM: number;
}

/** Beside a half-wave wire, 377 H² at its middle is that of a point source of this gain, and E²/377 at its ends is less. */
const WIRE_GAIN = 1.64;

/** A radiating wire or mast that may be anywhere in a capsule. */
export class WireKernel implements Kernel {
  readonly ceiling: Kernel['ceiling'];
  private readonly capsule: Capsule;
  private readonly gain: number;
  private readonly quarterWave: number;
  private readonly size: number;

  constructor(capsule: Capsule, gain: number, wavelengthM: number) {
    this.capsule = capsule;
    this.gain = Math.max(gain, WIRE_GAIN);
    this.quarterWave = wavelengthM / 4;
    this.size = Math.max(2 * capsule.halfLengthM, capsule.radiusM);
    this.ceiling = {
      gain: this.gain + WIRE_GAIN,
      radiusM: Math.hypot(...capsule.middle) + capsule.halfLengthM + capsule.radiusM + this.quarterWave,
    };
  }

  bound(cell: Cell): void {
    const { middle, halfLengthM, radiusM } = this.capsule;
    const level = positive(Math.hypot(cell.x - middle[0], cell.y - middle[1]) - cell.radius);
    const up = positive(Math.abs(cell.z - middle[2]) - cell.halfHeight);
    const range = Math.max(cell.clearanceM, this.size / 2, Math.hypot(level, up));
    const gap = Math.max(cell.clearanceM, Math.hypot(level, positive(up - halfLengthM)) - radiusM);
    // Further off, the fields of the wire's two ends begin to cancel.
    const cancelled = 1 / (1 + gap / (2 * this.quarterWave)) ** 2;
    // A mast shorter than a quarter wave needs more current for the same power, and far more voltage.
    const shortened = Math.max(1, this.quarterWave / (this.size + gap)) ** 4;
    cell.density = (this.gain / range ** 2 + (WIRE_GAIN * cancelled * shortened) / gap ** 2) / (4 * Math.PI);
  }
}
