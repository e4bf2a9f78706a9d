import { z } from 'zod';
import { InputError } from '../input/errors';
import type { Band } from '../quantities/units';
import { field } from '../site/fields';
import { type Antenna, type Transmitter, transmitterSchema } from '../site/site';
import { antennaSpecSchema, AT_EDGE, bandsFor, frequencyRatio, hasGain, outside, radioSchema } from './equipment';

const entry = { id: field.id, description: field.label, generic: z.boolean().default(false) };

const { frequencyMhz, frequencyMaxMhz, duty, keying } = transmitterSchema.shape;
const assumedSchema = z.strictObject({ frequencyMhz, frequencyMaxMhz, powerW: field.powerW, duty, keying });

export const catalogueEntrySchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('radio'), ...entry, ...radioSchema.shape }),
  z.strictObject({
    kind: z.literal('antenna'),
    ...entry,
    name: field.name,
    ...antennaSpecSchema.shape,
    /** For a stand-in for someone else's antenna: what it is assumed to be fed with. */
    transmitters: z.array(assumedSchema).max(20).optional(),
  }),
]);

export type CatalogueEntry = z.output<typeof catalogueEntrySchema>;
export type RadioEntry = Extract<CatalogueEntry, { kind: 'radio' }>;
export type AntennaEntry = Extract<CatalogueEntry, { kind: 'antenna' }>;

/** The name that a site keeps, which goes on saying that generic figures are not a product's. */
export function modelName({ name, generic }: CatalogueEntry): string {
  return generic ? `${name.slice(0, 190)} (generic)` : name;
}

export function isGeneric(model: string): boolean {
  return model.endsWith(' (generic)');
}

/** A pattern is near enough to a frequency within this ratio. */
const FITS_PATTERN = 1.3;

/** The bands that an antenna or its patterns are for, and whether one of them fits this one. */
function bandsOn(antenna: Antenna, band: Band): { fits: boolean; all: Band[] } {
  const filed = antenna.patterns.flatMap((pattern) => pattern.frequencyMhz ?? []);
  const stated = (antenna.bands ?? []).map(({ fromMhz, toMhz }) => ({ frequencyMhz: fromMhz, frequencyMaxMhz: toMhz }));
  return {
    fits:
      filed.some((mhz) => frequencyRatio(mhz, band.frequencyMhz) <= FITS_PATTERN) ||
      bandsFor(antenna, band).some((each) => outside(each, band) <= AT_EDGE),
    all: filed.length > 0 ? filed.map((mhz) => ({ frequencyMhz: mhz, frequencyMaxMhz: undefined })) : stated,
  };
}

/** Moves each transmitter that the antenna is not made for to its nearest band, unless it has a radio. Gives those. */
export function fitFrequencies(antenna: Antenna): Transmitter[] {
  return antenna.transmitters.filter((transmitter) => {
    const { fits, all } = bandsOn(antenna, transmitter);
    if (fits || all.length === 0 || transmitter.radio) return false;
    const off = (band: Band): number => frequencyRatio(band.frequencyMhz, transmitter.frequencyMhz);
    return Object.assign(
      transmitter,
      all.reduce((best, other) => (off(other) < off(best) ? other : best)),
    );
  });
}

/** A stand-in's transmitters take the place of those whose power is not known, and of another stand-in's. */
function assume(antenna: Antenna, assumed: NonNullable<AntennaEntry['transmitters']>): void {
  const prefix = `${antenna.name.slice(0, 150)} assumed `;
  const { operator } = antenna.transmitters[0] ?? {};
  antenna.transmitters = [
    ...antenna.transmitters.filter(({ name, powerW }) => powerW !== null && !name.startsWith(prefix)),
    ...assumed.map((each) => transmitterSchema.parse({ ...each, name: prefix + each.frequencyMhz, operator })),
  ];
}

/** Makes the antenna a copy of the entry. Values that the entry lacks are cleared, as they were another model's. */
export function applyAntennaEntry(antenna: Antenna, entry: AntennaEntry): void {
  if (!hasGain(entry)) throw new InputError(`${entry.name} has no gain: enter it in the catalogue first`);
  const keys = antennaSpecSchema.keyof().options;
  Object.assign(antenna, { model: modelName(entry) }, Object.fromEntries(keys.map((key) => [key, entry[key]])));
  antenna.wireEndsM = undefined;
  if (entry.transmitters) assume(antenna, entry.transmitters);
}

/** Puts the radio on the transmitter, at the highest power that it can give and in the band where it gives it. */
export function applyRadioEntry(transmitter: Transmitter, entry: RadioEntry): void {
  const { toleranceDb, bands, channelSpacingsKhz } = entry;
  const band = bands.reduce((best, other) => (other.maxPowerW > best.maxPowerW ? other : best));
  transmitter.radio = { name: modelName(entry), toleranceDb, bands, channelSpacingsKhz };
  transmitter.frequencyMhz = band.fromMhz;
  transmitter.frequencyMaxMhz = band.toMhz > band.fromMhz ? band.toMhz : undefined;
  transmitter.powerW = band.maxPowerW;
  transmitter.toleranceDb = toleranceDb;
  transmitter.channelSpacingKhz = undefined;
}

/** The transmitters that none of an antenna's patterns is near in frequency. */
export function offPattern(antenna: Antenna): Transmitter[] {
  const filed = antenna.patterns.map(({ frequencyMhz }) => frequencyMhz);
  return antenna.transmitters.filter(
    ({ frequencyMhz }) =>
      filed.length > 0 && filed.every((mhz) => mhz && frequencyRatio(mhz, frequencyMhz) > FITS_PATTERN),
  );
}
