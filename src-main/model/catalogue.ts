import { z } from 'zod';
import { antennaSpecSchema, hasGain, radioSchema } from './equipment';
import { InputError } from './errors';
import { field } from './fields';
import type { Antenna, Transmitter } from './site';

const entry = { id: field.id, description: field.label, generic: z.boolean().default(false) };

export const catalogueEntrySchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('radio'), ...entry, ...radioSchema.shape }),
  z.strictObject({ kind: z.literal('antenna'), ...entry, name: field.name, ...antennaSpecSchema.shape }),
]);

export type CatalogueEntry = z.output<typeof catalogueEntrySchema>;
export type RadioEntry = Extract<CatalogueEntry, { kind: 'radio' }>;
export type AntennaEntry = Extract<CatalogueEntry, { kind: 'antenna' }>;

/** The name that a site keeps, which goes on saying that generic figures are not a product's. */
export function modelName({ name, generic }: CatalogueEntry): string {
  return generic ? `${name.slice(0, 190)} (generic)` : name;
}

/** Makes the antenna a copy of the entry. Values that the entry lacks are cleared, as they were another model's. */
export function applyAntennaEntry(antenna: Antenna, entry: AntennaEntry): void {
  if (!hasGain(entry)) throw new InputError(`${entry.name} has no gain: enter it in the catalogue first`);
  const keys = antennaSpecSchema.keyof().options;
  Object.assign(antenna, { model: modelName(entry) }, Object.fromEntries(keys.map((key) => [key, entry[key]])));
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
