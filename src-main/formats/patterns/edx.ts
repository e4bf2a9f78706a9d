import { envelopeOf } from '../../model/equipment/cuts';
import { InputError } from '../../model/input/errors';
import {
  aroundCircle,
  fieldRatioLossDb,
  isNumeric,
  type Line,
  numbersIn,
  type RawPattern,
  type Sample,
  withMirroredBack,
} from './samples';

const TITLE = /^'([^']*)'[\s,]+(-?[\d.]+)[\s,]+([12])$/;
const END_OF_AZIMUTHS = /^999(\.0*)?([\s,]+[\d.]+)?$/;

export function isEdx(lines: readonly Line[]): boolean {
  return TITLE.test(lines[0]?.text ?? '') && lines.some(({ text }) => END_OF_AZIMUTHS.test(text));
}

/**
 * EDX's .pat: a name, the gain in dBi and 1 for relative field or 2 for decibels; the azimuths; 999; and then vertical
 * slices, each under its azimuth, with elevation upward.
 */
export function readEdx(lines: readonly Line[]): RawPattern[] {
  const [, name, gain, key] = TITLE.exec(lines[0]!.text)!;
  const end = lines.findIndex(({ text }) => END_OF_AZIMUTHS.test(text));
  const numbersOf = (some: readonly Line[]): number[] =>
    some.flatMap((line) => {
      if (!isNumeric(line)) throw new InputError(`line ${line.number}: an EDX pattern has only numbers there`);
      return numbersIn(line);
    });
  function samplesOf(numbers: readonly number[]): Sample[] {
    const values = numbers.filter((_, i) => i % 2 === 1);
    // Some programs write decibels under the key for relative field.
    const isField = key === '1' && values.every((value) => value >= 0);
    const top = values.reduce((most, value) => Math.max(most, value), isField ? 1 : 0);
    return values.map((value, i) => [numbers[2 * i]!, isField ? fieldRatioLossDb(value / top) : top - value]);
  }
  const [count = 0, each = 0, ...rest] = numbersOf(lines.slice(end + 1));
  if (
    !Number.isInteger(count) ||
    !Number.isInteger(each) ||
    count < 0 ||
    count > 720 ||
    rest.length < count * (1 + 2 * each)
  )
    throw new InputError(`it announces ${count} vertical slices of ${each} rows, and ends before them`);
  const slices = Array.from({ length: each > 0 ? count : 0 }, (_, i) => {
    const numbers = rest.slice(i * (1 + 2 * each) + 1, (i + 1) * (1 + 2 * each));
    return samplesOf(numbers).map(([upDeg, loss]): Sample => [-upDeg, loss]);
  });
  // Each slice is relative to its own peak, so the strongest of them serves for the front and the back alike.
  const cuts = slices.map((samples) => aroundCircle(withMirroredBack(samples), 'vertical'));
  return [
    {
      name,
      // The format's own program ignores the gain, so it is often left at 0.
      gainDbi: Number(gain) || undefined,
      horizontal: samplesOf(numbersOf(lines.slice(1, end))),
      vertical: cuts.length > 0 ? envelopeOf(cuts) : [],
      warnings: [],
    },
  ];
}
