import { along, type Point } from '../geometry/geometry';
import { message, figure, textOf, type Message } from '../messages/message';
import { LENGTH_UNITS } from '../quantities/format';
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
  'A timed stay is for trained workers only. It is valid only with no other exposure in the same period, including on the way there, and never within reach of a live antenna. It is timed at keyed power, unless the keying is marked as fast.';

type Duties = readonly { transmitter: string; antenna: string; duty: number }[];

/** The duties that a result relies on. Nothing if it relies on none. */
export function dutyCondition(all: Duties): Message | undefined {
  const duties = all.map(({ transmitter, antenna, duty }) =>
    message('duty', { transmitter, antenna, percent: 100 * duty }),
  );
  return all.length > 0 ? message('duties', { duties }) : undefined;
}

export function dutyConditions(all: Duties): string {
  return all.length > 0 ? textOf(dutyCondition(all)!) : '';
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

type Steps = { highestStepM: ByClass<number | null>; doubts: readonly Note[] };

/** What a climber of one class can be told of how far they may go. */
export function highestStep({ highestStepM, doubts }: Steps, exposureClass: ExposureClass, units: UnitSystem): Message {
  const stepM = highestStepM[exposureClass];
  if (doubts.length > 0) return message('step.unknown');
  if (stepM === null) return message('step.all');
  return stepM < 0 ? message('step.none') : message('step.highest', { height: figure(formatCeiling(stepM, units)) });
}

/** For an engineer, who is told which input is unresolved. */
export function highestStepText(steps: Steps, exposureClass: ExposureClass, units: UnitSystem): string {
  return steps.doubts.length > 0
    ? `Do not climb: the result depends on ${whatOf(steps.doubts)}`
    : textOf(highestStep(steps, exposureClass, units));
}
