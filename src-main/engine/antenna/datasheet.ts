import { lossAt } from '../../model/equipment/cuts';
import {
  type AntennaSpec,
  ANTENNA_TYPE_NAMES,
  AT_EDGE,
  bandsFor,
  BEAM_KEYS,
  isDirectional,
  isSteered,
  outside,
} from '../../model/equipment/equipment';
import { sum } from '../../model/geometry/geometry';
import { message } from '../../model/messages/message';
import { round } from '../../model/quantities/numbers';
import { type Band, fromDb, toDb } from '../../model/quantities/units';
import { type Beam, cosine, sine } from './beam';
import { USUAL_EXCESS_DB } from './checks';
import { withDownwardField } from './downward-field';
import { estimatedBeam } from './estimate';
import { USUAL_STEERING } from './phasing';
import { gainDoubt, type DataWarning } from './data-warnings';
import { isBroadcast, isTelevision } from './stacks';

// What a datasheet says of one band, what it leaves out, and what in it does not fit.

/** The gains that each type usually stays within, and those that it cannot pass. */
const GAINS_DBI = {
  dipole: { usual: [-Infinity, 19], possible: [-Infinity, 23] },
  omni: { usual: [-Infinity, 17], possible: [-Infinity, 23] },
  yagi: { usual: [0, 24], possible: [-Infinity, 30] },
  panel: { usual: [0, 36], possible: [-Infinity, 45] },
  dish: { usual: [12, Infinity], possible: [6, Infinity] },
} as const;
/** A real antenna's gain times its two beamwidths, in square degrees. */
const USUAL_PRODUCT_DEG2 = 31_000;
const LONG_WAVELENGTHS = 3;
/** One band of a long housing may fill only part of it. */
const PART_LENGTH_DB = 7.5;
/** A figure that would take off less than this share of the zone is not worth looking up. */
const WORTH_FINDING = 0.05;

/** Filings state 0.1 to 0.2 for television, and more for FM. A single bay has no such figure to speak of. */
const USUAL_DOWNWARD_FIELD = { television: 0.15, other: 0.3 };
const SINGLE_BAY_GAIN = 2;

/** The antenna with the figures of a transmitter's band. One that is outside every band gets none of them. */
export function inBand(spec: AntennaSpec, band: Band, dataWarnings: DataWarning[]): AntennaSpec {
  const [nearest, ...rivals] = bandsFor(spec, band);
  if (!nearest) return spec;
  const ratio = outside(nearest, band);
  if (ratio > AT_EDGE) {
    const said = message('offBand', { fromMhz: nearest.fromMhz, toMhz: nearest.toMhz, atMhz: band.frequencyMhz });
    // The gain of an aperture rises with the square of the frequency.
    dataWarnings.push(gainDoubt(said, band.frequencyMhz > nearest.fromMhz ? ratio ** 2 : 1));
    return spec;
  }
  const agreed = BEAM_KEYS.filter((key) => rivals.every((rival) => rival[key] === nearest[key]));
  return { ...spec, ...Object.fromEntries(agreed.map((key) => [key, spec[key] ?? nearest[key]])) };
}

export function unfittingGain({ type }: AntennaSpec, gainDbi: number): DataWarning[] {
  const isOutside = ([least, most]: readonly [number, number]): boolean => gainDbi < least || gainDbi > most;
  if (!isOutside(GAINS_DBI[type].usual)) return [];
  const said = message('gainOffType', { gainDbi, type: ANTENNA_TYPE_NAMES[type] });
  const doubt = {
    key: `${type} ${gainDbi}`,
    times: isOutside(GAINS_DBI[type].possible) ? Infinity : 1,
    anyShape: false,
  };
  return [{ said, field: 'type', about: 'gain', doubt }];
}

/** Stated beamwidths that are narrower than the gain allows, or that look swapped, would hide part of the beam. */
export function unfittingBeamwidths(spec: AntennaSpec, gainDbi: number): DataWarning[] {
  const { type, verticalBeamwidthDeg: up } = spec;
  const across = type === 'omni' ? 360 : spec.horizontalBeamwidthDeg;
  if (!across || !up || type === 'dipole') return [];
  const excessDb = toDb(USUAL_PRODUCT_DEG2 / (across * up)) - gainDbi;
  const said = message('gainOffBeamwidths', { impliedDbi: round(gainDbi + excessDb, 1), gainDbi });
  const swapped: DataWarning = {
    said: message('beamwidthsSwapped', { acrossDeg: across, upDeg: up }),
    field: 'horizontalBeamwidthDeg',
    about: 'pattern',
    doubt: { key: `beam ${across} ${up}`, times: 1, anyShape: true },
  };
  return [
    ...(excessDb > USUAL_EXCESS_DB ? [gainDoubt(said, fromDb(excessDb))] : []),
    ...(up > 3 * across ? [swapped] : []),
  ];
}

/** A line of dipoles has a gain of about twice its length in wavelengths, and a panel three times that. */
export function unfittingStack(spec: AntennaSpec, wavelengthM: number, gainDbi: number): DataWarning[] {
  const { type, bays = 1, baySpacingWavelengths: spacing = 0.75, lengthM = 0, verticalBeamwidthDeg } = spec;
  const isSized =
    (type === 'panel' || type === 'omni') &&
    verticalBeamwidthDeg === undefined &&
    lengthM > LONG_WAVELENGTHS * wavelengthM;
  if (bays === 1 && !isSized) return [];
  const impliedDbi = toDb(
    bays > 1 ? 2 * bays * Math.min(1, spacing) : ((type === 'panel' ? 6 : 2) * lengthM) / wavelengthM,
  );
  const said = message(bays > 1 ? 'gainOffBays' : 'gainOffLength', { bays, impliedDbi: round(impliedDbi, 1), gainDbi });
  return impliedDbi - gainDbi > (bays > 1 ? USUAL_EXCESS_DB : PART_LENGTH_DB)
    ? [gainDoubt(said, fromDb(impliedDbi - gainDbi))]
    : [];
}

/** Figures that are given, and have no bearing on an antenna of this type. */
export function unusedFigures({ type, bays, shape }: AntennaSpec): DataWarning[] {
  const unused = isDirectional(type)
    ? [bays && 'bays', shape && 'shape'].filter((name) => typeof name === 'string')
    : [];
  return unused.map((name) => ({
    said: message('figureUnused', { name }),
    field: 'type',
    about: 'pattern',
  }));
}

/** In proportion to the volume of a far-field zone. */
function volumeOf({ horizontal, vertical }: Beam): number {
  const angles = Array.from({ length: 180 }, (_, i) => i - 89.5);
  return (
    sum(angles.map((angle) => fromDb(-1.5 * lossAt(horizontal, 2 * angle)))) *
    sum(angles.map((angle) => fromDb(-1.5 * lossAt(vertical, angle)) * cosine(angle)))
  );
}

/** In proportion to the highest density on level ground under the antenna, from 10° below the horizon on. */
function groundDensityOf({ vertical }: Beam): number {
  return Math.max(...Array.from({ length: 81 }, (_, i) => fromDb(-lossAt(vertical, 10 + i)) * sine(10 + i) ** 2));
}

/** Each figure that the estimate can use, by name, as a usual antenna of this gain would state it. */
function usualFigures(spec: AntennaSpec, band: Band, gain: number): [name: string, Partial<AntennaSpec>][] {
  const { type, horizontalBeamwidthDeg: across, verticalBeamwidthDeg: up } = spec;
  const product = USUAL_PRODUCT_DEG2 / gain;
  const upDeg = type === 'yagi' ? Math.sqrt(product) : product / (type === 'panel' ? (across ?? 65) : 360);
  const usual = {
    across: ['horizontal beamwidth', { horizontalBeamwidthDeg: Math.min(120, product / (up ?? upDeg)) }],
    up: ['vertical beamwidth', { verticalBeamwidthDeg: Math.min(180, upDeg) }],
    tilt: ['electrical tilt', { electricalTiltDeg: 4 }],
    back: ['front-to-back ratio', { frontToBackDb: 20 }],
    downward: [
      'downward relative field',
      { downwardRelativeField: USUAL_DOWNWARD_FIELD[isTelevision(band) ? 'television' : 'other'] },
    ],
  } satisfies Record<string, [string, Partial<AntennaSpec>]>;
  const { across: wide, up: tall, tilt, back, downward } = usual;
  const ofType = {
    dipole: [tall],
    omni: [tall, tilt],
    yagi: [wide, tall, back],
    panel: [wide, tall, tilt, back],
    dish: [],
  };
  const isFiledBy = (isBroadcast(band) || isTelevision(band) || spec.bays) && type !== 'yagi' && gain > SINGLE_BAY_GAIN;
  return [...(isFiledBy ? [downward] : []), ...ofType[type]];
}

/**
 * Says that the pattern is an estimate, and which of the figures that are left out would help most. One helps if it
 * shrinks the zone or lowers the exposure on the ground, and raises neither.
 */
export function estimateWarning(spec: AntennaSpec, band: Band, gainDbi: number, beam: Beam): DataWarning {
  const gain = fromDb(gainDbi);
  const [best] = usualFigures(spec, band, gain)
    .map(([name, usual]) => ({ name, usual, field: Object.keys(usual)[0] as keyof AntennaSpec }))
    .filter(({ field }) => spec[field] === undefined)
    .map(({ name, usual, field }) => {
      const fuller = { ...spec, ...usual };
      const better = withDownwardField(estimatedBeam(fuller, band, gainDbi), fuller, gain, false);
      const savings = [volumeOf, groundDensityOf].map((measure) => 1 - measure(better) / measure(beam));
      return { name, field, saved: Math.min(...savings) < -WORTH_FINDING ? 0 : Math.max(...savings) };
    })
    .filter(({ saved }) => saved >= WORTH_FINDING)
    .sort((a, b) => b.saved - a.saved);
  const isAllRound = beam.vertical.every(([, loss]) => loss === 0);
  const basis = message(isAllRound ? 'patternAllRound' : 'patternEstimated');
  return {
    said: best ? message('withAdvice', { basis, figure: best.name }) : basis,
    field: best?.field ?? 'patterns',
    about: 'pattern',
    standsIn: true,
  };
}

export function steeringWarnings(spec: AntennaSpec): DataWarning[] {
  const missing = (['steerSideDeg', 'steerUpDeg', 'steerDownDeg'] as const).filter((key) => spec[key] === undefined);
  if (!isSteered(spec) || missing.length === 0) return [];
  const [sideDeg, upDeg, downDeg] = (['steerSideDeg', 'steerUpDeg', 'steerDownDeg'] as const).map(
    (key) => spec[key] ?? USUAL_STEERING[key],
  ) as [number, number, number];
  const said = message('steeringAssumed', { sideDeg, upDeg, downDeg });
  return [{ said, field: missing[0]!, about: 'pattern', standsIn: true }];
}
