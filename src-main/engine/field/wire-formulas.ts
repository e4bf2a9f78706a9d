import { wiresOf } from '../../model/equipment/wires';
import { clamp, type Point3, sum } from '../../model/geometry/geometry';
import type { Body } from '../antenna/close-in';
import { type Conductor, DIPOLE_GAIN } from '../antenna/path-kernel';
import type { Capsule } from '../antenna/wire-kernel';

// Power density for each watt fed, as plain formulas at one point. The tests hold the kernels to these.
// But for the first, they are this project's own: docs/validation.md compares them with NEC-2.

const apart = (one: Point3, other: Point3): number => Math.hypot(...one.map((value, i) => value - other[i]!));

/** OET 65 equation 3, valid in the far field. */
export function pointDensity(gain: number, point: Point3): number {
  return gain / (4 * Math.PI * Math.hypot(...point) ** 2);
}

/** A wire of unknown shape, or a radiating mast: a point source, plus a dipole at the nearest place the wire could be. */
export function capsuleDensity(capsule: Capsule, gain: number, wavelengthM: number, point: Point3): number {
  const { middle, halfLengthM, radiusM } = capsule;
  const size = Math.max(2 * halfLengthM, radiusM);
  const nearestUp = clamp(point[2], middle[2] - halfLengthM, middle[2] + halfLengthM);
  const gap = apart(point, [middle[0], middle[1], nearestUp]) - radiusM;
  const cancelled = 1 / (1 + (2 * gap) / wavelengthM) ** 2;
  const shortened = Math.max(1, wavelengthM / 4 / (size + gap)) ** 4;
  const far = Math.max(gain, DIPOLE_GAIN) / Math.max(size / 2, apart(point, middle)) ** 2;
  return (far + (DIPOLE_GAIN * cancelled * shortened) / gap ** 2) / (4 * Math.PI);
}

/** A wire whose path is known: a point source at the nearest place on it, plus a short wire's 1/R⁴ and 1/R⁶ terms. */
export function pathDensity(conductor: Conductor, peakGain: number, wavelengthM: number, point: Point3): number {
  const { path, nearGain, dipoleM, radialsM } = conductor;
  const gaps = wiresOf(path).map(([from, to]) => {
    const share = sum(point.map((value, i) => (value - from[i]!) * (to[i]! - from[i]!))) / apart(from, to) ** 2;
    return apart(point, from.map((value, i) => value + clamp(share, 0, 1) * (to[i]! - value)) as Point3);
  });
  const [gap, gain] = [Math.min(...gaps), Math.max(peakGain, DIPOLE_GAIN)];
  const reach = dipoleM > 0 ? gap : Math.sqrt(gap * Math.max(...path.map((corner) => apart(point, corner))));
  const full = Math.min(1, (2 * dipoleM) / wavelengthM) ** 2;
  const short = (wavelengthM / 2 / (dipoleM + 2 * reach)) ** 2;
  const radiated = (gain + Math.max(0, nearGain - gain) / (1 + ((8 * gap) / wavelengthM) ** 2)) / gap ** 2;
  const reactive = (nearGain * (short * (1 - full) + short ** 2 * (1 - full ** 2))) / reach ** 2;
  const toRadials = Math.hypot(Math.max(0, Math.hypot(point[0], point[1]) - radialsM), point[2] - path[0]![2]);
  return Math.max(radiated + reactive, radialsM > 0 ? DIPOLE_GAIN / toRadials ** 2 : 0) / (4 * Math.PI);
}

/** Under a stack with a maker's relative field, the share (L/4R)² of the field is taken not to cancel. */
export function underStackDensity(stated: number, uncancelled: number, lengthM: number, point: Point3): number {
  return stated + Math.min(1, lengthM / (4 * Math.hypot(...point))) ** 2 * Math.max(0, uncancelled - stated);
}

/** Far-field screening takes the near-field value where that is higher, and fades it out by `rangeM` from the antenna. */
export function closeInDensity(far: number, near: number, body: Body, rangeM: number, point: Point3): number {
  const past = point.map((value, i) => Math.max(0, Math.abs(value - body.middle[i]!) - body.half[i]!));
  return Math.max(far, near * clamp(2 - (2 * (Math.hypot(...past) - body.marginM)) / rangeM, 0, 1));
}
