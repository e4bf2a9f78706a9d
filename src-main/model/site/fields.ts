import { z } from 'zod';

/** How far from a site's origin anything of it may stand. The site frame's scale error there is under 0.001 %. */
export const MAX_OFFSET_M = 50_000;
/** The map's projection ends here. */
export const MAX_LATITUDE = 85;

export function newId(): string {
  return crypto.randomUUID();
}

/** The fields that several schemas share. */
export const field = {
  /** What the last imported list or file said of a part. A later one changes only what it says differently. */
  listed: z.record(z.string().max(64), z.union([z.string().max(500), z.number(), z.boolean(), z.null()])).optional(),
  /** Tells a part from the others of its site while names change. Site files leave it out. */
  id: z.string().min(1).max(64).default(newId),
  name: z
    .string()
    .max(200)
    .refine((text) => text.trim() !== '', 'must not be empty'),
  label: z.string().max(200).default(''),
  notes: z.string().max(5000).default(''),
  latitude: z.number().min(-MAX_LATITUDE).max(MAX_LATITUDE),
  longitude: z.number().min(-180).max(180),
  offsetM: z.number().min(-MAX_OFFSET_M).max(MAX_OFFSET_M),
  heightM: z.number().min(0).max(2000),
  levelM: z.number().min(-2000).max(5000),
  sizeM: z.number().min(0).max(500),
  bearingDeg: z.number().min(-360).max(360),
  tiltDeg: z.number().min(-90).max(90),
  frequencyMhz: z.number().positive().max(1e6),
  powerW: z.number().min(0).max(1e7),
  gainDbi: z.number().min(-50).max(80),
  toleranceDb: z.number().min(0).max(20),
  lossDb: z.number().min(0).max(100),
  duty: z.number().positive().max(1),
  count: z.number().int().min(1).max(1000),
  reflection: z.number().min(1).max(4),
};
