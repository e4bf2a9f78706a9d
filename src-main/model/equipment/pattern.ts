import { z } from 'zod';
import { releasedPatternCode } from '../messages/released';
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
  /** The code of each. A pattern from an earlier release has none. */
  warningCodes: z.array(z.string().max(64)).max(20).optional(),
  /** Where the file leaves its plane, its zero or its scale open: each way to read it, until the user chooses one. */
  readings: z
    .array(z.strictObject({ name: field.name, horizontal: cutSchema, vertical: cutSchema }))
    .max(16)
    .optional(),
});

export type Cut = z.output<typeof cutSchema>;
export type Pattern = z.output<typeof patternSchema>;

/** The readers' warnings that say only that they have tidied up, or have taken the conservative reading. */
const HARMLESS = [
  'gainInDbd',
  'lostLineBreak',
  'negativeLosses',
  'raised',
  'abovePeak',
  'absoluteGain',
  'cutMissing',
  'eitherWay',
  'peakAssumed',
  'inferred',
];

/** Each with what it leaves unknown. A code from a later release leaves the shape unknown. */
export function warningsOf({
  warnings,
  warningCodes = [],
}: Pattern): { text: string; code: string; effect: 'none' | 'shape' | 'gain' }[] {
  return warnings.map((text, i) => {
    const code = warningCodes[i] ?? releasedPatternCode(text);
    return {
      text,
      code,
      effect: HARMLESS.includes(code.split('.')[0]!) ? 'none' : code === 'gainUnknown' ? 'gain' : 'shape',
    };
  });
}

/** The warnings of some patterns that have been joined into one. */
export function jointWarnings(patterns: readonly Pattern[]): Pick<Pattern, 'warnings' | 'warningCodes'> {
  const all = [...new Map(patterns.flatMap(warningsOf).map(({ text, code }) => [text, code]))].slice(0, 20);
  return { warnings: all.map(([text]) => text), warningCodes: all.map(([, code]) => code) };
}

/** The warnings that a choice among a pattern's readings settles. */
const OF_READING = ['inferred', 'guessed', 'eitherWay', 'gainsOrLosses'];

export function withReading(pattern: Pattern, index: number): Pattern {
  const { readings, ...rest } = pattern;
  const { horizontal, vertical } = readings![index]!;
  const kept = warningsOf(pattern).filter(({ code }) => !OF_READING.includes(code.split('.')[0]!));
  return {
    ...rest,
    horizontal,
    vertical,
    warnings: kept.map(({ text }) => text),
    warningCodes: kept.map(({ code }) => code),
  };
}
