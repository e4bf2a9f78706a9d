import type { AntennaSpec } from '../../model/equipment/equipment';
import { fromDb } from '../../model/quantities/units';

/** Square degrees in a sphere: a lossless antenna's gain times its two beamwidths. */
export const SPHERE_DEG2 = 41_253;
/** A uniform aperture of length L has a beam of this many degrees times λ/L. */
export const APERTURE_DEG = 50.8;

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
  const { bays, baySpacingWavelengths: spacing = 1 } = spec;
  const stack = bays ? (bays - 1) * spacing + 0.5 : Math.max(0.5, up && up < 60 ? forBeam(up) : 0.55 * gain - 0.4);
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
