import { clamp, type Point3 } from '../../model/geometry/geometry';
import { type Cell, type Kernel, positive } from './kernel';

/** A box about a point of an antenna's own frame, by half of each side, and a margin all round it. */
export interface Body {
  middle: Point3;
  half: Point3;
  marginM: number;
}

/**
 * In NEC-2, a field passes the far-field formula by more than 1 dB only within the antenna's longest side of it, or
 * within half a wavelength. A near-field kernel counts in full for half that way, and fades out over the rest.
 */
export function closeRangeM(longestM: number, wavelengthM: number): number {
  return Math.max(longestM, wavelengthM / 2);
}

/** One kernel that holds everywhere, and another that is taken where it is higher, close to the antenna's body. */
export class CloseInKernel implements Kernel {
  readonly ceiling: Kernel['ceiling'];
  private readonly far: Kernel;
  /** Made when first needed, as most searches never come close. */
  private readonly makeNear: () => Kernel;
  private near: Kernel | undefined;
  private readonly body: Body;
  private readonly rangeM: number;

  constructor(far: Kernel, makeNear: () => Kernel, body: Body, rangeM: number) {
    this.far = far;
    this.makeNear = makeNear;
    this.body = body;
    this.rangeM = rangeM;
    const closeM = Math.hypot(...body.middle) + Math.hypot(...body.half) + body.marginM + rangeM;
    this.ceiling = { gain: far.ceiling.gain, radiusM: Math.max(far.ceiling.radiusM, closeM) };
  }

  bound(cell: Cell): void {
    const { middle, half, marginM } = this.body;
    this.far.bound(cell);
    const x = positive(Math.abs(cell.x - middle[0]) - half[0]);
    const y = positive(Math.abs(cell.y - middle[1]) - half[1]);
    const z = positive(Math.abs(cell.z - middle[2]) - cell.halfHeight - half[2]);
    const level = positive(Math.sqrt(x * x + y * y) - cell.radius);
    const gap = Math.sqrt(level * level + z * z) - marginM;
    if (gap >= this.rangeM) return;
    const farDensity = cell.density;
    (this.near ??= this.makeNear()).bound(cell);
    cell.density = Math.max(farDensity, cell.density * clamp(2 - (2 * gap) / this.rangeM, 0, 1));
  }
}

/** The higher of two kernels. */
export class HigherKernel implements Kernel {
  readonly ceiling: Kernel['ceiling'];
  private readonly first: Kernel;
  private readonly second: Kernel;

  constructor(first: Kernel, second: Kernel) {
    this.first = first;
    this.second = second;
    this.ceiling = {
      gain: Math.max(first.ceiling.gain, second.ceiling.gain),
      radiusM: Math.max(first.ceiling.radiusM, second.ceiling.radiusM),
    };
  }

  bound(cell: Cell): void {
    this.first.bound(cell);
    const { density } = cell;
    this.second.bound(cell);
    cell.density = Math.max(density, cell.density);
  }
}
