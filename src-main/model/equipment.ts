import { z } from 'zod';
import { field } from './fields';
import { clamp } from './geometry';
import { type Pattern, patternSchema } from './pattern';
import type { Band } from './units';

export const ANTENNA_TYPES = ['dipole', 'omni', 'yagi', 'panel', 'dish'] as const;
export type AntennaType = (typeof ANTENNA_TYPES)[number];

export const ANTENNA_TYPE_NAMES: Record<AntennaType, string> = {
  dipole: 'Dipole',
  omni: 'Omni',
  yagi: 'Yagi',
  panel: 'Panel',
  dish: 'Dish',
};

/** What an antenna's datasheet says, whether in the catalogue or on a mast. */
export const antennaSpecSchema = z.strictObject({
  type: z.enum(ANTENNA_TYPES).default('dipole'),
  gainDbi: field.gainDbi.optional(),
  lengthM: field.sizeM.optional(),
  widthM: field.sizeM.optional(),
  depthM: field.sizeM.optional(),
  diameterM: z.number().min(0.01).max(500).optional(),
  efficiency: z.number().min(0.01).max(1).optional(),
  horizontalBeamwidthDeg: z.number().min(0.1).max(360).optional(),
  verticalBeamwidthDeg: z.number().min(0.1).max(180).optional(),
  electricalTiltDeg: z.number().min(-45).max(45).optional(),
  /** The tilt may be anywhere from `electricalTiltDeg` to this. */
  electricalTiltMaxDeg: z.number().min(-45).max(45).optional(),
  patterns: z.array(patternSchema).max(200).default([]),
});
export type AntennaSpec = z.output<typeof antennaSpecSchema>;

export function hasGain({ gainDbi, patterns }: AntennaSpec): boolean {
  return gainDbi !== undefined || (patterns.length > 0 && patterns.every((pattern) => pattern.gainDbi !== undefined));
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

/** Share of the time at full power, by mode of emission. */
export const MODE_DUTIES = { SSB: 0.2, 'Massive MIMO': 0.25, CW: 0.4, 'Processed SSB': 0.5, FM: 1, Data: 1 };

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

/** The peak gain for a transmitter: its own figure, else the antenna's, else the highest of its band's patterns. */
export function gainFor(antenna: AntennaSpec, transmitter: Band & { gainDbi?: number }): number {
  return (
    transmitter.gainDbi ??
    antenna.gainDbi ??
    Math.max(...patternsFor(antenna, transmitter).map((pattern) => pattern.gainDbi!))
  );
}

/** Whether an antenna of this type is always aimed. The others may or may not be. */
export function isDirectional(type: AntennaType): boolean {
  return type !== 'dipole' && type !== 'omni';
}
