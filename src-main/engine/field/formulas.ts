import { type Point3, RADIANS_PER_DEGREE, sum } from '../../model/geometry/geometry';
import type { Site } from '../../model/site/site';
import { ARRAY_MODEL } from '../antenna/array-model';
import { type ArrayAntenna, describe } from '../antenna/describe';
import { coneGain, profileOf, sideLobeGain } from '../antenna/profile';
import { PEAK_TO_MEAN } from '../antenna/side-lobes';
import { mountedAntennasOf } from '../scene/mounted';

// The formulas of docs/method.md as they read, a point at a time, with trigonometry and no tables.
// They are this project's own, for every antenna but those of `dish-formulas.ts` and `wire-formulas.ts`.
// This is the text to audit: `simd/` computes the same quickly, and the tests hold it to this.

const degrees = (y: number, x: number): number => Math.atan2(y, x) / RADIANS_PER_DEGREE;

/** A range's ends and the whole degrees between them, where the cuts have their samples. */
function stops(from: number, to: number): number[] {
  const angles = [from];
  for (let angle = Math.floor(from) + 1; angle < to; angle++) angles.push(angle);
  return [...angles, to];
}

function highest(gainAt: (angleDeg: number) => number, from: number, to: number): number {
  return Math.max(...stops(from, to).map(gainAt));
}

/** Over radians, by Simpson's rule between the stops. */
function integral(gainAt: (angleDeg: number) => number, from: number, to: number): number {
  const angles = stops(from, to);
  const pieces = angles.slice(1).map((b, i) => {
    const a = angles[i]!;
    return ((b - a) * (gainAt(a) + 4 * gainAt((a + b) / 2) + gainAt(b))) / 6;
  });
  return sum(pieces) * RADIANS_PER_DEGREE;
}

function densityPerWatt({
  cuts,
  meanCuts,
  size,
  gain,
  wavelengthM,
  apertureM,
  endFire,
  mostIntegral,
  isAllRound,
}: ArrayAntenna): (point: Point3) => number {
  const { margin, mostOverFarField, phaseCentre, smear, element } = ARRAY_MODEL;
  const [profile, mean] = [profileOf(cuts), profileOf(meanCuts ?? cuts)];
  const sideLobe = sideLobeGain(cuts);
  const half = [size.widthM / 2, size.depthM / 2, Math.max(size.lengthM, apertureM) / 2] as const;
  return (point) => {
    const [x, y, z] = point;
    const past = (axis: 0 | 1 | 2, share: number): number => Math.max(0, Math.abs(point[axis]) - share * half[axis]);
    const rho = Math.max(0.001, Math.hypot(x, past(1, phaseCentre)));
    const [from, to] = [degrees(z - half[2], rho), degrees(z + half[2], rho)];
    const rangeSquared = rho ** 2 + Math.max(0, z ** 2 - half[2] ** 2);

    const r = Math.hypot(rho, z);
    const fresnelM = Math.max(apertureM, size.widthM, size.depthM) ** 2 / wavelengthM;
    const fading = (far: number, overM: number): number => far + (margin.factor - far) / (1 + (r / overM) ** 2);
    const nearMargin = meanCuts ? 1 : fading(1, fresnelM * (rho / r) ** 2 + margin.wavelengths * wavelengthM);
    const ofIntegral = meanCuts ? fading(PEAK_TO_MEAN, 2 * fresnelM) : nearMargin;

    // An aperture shorter than the antenna may lie anywhere in it, and so is seen under all of its elevations.
    const [beam, round] = (['inBeam', 'allRound'] as const).map((part) =>
      Math.min(
        (ofIntegral * Math.min(mostIntegral, integral(mean[part], from, to))) / (apertureM * rho),
        (nearMargin * highest(profile[part], from, to)) / rangeSquared,
      ),
    ) as [number, number];

    const sine = (smear.width * half[0] + smear.wavelength * wavelengthM) / Math.hypot(x, y);
    const swing = sine < 1 ? Math.asin(sine) / RADIANS_PER_DEGREE : 180;
    let relative =
      round + highest(profile.across, degrees(x, y) - swing, degrees(x, y) + swing) * Math.max(0, beam - round);
    if (endFire)
      relative = Math.max(
        relative,
        (nearMargin * Math.min(sideLobe, coneGain(cuts, degrees(Math.hypot(x, z), y)))) / rangeSquared,
      );

    const d = Math.max(0.001, Math.hypot(past(0, 1), past(1, 1), past(2, 1)));
    const alongStack = d ** 2 + element.alongStack * d * Math.max(0, apertureM - wavelengthM / 2);
    const ofElements =
      (element.gain * (1 + (wavelengthM / (2 * Math.PI * d)) ** 2)) /
      alongStack /
      (1 + d / (element.rangeWavelengths * wavelengthM)) ** 2;
    if (!isAllRound) return (gain * Math.min(relative, mostOverFarField / rangeSquared) + ofElements) / (4 * Math.PI);

    // With no pattern known, the elements may all be in phase, or all the power may be in the middle.
    const end = Math.max(0.001, size.lengthM / 2);
    const meanPerRange = (Math.asinh((end + z) / rho) + Math.asinh((end - z) / rho)) / (2 * end);
    return Math.max(gain * meanPerRange ** 2 + ofElements, gain / Math.hypot(...point) ** 2) / (4 * Math.PI);
  };
}

/** The ratio to the public limit under the detailed model, for a level site without dishes or wire shapes. */
export function plainPublicRatio(site: Site): (point: Point3) => number {
  const terms = mountedAntennasOf(site).flatMap(({ antenna, centre, carriers }) =>
    carriers.map(({ transmitter, gainDbi, feedW, limits }) => {
      const density = densityPerWatt(describe(antenna, transmitter, gainDbi) as ArrayAntenna);
      return ([east, north, up]: Point3): number => {
        const bearing = (degrees(east - centre[0], north - centre[1]) - antenna.azimuthDeg) * RADIANS_PER_DEGREE;
        const level = Math.hypot(east - centre[0], north - centre[1]);
        const pitch = Math.atan2(up - centre[2], level * Math.cos(bearing)) + antenna.downtiltDeg * RADIANS_PER_DEGREE;
        const range = Math.hypot(up - centre[2], level * Math.cos(bearing));
        const own: Point3 = [level * Math.sin(bearing), range * Math.cos(pitch), range * Math.sin(pitch)];
        return (site.reflection * feedW * density(own)) / limits.public.limitWm2;
      };
    }),
  );
  return (point) => sum(terms.map((term) => term(point)));
}
