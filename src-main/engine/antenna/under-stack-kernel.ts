import { type Cell, type Kernel, positive } from './kernel';

/**
 * A stack with a maker's downward relative field. That figure is a far-field one: the bays cancel because all are
 * equally far away. At a range R, their fields differ from the middle one's by L / 4R on average, and that share
 * cannot be relied on to cancel. It is taken from the pattern that the stack would have without the figure.
 */
export class UnderStackKernel implements Kernel {
  readonly ceiling: Kernel['ceiling'];
  private readonly stated: Kernel;
  private readonly uncancelled: Kernel;
  private readonly lengthM: number;

  constructor(stated: Kernel, uncancelled: Kernel, lengthM: number) {
    this.stated = stated;
    this.uncancelled = uncancelled;
    this.lengthM = lengthM;
    this.ceiling = {
      gain: Math.max(stated.ceiling.gain, uncancelled.ceiling.gain),
      radiusM: Math.max(stated.ceiling.radiusM, uncancelled.ceiling.radiusM),
    };
  }

  bound(cell: Cell): void {
    const { x, y, z, radius, halfHeight } = cell;
    const rangeM = Math.hypot(positive(Math.hypot(x, y) - radius), positive(Math.abs(z) - halfHeight));
    const share = 4 * rangeM > this.lengthM ? this.lengthM / (4 * rangeM) : 1;
    this.stated.bound(cell);
    const stated = cell.density;
    this.uncancelled.bound(cell);
    cell.density = stated + share * share * positive(cell.density - stated);
  }
}
