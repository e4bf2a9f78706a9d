import { cached } from '../../model/app/cache';
import { InputError } from '../../model/input/errors';
import { type Direction, directionAt, patternOf } from './directions';
import type { Line, RawPattern } from './samples';

const FREQUENCY = /^FREQUENCY\s*[:=]\s*([\d.]+(?:E[-+]?\d+)?)\s*MHZ/i;
const TITLE = /RADIATION PATTERNS/i;
/** Theta, phi, two polarisations and their total. Wide numbers run together. */
const ROW = new RegExp(
  `^${Array<string>(5)
    .fill(String.raw`(-?\d*\.\d\d)`)
    .join(String.raw`\s*`)}\\s`,
);

export function isNec(text: string): boolean {
  return /NUMERICAL ELECTROMAGNETICS CODE/i.test(text.slice(0, 5000)) || (TITLE.test(text) && /THETA\s+PHI/.test(text));
}

function directionsByFrequency(lines: readonly Line[]): Map<number | undefined, Direction[]> {
  const found = new Map<number | undefined, Direction[]>();
  let [frequencyMhz, inTable]: [number | undefined, boolean] = [undefined, false];
  for (const { text } of lines) {
    frequencyMhz = Number(FREQUENCY.exec(text)?.[1]) || frequencyMhz;
    if (/^-[- ]{3,}[A-Z][A-Z ]+[- ]+$/.test(text)) inTable = TITLE.test(text);
    const [, theta, phi, , , total] = (inTable && ROW.exec(text)?.map(Number)) || [];
    if (total === undefined) continue;
    cached(found, frequencyMhz, () => []).push(directionAt(theta!, phi!, total));
  }
  return found;
}

export function readNec(lines: readonly Line[]): RawPattern[] {
  const found = directionsByFrequency(lines);
  if (found.size === 0) throw new InputError('it is NEC output with no radiation pattern: add an RP card');
  return [...found].map(([frequencyMhz, directions]) => ({ ...patternOf(directions), frequencyMhz }));
}
