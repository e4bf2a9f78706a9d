import { wrapDeg } from '../geometry/geometry';
import { round } from '../quantities/numbers';
import type { Cut } from './pattern';

export const HALF_POWER_DB = 3;

/** The loss at any angle, linear in decibels between samples. */
export function lossAt(cut: Cut, angleDeg: number): number {
  const angle = wrapDeg(angleDeg);
  let low = -1;
  let high = cut.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (cut[middle]![0] <= angle) low = middle;
    else high = middle;
  }
  const before = cut[low < 0 ? cut.length - 1 : low]!;
  const after = cut[high % cut.length]!;
  return before[1] + ((after[1] - before[1]) * wrapDeg(angle - before[0])) / wrapDeg(after[0] - before[0]);
}

/** A cut with a sample at every whole degree, from a function of the angle between −180° and 180°. */
export function cutFrom(lossOf: (angleDeg: number) => number): Cut {
  return Array.from({ length: 360 }, (_, angle) => [angle, lossOf(signedDeg(angle))]);
}

export function signedDeg(angleDeg: number): number {
  return angleDeg > 180 ? angleDeg - 360 : angleDeg;
}

export function leastLoss(cut: Cut): number {
  return cut.reduce((least, sample) => Math.min(least, sample[1]), Infinity);
}

/** The same shape, raised until it touches 0 dB. */
export function normalised(cut: Cut): Cut {
  const least = leastLoss(cut);
  return least === 0 ? cut : cut.map((sample) => [sample[0], sample[1] - least]);
}

/** At every angle, the least loss of any of the cuts. */
export function envelopeOf(cuts: readonly Cut[]): Cut {
  if (cuts.length === 1) return cuts[0]!;
  const angles = [...new Set(cuts.flatMap((cut) => cut.map(([angle]) => angle)))].sort((a, b) => a - b);
  return angles.map((angle) => [angle, Math.min(...cuts.map((cut) => lossAt(cut, angle)))]);
}

export interface Lobe {
  /** Between −180° and 180°: the middle of the run of equal samples at the top. */
  peakDeg: number;
  /** Between its half-power points; 360 if it has none. */
  widthDeg: number;
}

/** The strongest lobe whose top is within so many degrees of 0; of equals, the nearest to 0. */
export function mainLobe(cut: Cut, withinDeg = 180): Lobe {
  const off = (sample: Cut[number]): number => Math.abs(signedDeg(sample[0]));
  const candidates = cut.filter((sample) => off(sample) <= withinDeg);
  const top = (candidates.length > 0 ? candidates : cut).reduce((best, other) =>
    other[1] < best[1] || (other[1] === best[1] && off(other) < off(best)) ? other : best,
  );
  const start = cut.indexOf(top);

  /** How far the cut can be followed one way before the loss passes a level; `between` samples, or to the last one. */
  function reach(step: 1 | -1, level: number, between: boolean): number {
    for (let n = 1, travelled = 0, previous = top; n < cut.length; n++) {
      const next = cut[(start + step * n + cut.length) % cut.length]!;
      const gap = wrapDeg(step * (next[0] - previous[0]));
      if (next[1] > level) return travelled + (between ? (gap * (level - previous[1])) / (next[1] - previous[1]) : 0);
      travelled += gap;
      previous = next;
    }
    return 360;
  }
  const halfPower = top[1] + HALF_POWER_DB;
  return {
    peakDeg: signedDeg(wrapDeg(top[0] + (reach(1, top[1], false) - reach(-1, top[1], false)) / 2)),
    widthDeg: Math.min(360, reach(1, halfPower, true) + reach(-1, halfPower, true)),
  };
}

/** A beam whose peak is nearer than this to its zero only squints. */
const OFF_ZERO_DEG = 20;

/** Where a horizontal cut peaks, clockwise from its zero; negative if just short of it. 0 for one with no beam. */
export function peakAzimuthDeg(horizontal: Cut): number {
  const { peakDeg, widthDeg } = mainLobe(horizontal);
  return widthDeg >= 360 ? 0 : peakDeg > -OFF_ZERO_DEG ? peakDeg : peakDeg + 360;
}

export function isOffZero(horizontal: Cut): boolean {
  const aheadDb = lossAt(horizontal, 0);
  if (aheadDb <= HALF_POWER_DB / 2 || aheadDb - leastLoss(horizontal) <= HALF_POWER_DB / 2) return false;
  return peakAzimuthDeg(horizontal) >= OFF_ZERO_DEG && mainLobe(horizontal).widthDeg < 180;
}

/** The same cut with its peak at 0°. */
export function turnedToZero(horizontal: Cut): Cut {
  const byDeg = peakAzimuthDeg(horizontal);
  return horizontal
    .map(([angle, loss]): Cut[number] => [round(wrapDeg(angle - byDeg), 4) % 360, loss])
    .sort((a, b) => a[0] - b[0]);
}
