import { expect, it } from 'vitest';
import { ratioField } from '../field/field';
import { compile } from '../scene/scene';
import { fed, siteWith, spread } from '../testing';
import { boundariesOf } from './boundary';

const PANEL = {
  type: 'panel',
  heightM: 30,
  gainDbi: 17,
  lengthM: 1.3,
  horizontalBeamwidthDeg: 65,
  verticalBeamwidthDeg: 10,
  electricalTiltDeg: 0,
  frontToBackDb: 25,
  ...fed(900, 200),
};

it('is a sphere under far-field screening', () => {
  // √(200 W × 50.1 / (4π × 6 W/m²)) = 11.53 m, and 5.16 m against 30 W/m².
  const [boundary] = boundariesOf(compile(siteWith([PANEL]))).antennas;
  for (const [exposureClass, metres] of [
    ['public', 11.53],
    ['occupational', 5.156],
  ])
    for (const extent of Object.values(boundary[exposureClass])) {
      expect(extent).toBeGreaterThan(metres - 0.005);
      expect(extent).toBeLessThan(1.02 * metres);
    }
});

it('holds every point over the limit, and turns with the antenna', () => {
  const scene = compile(siteWith([{ ...PANEL, azimuthDeg: 90, downtiltDeg: 8 }], { model: 'pattern' }));
  const { frontM, behindM, sideM, aboveM, belowM } = boundariesOf(scene).antennas[0].public;
  const field = ratioField(scene.sources, 'public', 1);
  /** The highest exposure in a plane across one axis. */
  const highestAt = (axis, metres) =>
    Array.from({ length: 40_000 }, (_, n) => spread(n)).reduce((most, [x, y, z]) => {
      const [east, north, up] = [15 * x - 2, 12 * y - 6, 7 * z - 4].with(axis, metres);
      return Math.max(most, field.bound(east, north, 30 + up));
    }, 0);
  for (const [axis, metres] of [
    [0, frontM],
    [0, -behindM],
    [1, sideM],
    [2, aboveM],
    [2, -belowM],
  ]) {
    expect(highestAt(axis, metres)).toBeLessThanOrEqual(1);
    expect(highestAt(axis, 0.9 * metres), `${axis} ${metres}`).toBeGreaterThan(1);
  }
});

it('joins the antennas of a sector', () => {
  const site = siteWith(
    [
      { ...PANEL, eastM: -0.5 },
      { ...PANEL, eastM: 0.5 },
      { ...PANEL, azimuthDeg: 120 },
    ],
    { model: 'pattern' },
  );
  const { antennas, sectors } = boundariesOf(compile(site));
  expect(sectors.map(({ antenna }) => antenna)).toEqual(['A1 + A2']);
  // Twice the power reaches √2 times as far.
  expect(sectors[0].public.frontM / antennas[0].public.frontM).toBeCloseTo(Math.SQRT2, 1);
});
