import { leastLoss } from '../../model/cuts';
import { InputError, quoted } from '../../model/errors';
import { clamp, wrapDeg } from '../../model/geometry';
import { parseNumber, round } from '../../model/numbers';
import type { Cut } from '../../model/pattern';

export type Sample = [angleDeg: number, lossDb: number];

/** A pattern as a file gives it, with angles already in this program's sense. */
export interface RawPattern {
  name?: string;
  gainDbi?: number;
  frequencyMhz?: number;
  horizontal: Sample[];
  vertical: Sample[];
  warnings: string[];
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
        .replaceAll('"', '')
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

export function fieldRatioLossDb(ratio: number): number {
  return ratio > 0 ? -20 * Math.log10(ratio) : DEEPEST_DB;
}

/** Completes a vertical cut that covers only the front, by taking the back to be as strong as the front. */
export function withMirroredBack(front: readonly Sample[]): Sample[] {
  return [...front, ...front.map(([angle, loss]): Sample => [180 - angle, loss])];
}

/** Samples in order around the circle, raised so that the strongest is at 0 dB. Also says how far it was from there. */
export function toCut(samples: readonly Sample[], name: string): { cut: Cut; offsetDb: number } {
  if (samples.length > MOST_SAMPLES + 1)
    throw new InputError(`the ${name} cut has over ${MOST_SAMPLES} samples, the limit`);
  const byAngle = new Map<number, number>();
  for (const [angleDeg, loss] of samples) {
    if (Math.abs(angleDeg) > 720) throw new InputError(`the ${name} cut has an angle of ${angleDeg}°`);
    const angle = round(wrapDeg(angleDeg), 3) % 360;
    byAngle.set(angle, Math.min(loss, byAngle.get(angle) ?? Infinity));
  }
  const sorted: Cut = [...byAngle].sort((a, b) => a[0] - b[0]);
  if (sorted.length === 0) throw new InputError(`the ${name} cut is empty`);
  sorted.forEach(([angle], i) => {
    const next = sorted[i + 1]?.[0] ?? sorted[0]![0] + 360;
    if (next - angle > WIDEST_GAP_DEG) throw new InputError(`the ${name} cut has no values from ${angle}° to ${next}°`);
  });
  const offsetDb = leastLoss(sorted);
  return { cut: sorted.map(([angle, loss]) => [angle, round(clamp(loss - offsetDb, 0, DEEPEST_DB), 4)]), offsetDb };
}
