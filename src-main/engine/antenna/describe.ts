import { envelopeOf, mainLobe, normalised } from '../../model/cuts';
import { type AntennaSpec, antennaSpecSchema, frequencyRatio, patternsFor } from '../../model/equipment';
import { figures } from '../../model/format';
import { clamp } from '../../model/geometry';
import type { Cut, Pattern } from '../../model/pattern';
import { type Band, DIPOLE_GAIN_DBI, fromDb } from '../../model/units';
import { wavelengthM } from '../far-field';
import { ARRAY_MODEL } from './array-model';
import { type Cuts, impliedDirectivityDbi, looksRotated, USUAL_EXCESS_DB } from './checks';
import {
  allRound,
  APERTURE_DEG,
  type Beam,
  BEST_DISH_EFFICIENCY,
  estimatedBeam,
  estimatedSize,
  type Size,
} from './estimate';
import { gainDoubt, patternRemarks, type Remark, understatedGain } from './remarks';

interface Common {
  gain: number;
  /** The longest of the band. */
  wavelengthM: number;
  size: Size;
  sizeIsEstimate: boolean;
  /** For an HF antenna of unknown shape: how far it may run, in any direction, from its feed. */
  anyWayM?: number;
  remarks: Remark[];
}

export interface ArrayAntenna extends Common {
  kind: 'array';
  cuts: Cuts;
  /** How much of the length radiates. */
  apertureM: number;
  endFire: boolean;
  /** Whether nothing is known of its pattern, so that it has its peak gain in every direction. */
  isAllRound: boolean;
  /** Set if it is, or may be, small beside its wavelength: half its diagonal, or 0 if that is not known. */
  smallRadiusM?: number;
}

export interface Dish extends Common {
  kind: 'dish';
  /** From a pattern file, which can only add to the envelope. */
  cuts?: Cuts;
  efficiency: number;
  shortestWavelengthM: number;
}

/** An antenna in one band, with every gap in its data filled by a cautious estimate, and remarks that say so. */
export type Described = ArrayAntenna | Dish;

/** A pattern measured further than this from a band, as a ratio of frequencies, is not that band's pattern. */
const OFF_BAND_RATIO = 1.3;
/** A stack is taken to radiate from no more than this times the length that its beamwidth needs. */
const LONGEST_APERTURE = 1.33;
/** Below this an antenna is a wire that goes where it fits, so its type says little of its shape. */
export const HF_BELOW_MHZ = 30;
/** With less gain than this, an antenna of unknown size may be a shortened one. */
const FULL_SIZE_DBI = DIPOLE_GAIN_DBI - 0.5;

/** A pattern as far as it can be believed. Halving the losses undoes power ratios read as field ratios. */
function believed(pattern: Pattern, gainDbi: number): Beam {
  if (looksRotated(pattern)) return allRound();
  const halved = (cut: Cut): Cut => cut.map(([angle, loss]) => [angle, loss / 2]);
  let cuts: Cuts = { horizontal: normalised(pattern.horizontal), vertical: normalised(pattern.vertical) };
  for (let left = 8; left > 0 && impliedDirectivityDbi(cuts) - (pattern.gainDbi ?? gainDbi) > USUAL_EXCESS_DB; left--) {
    cuts = { horizontal: halved(cuts.horizontal), vertical: halved(cuts.vertical) };
  }
  return { ...cuts, verticalBeamwidthDeg: Math.min(180, mainLobe(cuts.vertical, 90).widthDeg) };
}

function worstOf(beams: readonly Beam[]): Beam {
  return {
    horizontal: envelopeOf(beams.map((beam) => beam.horizontal)),
    vertical: envelopeOf(beams.map((beam) => beam.vertical)),
    verticalBeamwidthDeg: Math.max(...beams.map((beam) => beam.verticalBeamwidthDeg)),
  };
}

/** The worst of the band's pattern files, if it has any. */
function filedBeam(spec: AntennaSpec, band: Band, gainDbi: number, remarks: Remark[]): Beam | undefined {
  const patterns = patternsFor(spec, band);
  if (patterns.length === 0) return undefined;
  const beams = patterns.map((pattern) => believed(pattern, gainDbi));
  remarks.push(
    ...patterns.flatMap((pattern) => patternRemarks(pattern, gainDbi)),
    ...understatedGain(spec, band, gainDbi),
  );
  const ends = [band.frequencyMhz, band.frequencyMaxMhz ?? band.frequencyMhz];
  const uncovered = ends.find((end) =>
    patterns.every(({ frequencyMhz = end }) => frequencyRatio(frequencyMhz, end) > OFF_BAND_RATIO),
  );
  if (uncovered === undefined) return worstOf(beams);
  const text = `It has no pattern near ${figures(uncovered, 6)} MHz, so the nearest is widened to a cautious estimate.`;
  remarks.push({ text, field: 'patterns', about: 'pattern', standsIn: true });
  // The gain of an aperture rises with the square of the frequency.
  const source = patterns.find((pattern) => pattern.gainDbi === gainDbi && pattern.frequencyMhz! < uncovered);
  if (source && spec.gainDbi === undefined) {
    const doubt = `Its gain is that of a pattern for ${figures(source.frequencyMhz!, 6)} MHz, and may be higher at ${figures(uncovered, 6)} MHz.`;
    remarks.push(gainDoubt(doubt, (uncovered / source.frequencyMhz!) ** 2));
  }
  return worstOf([...beams, estimatedBeam(spec, gainDbi)]);
}

function describeDish(spec: AntennaSpec, band: Band, gainDbi: number): Dish {
  const remarks: Remark[] = [];
  const [gain, longestM] = [fromDb(gainDbi), wavelengthM(band.frequencyMhz)];
  const shortestWavelengthM = wavelengthM(band.frequencyMaxMhz ?? band.frequencyMhz);
  const diameterM =
    spec.diameterM ?? (shortestWavelengthM / Math.PI) * Math.sqrt(gain / (spec.efficiency ?? BEST_DISH_EFFICIENCY));
  const implied = (gain * longestM ** 2) / (Math.PI * diameterM) ** 2;
  const efficiency = spec.efficiency ?? implied;
  if (spec.diameterM && (implied > 1 || implied < 0.2 || implied > 1.25 * efficiency)) {
    const text = `Its gain and diameter imply an efficiency of ${figures(100 * implied, 2)} %. Check both, and the frequency.`;
    // Either the gain is too low, or the dish is smaller than stated, and then its beam is denser twice over.
    const times = implied < 0.2 ? (BEST_DISH_EFFICIENCY / implied) ** 2 : implied / efficiency;
    remarks.push(times > 1 ? gainDoubt(text, times, 'diameterM') : { text, field: 'diameterM', about: 'gain' });
  }
  if (!spec.diameterM) {
    const text = `Its size is not fully given, and is estimated as ${figures(diameterM, 2)} m across.`;
    remarks.push({ text, field: 'diameterM', about: 'size', standsIn: true });
  }
  const size = { lengthM: diameterM, widthM: diameterM, depthM: 0 };
  const cuts = filedBeam(spec, band, gainDbi, remarks);
  return {
    kind: 'dish',
    gain,
    wavelengthM: longestM,
    shortestWavelengthM,
    size,
    sizeIsEstimate: !spec.diameterM,
    efficiency,
    cuts,
    remarks,
  };
}

const SIDES = ['lengthM', 'widthM', 'depthM'] as const;

function sizeRemark(size: Size, field: keyof Size, anyWayM: number | undefined): Remark {
  const [length, width, depth] = SIDES.map((side) => figures(size[side], 2));
  const text = anyWayM
    ? `Its shape is not fully given, so it is taken to run up to ${figures(anyWayM, 2)} m from its feed, in any direction.`
    : `Its size is not fully given, and is estimated as ${length} m tall, ${width} m wide and ${depth} m deep.`;
  return { text, field, about: 'size', standsIn: true };
}

function describeArray(spec: AntennaSpec, band: Band, gainDbi: number): ArrayAntenna {
  const remarks: Remark[] = [];
  const filed = filedBeam(spec, band, gainDbi, remarks);
  const beam = filed ?? estimatedBeam(spec, gainDbi);
  if (!filed) {
    const text =
      spec.type === 'dipole'
        ? 'With no pattern file, a dipole is taken at peak gain in every direction.'
        : 'With no pattern file, its pattern is a cautious estimate from its type, gain and beamwidths.';
    remarks.push({ text, field: 'patterns', about: 'pattern', standsIn: true });
  }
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
  const anyWayM =
    missing && band.frequencyMhz < HF_BELOW_MHZ ? Math.max(lengthM, Math.hypot(widthM, depthM)) / 2 : undefined;
  if (missing) remarks.push(sizeRemark(size, missing, anyWayM));
  const isSmall = Math.max(lengthM, widthM, depthM) < ARRAY_MODEL.small * wavelengthM(band.frequencyMhz);
  return {
    kind: 'array',
    gain: fromDb(gainDbi),
    wavelengthM: wavelengthM(band.frequencyMhz),
    size,
    sizeIsEstimate: missing !== undefined,
    anyWayM,
    smallRadiusM: isSmall
      ? Math.hypot(lengthM, widthM, depthM) / 2
      : missing && gainDbi < FULL_SIZE_DBI
        ? 0
        : undefined,
    isAllRound: [...beam.horizontal, ...beam.vertical].every(([, loss]) => loss === 0),
    cuts: beam,
    // A length that is only estimated must not thin the beam out.
    apertureM: clamp(neededM * (spec.lengthM === undefined ? 1 : LONGEST_APERTURE), 0.001, Math.max(0.001, lengthM)),
    endFire: spec.type === 'yagi',
    remarks,
  };
}

const MOST_REMEMBERED = 400;
const remembered = new Map<string, Described>();
const patternKeys = new WeakMap<Pattern, number>();
const keysByContent = new Map<string, number>();
let lastKey = 0;

function keyOf(pattern: Pattern): number {
  if (!patternKeys.has(pattern)) {
    const content = JSON.stringify(pattern);
    if (keysByContent.size >= 5 * MOST_REMEMBERED) keysByContent.clear();
    if (!keysByContent.has(content)) keysByContent.set(content, ++lastKey);
    patternKeys.set(pattern, keysByContent.get(content)!);
  }
  return patternKeys.get(pattern)!;
}

const SHAPE_KEYS = antennaSpecSchema.omit({ gainDbi: true, patterns: true }).keyof().options;

/** Equal antennas get the same object, so that the tables made from it are made once, however a site is edited. */
export function describe(spec: AntennaSpec, band: Band, gainDbi: number): Described {
  const key = [
    ...SHAPE_KEYS.map((name) => spec[name]),
    ...[band.frequencyMhz, band.frequencyMaxMhz, gainDbi, ...patternsFor(spec, band).map(keyOf)],
  ].join();
  let described = remembered.get(key);
  if (!described) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(key, (described = (spec.type === 'dish' ? describeDish : describeArray)(spec, band, gainDbi)));
  }
  return described;
}
