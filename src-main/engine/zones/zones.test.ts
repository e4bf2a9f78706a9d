import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { along, boxOf, distanceToRingM, grown, insidePolygons, ringAreaM2, sum } from '../../model/geometry/geometry';
import { ratioField } from '../field/field';
import { compile } from '../scene/scene';
import {
  anySite,
  fed,
  PANEL_900,
  pointSource,
  fieldSourcesOf,
  RIPEX_ON_OV200_2,
  SEEDED,
  siteWith,
  spread,
} from '../testing';
import { outline } from './outline';
import { Plane } from './planes';
import { planPlane } from './slices';
import { planOutline, planZones, sectionZones } from './zones';

const zonesOf = ({ site, slice }) => planZones(compile(site), { slice });
const WIDEST = { kind: 'widest' };
const at = (heightM) => ({ kind: 'height', heightM });
const publicField = (site) => ratioField(fieldSourcesOf(site), 'public', 1);
const area = (polygons) => sum(polygons.flat().map(ringAreaM2));
const radii = (polygons, [east, north] = [0, 0]) => polygons.flat(2).map(([x, y]) => Math.hypot(x - east, y - north));
const near = (point, polygons, marginM) => polygons.some(([outer]) => distanceToRingM(point, outer) <= marginM);

it("hugs one antenna's sphere: the RipEX's 1.905 m, and √(1.905² − 1²) a metre above it", () => {
  // Given a short length, as the one estimated from its gain would reach to the circle.
  const site = siteWith([{ ...RIPEX_ON_OV200_2, lengthM: 1.2, widthM: 0, depthM: 0 }]);
  for (const [slice, radiusM] of [
    [WIDEST, 1.90493],
    [at(21), 1.62135],
  ]) {
    const found = radii(zonesOf({ site, slice }).public);
    expect(Math.min(...found)).toBeGreaterThan(radiusM);
    expect(Math.max(...found)).toBeLessThan(radiusM + 0.02);
  }
  expect(zonesOf({ site, slice: at(22) }).public).toEqual([]);
  const side = sectionZones(compile(site), { section: { through: [5, 0], bearingDeg: 0, wholeDepth: true } }).public;
  expect(Math.max(...radii(side, [0, 20]))).toBeCloseTo(1.92, 1);
});

it('joins antennas whose own circles do not touch', () => {
  // Midway between two, 2.5 m from each, each gives (1.905 / 2.5)² = 58 %.
  const { public: zone } = zonesOf({
    site: siteWith([-2.5, 2.5].map((eastM) => ({ ...RIPEX_ON_OV200_2, eastM }))),
    slice: WIDEST,
  });
  expect(zone).toHaveLength(1);
  expect(insidePolygons([0, 0], zone)).toBe(true);
});

it('finds a 30 cm zone 300 m from a large one, at its own size', () => {
  // √(0.5655 / 8π) = 0.15 m, and the neighbour adds 0.4 % there.
  const site = siteWith([
    { gainDbi: 10, ...fed(100, 1000) },
    { eastM: 300, northM: 17, heightM: 5, ...pointSource(0.5655) },
  ]);
  const { public: zone } = zonesOf({ site, slice: WIDEST });
  expect(zone).toHaveLength(2);
  expect(Math.max(...radii([zone[1]], [300, 17]))).toBeCloseTo(0.15, 2);
});

it('follows a thin beam to its end, and finds the patch where one lands', () => {
  // √(87.1 × 10^4.32 / 40π) = 120.3 m; tilted 15° down from 20 m, it meets the ground 74.6 m out.
  const dish = { type: 'dish', diameterM: 1.2, gainDbi: 43.2, azimuthDeg: 37, ...fed(14_250, 87.1) };
  const level = zonesOf({ site: siteWith([dish], { model: 'pattern' }), slice: at(20) }).public;
  expect(insidePolygons(along([0, 0], 37, 120.2), level)).toBe(true);
  expect(Math.max(...radii(level))).toBeLessThan(121.5);
  const ground = zonesOf({
    site: siteWith([{ ...dish, downtiltDeg: 15 }], { model: 'pattern' }),
    slice: at(0),
  }).public;
  expect(insidePolygons(along([0, 0], 37, 74.6), ground)).toBe(true);
  expect(insidePolygons([0, 0], ground)).toBe(false);
});

it('keeps a hole, and has no zone without power', () => {
  const ring = Array.from({ length: 24 }, (_, i) => along([0, 0], 15 * i, 12)).map(([eastM, northM]) => ({
    ...RIPEX_ON_OV200_2,
    eastM,
    northM,
  }));
  const { public: zone } = zonesOf({ site: siteWith(ring), slice: at(20) });
  expect(zone.map((rings) => rings.map((each) => Math.sign(ringAreaM2(each))))).toEqual([[1, -1]]);
  expect(zonesOf({ site: siteWith([]), slice: WIDEST })).toEqual({ public: [], occupational: [], tenfold: [] });
});

it('leaves no point that is over the limit outside, rough or fine', async () => {
  let over = 0;
  const property = fc.property(
    anySite,
    fc.constantFrom('height', 'widest', 'standing'),
    fc.boolean(),
    (site, kind, rough) => {
      const heightM = site.masts[0].antennas[0].heightM - 0.7;
      const field = publicField(site);
      const zone = planOutline(
        [kind === 'standing' ? new Plane(field, [heightM, heightM + 2]) : planPlane(field, { kind, heightM }, 1)],
        1,
        rough,
      );
      const box = grown(boxOf([[-6, -6], [6, 6], ...zone.flat(2)]), 2);
      const corners = zone.flat(2);
      for (let n = 1; n <= 3000; n++) {
        const [a, b, c] = spread(n);
        // Every other point is tried within 10 cm of the outline, where a miss would be.
        const point =
          n % 2 || corners.length === 0
            ? [box.minX + a * (box.maxX - box.minX), box.minY + b * (box.maxY - box.minY)]
            : along(corners[n % corners.length], 360 * a, 0.1 * b);
        const heights = {
          height: [heightM],
          standing: [0, c, 1].map((share) => heightM + 2 * share),
          widest: [30 * c - 5, ...site.masts[0].antennas.map((each) => each.heightM - c)],
        }[kind];
        if (!heights.some((up) => field.bound(...point, up) >= 1)) continue;
        over++;
        if (!insidePolygons(point, zone)) expect.fail(`missed ${point}`);
      }
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 40 });
  expect(over).toBeGreaterThan(10_000);
});

it('moves a rough outline with the smallest turn, and not by a step of its lattice', () => {
  const areas = [0, 0.01, 0.02, 0.03].map((turnDeg) => {
    const antennas = [0, 60 + turnDeg].map((azimuthDeg) => ({ patterns: PANEL_900, azimuthDeg, ...fed(900, 40) }));
    const site = siteWith(antennas, { model: 'pattern' });
    return area(planZones(compile(site), { slice: WIDEST, rough: true }).public);
  });
  expect(new Set(areas).size).toBe(4);
  // The two beams span about 120°, of which the turn adds one part in 4,000.
  expect(Math.max(...areas) / Math.min(...areas)).toBeLessThan(1.001);
});

it('never shrinks with more power, and turns and moves with its site', async () => {
  const property = fc.property(anySite, fc.integer({ min: 1, max: 359 }), (site, turnDeg) => {
    const slice = at(site.masts[0].antennas[0].heightM);
    const zone = planOutline([planPlane(publicField(site), slice, 1)], 1);
    const stronger = planOutline([planPlane(publicField(site), slice, 1)], 1 / 1.5);
    // Where the field has an edge, as a dish's has, the two outlines run together, each within its 5 cm. Either may
    // bridge a gap between lobes that is narrower than its lattice, and a corner there says nothing of the zone.
    const hugs = (corner) => publicField(site).bound(...corner, slice.heightM, 0.1) >= 1 / 1.5;
    expect(area(stronger)).toBeGreaterThan(area(zone));
    expect(zone.flatMap(([outer]) => outer).filter((corner) => hugs(corner) && !near(corner, stronger, 0.05))).toEqual(
      [],
    );

    const turn = ([x, y]) => along([0, 0], turnDeg + (Math.atan2(x, y) * 180) / Math.PI, Math.hypot(x, y));
    const moved = structuredClone(site);
    Object.assign(moved.masts[0], { eastM: 1000, northM: -500 });
    for (const antenna of moved.masts[0].antennas) {
      [antenna.eastM, antenna.northM] = turn([antenna.eastM, antenna.northM]);
      antenna.azimuthDeg = (antenna.azimuthDeg + turnDeg) % 360;
    }
    const turned = planOutline([planPlane(publicField(moved), slice, 1)], 1);
    expect(area(turned) / area(zone)).toBeCloseTo(1, 1);
    const strays = zone
      .flatMap(([outer]) => outer)
      .map(turn)
      .filter(([x, y]) => !near([x + 1000, y - 500], turned, 0.25));
    expect(strays).toEqual([]);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 8 });
});

it("keeps a dish's zone to its beam in a window whose middle is in that beam", () => {
  const dish = { type: 'dish', heightM: 20, gainDbi: 49, diameterM: 2.4, ...fed(14_000, 200) };
  const scene = compile(
    siteWith(
      [
        { name: 'Uplink', ...dish },
        { ...RIPEX_ON_OV200_2, heightM: 10 },
      ],
      { model: 'pattern' },
    ),
  );
  const section = { through: [0, 0], bearingDeg: 0, wholeDepth: false };
  const { occupational } = sectionZones(scene, { section, window: { minX: 12, maxX: 28, minY: 12, maxY: 28 } });
  // By OET Bulletin 65, 16ηP/πD² is about 115 W/m² within a diameter of the axis, and a hundredth of that outside.
  expect(
    [
      [23, 20],
      [23, 23.8],
    ].map((point) => insidePolygons(point, occupational)),
  ).toEqual([true, false]);
});

it('draws nothing in a box whose corner a zone only comes near', () => {
  // 200 W give 200 / (8π R²), which is 1 at 2.82 m. The box's corner is at least 4 √2 m away.
  const plane = planPlane(publicField(siteWith([pointSource(200)])), at(20), 1);
  for (let fromM = 4; fromM < 8; fromM += 0.1)
    expect(outline(plane, 1, [{ minX: fromM, minY: fromM, maxX: 30, maxY: 30 }], () => 0.05)).toEqual([]);
});
