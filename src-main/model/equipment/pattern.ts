import { z } from 'zod';
import { field } from '../site/fields';

/** Samples around a circle, as [angle in degrees from 0 up to 360, loss in dB below the peak gain]. */
const cutSchema = z
  .array(z.tuple([z.number().min(0).lt(360), z.number().min(0).max(200)]))
  .min(4)
  .max(7200)
  .refine((cut) => cut.every(([angle], i) => i === 0 || angle > cut[i - 1]![0]), 'angles must rise');

export const patternSchema = z.strictObject({
  name: field.name,
  gainDbi: field.gainDbi.optional(),
  frequencyMhz: field.frequencyMhz.optional(),
  /** Clockwise from the boresight, seen from above. */
  horizontal: cutSchema,
  /** 0 is ahead, 90 straight down, 180 behind. */
  vertical: cutSchema,
  /** What reading the file found doubtful. They follow the pattern into every result. */
  warnings: z.array(z.string().max(500)).max(20).default([]),
});

export type Cut = z.output<typeof cutSchema>;
export type Pattern = z.output<typeof patternSchema>;
