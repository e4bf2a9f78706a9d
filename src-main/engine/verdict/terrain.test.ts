import { describe, expect, it } from 'vitest';
import { insidePolygons } from '../../model/geometry/geometry';
import { homeOf, withNeighbours } from '../../model/site/neighbours';
import { groundOf } from '../../model/terrain/ground';
import { placedOnTerrain } from '../../model/terrain/standing';
import { terrainWith } from '../../model/terrain/testing';
import { findNeighbours, influenceOf } from '../scene/neighbours';
import { compile } from '../scene/scene';
import { areaOf, check, pointSource, siteWith, spread, square } from '../testing';
import { planZones } from '../zones/zones';

// P watts give 2.56 P / (8π R²) of the public limit on a surface, so these reach it at `metres`.
const reaching = (metres, more = {}) => ({ ...pointSource((8 * Math.PI * metres ** 2) / 2.56), ...more });
const BANK = terrainWith((_, north) => 500 + north * Math.tan(Math.PI / 6));
const COS_30 = Math.cos(Math.PI / 6);

describe('on a 30° bank', () => {
  it('the worst spot is square to the slope, and the zone for a standing person is there', () => {
    const site = siteWith([reaching(17)], { terrain: BANK });
    const { publicRatio, worstAt } = areaOf(site, 'Ground');
    expect(publicRatio).toBeCloseTo((17 / (18 * COS_30)) ** 2, 2);
    expect(worstAt.northM).toBeCloseTo(9 * COS_30, 0);
    expect(worstAt.upM).toBeCloseTo(2 + worstAt.northM * Math.tan(Math.PI / 6), 1);
    const zone = planZones(compile(site), { slice: { kind: 'standing', floorM: 0, onGround: true } }).public;
    expect(
      [
        [0, 7.8],
        [0, -2],
      ].map((at) => insidePolygons(at, zone)),
    ).toEqual([true, false]);
  });

  it('two spot heights give the same', () => {
    const spotHeights = [
      { eastM: 0, northM: -5, heightM: 0 },
      { eastM: 0, northM: 5, heightM: 10 * Math.tan(Math.PI / 6) },
    ];
    expect(areaOf(siteWith([reaching(17)], { spotHeights }), 'Ground').publicRatio).toBeCloseTo(
      (17 / (18 * COS_30)) ** 2,
      2,
    );
  });

  it('masts, places and buildings stand on it, and a mast on a roof stays there', () => {
    const buildings = [{ name: 'Barn', outlineM: square(0, 30, 4), heightM: 2 }];
    const site = siteWith([reaching(10)], {
      terrain: BANK,
      buildings,
      places: [{ name: 'Bench', northM: 33, eastM: 20 }],
    });
    // 17.32 + 2 m and 19.05 m up, so a person on either has the antenna at their own height.
    expect(areaOf(site, 'Barn').publicRatio).toBeCloseTo((10 / 26) ** 2, 3);
    expect(areaOf(site, 'Bench').publicRatio).toBeCloseTo(100 / (33 ** 2 + 20 ** 2), 3);
    Object.assign(site.masts[0], { northM: 33, baseM: 2 });
    const { mountedAntennas, spaces } = compile({ ...site });
    expect(mountedAntennas[0].centre[2]).toBeCloseTo(17.32 + 22, 1);
    expect(spaces.filter(({ kind }) => kind === 'foot')).toEqual([]);
  });

  // The office's roof is 15 m above the origin, and the ground is 6.93 m higher or lower 12 m to the north or south.
  const office = { name: 'Office', outlineM: square(0, 0, 15), heightM: 15 };

  it.each([12, -12, 15])('a lift room %d m up the roof stands on it, with its pole', (northM) => {
    const lift = { name: 'Lift', outlineM: square(0, northM, 2), heightM: 17.5 };
    const site = siteWith([reaching(3, { heightM: 4 })], { terrain: BANK, buildings: [lift, office] });
    Object.assign(site.masts[0], { northM, baseM: 17.5 });
    // Heads on the office's roof are 21.5 − 17 m below the antenna.
    expect(areaOf(site, 'Office').publicRatio).toBeCloseTo((3 / 4.5) ** 2, 2);
    expect(areaOf(site, 'Lift').publicRatio).toBeCloseTo((3 / 2) ** 2, 1);
  });

  it('a house in a courtyard, or where the ground is above the other roof, keeps its own ground', () => {
    const house = { name: 'House', outlineM: square(0, 12, 2), heightM: 20 };
    for (const around of [
      { ...office, courtyardsM: [square(0, 0, 14.8)] },
      { ...office, heightM: 3 },
    ])
      expect(
        placedOnTerrain(siteWith([], { terrain: BANK, buildings: [around, house] })).buildings[1].heightM,
      ).toBeCloseTo(26.93, 1);
  });

  it('a pole fixed to the parapet stays at the roof, and one on a plinth by the wall on the ground', () => {
    const footOf = (baseM) =>
      placedOnTerrain(
        siteWith([], { terrain: BANK, buildings: [office], masts: [{ name: 'P', northM: 15.2, baseM, heightM: 3 }] }),
      ).masts[0].baseM;
    expect(footOf(15)).toBeCloseTo(15, 1);
    expect(footOf(0.3)).toBeCloseTo(0.3 + 15.2 * Math.tan(Math.PI / 6), 1);
  });

  it("a pole and a balcony on one wall keep their distance, and the pole's level is asked about", () => {
    const onWall = (baseM, confirmed = []) => {
      const places = [{ name: 'Balcony', northM: -15.5, floorM: baseM - 3 }];
      const site = siteWith([reaching(2, { heightM: 2, confirmed })], { terrain: BANK, buildings: [office], places });
      Object.assign(site.masts[0], { northM: -15.5, baseM });
      return site;
    };
    for (const baseM of [6, 9, 15]) expect(areaOf(onWall(baseM), 'Balcony').publicRatio).toBeCloseTo((2 / 3) ** 2, 2);
    // 9 + 15.5 tan 30° = 17.95 m.
    const { status, doubts } = check(onWall(9));
    expect(status).not.toBe('compliant');
    expect(doubts).toMatchObject([{ text: expect.stringMatching(/wall of Office.*(17\.9|18) m above/) }]);
    expect(check(onWall(9, [doubts[0].confirm.key])).doubts).toEqual([]);
    expect(check(onWall(15)).doubts).toEqual([]);
  });

  it('so does a neighbour, and the ground stays put when the origin moves', () => {
    const [home, other] = [
      siteWith([], { terrain: BANK }),
      siteWith([reaching(30)], { name: 'Other', latitude: 49.5609 }),
    ];
    const near = findNeighbours(homeOf(home), [{ id: 'x', ...other, ...influenceOf(other) }], () => other);
    expect(compile(withNeighbours(home, near)).mountedAntennas[0].centre[2]).toBeCloseTo(
      20 + 100.1 * Math.tan(Math.PI / 6),
      0,
    );
    expect(groundOf({ ...home, latitude: 49.5609 }).datumM).toBeCloseTo(557.8, 0);
  });
});

it('finds a beam that meets a ridge 100 m off', () => {
  const ridge = terrainWith((_, north) => 500 + Math.max(0, 19 - 2 * Math.abs(north - 100)));
  const dish = {
    type: 'dish',
    gainDbi: 40,
    diameterM: 2,
    transmitters: [{ name: 'T', frequencyMhz: 6000, powerW: 60 }],
  };
  expect(check(siteWith([dish], { model: 'pattern' })).status).toBe('compliant');
  // 2.56 × 60 × 10⁴ / (4π × 100² × 10) = 1.22.
  const { publicRatio, worstAt } = areaOf(siteWith([dish], { model: 'pattern', terrain: ridge }), 'Ground');
  expect(publicRatio).toBeGreaterThan(1.2);
  // A head first reaches the beam's axis 99 m off.
  expect(worstAt.northM).toBeCloseTo(99, 0);
});

describe('where there is no data', () => {
  const holed = (eastM) => terrainWith((east, north) => (Math.hypot(east - eastM, north) < 3 ? undefined : 500));
  const doubted = (more, metres = 10) =>
    check(siteWith([reaching(metres, { heightM: 29 })], more)).doubts.map(({ what }) => what);

  it('a hole or an edge is a doubt only within reach', () => {
    expect(doubted({ terrain: holed(11) })).toEqual(['ground that the terrain does not cover']);
    expect(doubted({ terrain: holed(18) })).toEqual([]);
    expect(doubted({ terrain: terrainWith(() => 500, 2, 6) })).toEqual([]);
    expect(doubted({ terrain: terrainWith(() => 500, 2, 6) }, 14)).toHaveLength(1);
  });

  it('so is the level of what stands there', () => {
    expect(doubted({ terrain: holed(0) })).toContain('the ground under M1');
    expect(doubted({ terrain: holed(8), places: [{ name: 'Bench', eastM: 8 }] })).toContain('the ground under Bench');
  });
});

it('bounds the ground within any radius, across the seams of spot heights too', () => {
  const spotHeights = [
    [0, 0, 5],
    [20, 3, 9],
    [-8, 25, 0],
    [4, -17, 12],
    [-22, -6, 3],
  ].map(([eastM, northM, heightM]) => ({ eastM, northM, heightM }));
  const smooth = groundOf(siteWith([], { spotHeights }));
  for (const { eastM, northM, heightM } of spotHeights)
    expect(smooth.at(eastM, northM) + smooth.datumM).toBeCloseTo(heightM, 1);
  const rough = groundOf(
    siteWith([], {
      terrain: terrainWith((east, north) => (east > 90 && north > 0 ? undefined : 500 + 9 * Math.sin(east * north))),
    }),
  );
  for (const ground of [smooth, rough]) {
    for (let n = 1; n < 3000; n++) {
      const [[a, b, c], [d, e]] = [spread(n), spread(7919 * n)];
      const [east, north, radius] = [500 * a - 250, 500 * b - 250, 0.01 * 30_000 ** c];
      const [low, high] = ground.rangeIn(east, north, radius);
      const heightM = ground.at(east + radius * d * Math.cos(7 * e), north + radius * d * Math.sin(7 * e));
      if (heightM < low - 1e-9 || heightM > high + 1e-9) expect.fail(`${heightM} at ${n}`);
    }
  }
});

it('counts a courtyard as ground, and its walls as a way in', () => {
  const block = {
    name: 'Block',
    outlineM: square(0, 0, 20),
    courtyardsM: [square(0, 0, 8)],
    heightM: 10,
    insideAccess: 'occupational',
    roofLossDb: 15,
  };
  const site = siteWith([reaching(10)], { buildings: [block] });
  expect(areaOf(site, 'Ground').publicRatio).toBeCloseTo((10 / 18) ** 2, 2);
  expect(areaOf(site, 'Block').publicRatio).toBeCloseTo(100 / (8 ** 2 + 8 ** 2), 2);
  expect(areaOf(site, 'Inside Block').publicRatio).toBeCloseTo(100 / (8 ** 2 + 10 ** 2), 2);
});
