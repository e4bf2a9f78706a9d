import * as fc from 'fast-check';
import { loadPatterns } from '../formats/patterns/from-disk';
import { boxAround, cornersOf } from '../model/geometry/geometry';
import { siteSchema } from '../model/site/site';
import { compile } from './scene/scene';
import { verdictOf } from './verdict/verdict';

/** A site at 49.56° N with one 30 m mast; each antenna is 20 m up unless it says otherwise. */
export function siteWith(antennas: object[], site: object = {}) {
  return siteSchema.parse({
    name: 'Test',
    latitude: 49.56,
    longitude: 16.07,
    masts: [
      {
        name: 'M1',
        heightM: 30,
        antennas: antennas.map((antenna, i) => ({ name: `A${i + 1}`, heightM: 20, ...antenna })),
      },
    ],
    ...site,
  });
}

export const fieldSourcesOf = (site) => compile(site).sources;
export const check = (site) => verdictOf(compile(site));
export const areaOf = (site, name) => check(site).areas.find((area) => area.name === name);
export const square = (east, north, half) => cornersOf(boxAround([east, north], half));

export function fed(frequencyMhz: number, powerW: number | null, more: object = {}) {
  return { transmitters: [{ name: 'T1', frequencyMhz, powerW, ...more }] };
}

/**
 * So small, and at so short a wave, that the far-field formula holds to within millimetres of it. Its gain of 5 makes
 * up for limits five times those at 100 MHz: P watts give P / (8π R²) of the public limit, and a fifth of that of the other.
 */
export function pointSource(powerW: number | null, more: object = {}, mhz = 100_000) {
  return { gainDbi: 10 * Math.log10(5), lengthM: 0, widthM: 0, depthM: 0, ...fed(mhz, powerW, more) };
}

/** The RipEX on an OV200.2, for which its evaluation gives 190.493 and 85.191 cm. */
export const RIPEX_ON_OV200_2 = { gainDbi: 7.6, ...fed(216, 10, { toleranceDb: 2, frequencyMaxMhz: 220 }) };

/** A pattern computed with NEC-2. */
export const PANEL_900 = loadPatterns('resources/examples/panel-900-tilt6.msi');
const FM_4_BAY = loadPatterns('resources/examples/fm-4bay-100.msi');

export const SEEDED = { seed: 20_260_101, endOnFailure: true };

export const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
export const evenly = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: min * 1000, max: max * 1000 })).map((value) => value / 1000);

const anySpec = fc.constantFrom(
  { type: 'panel', patterns: PANEL_900, lengthM: 2.1, widthM: 0.24, depthM: 0.08, mhz: 900 },
  { type: 'panel', patterns: PANEL_900, lengthM: 4, mhz: 900 },
  { type: 'dipole', patterns: FM_4_BAY, mhz: 100 },
  { type: 'dipole', gainDbi: 2.15, lengthM: 0, mhz: 216 },
  { type: 'omni', gainDbi: 10, mhz: 870 },
  { type: 'yagi', gainDbi: 13, mhz: 435 },
  { type: 'panel', gainDbi: 17, horizontalBeamwidthDeg: 65, verticalBeamwidthDeg: 7, electricalTiltDeg: 4, mhz: 1800 },
  { type: 'dish', gainDbi: 30, diameterM: 0.6, mhz: 6000 },
  { type: 'panel', gainDbi: 24, steerSideDeg: 60, steerUpDeg: 5, steerDownDeg: 15, mhz: 3500 },
  { type: 'omni', gainDbi: 8, bays: 6, baySpacingWavelengths: 0.5, mhz: 98 },
  { type: 'dipole', gainDbi: 2, shape: 'loop', diameterM: 3.4, mhz: 29 },
);

export const anyAntenna = fc
  .record({
    spec: anySpec,
    heightM: evenly(3, 20),
    eastM: evenly(-6, 6),
    northM: evenly(-6, 6),
    azimuthDeg: evenly(0, 360),
    downtiltDeg: evenly(-10, 40),
    watts: evenly(1, 200),
  })
  .map(({ spec: { mhz, ...spec }, watts, ...pose }) => ({ ...spec, ...pose, ...fed(mhz, watts) }));

export const anySite = fc
  .record({
    antennas: fc.array(anyAntenna, { minLength: 1, maxLength: 5 }),
    model: fc.constantFrom('pattern', 'pattern', 'circle'),
  })
  .map(({ antennas, model }) => siteWith(antennas, { model }));

/** Numbers from 0 to 1 that fill a cube evenly: the nth point of a Kronecker sequence. */
export function spread(n: number): [number, number, number] {
  return [(n * 0.819_172_513) % 1, (n * 0.671_043_606) % 1, (n * 0.549_700_477) % 1];
}
