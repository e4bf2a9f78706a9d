import { z } from 'zod';
import { UNIT_SYSTEMS } from './units';

/** The user's preferences, kept in the database and outside undo. */
export const settingsSchema = z.object({
  units: z.enum(UNIT_SYSTEMS).default('metric'),
  theme: z.enum(['system', 'light', 'dark']).default('system'),
  lastSiteId: z.string().max(64).default(''),
});

export type Settings = z.output<typeof settingsSchema>;
