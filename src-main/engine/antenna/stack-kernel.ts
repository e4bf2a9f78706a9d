import { ArrayKernel } from './array-kernel';
import { ARRAY_MODEL } from './array-model';
import type { ArrayAntenna } from './describe';
import { type Cell, type Kernel, NEAREST_M, PointKernel, positive } from './kernel';

/**
 * An antenna whose pattern is not known at all. In any direction its elements may all be in phase, each at its own
 * distance, so the density is the gain times the square of the mean of 1/r along it. As its power may also all be in
 * its middle, that is never taken as less than a point source's.
 */
export class StackKernel implements Kernel {
  readonly ceiling: Kernel['ceiling'];
  private readonly point: PointKernel;
  private readonly element: ArrayKernel;
  private readonly intensity: number;
  private readonly coreY: number;
  private readonly half: number;

  constructor(antenna: ArrayAntenna) {
    const { size, gain, wavelengthM } = antenna;
    this.point = new PointKernel(gain);
    this.element = new ArrayKernel({ ...antenna, gain: 0 });
    this.intensity = gain / (4 * Math.PI);
    this.coreY = (ARRAY_MODEL.phaseCentre * size.depthM) / 2;
    this.half = Math.max(NEAREST_M, size.lengthM / 2);
    this.ceiling = {
      gain: gain + this.element.ceiling.gain,
      radiusM: Math.hypot(size.widthM / 2, size.depthM / 2, this.half) + wavelengthM / (2 * Math.PI),
    };
  }

  bound(cell: Cell): void {
    const { x, y, z, radius, halfHeight } = cell;
    const { half } = this;
    this.point.bound(cell);
    const fromMiddle = cell.density;
    const core = Math.hypot(x, positive(Math.abs(y) - this.coreY));
    const pastEnd = positive(Math.abs(z) + halfHeight - half);
    const level = Math.max(NEAREST_M, core - radius, Math.sqrt(positive(cell.clearanceM ** 2 - pastEnd ** 2)));
    const up = positive(Math.abs(z) - halfHeight);
    const mean = (Math.asinh((half + up) / level) + Math.asinh((half - up) / level)) / (2 * half);
    this.element.bound(cell);
    cell.density = Math.max(cell.density + this.intensity * mean * mean, fromMiddle);
  }
}
