import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { along, insidePolygons } from '../../model/geometry/geometry';
import { terrainWith } from '../../model/terrain/testing';
import { bandsOf } from '../climb/bands';
import { compile } from '../scene/scene';
import { anySite, areaOf, between, pointSource, SEEDED, siteWith, spread, square } from '../testing';
import { criteriaOf } from '../verdict/criteria';
import { spotIn } from '../verdict/spot';
import { verdictOf } from '../verdict/verdict';
import { planZones } from '../zones/zones';
import { fresnelCoefficient } from './reflection';

// 8π W from a point source give the public limit at 1 m in free space.
const mounted = (heightM, more = {}) => ({ ...pointSource(8 * Math.PI), heightM, ...more });
const under = (surface, more = {}) =>
  areaOf(siteWith([mounted(10)], { places: [{ name: 'P', surface }], ...more }), 'P').publicRatio;
const HEIGHTS = Array.from({ length: 20 }, (_, i) => (i + 1) / 10);
const meanOf = (valueAt) => HEIGHTS.reduce((total, up) => total + valueAt(up), 0) / 20;

describe('a surface', () => {
  it("has Fresnel's coefficient", () => {
    expect(fresnelCoefficient(5.24, 1)).toBeCloseTo(0.3919, 4); // (√5.24 − 1) / (√5.24 + 1)
    expect(fresnelCoefficient(5.24, 0.5)).toBeCloseTo(0.6182, 4); // (√4.49 − 0.5) / (√4.49 + 0.5)
    expect(fresnelCoefficient(5.24, 0)).toBe(1);
  });

  it('adds its image in phase to a peak, at the head', () => {
    expect(under('metal')).toBeCloseTo((1 / 8 + 1 / 12) ** 2, 4);
    expect(under('concrete')).toBeCloseTo((1 / 8 + 0.3919 / 12) ** 2, 4);
    expect(under(undefined)).toBeCloseTo(2.56 / 64, 4);
  });

  it('adds only its power to a spatial average, where many fringes fall on the body', () => {
    const [direct, image] = [-1, 1].map((way) => meanOf((up) => (10 + way * up) ** -2));
    // At 100 GHz the local limit is only 2.4 times the other, so a source at 5 GHz shows the average.
    const at = (surface) =>
      areaOf(siteWith([mounted(10, pointSource(8 * Math.PI, {}, 5000))], { averaging: 'body', surface }), 'Ground');
    for (const [surface, coefficient] of [
      ['metal', 1],
      ['concrete', 0.3919],
    ]) {
      expect(at(surface).basis).toBe('average');
      expect(at(surface).publicRatio / (direct + coefficient ** 2 * image)).toSatisfy(
        (ratio) => ratio >= 1 && ratio < 1.03,
      );
    }
  });

  it('is never under the factor that holds everywhere', () =>
    expect(under('concrete', { reflection: 4 })).toBeCloseTo(4 / 64, 4));

  it('reflects nothing from an antenna below it', () => {
    const site = siteWith([mounted(10)], { places: [{ name: 'P', eastM: 3, floorM: 14, surface: 'metal' }] });
    expect(areaOf(site, 'P').publicRatio).toBeCloseTo(1 / 25, 4);
  });

  it('reflects on a hillside that rises above the antenna', () => {
    const terrain = terrainWith((east) => 500 + Math.max(0, east - 20) / 2);
    const scene = compile(siteWith([mounted(3)], { surface: 'metal', terrain }));
    expect(spotIn(scene, { areaId: 'ground', at: [40, 0, 10.01] }).public * (40 ** 2 + 7 ** 2)).toBeCloseTo(4, 1);
  });

  it('reflects into a climb, and into a slice at one height', () => {
    // At the foot's level the image is as near as the antenna, 3 m away: 4/9, against 2.56/9 by the factor.
    const site = (surface) =>
      siteWith([{ ...pointSource(40 * Math.PI * 2.6), heightM: 0.1, eastM: 3.75 }], { surface });
    const zonesOf = (scene) => bandsOf(scene, scene.masts[0], 0.75).zones;
    expect(zonesOf(compile(site('metal')))).toMatchObject([{ fromM: 0, peakRatio: expect.closeTo((2.6 * 4) / 9, 2) }]);
    expect(zonesOf(compile(site(undefined)))).toEqual([]);
    const isOver = (surface) =>
      insidePolygons(
        [0.75, 0],
        planZones(compile(site(surface)), { slice: { kind: 'height', heightM: 0.1 } }).occupational,
      );
    expect([isOver('metal'), isOver(undefined)]).toEqual([true, false]);
  });
});

const anyMethod = fc.record({
  surface: fc.constantFrom(undefined, 'concrete', 'metal', 'soil'),
  averaging: fc.constantFrom('body', 'body', 'peak'),
  standard: fc.constantFrom('fcc', 'canada-sc6', 'eu'),
  ambientPublicRatio: fc.constantFrom(undefined, 0.1),
});
const withRoof = (site, method) => ({
  ...site,
  ...method,
  buildings: siteWith([], {
    buildings: [{ name: 'B', outlineM: square(0, 12, 5), heightM: 9, surface: method.surface, wallLossDb: 5 }],
  }).buildings,
});

it('bounds every criterion over every point of a cell', async () => {
  const cell = fc.tuple(
    between(-15, 15),
    between(-15, 15),
    between(0, 1),
    between(0, 6),
    fc.constantFrom(1, 0.1, 0.01),
  );
  const property = fc.property(
    anySite,
    anyMethod,
    fc.array(cell, { minLength: 4, maxLength: 4 }),
    (site, method, cells) => {
      const { rules, sources, spaces } = compile(withRoof(site, method));
      const climb = { footing: spaces[0].footing, fromM: 0, toM: 25, isClimbing: true };
      for (const { field, fromM, toM } of [...spaces, climb].flatMap((space) =>
        criteriaOf(rules, sources, space, 'public'),
      ))
        for (const [east, north, share, size, scale] of cells) {
          const up = fromM + share * (toM - fromM);
          const [radius, half] = [size * scale, Math.min(size * scale, up - fromM, toM - up)];
          const upper = field.bound(east, north, up, radius, half) * (1 + 1e-4);
          for (let n = 1; n <= 12; n++) {
            const [a, b, c] = spread(n);
            const point = [...along([east, north], 360 * a, radius * Math.min(1, 1.5 * b)), up + half * (2 * c - 1)];
            if (field.bound(...point) > upper) expect.fail(`${field.bound(...point)} at ${point}, over ${upper}`);
          }
        }
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 60 });
});

it("gives parts that add up to each area's figure, and a standing zone on each worst spot that is over", async () => {
  let over = 0;
  const property = fc.property(anySite, anyMethod, (site, method) => {
    const scene = compile(withRoof(site, method));
    for (const { id, kind, floorM, publicRatio, worstAt } of verdictOf(scene).areas) {
      const at = [worstAt.eastM, worstAt.northM, worstAt.upM];
      expect(spotIn(scene, { areaId: id, at }).public / publicRatio).toBeCloseTo(1, 2);
      if (kind === 'inside' || publicRatio <= 1) continue;
      over++;
      const slice = { kind: 'standing', floorM, onGround: kind === 'ground' };
      expect(insidePolygons(at, planZones(scene, { slice, rough: true }).public)).toBe(true);
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 25 });
  expect(over).toBeGreaterThan(5);
});
