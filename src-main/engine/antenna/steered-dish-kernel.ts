import { clamp, RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import { Cell, type Kernel } from './kernel';
import type { Steering } from './phasing';

/**
 * A dish that may be turned anywhere in a range: at each point, its field when aimed as near to that point as it can be.
 * An azimuth-elevation mount turns it about the vertical, and a polar mount about a tilted axis. The higher of the two counts.
 */
export class SteeredDishKernel implements Kernel {
  readonly ceiling: Kernel['ceiling'];
  private readonly fixed: Kernel;
  private readonly steering: Steering;
  private readonly aimed = new Cell();

  constructor(fixed: Kernel, steering: Steering) {
    this.fixed = fixed;
    this.steering = steering;
    this.ceiling = fixed.ceiling;
  }

  bound(cell: Cell): void {
    const { x, y, z, downtiltRad } = cell;
    const [sin, cos] = [Math.sin(downtiltRad), Math.cos(downtiltRad)];
    // Two points are no further apart about their own best axes than they are in space, so a ball holds the cell.
    const size = Math.hypot(cell.radius, cell.halfHeight);
    cell.density = Math.max(
      this.densityAt(x, y, z, 0, size),
      this.densityAt(x, y * cos + z * sin, z * cos - y * sin, -downtiltRad, size),
    );
  }

  /** In a frame whose z is the axis that it turns about, and in which its boresight has that elevation. */
  private densityAt(x: number, y: number, z: number, boresightRad: number, size: number): number {
    const { steerSideDeg, steerUpDeg, steerDownDeg } = this.steering;
    const shortOf = Math.max(0, Math.abs(Math.atan2(x, y)) - steerSideDeg * RADIANS_PER_DEGREE);
    const ahead = Math.hypot(x, y) * Math.cos(shortOf);
    const [lowest, highest] = [
      boresightRad - steerDownDeg * RADIANS_PER_DEGREE,
      boresightRad + steerUpDeg * RADIANS_PER_DEGREE,
    ];
    const alongAt = (elevation: number): number => ahead * Math.cos(elevation) + z * Math.sin(elevation);
    const along = Math.max(alongAt(clamp(Math.atan2(z, ahead), lowest, highest)), alongAt(lowest), alongAt(highest));
    const off = Math.sqrt(Math.max(0, x * x + y * y + z * z - along * along));
    Object.assign(this.aimed, { x: off, y: along, z: 0, radius: size, halfHeight: size });
    this.fixed.bound(this.aimed);
    return this.aimed.density;
  }
}
