import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { along, insidePolygons, insideRing } from '../../model/geometry/geometry';
import { failingAreas } from '../../model/results/verdict';
import { terrainWith } from '../../model/terrain/testing';
import { probe } from '../field/probe';
import { compile } from '../scene/scene';
import { anyAntenna, evenly, SEEDED, siteWith, spread } from '../testing';
import { planZones } from '../zones/zones';
import { verdictOf } from './verdict';

// The places where a person can be are worked out here from the site itself, and read with `probe`. Nothing of the
// scene's spaces, or of its searches, is used.

const access = fc.constantFrom('public', 'public', 'occupational', 'none');
const surface = fc.constantFrom(undefined, 'concrete', 'metal', 'soil');
const loss = fc.constantFrom(undefined, undefined, 5, 15);
const SHAPES = [
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ],
  [
    [-1, -1],
    [1, -1],
    [1, 0],
    [0, 0],
    [0, 1],
    [-1, 1],
  ],
];
const outline = fc
  .tuple(fc.constantFrom(...SHAPES), evenly(0, 360), evenly(0, 30), evenly(0, 360), evenly(2, 9))
  .map(([shape, bearing, awayM, turn, halfM]) =>
    shape.map(([x, y]) => along(along(along([0, 0], bearing, awayM), turn, y * halfM), turn + 90, x * halfM)),
  );
const name = fc.constant('Part');
const anyTown = fc
  .record({
    antennas: fc.array(anyAntenna, { minLength: 1, maxLength: 3 }),
    model: fc.constantFrom('pattern', 'circle'),
    baseM: fc.constantFrom(0, 0, 12),
    buildings: fc.array(
      fc.record({
        name,
        outlineM: outline,
        heightM: evenly(3, 30),
        access,
        insideAccess: access,
        wallLossDb: loss,
        roofLossDb: loss,
      }),
      { maxLength: 3 },
    ),
    places: fc.array(
      fc.record({
        name,
        eastM: evenly(-15, 15),
        northM: evenly(-15, 15),
        floorM: evenly(0, 25),
        radiusM: evenly(0, 2),
        access,
      }),
      { maxLength: 2 },
    ),
    fences: fc.array(fc.record({ name, outlineM: outline, surface: fc.constantFrom('ground', 'roof'), access }), {
      maxLength: 1,
    }),
  })
  .map(({ antennas, baseM, ...rest }) => {
    const site = siteWith(antennas, rest);
    site.masts[0].baseM = baseM;
    return site;
  });

/** Points of people, each with its access and any building that it is in. */
function peopleOf({ buildings, places, fences, masts: [mast] }) {
  const fenced = (surface, at, open) =>
    fences.find((fence) => fence.surface === surface && insideRing(at, fence.outlineM))?.access ?? open;
  return Array.from({ length: 1500 }, (_, n) => spread(n + 1)).flatMap(([a, b, c]) => {
    const at = along([0, 0], 360 * a, 40 * b);
    const under = buildings.filter(({ outlineM }) => insideRing(at, outlineM));
    const headM = Math.min(2, 3 * c);
    const isUndrawn = mast.baseM > 0 && buildings.length === 0;
    return [
      ...(under.length === 0 ? [{ point: [...at, headM], access: fenced('ground', at, 'public') }] : []),
      ...(isUndrawn && b < 0.5 ? [{ point: [...at, mast.baseM + headM], access: fenced('roof', at, 'public') }] : []),
      ...under.flatMap((building) => [
        { point: [...at, building.heightM + headM], access: fenced('roof', at, building.access) },
        { point: [...at, building.heightM * Math.min(1, 1.2 * c)], access: building.insideAccess, building },
      ]),
      ...places.map(({ eastM, northM, floorM, radiusM, access }) => {
        const point = [...along([eastM, northM], 360 * a, radiusM * b), floorM + 2 * c];
        return {
          point,
          access,
          building: buildings.find(({ outlineM, heightM }) => point[2] <= heightM && insideRing(point, outlineM)),
        };
      }),
    ];
  });
}

/** Within 20 cm of an antenna a person gets the figure at that distance, which `probe` does not give. */
function isApart({ sources }, [east, north, up]) {
  return sources.every(
    ({ mounted: { centre }, extent }) =>
      Math.hypot(east - centre[0], north - centre[1]) > extent.radiusM + 0.2 ||
      up > extent.topM + 0.2 ||
      up < extent.bottomM - 0.2,
  );
}

/** The ratio at a point, with each antenna's loss found by following the line from its centre. */
function readerOf(site) {
  const [mast] = site.masts;
  const alone = mast.antennas.map((antenna) => compile({ ...site, masts: [{ ...mast, antennas: [antenna] }] }));
  return ({ point, access, building }) =>
    alone.reduce((total, scene) => {
      const [east, north, up] = scene.mountedAntennas[0].centre;
      let lossDb = 0;
      if (building && !(up <= building.heightM && insideRing([east, north], building.outlineM))) {
        const share = (up - building.heightM) / (up - point[2]);
        const crossing = [east + share * (point[0] - east), north + share * (point[1] - north)];
        lossDb =
          (up > building.heightM && insideRing(crossing, building.outlineM)
            ? building.roofLossDb
            : building.wallLossDb) ?? 0;
      }
      return total + 2.56 * probe(scene, [point])[0][`${access}Ratio`] * 10 ** (-lossDb / 10);
    }, 0);
}

it('never calls a site clear while anyone can be where it is over, however near the limit', async () => {
  let clear = 0;
  const property = fc.property(anyTown, (site) => {
    const whole = compile(site);
    const worst = Math.max(
      ...peopleOf(site)
        .filter(({ access, point }) => access !== 'none' && isApart(whole, point))
        .map(readerOf(site)),
    );
    const statusAt = (ratio) => {
      const scaled = structuredClone(site);
      for (const { transmitters } of scaled.masts[0].antennas) transmitters[0].powerW *= ratio / worst;
      return verdictOf(compile(scaled)).status;
    };
    expect(statusAt(1.001)).toBe('over');
    if (statusAt(0.2) === 'compliant') clear++;
  });
  await fc.assert(property, { ...SEEDED, numRuns: 80 });
  // A verdict that was never clear would pass the above.
  expect(clear).toBeGreaterThan(30);
});

it('draws, at its widest, a zone on the worst spot of everything that is over', async () => {
  let over = 0;
  const property = fc.property(anyTown, surface, fc.constantFrom('peak', 'body'), (town, surface, averaging) => {
    const [buildings, places] = [town.buildings, town.places].map((parts) =>
      parts.map((part) => ({ ...part, surface })),
    );
    const scene = compile({ ...town, surface, averaging, buildings, places });
    const zones = planZones(scene, { slice: { kind: 'widest' }, rough: true });
    for (const { access, worstAt } of failingAreas(verdictOf(scene))) {
      expect(insidePolygons([worstAt.eastM, worstAt.northM], zones[access])).toBe(true);
      over++;
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 80 });
  expect(over).toBeGreaterThan(20);
});

it('never calls a site on uneven ground clear while anyone on that ground is over', async () => {
  const anyHills = fc.record({
    east: evenly(-0.7, 0.7),
    north: evenly(-0.7, 0.7),
    waveM: evenly(0, 4),
    lengthM: evenly(1.5, 9),
  });
  let clear = 0;
  const property = fc.property(fc.array(anyAntenna, { minLength: 1, maxLength: 3 }), anyHills, (antennas, hills) => {
    const riseAt = (x, y) =>
      hills.east * x + hills.north * y + hills.waveM * Math.sin(x / hills.lengthM) * Math.cos(y / hills.lengthM);
    const site = siteWith(antennas, { model: 'pattern', terrain: terrainWith((x, y) => 3000 + riseAt(x, y), 2, 250) });
    // On the terrain's own nodes, whose heights are kept to half a centimetre.
    const points = Array.from({ length: 41 * 41 * 2 }, (_, n) => {
      const [x, y] = [2 * (n % 41) - 40, 2 * (Math.floor(n / 41) % 41) - 40];
      return [x, y, riseAt(x, y) + (n < 41 * 41 ? 1.99 : 0.01 + 1.98 * spread(n)[0])];
    });
    const level = compile({ ...site, terrain: undefined });
    const worst =
      2.56 *
      Math.max(
        ...probe(
          level,
          points.filter((point) => isApart(level, point)),
        ).map(({ publicRatio }) => publicRatio),
      );
    const statusAt = (ratio) => {
      const scaled = structuredClone(site);
      for (const { transmitters } of scaled.masts[0].antennas) transmitters[0].powerW *= ratio / worst;
      return verdictOf(compile(scaled)).status;
    };
    expect(statusAt(1.001)).toBe('over');
    if (statusAt(0.4) === 'compliant') clear++;
  });
  await fc.assert(property, { ...SEEDED, numRuns: 30 });
  expect(clear).toBeGreaterThan(10);
});
