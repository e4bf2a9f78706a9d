import { type Lane, SimdKernel, type Tables } from '../simd/kernel';
import { Slot } from '../simd/layout';
import { ARRAY_MODEL } from './array-model';
import type { ArrayAntenna } from './describe';
import { type Cell, type Kernel, NEAREST_M } from './kernel';
import { tablesOf } from './pattern-tables';
import { Pose } from './pose';
import { PEAK_TO_MEAN } from './side-lobes';

const AT_ORIGIN = new Pose([0, 0, 0], 0, 0).figures;

function figuresOf(antenna: ArrayAntenna, acrossPeak: number): Float32Array {
  const { size, gain, wavelengthM, apertureM, endFire, smallRadiusM } = antenna;
  const { margin, phaseCentre, smear, element } = ARRAY_MODEL;
  const [halfWidth, halfDepth] = [size.widthM / 2, size.depthM / 2];
  const halfLength = Math.max(size.lengthM, apertureM) / 2;
  const fresnelRangeM = Math.max(apertureM, size.widthM, size.depthM) ** 2 / wavelengthM;
  const values: Partial<Record<keyof typeof Slot, number>> = {
    Intensity: gain / (4 * Math.PI),
    PhaseCentre: phaseCentre * halfDepth,
    PerAperture: 1 / apertureM,
    MostIntegral: antenna.mostIntegral,
    NearMargin: margin.factor,
    PatternMargin: antenna.meanCuts ? 1 : margin.factor,
    FarMargin: antenna.meanCuts ? PEAK_TO_MEAN : 0,
    MostRelative: ARRAY_MODEL.mostOverFarField,
    FresnelRange: fresnelRangeM,
    LobesRange: 2 * fresnelRangeM,
    LeastFarField: margin.wavelengths * wavelengthM,
    AcrossPeak: acrossPeak,
    Smear: smear.width * halfWidth + smear.wavelength * wavelengthM,
    HasCone: Number(endFire),
    HalfWidth: halfWidth,
    HalfDepth: halfDepth,
    HalfLength: halfLength,
    LeastHalfLength: halfLength,
    ElementIntensity: element.gain / (4 * Math.PI),
    ElementStack: element.alongStack * Math.max(0, apertureM - wavelengthM / 2),
    PerElementRange: 1 / (element.rangeWavelengths * wavelengthM),
    ReactiveSquared: (wavelengthM / (2 * Math.PI)) ** 2,
    ...(smallRadiusM !== undefined && {
      SmallCore: Math.max(NEAREST_M, smallRadiusM / 2),
      SmallIntensity: (element.onAxis * element.gain) / (4 * Math.PI),
    }),
  };
  return Float32Array.from({ length: Slot.Identity }, (_, slot) => values[Slot[slot] as keyof typeof Slot] ?? 0);
}

/** The `pattern` model for all antennas but dishes. It is computed in `simd/`, from tables and without trigonometry. */
export class ArrayKernel implements Kernel {
  readonly ceiling: Kernel['ceiling'];
  private readonly figures: Float32Array;
  private readonly tables: Tables;
  /** By the clearance. */
  private readonly alone = new Map<number, SimdKernel>();

  constructor(antenna: ArrayAntenna) {
    const { gain, size, wavelengthM, smallRadiusM } = antenna;
    const { mostOverFarField, element } = ARRAY_MODEL;
    this.tables = tablesOf(antenna);
    this.figures = figuresOf(antenna, Math.max(...this.tables.around));
    this.ceiling = {
      gain: gain * mostOverFarField + element.gain * (1 + (smallRadiusM === undefined ? 0 : 2 * element.onAxis)),
      radiusM: Math.hypot(size.widthM, size.depthM, size.lengthM) / 2 + wavelengthM / (2 * Math.PI),
    };
  }

  lane(pose: Float32Array, weight: number, clearanceM: number): Lane {
    return { figures: this.figures, tables: this.tables, pose, weight, clearanceM };
  }

  bound(cell: Cell): void {
    const { clearanceM } = cell;
    if (!this.alone.has(clearanceM)) this.alone.set(clearanceM, new SimdKernel([this.lane(AT_ORIGIN, 1, clearanceM)]));
    cell.density = this.alone.get(clearanceM)!.bound(cell.x, cell.y, cell.z, cell.radius, cell.halfHeight);
  }
}
