import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exampleSite } from '../../api/examples';
import { toPosition } from '../../model/geometry/frame';
import { along } from '../../model/geometry/geometry';
import { ratioIn } from '../../model/results/verdict';
import { headline } from '../../model/results/verdict-text';
import { withMeasures } from '../../model/site/measures';
import { homeOf, withNeighbours } from '../../model/site/neighbours';
import { buildingSchema } from '../../model/site/surroundings';
import { ratioField } from '../field/field';
import { findNeighbours, influenceOf } from '../scene/neighbours';
import { compile } from '../scene/scene';
import { anySite, check, fed, pointSource, fieldSourcesOf, SEEDED, siteWith, spread, square } from '../testing';
import { assess } from './assess';
import { fixesFor } from './fixes';

// 1 kW at 100 MHz with no gain gives 2.56 × 1000 / (4π R² × 2) = 101.86 / R² of the public limit on a surface.
const KILOWATT = { gainDbi: 0, ...fed(100, 1000) };
const AT_1_M = 101.859;
const ratios = (site) => Object.fromEntries(check(site).areas.map((area) => [area.name, area.publicRatio]));
const near = (value) => expect.closeTo(value, 2);

describe('the verdict', () => {
  it("finds a head under the mast, a roof's edge and a place", () => {
    const site = siteWith([KILOWATT], {
      buildings: [{ name: 'Roof B', outlineM: square(11, 1.234, 5), heightM: 17 }],
      places: [{ name: 'Hillside', eastM: 0, northM: 12, floorM: 25 }],
    });
    expect(ratios(site)).toEqual({
      Ground: near(AT_1_M / 18 ** 2),
      'Roof B': near(AT_1_M / (36 + 1)),
      'Inside Roof B': near(AT_1_M / (36 + 9)),
      Hillside: near(AT_1_M / (144 + 25)),
    });
    expect(headline(check(site))).toBe('Limit exceeded: 276 % of the public limit (Roof B: roof), and in 1 other area');
  });

  it('holds each area to the limit of those who can get there', () => {
    const status = (access, heightM) =>
      check(
        siteWith([KILOWATT], {
          buildings: [{ name: 'B', outlineM: square(0, 0, 5), heightM, access, insideAccess: 'none' }],
        }),
      ).status;
    expect([status('public', 12), status('occupational', 12), status('occupational', 15), status('none', 19)]).toEqual([
      'over',
      'compliant',
      'over',
      'compliant',
    ]);
  });

  it('gives fenced ground the access of the smallest fence around it', () => {
    const fences = [
      { name: 'Outer', outlineM: square(0, 0, 11) },
      { name: 'Inner', outlineM: square(0, 0, 4), access: 'none' },
    ];
    const site = siteWith([{ ...KILOWATT, heightM: 5 }], { fences });
    expect(ratios(site)).toEqual({
      Ground: near(AT_1_M / 130),
      'Ground inside Inner': near(AT_1_M / 9),
      'Ground inside Outer': near(AT_1_M / 25),
    });
    expect(check(site).compliant).toBe(true);
  });

  it('finds where a 1° beam lands 370 m out, and where it crosses a distant roof', () => {
    // 2.56 × 1000 W × 10^4.32 / (4π × 10 W/m²) = 425 630 / R². The axis is at head height 18 / sin 2.8° = 368.5 m out.
    const dish = {
      type: 'dish',
      diameterM: 1.2,
      gainDbi: 43.2,
      azimuthDeg: 203,
      downtiltDeg: 2.8,
      ...fed(14_250, 1000),
    };
    const buildings = [{ name: 'Shed', outlineM: square(...along([0, 0], 203, 200), 40), heightM: 9 }];
    const found = ratios(siteWith([dish], { model: 'pattern', buildings }));
    expect(found.Ground).toBeGreaterThan(425_630 / 368.5 ** 2);
    expect(found.Shed).toBeGreaterThan(425_630 / 184.3 ** 2);
  });

  it('is never below a dense sample by more than 2 %', async () => {
    const property = fc.property(anySite, (random) => {
      const site = {
        ...random,
        buildings: [buildingSchema.parse({ name: 'B', outlineM: square(14, 3, 6), heightM: 9 })],
      };
      const field = ratioField(fieldSourcesOf(site), 'public', 2.56);
      const sampled = (east, north, half, floorM) =>
        Math.max(
          ...Array.from({ length: 8000 }, (_, n) => spread(n)).map(([a, b, c]) =>
            field.bound(east + half * (2 * a - 1), north + half * (2 * b - 1), floorM + Math.min(2, 3 * c)),
          ),
        );
      const found = ratios(site);
      expect(found.Ground * 1.02).toBeGreaterThan(sampled(0, 0, 40, 0));
      expect(found.B * 1.02).toBeGreaterThan(sampled(14, 3, 6, 9));
    });
    await fc.assert(property, { ...SEEDED, numRuns: 40 });
  });

  it('averages over a body only where the standard allows it', () => {
    // The mean of 1 / R² from 3 to 5 m is 1 / 15, against 1 / 9 at the head. Slices taken at their tops add 3 %.
    const [ground] = check(siteWith([{ ...KILOWATT, heightM: 5 }], { averaging: 'body', standard: 'eu' })).areas;
    expect(ground.publicRatio / (AT_1_M / 15)).toBeCloseTo(1.027, 2);
    expect(ground.occupationalRatio).toBeCloseTo(((AT_1_M / 9) * 2) / 9.55, 2);
  });

  it('under ICNIRP 2020 also holds the peak to the local level', () => {
    // 20 cm above a head the peak is 25 / 4 times AT_1_M against the local level at 5 GHz, and the mean only about 3.
    const [ground] = check(
      siteWith([{ ...pointSource(1000, {}, 5000), heightM: 2.2 }], { averaging: 'body', standard: 'icnirp-2020' }),
    ).areas;
    expect(ground.publicRatio / AT_1_M).toBeCloseTo(6.25, 1);
  });

  it('is incomplete, never compliant, with a power unknown or no transmitter', () => {
    for (const antennas of [
      [],
      [{ gainDbi: 0 }],
      [
        { gainDbi: 0, ...fed(100, 1) },
        { gainDbi: 0, ...fed(100, null) },
      ],
    ]) {
      expect(check(siteWith(antennas))).toMatchObject({
        status: 'incomplete',
        compliant: false,
        areas: [{ compliant: false }],
      });
    }
  });
});

describe('fixes', () => {
  it('are the least height, the most power and a fence that will do', async () => {
    // Heads must be √101.86 = 10.093 m away: 4.1 m more height, or 36 / 101.86 = 35.3 % of the power, or
    // a fence √(101.86 − 36) = 8.115 m out.
    const site = siteWith([{ ...KILOWATT, heightM: 8 }]);
    const [height, power, fence] = await fixesFor({ site, areaId: 'ground', units: 'metric' });
    expect(height.title).toBe('Raise A1 by 4.1 m');
    expect(power.changed.masts[0].antennas[0].transmitters[0].powerW).toBeGreaterThanOrEqual(351);
    expect(power.changed.masts[0].antennas[0].transmitters[0].powerW).toBeLessThanOrEqual(353);
    // Four sides of 2 × (8.115 + 0.15 to 0.3) m.
    expect(fence.details[0]).toMatch(/on the ground, as drawn: 6[678] m long/);
    expect(fence.changed.fences[0].access).toBe('occupational');
  });

  it('say what a barrier leaves over, and do not offer it twice', async () => {
    const site = siteWith([{ ...KILOWATT, heightM: 8 }], { places: [{ name: 'Window', eastM: 9, floorM: 7 }] });
    const fenceFor = async (each) =>
      (await fixesFor({ site: each, areaId: 'ground', units: 'metric' })).find(({ kind }) => kind === 'fence');
    const { outcome, changed } = await fenceFor(site);
    // 101.86 / 9² = 126 %.
    expect(outcome).toMatch(/126 % .*Window/);
    expect(await fenceFor({ ...site, ...changed })).toBeUndefined();
  });

  it('name together the masts that grow alike', async () => {
    const masts = ['M1', 'M2'].map((name) => ({
      name,
      heightM: 8,
      antennas: [{ name: `On ${name}`, heightM: 8, gainDbi: 0, ...fed(100, 500) }],
    }));
    // Two halves of a kilowatt at one spot need the same 4.1 m.
    const [height] = await fixesFor({ site: siteWith([], { masts }), areaId: 'ground', units: 'metric' });
    expect(height.details).toEqual(['M1, M2 grow to 12.1 m.']);
  });

  it('each leave the example rooftop compliant', async () => {
    const site = exampleSite('shared-rooftop');
    const failing = check(site).areas.find((area) => ratioIn(area) > 1);
    const fixes = await fixesFor({ site, areaId: failing.id, units: 'metric' });
    expect(fixes.map(({ kind, changed }) => [kind, check(withMeasures({ ...site, ...changed })).status])).toEqual(
      ['height', 'power', 'fence', 'tilt'].map((kind) => [kind, 'compliant']),
    );
  });

  it('do not lift an antenna to where another place is over', async () => {
    const site = siteWith([{ ...KILOWATT, heightM: 8 }], { places: [{ name: 'Window', eastM: 3, floorM: 20 }] });
    // It must pass the window, and end √(101.86 − 9) = 9.64 m above the head there.
    expect((await fixesFor({ site, areaId: 'ground', units: 'metric' }))[0].title).toBe('Raise A1 by 23.65 m');
  });
});

describe('neighbours', () => {
  function pair(origin, eastM, more = {}) {
    const home = siteWith([KILOWATT], origin);
    const position = toPosition(home, [eastM, 0]);
    const other = siteWith([KILOWATT], {
      name: 'Other',
      latitude: position.latitude,
      longitude: ((position.longitude + 540) % 360) - 180,
      ...more,
    });
    return {
      home,
      found: findNeighbours(homeOf(home), [{ id: 'other', ...other, ...influenceOf(other) }], () => other),
    };
  }

  it.each([
    { latitude: 78, longitude: 15 },
    { latitude: -16.8, longitude: 179.9999 },
  ])('add up at their true distance at %o', (origin) => {
    const { home, found } = pair(origin, 20);
    expect(found[0].masts[0]).toMatchObject({
      eastM: expect.closeTo(20, 4),
      northM: expect.closeTo(0, 4),
      neighbour: 'Other',
    });
    // The worst head is midway between the two: 2 × 101.86 / (18² + 10²).
    expect(ratios(withNeighbours(home, found)).Ground).toBeCloseTo(0.4805, 2);
  });

  it('are named when left out, ignored when far, and not doubled by a copy', () => {
    const { home, found } = pair({}, 100);
    expect(
      assess(compile(withNeighbours({ ...home, neighbourChoices: { other: false } }, found))).notes[0].text,
    ).toMatch(/Other are near enough to matter, and are left out/);
    // 1 % is reached at 100.9 m, and the site itself is taken as 25 m wide.
    expect(pair({}, 130).found).toEqual([]);
    expect(withNeighbours(home, pair({}, 0, { name: 'Test (copy)' }).found).masts).toHaveLength(1);
  });
});
