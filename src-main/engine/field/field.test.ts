import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutFrom } from '../../model/equipment/cuts';
import { along } from '../../model/geometry/geometry';
import { toDb } from '../../model/quantities/units';
import { compile } from '../scene/scene';
import { anyAntenna, anySite, between, fed, PANEL_900, fieldSourcesOf, SEEDED, siteWith, spread } from '../testing';
import { assess } from '../verdict/assess';
import { ratioField } from './field';
import { plainPublicRatio } from './formulas';
import { probe } from './probe';
import { withoutClearance } from './field-source';

const inPattern = (antennas) => siteWith(antennas, { model: 'pattern' });
const densities = (antenna, points) => probe(compile(inPattern([antenna])), points).map(({ densityWm2 }) => densityWm2);
const notesOf = (antenna, model = 'pattern') =>
  assess(compile(siteWith([antenna], { model })))
    .notes.map(({ text }) => text)
    .join('\n');

/** A point at a range, bearing and angle below the horizon from an antenna 20 m up. */
function toward(rangeM, bearingDeg, downDeg) {
  const [down, level] = along([0, 0], downDeg, rangeM);
  return [...along([0, 0], bearingDeg, level), 20 - down];
}

/** Gain in dBi as seen from 5 km, with 1 W fed. */
const gainToward = (antenna, bearingDeg, downDeg) =>
  toDb(4 * Math.PI * 5000 ** 2 * densities(antenna, [toward(5000, bearingDeg, downDeg)])[0]);

/** 17 dBi, 65° by 10°, with its beam `tiltDeg` down and its back 18 dB down. */
function sector(more = {}, tiltDeg = 0) {
  const horizontal = cutFrom((angle) => Math.min(18, 12 * (angle / 65) ** 2));
  const vertical = cutFrom((angle) =>
    Math.abs(angle) > 90
      ? Math.min(40, 18 + 12 * ((180 - Math.abs(angle)) / 10) ** 2)
      : Math.min(40, 12 * ((angle - tiltDeg) / 10) ** 2),
  );
  return { name: 'Sector', gainDbi: 17, frequencyMhz: 900, horizontal, vertical, ...more };
}
const panel = (more = {}) => ({
  type: 'panel',
  patterns: [sector()],
  lengthM: 1.7,
  widthM: 0.25,
  depthM: 0.1,
  ...fed(900, 1),
  ...more,
});

// Expected gains are read off the pattern's formula by hand.
describe('far away', () => {
  it('is the plain pattern', () => {
    expect(gainToward(panel(), 0, 0)).toBeCloseTo(17, 1);
    expect(gainToward(panel(), 65, 0)).toBeCloseTo(5.06, 1); // 12 dB down, plus the 30 dB floor.
    // Feed errors add a field 30 dB down: 20 log(10^−0.15 + 10^−1.5), and 20 log(10^−2 + 10^−1.5).
    expect(gainToward(panel(), 0, 5)).toBeCloseTo(17 - 2.62, 1);
    expect(gainToward(panel(), 0, 45)).toBeCloseTo(17 - 27.61, 1);
  });

  it('turns clockwise with azimuth, and reads the horizontal cut clockwise', () => {
    const squinting = sector({ horizontal: cutFrom((angle) => Math.min(18, 12 * ((angle - 30) / 65) ** 2)) });
    expect(gainToward(panel({ azimuthDeg: 90, patterns: [squinting] }), 120, 0)).toBeCloseTo(17, 1);
  });

  it('tilts as a rotation: the beam down, the back lobe up, the sides level', () => {
    const tilted = panel({ azimuthDeg: 90, downtiltDeg: 10 });
    expect(gainToward(tilted, 90, 10)).toBeCloseTo(17, 1);
    expect(gainToward(tilted, 270, -10)).toBeCloseTo(gainToward(panel(), 180, 0), 3);
    expect(gainToward(tilted, 270, 10)).toBeLessThan(gainToward(tilted, 270, -10) - 2);
    expect(gainToward(tilted, 0, 0)).toBeCloseTo(gainToward(panel(), 270, 0), 3);
  });

  it('judges several tilts at their worst, and each band by its own pattern', () => {
    const patterns = [sector(), sector({}, 12), sector({ frequencyMhz: 2100, gainDbi: 18 }, 25)];
    expect([0, 12].map((down) => gainToward(panel({ patterns }), 0, down))).toEqual([
      expect.closeTo(17, 1),
      expect.closeTo(17, 1),
    ]);
    expect(gainToward(panel({ patterns }), 0, 25)).toBeLessThan(0);
    expect(gainToward(panel({ patterns, ...fed(2140, 1) }), 0, 25)).toBeCloseTo(18, 1);
  });
});

describe('doubtful data never shrinks a zone silently', () => {
  it('takes a rotated pattern at peak gain', () => {
    const rotated = panel({
      patterns: [sector({ vertical: cutFrom((angle) => Math.min(50, 12 * ((Math.abs(angle) - 90) / 10) ** 2)) })],
    });
    expect(gainToward(rotated, 0, 0)).toBeCloseTo(17, 1);
    expect(notesOf(rotated)).toMatch(/looks rotated/);
  });

  it('undoes losses that were doubled', () => {
    const doubled = (cut) => cut.map(([angle, loss]) => [angle, 2 * loss]);
    const squared = panel({
      patterns: [
        sector({ gainDbi: 16, horizontal: doubled(sector().horizontal), vertical: doubled(sector().vertical) }),
      ],
    });
    expect(gainToward(squared, 0, 5)).toBeCloseTo(16 - 2.62, 1);
    expect(notesOf(squared)).toMatch(/mis-scaled/);
  });

  it("widens another band's pattern, and flags a gain below the pattern's", () => {
    expect(gainToward(panel(fed(3500, 1)), 0, 12)).toBeCloseTo(17, 1);
    expect(notesOf(panel(fed(3500, 1)))).toMatch(/no pattern near 3500 MHz/);
    expect(notesOf(panel({ gainDbi: 2.15 }), 'circle')).toMatch(/2.15 dBi, is below the 17 dBi/);
  });

  it('calls an estimate an estimate, and says when a circle is too small for its antenna', () => {
    expect(notesOf({ type: 'omni', gainDbi: 10, ...fed(900, 10) })).toMatch(
      /conservative estimate[^]*length is not given/,
    );
    expect(notesOf(panel({ lengthM: 2.6 }), 'circle')).toMatch(
      /2.6 m long, too long for the public or occupational circle/,
    );
    expect(notesOf({ gainDbi: 2.15, ...fed(216, 10, { toleranceDb: 2 }) }, 'circle')).toBe('');
  });
});

describe('dishes', () => {
  const ku = { type: 'dish', diameterM: 1.2, efficiency: 0.65, gainDbi: 43.2, ...fed(14_250, 87.1) };

  it('match FCC IBFS SES-LIC-20180501-00417 on the axis', () => {
    const [near, end, transition, far] = densities(
      ku,
      [5, 17.11, 34.224, 41.07].map((north) => [0, north, 20]),
    );
    expect([near, end, transition]).toEqual([200.23, 200.23, 100.12].map((value) => expect.closeTo(value, 1)));
    expect(far).toBeCloseTo(85.86, 1);
    expect(far).toBeGreaterThan(densities(ku, [[0, 41.06, 20]])[0]);
  });

  it('match FCC IBFS SES-LIC-20151231-00980 at the surface, and hold the near field to 29.28 m', () => {
    const [surface, near, end, after] = densities(
      { type: 'dish', diameterM: 2.4, gainDbi: 42, ...fed(6100, 12.6) },
      [0, 5, 29.28, 29.4].map((north) => [0, north, 20]),
    );
    expect(surface).toBeCloseTo(11.1, 1);
    expect(end).toBe(near);
    expect(after).toBeLessThan(near);
  });

  it('give a hundredth one diameter off the axis, and 32 − 25 log θ far off it', () => {
    expect(
      densities(ku, [
        [1.19, 10, 20],
        [1.21, 10, 20],
      ]),
    ).toEqual([expect.closeTo(200.23, 1), expect.closeTo(2.002, 2)]);
    expect([10, 60, 180].map((bearing) => gainToward({ ...ku, ...fed(14_250, 1) }, bearing, 0))).toEqual(
      [7, -10, -10].map((dbi) => expect.closeTo(dbi, 2)),
    );
  });
});

describe('the kernel', () => {
  it('agrees with the plain formulas: never 0.1 dB under them, nor 0.5 dB over', async () => {
    const property = fc.property(
      anyAntenna.filter(({ type, shape }) => type !== 'dish' && !shape),
      (antenna) => {
        const site = inPattern([antenna]);
        const [plain, field] = [
          plainPublicRatio(site),
          ratioField(withoutClearance(fieldSourcesOf(site)), 'public', 1),
        ];
        for (let n = 1; n <= 150; n++) {
          const [a, b, c] = spread(n);
          const [east, north, up] = toward(0.1 * 1000 ** a, 360 * b, 180 * c - 90);
          const point = [east + antenna.eastM, north + antenna.northM, up - 20 + antenna.heightM];
          expect(Math.abs(toDb(field.bound(...point) / plain(point)) - 0.2)).toBeLessThan(0.3);
        }
      },
    );
    await fc.assert(property, { ...SEEDED, numRuns: 30 });
  });

  it('agrees with them on the axis too, where the antenna fills an angle too small for 32 bits', async () => {
    const property = fc.property(
      anyAntenna.filter(({ type, shape }) => type !== 'dish' && !shape),
      (antenna) => {
        const site = inPattern([{ ...antenna, downtiltDeg: 0, eastM: 0, northM: 0 }]);
        const [plain, field] = [
          plainPublicRatio(site),
          ratioField(withoutClearance(fieldSourcesOf(site)), 'public', 1),
        ];
        for (const upM of [3, 10, 30, 100, 300, 1000].flatMap((metres) => [metres, -metres]))
          for (const asideM of [0, 0.01, 0.1, 1]) {
            const point = [asideM, 0, antenna.heightM + upM];
            const overDb = toDb(field.bound(...point) / plain(point));
            expect(Math.abs(overDb - 0.2), `${overDb} dB at ${asideM}, ${upM}`).toBeLessThan(0.3);
          }
      },
    );
    await fc.assert(property, { ...SEEDED, numRuns: 30 });
  });

  it('bounds every point of a cylinder, narrowed or not', async () => {
    const cylinder = fc.tuple(
      between(-15, 15),
      between(-15, 15),
      between(-5, 30),
      between(0, 8),
      between(0, 8),
      fc.constantFrom(1, 0.1, 0.01),
    );
    const property = fc.property(anySite, fc.array(cylinder, { minLength: 10, maxLength: 10 }), (site, cylinders) => {
      const field = ratioField(fieldSourcesOf(site), 'public', 1);
      for (const [east, north, up, fullRadius, fullHalf, scale] of cylinders) {
        const [radius, half] = [fullRadius * scale, fullHalf * scale];
        const upper = field.bound(east, north, up, radius, half) * (1 + 1e-6);
        const narrowed = field.within([east, north, up], radius, half, 0.05);
        const escapes = Array.from({ length: 60 }, (_, n) => {
          const [a, b, c] = spread(n + 1);
          return [
            ...along([east, north], 360 * a, radius * Math.min(1, 1.5 * b)),
            up + half * Math.max(-1, Math.min(1, 3 * c - 1.5)),
          ];
        }).filter((point) => field.bound(...point) > Math.min(upper, narrowed.bound(...point) * (1 + 1e-6)));
        expect(escapes).toEqual([]);
      }
    });
    await fc.assert(property, { ...SEEDED, numRuns: 300 });
  });

  it('is finite for any antenna that a site may hold, at its centre, on its axes and far away', async () => {
    const size = fc.option(fc.oneof(fc.constant(0), between(0, 500)), { nil: undefined });
    const antenna = fc.record({
      type: fc.constantFrom('dipole', 'omni', 'yagi', 'panel', 'dish'),
      gainDbi: between(-50, 80),
      downtiltDeg: fc.constantFrom(0, 90, -90, 7),
      lengthM: size,
      widthM: size,
      depthM: size,
      diameterM: fc.option(between(0.01, 500), { nil: undefined }),
      verticalBeamwidthDeg: fc.option(between(0.1, 180), { nil: undefined }),
      patterns: fc.constantFrom([], PANEL_900),
    });
    const points = [
      [0, 0, 20],
      [0, 0, 0],
      [0, 0, 1e4],
      [0, -1, 20],
      [1, 0, 20],
      [1e-9, 0, 20],
      [1e7, 1e7, -1e7],
    ];
    const property = fc.property(
      antenna,
      fc.constantFrom(0.3, 146, 100_000),
      fc.constantFrom(1e-9, 1e7),
      (spec, mhz, watts) => {
        for (const density of densities({ ...spec, ...fed(mhz, watts) }, points))
          expect(density > 0 && density < Infinity).toBe(true);
      },
    );
    await fc.assert(property, { ...SEEDED, numRuns: 150 });
  });
});
