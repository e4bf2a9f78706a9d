import { cached, Recent } from '../../model/app/cache';
import { mainLobe } from '../../model/equipment/cuts';
import { type AntennaSpec, antennaSpecSchema, isSteered, patternsFor } from '../../model/equipment/equipment';
import type { Pattern } from '../../model/equipment/pattern';
import { clamp, RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import { message } from '../../model/messages/message';
import { figures } from '../../model/quantities/format';
import { type Band, DIPOLE_GAIN_DBI, fromDb } from '../../model/quantities/units';
import { wavelengthM } from '../field/far-field';
import { ARRAY_MODEL } from './array-model';
import type { Cuts } from './checks';
import {
  estimateWarning,
  inBand,
  steeringWarnings,
  unfittingBeamwidths,
  unfittingGain,
  unfittingStack,
  unusedFigures,
} from './datasheet';
import { withDownwardField } from './downward-field';
import { estimatedBeam } from './estimate';
import { beamFromFiles } from './pattern-file';
import { steered, type Steering, steeringOf } from './phasing';
import { gainDoubt, type DataWarning } from './data-warnings';
import { withMeanSideLobes, withNullFill } from './side-lobes';
import { APERTURE_DEG, BEST_DISH_EFFICIENCY, estimatedSize, type Size } from './size';

interface Common {
  gain: number;
  /** The longest of the band. */
  wavelengthM: number;
  size: Size;
  sizeIsEstimate: boolean;
  /** For an HF antenna of unknown shape: how far it may run, in any direction, from its feed. */
  boundingRadiusM?: number;
  dataWarnings: DataWarning[];
}

export interface ArrayAntenna extends Common {
  kind: 'array';
  cuts: Cuts;
  /** Where `cuts` join the peaks of side lobes: the same with those at their mean level. */
  meanCuts?: Cuts;
  /** How much of the length radiates. */
  apertureM: number;
  endFire: boolean;
  /** The most that the vertical gain can add up to, over radians. */
  mostIntegral: number;
  /** Whether nothing is known of its pattern, so that it has its peak gain in every direction. */
  isAllRound: boolean;
  /** Set if it is, or may be, small beside its wavelength: half its diagonal, or 0 if that is not known. */
  smallRadiusM?: number;
  /** Where a downward relative field replaces the estimate: the same antenna without it. */
  uncancelled?: ArrayAntenna;
}

export interface Dish extends Common {
  kind: 'dish';
  /** From a pattern file, which can only add to the envelope. */
  cuts?: Cuts;
  efficiency: number;
  shortestWavelengthM: number;
  /** Set for a dish that can be turned. */
  steering?: Steering;
}

/** An antenna in one band, with every gap in its data filled by a cautious estimate, and remarks that say so. */
export type AntennaModel = ArrayAntenna | Dish;

/** A stack is taken to radiate from no more than this times the length that its beamwidth needs. */
const LONGEST_APERTURE = 1.33;
/** Below this an antenna is a wire that goes where it fits, so its type says little of its shape. */
export const HF_BELOW_MHZ = 30;
/** With less gain than this, an antenna of unknown size may be a shortened one. */
const FULL_SIZE_DBI = DIPOLE_GAIN_DBI - 0.5;

function describeDish(spec: AntennaSpec, band: Band, gainDbi: number, dataWarnings: DataWarning[]): Dish {
  const [gain, longestM] = [fromDb(gainDbi), wavelengthM(band.frequencyMhz)];
  const shortestWavelengthM = wavelengthM(band.frequencyMaxMhz ?? band.frequencyMhz);
  const diameterM =
    spec.diameterM ?? (shortestWavelengthM / Math.PI) * Math.sqrt(gain / (spec.efficiency ?? BEST_DISH_EFFICIENCY));
  const implied = (gain * longestM ** 2) / (Math.PI * diameterM) ** 2;
  const efficiency = spec.efficiency ?? implied;
  if (spec.diameterM && (implied > 1 || implied < 0.2 || implied > 1.25 * efficiency)) {
    const said = message('dishEfficiency', { percent: figures(100 * implied, 2) });
    // Either the gain is too low, or the dish is smaller than stated, and then its beam is denser twice over.
    const times = implied < 0.2 ? (BEST_DISH_EFFICIENCY / implied) ** 2 : implied / efficiency;
    dataWarnings.push(times > 1 ? gainDoubt(said, times, 'diameterM') : { said, field: 'diameterM', about: 'gain' });
  }
  if (!spec.diameterM) {
    const said = message('diameterEstimated', { diameterM });
    dataWarnings.push({ said, field: 'diameterM', about: 'size', standsIn: true });
  }
  const size = { lengthM: diameterM, widthM: diameterM, depthM: 0 };
  const cuts = beamFromFiles(spec, band, gainDbi, dataWarnings);
  dataWarnings.push(...steeringWarnings(spec));
  return {
    kind: 'dish',
    gain,
    wavelengthM: longestM,
    shortestWavelengthM,
    size,
    sizeIsEstimate: !spec.diameterM,
    efficiency,
    steering: isSteered(spec) ? steeringOf(spec) : undefined,
    cuts,
    dataWarnings,
  };
}

const SIDES = ['lengthM', 'widthM', 'depthM'] as const;

function sizeWarning(size: Size, field: keyof Size, boundingRadiusM: number | undefined): DataWarning {
  const said = boundingRadiusM
    ? message('shapeUnknown', { radiusM: boundingRadiusM })
    : size.widthM + size.depthM === 0
      ? message('lengthEstimated', { lengthM: size.lengthM })
      : message('sizeEstimated', { ...size });
  return { said, field: boundingRadiusM ? 'shape' : field, about: 'size', standsIn: true };
}

function describeArray(spec: AntennaSpec, band: Band, gainDbi: number, dataWarnings: DataWarning[]): ArrayAntenna {
  const filed = beamFromFiles(spec, band, gainDbi, dataWarnings);
  const given = filed ? withNullFill(filed) : estimatedBeam(spec, band, gainDbi);
  const fixed = withDownwardField(given, spec, fromDb(gainDbi), Boolean(filed));
  const beam = isSteered(spec) ? steered(fixed, spec) : fixed;
  if (!filed)
    dataWarnings.push(
      estimateWarning(spec, band, gainDbi, fixed),
      ...unfittingBeamwidths(spec, gainDbi),
      ...unfittingStack(spec, wavelengthM(band.frequencyMhz), gainDbi),
    );
  dataWarnings.push(...steeringWarnings(spec), ...unusedFigures(spec));
  const measured =
    filed && filed.verticalBeamwidthDeg < 180
      ? {
          ...spec,
          verticalBeamwidthDeg: filed.verticalBeamwidthDeg,
          horizontalBeamwidthDeg: mainLobe(filed.horizontal).widthDeg,
        }
      : spec;
  const estimate = estimatedSize(measured, gainDbi, wavelengthM(band.frequencyMhz));
  const { lengthM = estimate.lengthM, widthM = estimate.widthM, depthM = estimate.depthM } = spec;
  const neededM = (APERTURE_DEG * wavelengthM(band.frequencyMaxMhz ?? band.frequencyMhz)) / beam.verticalBeamwidthDeg;
  const size = { lengthM, widthM, depthM };
  const missing = SIDES.find((side) => spec[side] === undefined && estimate[side] > 0);
  const boundingRadiusM =
    missing && band.frequencyMhz < HF_BELOW_MHZ ? Math.max(lengthM, Math.hypot(widthM, depthM)) / 2 : undefined;
  if (missing) dataWarnings.push(sizeWarning(size, missing, boundingRadiusM));
  const isSmall = Math.max(lengthM, widthM, depthM) < ARRAY_MODEL.small * wavelengthM(band.frequencyMhz);
  return {
    kind: 'array',
    gain: fromDb(gainDbi),
    wavelengthM: wavelengthM(band.frequencyMhz),
    size,
    sizeIsEstimate: missing !== undefined,
    boundingRadiusM,
    smallRadiusM: isSmall
      ? Math.hypot(lengthM, widthM, depthM) / 2
      : missing && gainDbi < FULL_SIZE_DBI
        ? 0
        : undefined,
    isAllRound: [...beam.horizontal, ...beam.vertical].every(([, loss]) => loss === 0),
    cuts: beam,
    meanCuts: beam.isPeakEnvelope ? withMeanSideLobes(beam) : undefined,
    // A length that is only estimated must not thin the beam out.
    apertureM: clamp(neededM * (spec.lengthM === undefined ? 1 : LONGEST_APERTURE), 0.001, Math.max(0.001, lengthM)),
    mostIntegral: (beam.mostAreaDeg ?? 360) * RADIANS_PER_DEGREE,
    endFire: spec.type === 'yagi',
    uncancelled:
      filed || spec.downwardRelativeField === undefined
        ? undefined
        : describeArray({ ...spec, downwardRelativeField: undefined }, band, gainDbi, []),
    dataWarnings,
  };
}

const MOST_REMEMBERED = 400;
const remembered = new Recent<string, AntennaModel>(MOST_REMEMBERED);
const patternKeys = new WeakMap<Pattern, number>();
const keysByContent = new Recent<string, number>(5 * MOST_REMEMBERED);
let lastKey = 0;

function keyOf(pattern: Pattern): number {
  return cached(patternKeys, pattern, () => cached(keysByContent, JSON.stringify(pattern), () => ++lastKey));
}

const SHAPE_KEYS = antennaSpecSchema.omit({ patterns: true, bands: true }).keyof().options;

/** Equal antennas get the same object, so that the tables made from it are made once, however a site is edited. */
export function describe(spec: AntennaSpec, band: Band, gainDbi: number): AntennaModel {
  const key = [
    ...SHAPE_KEYS.map((name) => spec[name]),
    ...[
      band.frequencyMhz,
      band.frequencyMaxMhz,
      gainDbi,
      JSON.stringify(spec.bands),
      ...patternsFor(spec, band).map(keyOf),
    ],
  ].join();
  return cached(remembered, key, () => {
    const dataWarnings = unfittingGain(spec, gainDbi);
    return (spec.type === 'dish' ? describeDish : describeArray)(
      inBand(spec, band, dataWarnings),
      band,
      gainDbi,
      dataWarnings,
    );
  });
}
