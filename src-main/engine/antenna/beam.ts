import { cutFrom, envelopeOf } from '../../model/equipment/cuts';
import { RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import type { Cuts } from './checks';

export interface Beam extends Cuts {
  /** Of one setting, not of the range of tilts or beams that the cuts cover. */
  verticalBeamwidthDeg: number;
  /** Where the cuts are an envelope: the most area, in degrees, that a real vertical cut can have under it. */
  mostAreaDeg?: number;
  /** Set where the vertical cut joins the peaks of side lobes that are not known one by one. */
  isPeakEnvelope?: boolean;
}

export function allRound(): Beam {
  const flat = cutFrom(() => 0);
  return { horizontal: flat, vertical: flat, verticalBeamwidthDeg: 180 };
}

export function worstOf(beams: readonly Beam[]): Beam {
  return {
    horizontal: envelopeOf(beams.map((beam) => beam.horizontal)),
    vertical: envelopeOf(beams.map((beam) => beam.vertical)),
    verticalBeamwidthDeg: Math.max(...beams.map((beam) => beam.verticalBeamwidthDeg)),
  };
}

/** Phasing an array moves its lobes by equal steps in the sine of the angle, so that is what they are placed by. */
export function sine(angleDeg: number): number {
  return Math.sin(angleDeg * RADIANS_PER_DEGREE);
}

export function cosine(angleDeg: number): number {
  return Math.cos(angleDeg * RADIANS_PER_DEGREE);
}

/** The usual parabola in decibels, 3 dB down at half the width. */
export function lobeLossDb(off: number, width: number): number {
  return 12 * (off / width) ** 2;
}
