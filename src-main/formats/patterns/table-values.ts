import { lossAt } from '../../model/equipment/cuts';
import { message, type Message } from '../../model/messages/message';
import { toDb } from '../../model/quantities/units';
import { absolutePeak, aroundCircle, type Sample } from './samples';

/** A column's values as losses. With several, the first is the conservative one. */
export interface Scaled {
  ways: [name: string, samples: Sample[]][];
  /** For values that are gains: the highest, and its unit if one is stated. */
  peak?: { value: number; unit: string };
  warning?: Message;
}

const FIELD = /field|volt|e ?\/ ?e|v\/m|campo|champ|feld/i;
const POWER = /power|ei?rp|(^|[^a-z])k?w([^a-z]|$)|watt|linear/i;
const DECIBELS = /db/i;
/** HFSS gives gains over an isotropic source, as plain ratios unless the header says dB. */
const HFSS = /(gain|dir)total/i;

/** `texts` are what the file says of the column, the nearest first. The first that names a scale decides. */
export function scaled(samples: readonly Sample[], texts: readonly string[]): Scaled {
  const said =
    texts.find((text) => [FIELD, POWER, DECIBELS, HFSS, /loss|atten|%/i].some((word) => word.test(text))) ?? '';
  const values = samples.map(([, value]) => value);
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const each = (lossOf: (value: number) => number): Sample[] => samples.map(([angle, value]) => [angle, lossOf(value)]);
  const ratios = (power: number): Sample[] =>
    each((value) => -power * toDb(Math.max(1e-10, value / (most > 1.001 ? most : 1))));

  if (least >= 0 && most > 0 && !DECIBELS.test(said) && !/loss|atten/i.test(said)) {
    if (FIELD.test(said)) return { ways: [['', ratios(2)]] };
    if (HFSS.test(said) || (/gain/i.test(said) && POWER.test(said) && most > 1.001 && most !== 100))
      return {
        ways: [['', each((value) => toDb(most / Math.max(1e-10, value)))]],
        peak: { value: toDb(most), unit: HFSS.test(said) ? 'dBi' : '' },
      };
    if (POWER.test(said)) return { ways: [['', ratios(1)]] };
    if (most <= 1.001 || said.includes('%') || (most === 100 && least > 0))
      return {
        ways: [
          ['power ratios', ratios(1)],
          ['field ratios', ratios(2)],
        ],
        warning: message('inferred.scale'),
      };
  }
  const fromPeak = each((value) => most - value);
  if (/loss|atten/i.test(said) && least > -1) return { ways: [['', [...samples]]] };
  if (/db[kwmuµ]/i.test(said)) return { ways: [['', fromPeak]] };
  const unit = /db[id]/i.exec(said)?.[0] ?? (HFSS.test(said) ? 'dBi' : '');
  const isGain = (unit !== '' && (most > 0.5 || least < -0.5)) || (/gain/i.test(said) && least < -0.5 && most > 1);
  if ((isGain && Math.abs(most) > 0.05) || absolutePeak(samples, []) !== undefined)
    return { ways: [['', fromPeak]], peak: { value: most, unit } };
  if (most <= 1) return { ways: [['', each((value) => -value)]] };
  return lossAt(aroundCircle(samples, 'first'), 0) > (least + most) / 2
    ? {
        ways: [
          ['losses', [...samples]],
          ['gains', fromPeak],
        ],
        warning: message('gainsOrLosses'),
      }
    : { ways: [['', [...samples]]] };
}
