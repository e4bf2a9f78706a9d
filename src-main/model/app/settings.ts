import { z } from 'zod';
import { mappingSchema } from '../input/mapping';
import { UNIT_SYSTEMS } from '../quantities/units';
import { field } from '../site/fields';
import { firmSchema } from '../site/papers';
import { exportOptionsSchema, PAPER_SIZES } from './export-options';

/** A tile file that is read where it lies, or an XYZ address that the user has set up. */
export const baseMapSchema = z.object({
  id: z.string().max(64),
  source: z.string().min(1).max(2000),
  visible: z.boolean(),
  /** For an address, which has no way to state its own. */
  attribution: z.string().max(200).default(''),
});
export type BaseMap = z.output<typeof baseMapSchema>;

/** The user's preferences, kept in the database and outside undo. */
export const settingsSchema = z.object({
  units: z.enum(UNIT_SYSTEMS).default('metric'),
  paper: z.enum(PAPER_SIZES).default('a4'),
  language: exportOptionsSchema.shape.language,
  theme: z.enum(['system', 'light', 'dark']).default('system'),
  baseMaps: z.array(baseMapSchema).max(100).default([]),
  mappings: z
    .array(z.object({ name: field.name, mapping: mappingSchema }))
    .max(200)
    .default([]),
  /** Saved masts and sectors, each as the text that copying it gives. */
  templates: z
    .array(z.object({ name: field.name, kind: z.enum(['mast', 'antenna']), text: z.string().max(20_000_000) }))
    .max(100)
    .default([]),
  firm: firmSchema.default({ name: '', details: '' }),
  lastSiteId: z.string().max(64).default(''),
});

export type Settings = z.output<typeof settingsSchema>;

export function isAddress(source: string): boolean {
  return /^https?:\/\//i.test(source);
}
