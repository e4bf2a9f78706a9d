import { along, type Point } from '../geometry/geometry';
import { figures, LENGTH_UNITS } from '../quantities/format';
import { roundDown, roundUp } from '../quantities/numbers';
import type { UnitSystem } from '../quantities/units';
import type { Mast } from '../site/site';
import type { ByClass, ExposureClass } from '../site/standard';
import type { LevelId } from './levels';
import type { Note } from './note';
import { whatOf } from './verdict-text';

/** A stretch of a mast, in heights above its foot, over which one level is the highest that is passed. */
export interface Band {
  level: LevelId;
  fromM: number;
  toM: number;
  /** Of the occupational limit. */
  peakRatio: number;
  /** How long a trained worker may stay in any period of `ofMinutes`. Null where no stay is allowed for. */
  stay: { minutes: number; ofMinutes: number } | null;
}

export const STAY_CONDITIONS =
  'A timed stay is for trained workers only. It holds only with no other exposure in the same period, the way there included, and never within touch of a live antenna. It is timed at keyed power, unless the keying is marked as fast.';

/** The duties that a plan relies on, in one sentence; empty if it relies on none. */
export function dutyConditions(duties: readonly { transmitter: string; antenna: string; duty: number }[]): string {
  const each = duties.map(({ transmitter, antenna, duty }) => `${transmitter} on ${antenna}, ${figures(100 * duty)} %`);
  return each.length > 0
    ? `It holds only while no duty is higher, in any averaging period, than this: ${each.join('; ')}.`
    : '';
}

export const NOT_LEAST = 'This plan is safe, but with so many transmitters a smaller one could not be ruled out.';

/** Where the climber goes up: the mast's axis, or its ladder. */
export function routeOf({ eastM, northM, ladderBearingDeg, ladderOffsetM }: Mast): Point {
  return along([eastM, northM], ladderBearingDeg, ladderOffsetM);
}

/** A height that must not be passed: rounded down. */
export function formatCeiling(metres: number, units: UnitSystem): string {
  return `${roundDown(metres / LENGTH_UNITS[units].metres, 1)} ${LENGTH_UNITS[units].unit}`;
}

/** Rounded outward. */
export function formatStretch({ fromM, toM }: Pick<Band, 'fromM' | 'toM'>, units: UnitSystem): string {
  const { unit, metres } = LENGTH_UNITS[units];
  return `${roundDown(fromM / metres, 1)}–${roundUp(toM / metres, 1)} ${unit}`;
}

export function formatStay({ level, stay }: Band): string {
  if (level === 'public') return 'trained workers only';
  return stay ? `${stay.minutes} min in any ${stay.ofMinutes}` : 'no entry at this power';
}

/** What a climber of one class can be told of how far they may go. */
export function highestStepText(
  { highestStepM, doubts }: { highestStepM: ByClass<number | null>; doubts: readonly Note[] },
  exposureClass: ExposureClass,
  units: UnitSystem,
): string {
  const stepM = highestStepM[exposureClass];
  if (doubts.length > 0) return `Do not climb: the result depends on ${whatOf(doubts)}`;
  if (stepM === null) return 'The whole mast is under the limit';
  return stepM < 0 ? 'Over the limit already at the foot' : `Feet no higher than ${formatCeiling(stepM, units)}`;
}
