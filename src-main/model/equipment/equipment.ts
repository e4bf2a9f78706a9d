import { z } from 'zod';
import { clamp } from '../geometry/geometry';
import type { Band } from '../quantities/units';
import { field } from '../site/fields';
import { type Pattern, patternSchema } from './pattern';

export const ANTENNA_TYPES = ['dipole', 'omni', 'yagi', 'panel', 'dish'] as const;
export type AntennaType = (typeof ANTENNA_TYPES)[number];

export const ANTENNA_TYPE_NAMES: Record<AntennaType, string> = {
  dipole: 'Dipole',
  omni: 'Omni',
  yagi: 'Yagi',
  panel: 'Panel',
  dish: 'Dish',
};

const tiltDeg = z.number().min(-45).max(45);

/** The figures that a datasheet gives for each band. */
const beamShape = {
  gainDbi: field.gainDbi.optional(),
  horizontalBeamwidthDeg: z.number().min(0.1).max(360).optional(),
  verticalBeamwidthDeg: z.number().min(0.1).max(180).optional(),
  frontToBackDb: z.number().min(0).max(90).optional(),
  electricalTiltDeg: tiltDeg.optional(),
  /** The tilt may be anywhere from `electricalTiltDeg` to this. */
  electricalTiltMaxDeg: tiltDeg.optional(),
};

export const BEAM_KEYS = Object.keys(beamShape) as (keyof typeof beamShape)[];

const antennaBandSchema = z
  .strictObject({ fromMhz: field.frequencyMhz, toMhz: field.frequencyMhz, ...beamShape })
  .refine((band) => band.toMhz >= band.fromMhz, { path: ['toMhz'], error: 'must not be below fromMhz' });
export type AntennaBand = z.output<typeof antennaBandSchema>;

export const SHAPE_NAMES = {
  wire: 'A straight wire',
  vee: 'A V, through its feed',
  vertical: 'A vertical, fed at its foot',
  loop: 'A loop',
};
export type Shape = keyof typeof SHAPE_NAMES;

export const POLARISATION_NAMES = {
  vertical: 'Vertical',
  horizontal: 'Horizontal',
  slant: 'Slant, ±45°',
  circular: 'Circular',
};
type Polarisation = keyof typeof POLARISATION_NAMES;

const steerDeg = z.number().min(0).max(90).optional();

export const MOST_PATTERNS = 200;

/** What an antenna's datasheet says, whether in the catalogue or on a mast. */
export const antennaSpecSchema = z.strictObject({
  type: z.enum(ANTENNA_TYPES).default('dipole'),
  ...beamShape,
  lengthM: field.sizeM.optional(),
  widthM: field.sizeM.optional(),
  depthM: field.sizeM.optional(),
  /** Of a dish or a loop. */
  diameterM: z.number().min(0.01).max(500).optional(),
  efficiency: z.number().min(0.01).max(1).optional(),
  /** How far a beam can be steered from the boresight: to either side, up, and down. */
  steerSideDeg: steerDeg,
  steerUpDeg: steerDeg,
  steerDownDeg: steerDeg,
  /** The gain of a steered panel's narrowest beam, where the other figures are those of its broadcast beam. */
  trafficGainDbi: field.gainDbi.optional(),
  bays: z.number().int().min(1).max(64).optional(),
  baySpacingWavelengths: z.number().min(0.2).max(2).optional(),
  polarisation: z.enum(Object.keys(POLARISATION_NAMES) as Polarisation[]).optional(),
  /** Its size and polarisation are typical of its kind, and not from its datasheet. */
  typicalSize: z.boolean().optional(),
  /** The maker's highest relative field from 10° below the horizon to straight down. */
  downwardRelativeField: z.number().min(0).max(1).optional(),
  shape: z.enum(Object.keys(SHAPE_NAMES) as Shape[]).optional(),
  /** Where it works. A band's figure holds there unless the antenna states its own. */
  bands: z.array(antennaBandSchema).max(20).optional(),
  patterns: z.array(patternSchema).max(MOST_PATTERNS).default([]),
});
export type AntennaSpec = z.output<typeof antennaSpecSchema>;

function allStateGain(parts: readonly { gainDbi?: number }[] = []): boolean {
  return parts.length > 0 && parts.every(({ gainDbi }) => gainDbi !== undefined);
}

export function hasGain({ gainDbi, patterns, bands }: AntennaSpec): boolean {
  return gainDbi !== undefined || allStateGain(patterns) || allStateGain(bands);
}

export function isSteered({ steerSideDeg, steerUpDeg, steerDownDeg }: AntennaSpec): boolean {
  return (steerSideDeg ?? steerUpDeg ?? steerDownDeg) !== undefined;
}

const radioBandSchema = z.strictObject({
  fromMhz: field.frequencyMhz,
  toMhz: field.frequencyMhz,
  minPowerW: field.powerW.default(0),
  maxPowerW: field.powerW,
});

/** A radio's datasheet. A transmitter keeps its own copy, so that editing the catalogue changes no site. */
export const radioSchema = z.strictObject({
  name: field.name,
  toleranceDb: field.toleranceDb.default(0),
  bands: z
    .array(
      radioBandSchema
        .refine((band) => band.toMhz >= band.fromMhz, { path: ['toMhz'], error: 'must not be below fromMhz' })
        .refine((band) => band.maxPowerW >= band.minPowerW, {
          path: ['maxPowerW'],
          error: 'must not be below minPowerW',
        }),
    )
    .min(1)
    .max(50),
  channelSpacingsKhz: z.array(z.number().positive().max(1e7)).max(50).default([]),
});
export type Radio = z.output<typeof radioSchema>;

/** Patterns measured this close in frequency belong to one band, such as the tilts of one port. */
const SAME_BAND_RATIO = 1.1;

export function frequencyRatio(aMhz: number, bMhz: number): number {
  return Math.max(aMhz / bMhz, bMhz / aMhz);
}

/** The patterns that hold for a band: those nearest to it in frequency, and any that state none. */
export function patternsFor({ patterns }: AntennaSpec, band: Band): Pattern[] {
  const { frequencyMhz: low, frequencyMaxMhz: high = low } = band;
  const offBand = ({ frequencyMhz: at }: Pattern): number =>
    at === undefined ? Infinity : frequencyRatio(at, clamp(at, low, high));
  const nearest = Math.min(...patterns.map(offBand));
  return patterns.filter(
    (pattern) => pattern.frequencyMhz === undefined || offBand(pattern) <= nearest * SAME_BAND_RATIO,
  );
}

/** A transmitter this little outside a band, as a ratio, is at its edge. */
export const AT_EDGE = 1.06;

/** How far a transmitter reaches outside one of an antenna's bands, as a ratio of frequencies. */
export function outside(
  { fromMhz, toMhz }: AntennaBand,
  { frequencyMhz, frequencyMaxMhz = frequencyMhz }: Band,
): number {
  return Math.max(1, fromMhz / frequencyMhz, frequencyMaxMhz / toMhz);
}

/** The antenna's bands that are nearest to a transmitter's. There are several where they overlap. */
export function bandsFor({ bands = [] }: AntennaSpec, band: Band): AntennaBand[] {
  const nearest = Math.min(...bands.map((each) => outside(each, band)));
  return bands.filter((each) => outside(each, band) === nearest);
}

/** The peak gain for a transmitter: its own figure, else the antenna's, else the highest of its patterns and bands. */
export function gainFor(antenna: AntennaSpec, transmitter: Band & { gainDbi?: number }): number {
  const stated =
    transmitter.gainDbi ??
    antenna.gainDbi ??
    Math.max(
      ...[...patternsFor(antenna, transmitter), ...bandsFor(antenna, transmitter)].map(
        ({ gainDbi }) => gainDbi ?? -Infinity,
      ),
    );
  return Math.max(stated, antenna.trafficGainDbi ?? -Infinity);
}

/** Whether an antenna of this type is always aimed. The others may or may not be. */
export function isDirectional(type: AntennaType): boolean {
  return type !== 'dipole' && type !== 'omni';
}
