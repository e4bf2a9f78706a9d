import { z } from 'zod';

// What a second import makes of each site and antenna, and the user's corrections of that.

/** The corrections, besides the label of the stored site or antenna that a listed one is. */
export const AS_NEW = 'new';
export const AS_LISTED = 'as listed';
export const UNLISTED_ANSWERS = ['keep', 'remove'] as const;

export const correctionsSchema = z.object({
  /** By the key of a reviewed part. */
  parts: z.record(z.string().max(1000), z.string().max(1000)).default({}),
  /** For every antenna that is no longer listed and has no correction of its own. */
  unlisted: z.enum(UNLISTED_ANSWERS).optional(),
});
export type Corrections = z.output<typeof correctionsSchema>;

export const OUTCOME_NAMES = { unlisted: 'No longer listed', changed: 'Changed', new: 'New', matched: 'Matched' };

export interface Reviewed {
  key: string;
  kind: 'site' | 'antenna' | 'transmitter';
  name: string;
  outcome: keyof typeof OUTCOME_NAMES;
  /** The label of the stored part that it is. */
  storedAs?: string;
  changes: string[];
  /** Values that were edited after the last import, and that the list does not change. */
  kept: string[];
  /** The labels of the stored parts that it could be instead. */
  candidates: string[];
}
