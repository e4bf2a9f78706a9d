import { envelopeOf, HALF_POWER_DB, leastLoss, lossAt } from '../../model/equipment/cuts';
import type { Cut } from '../../model/equipment/pattern';
import { clamp, wrapDeg } from '../../model/geometry/geometry';
import { InputError, quoted } from '../../model/input/errors';
import type { Message } from '../../model/messages/message';
import { parseNumber, round } from '../../model/quantities/numbers';

export type Sample = [angleDeg: number, lossDb: number];

/** A pattern as a file gives it, with angles already in this program's sense. */
export interface RawPattern {
  name?: string;
  /** In a file of several antennas, the one that it belongs to. */
  antenna?: string;
  gainDbi?: number;
  frequencyMhz?: number;
  /** Either is empty if the file lacks that cut. */
  horizontal: Sample[];
  vertical: Sample[];
  warnings: Message[];
  /** Each way to read a file that leaves something open. */
  readings?: { name: string; horizontal: Sample[]; vertical: Sample[] }[];
}

export interface Line {
  number: number;
  text: string;
}

/** A file with a wider gap between samples has been cut short, or is no pattern. */
const WIDEST_GAP_DEG = 30;
const MOST_SAMPLES = 7200;
const DEEPEST_DB = 200;

export function linesOf(text: string): Line[] {
  return text
    .split('\n')
    .map((line, i) => ({
      number: i + 1,
      text: line
        .slice(0, 1000)
        .replace(/"|(?<=\d)°/g, '')
        .replace(/^[\s,;]+|[\s,;]+$/g, ''),
    }))
    .filter((line) => line.text !== '');
}

export function isNumeric({ text }: Line): boolean {
  return /^[-+−.\d][-+−.,;|\d\se]*$/i.test(text) && /\d/.test(text);
}

/** The numbers on a line, of which there should be `count`. A comma divides them only if nothing else does. */
export function numbersOn(line: Line, count: number): number[] {
  const parts = [/\s*[;|]\s*|,?\s+/, /\s*,\s*/]
    .map((divider) => line.text.split(divider))
    .find(({ length }) => length === count);
  if (!parts || !isNumeric(line)) {
    throw new InputError(
      `line ${line.number}: expected ${count === 1 ? 'one number' : `${count} numbers`}, found ${quoted(line.text)}`,
    );
  }
  try {
    // No angle or loss reaches a thousand, so a comma is a decimal mark.
    return parts.map((part) => parseNumber(part.replace(',', '.')));
  } catch {
    throw new InputError(`line ${line.number}: ${quoted(line.text)} is not a number`);
  }
}

/** However many there are. */
export function numbersIn(line: Line): number[] {
  const spaced = line.text.split(/\s*[;|]\s*|,?\s+/);
  return numbersOn(line, (spaced.length > 1 ? spaced : line.text.split(',')).length);
}

export function fieldRatioLossDb(ratio: number): number {
  return ratio > 0 ? -20 * Math.log10(ratio) : DEEPEST_DB;
}

/** Completes a vertical cut that covers only the front, by taking the back to be as strong as the front. */
export function withMirroredBack(front: readonly Sample[]): Sample[] {
  return [...front, ...front.map(([angle, loss]): Sample => [180 - angle, loss])];
}

/** Samples in order from 0°, with the strongest of any that share an angle. */
export function aroundCircle(samples: readonly Sample[], name: string): Cut {
  if (samples.length > MOST_SAMPLES + 1)
    throw new InputError(`the ${name} cut has over ${MOST_SAMPLES} samples, the limit`);
  const byAngle = new Map<number, number>();
  for (const [angleDeg, loss] of samples) {
    if (Math.abs(angleDeg) > 720) throw new InputError(`the ${name} cut has an angle of ${angleDeg}°`);
    const angle = round(wrapDeg(angleDeg), 3) % 360;
    byAngle.set(angle, Math.min(loss, byAngle.get(angle) ?? Infinity));
  }
  if (byAngle.size === 0) throw new InputError(`the ${name} cut is empty`);
  return [...byAngle].sort((a, b) => a[0] - b[0]);
}

/** The first stretch that is too long to go without a sample. */
export function gapIn(cut: Cut): [from: number, to: number] | undefined {
  return cut
    .map(([angle], i): [number, number] => [angle, cut[i + 1]?.[0] ?? cut[0]![0] + 360])
    .find(([from, to]) => to - from > WIDEST_GAP_DEG);
}

/** For a cut whose angles may count either way: at each, the stronger of the two readings. */
export function eitherWay(samples: readonly Sample[], name: string): Cut {
  const mirrored = samples.map(([angle, loss]): Sample => [-angle, loss]);
  return envelopeOf([samples, mirrored].map((each) => aroundCircle(each, name)));
}

/** Gains, and not losses: both cuts reach the same height, ahead. Returns that height. */
export function absolutePeak(horizontal: readonly Sample[], vertical: readonly Sample[]): number | undefined {
  const cuts = [horizontal, vertical].filter((cut) => cut.length > 0);
  const tops = cuts.map((cut) => cut.reduce((top, [, value]) => Math.max(top, value), -Infinity));
  const peak = Math.max(...tops);
  const isLoss = cuts.every((cut) => Math.abs(leastLoss([...cut])) < 0.5);
  const isAhead = cuts.length > 0 && lossAt(aroundCircle(cuts[0]!, 'first'), 0) > peak - HALF_POWER_DB;
  const isDeep = cuts.every((cut) => leastLoss([...cut]) < -HALF_POWER_DB);
  return peak > 1 && peak - Math.min(...tops) < 1.5 && (isDeep || (isAhead && !isLoss)) ? peak : undefined;
}

/** Samples in order around the circle, raised so that the strongest is at 0 dB. Also says how far it was from there. */
export function toCut(samples: readonly Sample[], name: string): { cut: Cut; offsetDb: number } {
  const sorted = aroundCircle(samples, name);
  const gap = gapIn(sorted);
  if (gap) throw new InputError(`the ${name} cut has no values from ${gap[0]}° to ${gap[1]}°`);
  const offsetDb = leastLoss(sorted);
  return { cut: sorted.map(([angle, loss]) => [angle, round(clamp(loss - offsetDb, 0, DEEPEST_DB), 4)]), offsetDb };
}
