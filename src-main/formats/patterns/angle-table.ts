import { lossAt } from '../../model/equipment/cuts';
import { attempt, InputError } from '../../model/input/errors';
import { message, type Message } from '../../model/messages/message';
import { toDb } from '../../model/quantities/units';
import { readGain } from './msi';
import {
  absolutePeak,
  aroundCircle,
  eitherWay,
  isNumeric,
  type Line,
  numbersOn,
  type RawPattern,
  type Sample,
  withMirroredBack,
} from './samples';

const LEAST_ROWS = 7;
const MOST_HEADINGS = 20;
const VERTICAL = /elev|vert|theta|(^|[^a-z])(el|v)([^a-z]|$)/i;
const HORIZONTAL = /azim|horiz|phi|(^|[^a-z])(az|h)([^a-z]|$)/i;

function rowsOf(lines: readonly Line[]): number[][] | undefined {
  const first = lines.findIndex(isNumeric);
  if (first < 0 || first > MOST_HEADINGS || lines.length - first < LEAST_ROWS) return undefined;
  for (const count of [2, 3, 4]) {
    const { value: rows } = attempt(() => lines.slice(first).map((line) => numbersOn(line, count)));
    if (rows) return rows;
  }
  return undefined;
}

/** Rows of an angle and its values, in order over half a turn or more. Bare field ratios are SPLAT's. */
export function isAngleTable(lines: readonly Line[]): boolean {
  const rows = rowsOf(lines);
  if (!rows) return false;
  const steps = rows.slice(1).map(([angle], i) => angle! - rows[i]![0]!);
  const isSplat =
    rows.length === lines.length &&
    /\s/.test(lines[1]!.text) &&
    rows.slice(1).every(([, value]) => value! >= 0 && value! <= 1.1);
  const isOrdered = Math.min(...[1, -1].map((way) => steps.filter((step) => way * step <= 0).length)) <= 1;
  const span = steps.reduce((all, step) => all + Math.abs(step), 0);
  return !isSplat && isOrdered && span >= 170 && rows.every(([angle]) => Math.abs(angle!) <= 360);
}

/** One cut as angle and value; or both, as angle, horizontal and vertical, or as two such pairs. */
export function readAngleTable(lines: readonly Line[], fileName: string): RawPattern[] {
  const rows = rowsOf(lines)!;
  const heading = lines
    .slice(0, lines.length - rows.length)
    .map(({ text }) => text)
    .join(' ');
  const column = (angle: number, value: number): Sample[] => rows.map((row) => [row[angle]!, row[value]!]);
  const width = rows[0]!.length;
  const given = [column(0, 1), width === 2 ? [] : column(width === 4 ? 2 : 0, width - 1)];
  const label =
    [heading, fileName.split(/[/\\]/).at(-1)!].find((text) => VERTICAL.test(text) || HORIZONTAL.test(text)) ?? '';
  const [upright = Infinity, level = Infinity] = [VERTICAL, HORIZONTAL].map((word) => word.exec(label)?.index);
  const isFront = (samples: Sample[]): boolean => samples.every(([angle]) => Math.abs(angle) <= 90);
  if (width > 2 && (upright === Infinity || level === Infinity))
    throw new InputError(
      'it has two columns of values, and no headings that say which is horizontal and which vertical',
    );
  const [horizontal, vertical] = (upright < level || (width === 2 && isFront(given[0]!)) ? given.reverse() : given) as [
    Sample[],
    Sample[],
  ];

  const values = [...horizontal, ...vertical].map(([, value]) => value);
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const warnings: Message[] = [];
  const isRatio = least >= 0 && most > 0 && most <= 1.001 && !/db/i.test(heading);
  const isLoss = /loss|atten/i.test(heading) && least > -1;
  const peak =
    isRatio || isLoss
      ? undefined
      : /db[id]|gain/i.test(heading) && least < -0.5 && most > 1
        ? most
        : absolutePeak(horizontal, vertical);
  const isRelative = most <= 1 && !isRatio;
  if (
    !isRatio &&
    !isLoss &&
    !isRelative &&
    peak === undefined &&
    lossAt(aroundCircle(horizontal.length > 0 ? horizontal : vertical, 'first'), 0) > (least + most) / 2
  )
    warnings.push(message('gainsOrLosses'));
  // A ratio that does not say that it is of fields is taken as one of powers, which halves every loss.
  const lossOf = (value: number): number =>
    isRatio
      ? -toDb(Math.max(1e-10, value)) * (/field|volt|e\/e/i.test(heading) ? 2 : 1)
      : peak !== undefined
        ? peak - value
        : isRelative
          ? -value
          : value;
  const losses = (samples: Sample[]): Sample[] => samples.map(([angle, value]) => [angle, lossOf(value)]);

  const isHalf = (samples: Sample[]): boolean =>
    samples.length > 0 && samples.every(([angle]) => angle >= 0 && angle <= 180);
  const fromZenith = isHalf(vertical) ? vertical.map(([angle, value]): Sample => [angle - 90, value]) : vertical;
  const whole = losses(isFront(fromZenith) ? withMirroredBack(fromZenith) : fromZenith);
  if (whole.length > 0) warnings.push(message('eitherWay'));
  const mirrored = isHalf(horizontal) ? horizontal.map(([angle, value]): Sample => [-angle, value]) : [];
  const gainDbi =
    peak === undefined ? undefined : readGain(`${peak} ${/db[id]/i.exec(heading)?.[0] ?? ''}`.trim(), warnings);
  return [
    {
      gainDbi,
      horizontal: losses([...horizontal, ...mirrored]),
      vertical: whole.length > 0 ? eitherWay(whole, 'vertical') : [],
      warnings,
    },
  ];
}
