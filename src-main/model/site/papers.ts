import { z } from 'zod';
import { field } from './fields';
import { imageSchema } from './surroundings';

/** Who issues the documents. It is kept once, for all sites. */
export const firmSchema = z.object({
  name: field.label,
  details: z.string().max(500).default(''),
  logo: imageSchema.optional(),
});

export const revisionSchema = z.strictObject({
  name: field.label,
  date: z.string().max(30).default(''),
  text: z.string().max(500).default(''),
});

export type Firm = z.output<typeof firmSchema>;
