import { cutFrom } from '../../model/cuts';
import type { AntennaSpec } from '../../model/equipment';
import { RADIANS_PER_DEGREE } from '../../model/geometry';
import { fromDb, toDb } from '../../model/units';
import type { Cuts } from './checks';

// What stands in for a pattern file and for measurements. Every figure errs toward the larger zone.

/** Square degrees in a sphere: a lossless antenna's gain times its two beamwidths. */
export const SPHERE_DEG2 = 41_253;
/** A uniform aperture of length L has a beam of this many degrees times λ/L. */
export const APERTURE_DEG = 50.8;
/** A stated beamwidth is nominal, and varies across a band by about this much. */
const STATED_MARGIN = 1.2;
/** Electrical downtilt that is assumed possible when none is stated, in degrees. */
const UNKNOWN_TILT: Record<'omni' | 'panel', [number, number]> = { omni: [-1, 8], panel: [-2, 14] };
/** The highest side lobe of a stack or a short Yagi, and the highest back lobe of a panel, below the peak. */
const SIDE_LOBE_DB = 6;
const BACK_LOBE_DB = 10;
/** The elements of a stack themselves radiate little along it; this much less is believed. */
const END_ON_DB = 6;

export interface Beam extends Cuts {
  /** Of one tilt, not of the range that the cuts cover. */
  verticalBeamwidthDeg: number;
}

/** The usual parabola in decibels, 3 dB down at half the beamwidth. */
function lobeLossDb(offDeg: number, widthDeg: number, floorDb: number): number {
  return Math.min(12 * (offDeg / widthDeg) ** 2, floorDb);
}

export function allRound(): Beam {
  const flat = cutFrom(() => 0);
  return { horizontal: flat, vertical: flat, verticalBeamwidthDeg: 180 };
}

function stackBeam(spec: AntennaSpec, type: 'omni' | 'panel', gain: number): Beam {
  const stated = spec.horizontalBeamwidthDeg;
  // For the same gain, a narrow horizontal beam leaves the widest vertical one; each is assumed at its own worst.
  const [narrowest, widest] = type === 'omni' ? [240, 360] : stated ? [stated, stated * STATED_MARGIN] : [45, 150];
  const width = spec.verticalBeamwidthDeg
    ? spec.verticalBeamwidthDeg * STATED_MARGIN
    : SPHERE_DEG2 / (gain * narrowest);
  const { electricalTiltDeg: tilt, electricalTiltMaxDeg: most } = spec;
  const ends = [
    ...(tilt === undefined ? UNKNOWN_TILT[type] : [tilt - 1, tilt + 1]),
    ...(most === undefined ? [] : [most - 1, most + 1]),
  ];
  const [highest, lowest] = [Math.min(...ends), Math.max(...ends)];
  const horizontalDb = (angle: number): number => (type === 'omni' ? 0 : lobeLossDb(angle, widest, BACK_LOBE_DB));
  function verticalDb(downDeg: number): number {
    const elementDb = Math.min(END_ON_DB, -toDb(Math.cos(downDeg * RADIANS_PER_DEGREE) + 1e-9) / 2);
    return lobeLossDb(Math.max(0, highest - downDeg, downDeg - lowest), width, SIDE_LOBE_DB + elementDb);
  }
  return {
    horizontal: cutFrom(horizontalDb),
    vertical: cutFrom((angle) =>
      Math.abs(angle) <= 90 ? verticalDb(angle) : verticalDb(Math.sign(angle) * 180 - angle) + horizontalDb(180),
    ),
    verticalBeamwidthDeg: Math.min(180, width),
  };
}

function yagiBeam({ horizontalBeamwidthDeg, verticalBeamwidthDeg }: AntennaSpec, gain: number): Beam {
  // Across its elements a Yagi's beam is wider than along them, and which way they lie is not known.
  const width = (stated: number | undefined): number =>
    stated ? stated * STATED_MARGIN : 1.6 * Math.sqrt(SPHERE_DEG2 / gain);
  const cut = (stated: number | undefined): Cuts['vertical'] =>
    cutFrom((angle) => lobeLossDb(angle, width(stated), SIDE_LOBE_DB));
  return {
    horizontal: cut(horizontalBeamwidthDeg),
    vertical: cut(verticalBeamwidthDeg),
    verticalBeamwidthDeg: Math.min(180, width(verticalBeamwidthDeg)),
  };
}

/**
 * A pattern that the real one should stay inside. Dipoles get none: they may lie flat, or be stacked a wavelength
 * apart, and then they radiate straight down as strongly as ahead.
 */
export function estimatedBeam(spec: AntennaSpec, gainDbi: number): Beam {
  if (spec.type === 'yagi') return yagiBeam(spec, fromDb(gainDbi));
  return spec.type === 'omni' || spec.type === 'panel' ? stackBeam(spec, spec.type, fromDb(gainDbi)) : allRound();
}

export interface Size {
  lengthM: number;
  widthM: number;
  depthM: number;
}

/** The size that an antenna of this type needs for its gain, or for its beamwidths where those are known. */
export function estimatedSize(spec: AntennaSpec, gainDbi: number, wavelengthM: number): Size {
  const gain = fromDb(gainDbi);
  const { horizontalBeamwidthDeg: across = 90, verticalBeamwidthDeg: up } = spec;
  // A tapered stack is about a third longer than a uniform one of the same beamwidth.
  const forBeam = (widthDeg: number): number => (1.3 * APERTURE_DEG) / widthDeg;
  // A line of dipoles has a gain of about 2 L/λ, and a Yagi about 10 for each wavelength of boom.
  const stack = Math.max(0.5, up && up < 60 ? forBeam(up) : 0.55 * gain - 0.4);
  const [length, width, depth] = {
    dipole: [stack, 0.5, gain > 2 ? 0.3 : 0],
    omni: [stack, 0, 0],
    yagi: [0.5, 0.5, Math.max(0.3, gain / 9)],
    panel: [Math.max(0.5, forBeam(up ?? SPHERE_DEG2 / (gain * across))), Math.max(0.75, forBeam(across)), 0.3],
    dish: [0, 0, 0],
  }[spec.type].map((wavelengths) => Math.min(500, wavelengths * wavelengthM)) as [number, number, number];
  return { lengthM: length, widthM: width, depthM: depth };
}

/** About the best that a dish achieves. It gives the smallest dish for a gain, and so the densest beam. */
export const BEST_DISH_EFFICIENCY = 0.7;
