import { cached } from '../../model/app/cache';
import { wrapDeg } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import { message } from '../../model/messages/message';
import { aroundCircle, gapIn, type Line, type RawPattern, type Sample, withMirroredBack } from './samples';

interface Direction {
  /** Clockwise from the X axis, and down from the horizon. */
  aroundDeg: number;
  downDeg: number;
  gainDbi: number;
}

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
    const isOver = wrapDeg(theta!) > 180;
    const direction = {
      aroundDeg: wrapDeg((isOver ? 180 : 0) - phi!),
      downDeg: (isOver ? 360 - wrapDeg(theta!) : wrapDeg(theta!)) - 90,
      gainDbi: total,
    };
    cached(found, frequencyMhz, () => []).push(direction);
  }
  return found;
}

function strongest(
  directions: readonly Direction[],
  angleOf: (direction: Direction) => number,
  peakDbi: number,
): Sample[] {
  const losses = new Map<number, number>();
  for (const each of directions)
    losses.set(angleOf(each), Math.min(peakDbi - each.gainDbi, losses.get(angleOf(each)) ?? Infinity));
  return [...losses];
}

/** The output of NEC-2. Each cut holds, at every angle, the strongest of all the directions that were computed there. */
export function readNec(lines: readonly Line[]): RawPattern[] {
  const found = directionsByFrequency(lines);
  if (found.size === 0) throw new InputError('it is NEC output with no radiation pattern: add an RP card');
  return [...found].map(([frequencyMhz, directions]) => {
    const { gainDbi } = directions.reduce((best, other) => (other.gainDbi > best.gainDbi ? other : best));
    const whole = (samples: Sample[], name: string): Sample[] => (gapIn(aroundCircle(samples, name)) ? [] : samples);
    const front = strongest(directions, ({ downDeg }) => downDeg, gainDbi);
    const isOverGround = front.length > 3 && front.every(([downDeg]) => downDeg <= 0);
    const below = isOverGround ? Array.from({ length: 91 }, (_, downDeg): Sample => [downDeg, 0]) : [];
    const [horizontal, vertical] = [
      whole(
        strongest(directions, ({ aroundDeg }) => aroundDeg, gainDbi),
        'horizontal',
      ),
      whole(withMirroredBack([...front, ...below]), 'vertical'),
    ];
    const warnings = isOverGround ? [message('peakAssumed.below')] : [];
    return { gainDbi, frequencyMhz, horizontal, vertical, warnings };
  });
}
