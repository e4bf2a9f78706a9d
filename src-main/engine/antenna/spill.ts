import { ARRAY_MODEL } from './array-model';
import type { ArrayAntenna } from './describe';
import { type Cell, NEAREST_M, positive } from './kernel';

/** On its axis, a small dipole or loop has 4 (1/x² + 1/x⁴) times its far-field density, at x = 2πr/λ. */
const ON_AXIS = 4;

/** What single elements radiate before their fields cancel, and the reactive field of an antenna that is small. */
export class Spill {
  /** It is under a point source of this gain, beyond the antenna's box and λ/2π more. */
  readonly ceilingGain: number;
  private readonly halfWidth: number;
  private readonly halfDepth: number;
  private readonly halfLength: number;
  private readonly intensity = ARRAY_MODEL.spill.gain / (4 * Math.PI);
  private readonly stack: number;
  private readonly perRangeSquared: number;
  private readonly reactiveSquared: number;
  /** Negative for an antenna that is not small. */
  private readonly smallCore: number;

  constructor({ size, wavelengthM, apertureM, smallRadiusM }: ArrayAntenna) {
    const { spill } = ARRAY_MODEL;
    this.halfWidth = size.widthM / 2;
    this.halfDepth = size.depthM / 2;
    this.halfLength = size.lengthM / 2;
    this.stack = spill.alongStack * Math.max(0, apertureM - wavelengthM / 2);
    this.perRangeSquared = 1 / (spill.range * wavelengthM) ** 2;
    this.reactiveSquared = (wavelengthM / (2 * Math.PI)) ** 2;
    this.smallCore = smallRadiusM === undefined ? -1 : Math.max(NEAREST_M, smallRadiusM / 2);
    this.ceilingGain = spill.gain * (2 + (smallRadiusM === undefined ? 0 : 2 * ON_AXIS));
  }

  /** Adds its highest value in the cell to the cell's density. */
  add(cell: Cell): void {
    const { x, y, z, radius, halfHeight } = cell;
    const absZ = Math.abs(z) - halfHeight;
    const boxX = positive(Math.abs(x) - this.halfWidth);
    const boxY = positive(Math.abs(y) - this.halfDepth);
    const boxZ = positive(absZ - this.halfLength);
    const boxLevel = positive(Math.sqrt(boxX * boxX + boxY * boxY) - radius);
    const gapSquared = Math.max(NEAREST_M * NEAREST_M, boxLevel * boxLevel + boxZ * boxZ);
    const spread = (gapSquared + this.stack * Math.sqrt(gapSquared)) * (1 + gapSquared * this.perRangeSquared);
    cell.density += (this.intensity * (gapSquared + this.reactiveSquared)) / (spread * gapSquared);
    if (this.smallCore < 0) return;
    const range = Math.hypot(positive(Math.sqrt(x * x + y * y) - radius), positive(absZ));
    const perSquared = 1 / Math.max(this.smallCore, range - this.smallCore) ** 2;
    const reactive = this.reactiveSquared * perSquared;
    cell.density += ON_AXIS * this.intensity * perSquared * reactive * (1 + reactive);
  }
}
