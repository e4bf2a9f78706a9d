import { wrapDeg } from '../../model/geometry/geometry';
import { message } from '../../model/messages/message';
import { aroundCircle, gapIn, type RawPattern, type Sample, withMirroredBack } from './samples';

export interface Direction {
  /** Clockwise from the X axis, and down from the horizon. */
  aroundDeg: number;
  downDeg: number;
  gainDbi: number;
}

/** A lone horizontal cut this near to the horizon is taken to go through the beam. */
export const LEVEL_DEG = 5;

/** Theta counts from the zenith, and phi anticlockwise. */
export function directionAt(thetaDeg: number, phiDeg: number, gainDbi: number): Direction {
  const isOver = wrapDeg(thetaDeg) > 180;
  return {
    aroundDeg: wrapDeg((isOver ? 180 : 0) - phiDeg),
    downDeg: (isOver ? 360 - wrapDeg(thetaDeg) : wrapDeg(thetaDeg)) - 90,
    gainDbi,
  };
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

/** Each cut holds, at every angle, the strongest of all the directions that are given there. */
export function patternOf(directions: readonly Direction[]): RawPattern & { gainDbi: number } {
  const { gainDbi, downDeg: peakDeg } = directions.reduce((best, other) =>
    other.gainDbi > best.gainDbi ? other : best,
  );
  const whole = (samples: Sample[], name: string): Sample[] => (gapIn(aroundCircle(samples, name)) ? [] : samples);
  const front = strongest(directions, ({ downDeg }) => downDeg, gainDbi);
  const isOverGround = front.length > 3 && front.every(([downDeg]) => downDeg <= 0);
  const below = isOverGround ? Array.from({ length: 91 }, (_, downDeg): Sample => [downDeg, 0]) : [];
  const horizontal = whole(
    strongest(directions, ({ aroundDeg }) => aroundDeg, gainDbi),
    'horizontal',
  );
  const vertical = whole(withMirroredBack([...front, ...below]), 'vertical');
  const mayMissBeam = horizontal.length === 0 || (vertical.length === 0 && Math.abs(peakDeg) > LEVEL_DEG);
  const warnings = [
    ...(isOverGround ? [message('peakAssumed.below')] : []),
    ...(mayMissBeam ? [message('gainUnknown', { gainDbi })] : []),
  ];
  return { gainDbi, horizontal, vertical, warnings };
}
