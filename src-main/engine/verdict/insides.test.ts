import { describe, expect, it } from 'vitest';
import { detailsOf, headline } from '../../model/results/verdict-text';
import { compile } from '../scene/scene';
import { areaOf, check, fed, PANEL_900, pointSource, siteWith, square } from '../testing';
import { assess } from './assess';
import { fixesFor } from './fixes';
import { spotIn } from './spot';

/** OET Bulletin 65's formula with the surface reflection, as a ratio to a limit. */
const byHand = (powerW, gainDbi, metres, limitWm2) =>
  (2.56 * powerW * 10 ** (gainDbi / 10)) / (4 * Math.PI * metres ** 2) / limitWm2;
const inside = (site) => areaOf(site, 'Inside B').publicRatio;
const sector = { type: 'panel', gainDbi: 17, lengthM: 1.3, azimuthDeg: 90, ...fed(900, 100) };
const flats = (building = {}, more = {}, antennas = [sector]) =>
  siteWith(antennas, {
    buildings: [{ name: 'B', outlineM: square(22, 0, 10), heightM: 40, access: 'none', ...building }],
    ...more,
  });

describe('a beam through flats', () => {
  it('is found at their wall, and said in words', () => {
    expect(inside(flats())).toBeCloseTo(byHand(100, 17, 12, 6), 2);
    expect(headline(check(flats()))).toMatch(/^Limit may be exceeded/);
    const windows = flats({ wallLossDb: 0 });
    expect([headline(check(windows)), ...detailsOf(windows, check(windows), 'metric')].join('. ')).toMatch(
      /^Limit exceeded: 119 % of the public limit \(B: interior\).*west wall, about/,
    );
  });

  it.each([
    [{ wallLossDb: 5 }, 'compliant'],
    [{ roofLossDb: 15 }, 'over'],
    [{ insideAccess: 'none' }, 'compliant'],
    [{ insideAccess: 'occupational' }, 'compliant'],
  ])('with %o is %s', (building, status) => expect(check(flats(building)).status).toBe(status));

  it('rests on the loss that would help, and on no other', () =>
    expect(areaOf(flats(), 'Inside B').restsOn).toMatchObject([
      { field: 'wallLossDb', what: 'the unstated wall loss of B' },
    ]));

  it('is shared out behind the wall', () => {
    const site = flats({ wallLossDb: 10 });
    const spot = spotIn(compile(site), { areaId: `inside ${site.buildings[0].id}`, at: [12, 0, 20] });
    expect(spot.public).toBeCloseTo(byHand(10, 17, 12, 6), 3);
  });

  it('ends the FCC exemption, whose threshold at 11.35 m is 1484 W of ERP against 3055 W', () => {
    expect(assess(compile(flats())).exemption).toMatchObject({ applies: false, ratio: expect.closeTo(2.06, 2) });
    expect(assess(compile(flats({ insideAccess: 'none' }))).exemption.applies).toBe(true);
  });

  it('can be turned away, and not fenced off', async () => {
    const site = flats({}, { model: 'pattern' }, [{ ...sector, patterns: PANEL_900, ...fed(900, 200) }]);
    const fixes = await fixesFor({ site, areaId: `inside ${site.buildings[0].id}`, units: 'metric' });
    expect(fixes.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['power', 'turn']));
    for (const { kind, changed } of fixes)
      expect([kind === 'fence', check({ ...site, ...changed }).status]).toEqual([false, 'compliant']);
  });

  it('is turned down at the fewest transmitters', async () => {
    // 90 %, 30 % and 20 % at the wall: the first alone will do, at (100 − 50) / 90 = 55 %.
    const transmitters = [0.9, 0.3, 0.2].map((share, i) => ({
      name: `T${i + 1}`,
      frequencyMhz: 900,
      powerW: (100 * share) / byHand(100, 17, 12, 6),
    }));
    const site = flats({}, {}, [{ ...sector, transmitters }]);
    const fixes = await fixesFor({ site, areaId: `inside ${site.buildings[0].id}`, units: 'metric' });
    expect(fixes.find(({ kind }) => kind === 'power')).toMatchObject({
      title: 'Turn 1 transmitter down to 55 %',
      details: [expect.stringMatching(/^T1/)],
    });
  });
});

describe('a loss', () => {
  // 1000 W from the point source give 101.86 / R².
  const under = (building, antenna = {}, more = {}) =>
    siteWith([{ ...pointSource(1000), heightM: 30, ...antenna }], {
      buildings: [{ name: 'B', outlineM: square(0, 0, 10), heightM: 24, access: 'none', ...building }],
      ...more,
    });

  it("is the roof's under an antenna, and never the walls'", () => {
    expect([{}, { roofLossDb: 10 }, { wallLossDb: 10 }].map((losses) => inside(under(losses)))).toEqual(
      [2.829, 0.283, 2.829].map((ratio) => expect.closeTo(ratio, 2)),
    );
  });

  it('is the smaller of the two for an antenna above and beside', () => {
    // Its nearest point is the roof's edge, 8 m along and 6 m down.
    const beside = (losses) => inside(under(losses, { eastM: 18 }));
    expect([{ roofLossDb: 15 }, { wallLossDb: 15 }, { roofLossDb: 15, wallLossDb: 10 }].map(beside)).toEqual(
      [1.019, 1.019, 0.102].map((ratio) => expect.closeTo(ratio, 2)),
    );
  });

  it("is not the roof's where a path comes in across a yard", () => {
    const outlineM = [
      [-10, -10],
      [10, -10],
      [10, 10],
      [6, 10],
      [6, -6],
      [2, -6],
      [2, 10],
      [-10, 10],
    ];
    // From 6 m above the roof, the far wing's wall is 6 m along.
    expect(inside(under({ outlineM, roofLossDb: 15 }))).toBeCloseTo(101.86 / 72, 1);
  });

  it('is none for an antenna in the same building', () =>
    expect(inside(under({ roofLossDb: 15, wallLossDb: 15 }, { heightM: 20, indoor: true }))).toBeGreaterThan(100));

  it('also shields a place within the walls and the ground floor, but not a balcony', () => {
    const places = [
      { name: 'Room', floorM: 21, radiusM: 1 },
      { name: 'Balcony', eastM: 9.5, floorM: 21, radiusM: 1 },
    ];
    const site = under({ roofLossDb: 10 }, {}, { places });
    expect(areaOf(site, 'Room').publicRatio).toBeCloseTo(10.186 / 49, 2);
    expect(areaOf(site, 'Balcony').publicRatio).toBeCloseTo(101.86 / (49 + 8.5 ** 2), 2);
    expect(areaOf(site, 'Ground').publicRatio).toBeCloseTo(101.86 / (28 ** 2 + 100), 3);
  });
});

it('gives a place its width', () => {
  const dish = { type: 'dish', heightM: 21.5, gainDbi: 43, diameterM: 1.2, ...fed(14_250, 40) };
  const status = (radiusM) =>
    check(siteWith([dish], { model: 'pattern', places: [{ name: 'P', eastM: 1.6, northM: 10, floorM: 20, radiusM }] }))
      .status;
  expect([0, 1].map(status)).toEqual(['compliant', 'over']);
});

it('gives a strip of a centimetre along a fence to that fence', () => {
  const site = siteWith([{ ...pointSource(1000), heightM: 16 }], {
    buildings: [{ name: 'B', outlineM: square(0, 0, 5), heightM: 8, insideAccess: 'none' }],
    fences: [{ name: 'F', surface: 'roof', outlineM: square(0, 0, 4.99) }],
  });
  expect(check(site)).toMatchObject({
    status: 'compliant',
    areas: [{ name: 'Ground' }, { name: 'B inside F' }, { name: 'Inside B' }],
  });
});

it.each([
  ['by a wall', { eastM: 12.8, floorM: 3, radiusM: 1 }],
  ['under the roof', { eastM: 17, floorM: 8.2, radiusM: 1 }],
])('ends a room %s at its building', (_, place) => {
  const site = siteWith([{ heightM: 9, ...pointSource(1000) }], {
    buildings: [{ name: 'Flats', outlineM: square(17, 0, 5), heightM: 10, wallLossDb: 15, roofLossDb: 15 }],
    places: [{ name: 'Room', northM: 0, ...place }],
  });
  expect(areaOf(site, 'Room').publicRatio).toBeLessThanOrEqual(areaOf(site, 'Inside Flats').publicRatio);
});

it('leaves a closed lift house out of the roof that it stands on', () => {
  const site = siteWith([{ heightM: 26.5, ...pointSource(100) }], {
    buildings: [
      { name: 'Main', outlineM: square(0, 0, 10), heightM: 20, access: 'public' },
      { name: 'Lift', outlineM: square(0, 0, 2), heightM: 24, access: 'none', insideAccess: 'none' },
    ],
  });
  // By hand: a head at its wall is 2 m out and 4.5 m down.
  expect(areaOf(site, 'Main').publicRatio).toBeCloseTo((2.56 * 100) / (8 * Math.PI * 24.25), 2);
});
