import { type Lane, Lanes, type Tables } from '../lanes/lanes';
import { Slot } from '../lanes/layout';
import { ARRAY_MODEL } from './array-model';
import type { ArrayAntenna } from './describe';
import { type Cell, type Kernel, NEAREST_M } from './kernel';
import { tablesOf } from './pattern-tables';
import { Pose } from './pose';

const AT_ORIGIN = new Pose([0, 0, 0], 0, 0).figures;

function figuresOf(antenna: ArrayAntenna, acrossPeak: number): Float32Array {
  const { size, gain, wavelengthM, apertureM, endFire, smallRadiusM } = antenna;
  const { core, blur, blurRange, sideways, middle, fringe, fresnel, spill } = ARRAY_MODEL;
  const [halfWidth, halfDepth, halfLength] = [size.widthM / 2, size.depthM / 2, size.lengthM / 2];
  const blurRangeM = (blurRange * size.lengthM ** 2) / wavelengthM;
  const values: Partial<Record<keyof typeof Slot, number>> = {
    Intensity: gain / (4 * Math.PI),
    CoreX: core.across * halfWidth,
    CoreY: core.along * halfDepth,
    CoreZ: core.up * halfLength,
    BlurRange: blurRangeM,
    BlurArea: blur * halfLength * blurRangeM,
    // An aperture shorter than the box may lie anywhere in it.
    Slack: Math.max(0, halfLength - apertureM / 2),
    HalfAperture: apertureM / 2,
    MiddleHalf: (middle * apertureM) / 2,
    FringeHalf: (fringe * apertureM) / 2,
    PerMiddle: 1 / (middle * apertureM),
    PerFringe: 1 / (fringe * apertureM),
    MostIntegral: antenna.mostIntegral,
    FresnelSquared: fresnel ** 2 * wavelengthM,
    AcrossPeak: acrossPeak,
    Sideways: sideways.width * halfWidth + sideways.wavelength * wavelengthM,
    HasCone: Number(endFire),
    HalfWidth: halfWidth,
    HalfDepth: halfDepth,
    HalfLength: halfLength,
    SpillIntensity: spill.gain / (4 * Math.PI),
    SpillStack: spill.alongStack * Math.max(0, apertureM - wavelengthM / 2),
    PerSpillRangeSquared: 1 / (spill.range * wavelengthM) ** 2,
    ReactiveSquared: (wavelengthM / (2 * Math.PI)) ** 2,
    ...(smallRadiusM !== undefined && {
      SmallCore: Math.max(NEAREST_M, smallRadiusM / 2),
      SmallIntensity: (spill.onAxis * spill.gain) / (4 * Math.PI),
    }),
  };
  return Float32Array.from({ length: Slot.X }, (_, slot) => values[Slot[slot] as keyof typeof Slot] ?? 0);
}

/** The `pattern` model for all antennas but dishes. It is computed in `lanes/`, from tables and without trigonometry. */
export class ArrayKernel implements Kernel {
  readonly ceiling: Kernel['ceiling'];
  private readonly figures: Float32Array;
  private readonly tables: Tables;
  private readonly alone: Lanes;

  constructor(antenna: ArrayAntenna) {
    const { cuts, endFire, gain, size, wavelengthM, smallRadiusM } = antenna;
    const { spill } = ARRAY_MODEL;
    this.tables = tablesOf(cuts, endFire);
    const acrossPeak = Math.max(...this.tables.around);
    this.figures = figuresOf(antenna, acrossPeak);
    this.alone = new Lanes([this.lane(AT_ORIGIN, 1)]);
    // The tables may stand a little above 1 beside a sharp peak.
    const peak = Math.max(1, acrossPeak) * Math.max(...this.tables.up) * 1.0001;
    this.ceiling = {
      gain: gain * peak + spill.gain * (2 + (smallRadiusM === undefined ? 0 : 2 * spill.onAxis)),
      radiusM: Math.hypot(size.widthM, size.depthM, size.lengthM) / 2 + wavelengthM / (2 * Math.PI),
    };
  }

  lane(pose: Float32Array, weight: number): Lane {
    return { figures: this.figures, tables: this.tables, pose, weight };
  }

  bound(cell: Cell): void {
    cell.density = this.alone.bound(cell.x, cell.y, cell.z, cell.radius, cell.halfHeight);
  }
}
