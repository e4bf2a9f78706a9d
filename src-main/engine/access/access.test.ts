import { describe, expect, it } from 'vitest';
import { boxOf, distanceM, insidePolygons } from '../../model/geometry/geometry';
import { measuresOf, runsOf, settleMeasure, takeProposal } from '../../model/site/measures';
import { withRenamesFollowed } from '../../model/site/renames';
import { siteSchema } from '../../model/site/site';
import { jobSchema } from '../../model/site/work';
import { planJob } from '../climb/climb';
import { compile } from '../scene/scene';
import { areaOf, check, fed, pointSource, square } from '../testing';
import { proposeMeasures, signsAmongMeasures } from './measures';
import { AccessPlan } from './plan';
import { maintenanceOf } from './signs';

// Expected values are by hand. With the factor of 2.56, a point source of P watts gives 2.56 P / (8π R²) of the public
// limit, which is reached at R = 0.319 √P, and a fifth of that of the occupational one, reached at 0.143 √P.
const publicAt = (powerW, metres) => (2.56 * powerW) / (8 * Math.PI * metres ** 2);
const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];
const siteOf = (more) => siteSchema.parse({ name: 'S', latitude: 47, longitude: 8, ...more });
const pole = (name, at, heightM, powerW, settings = {}) => ({
  id: name,
  name,
  heightM,
  ...at,
  antennas: [{ name, heightM, ...pointSource(powerW, { name, ...settings }) }],
});
const host = (more) => ({
  name: 'Host',
  outlineM: square(0, 0, 10),
  heightM: 20,
  access: 'occupational',
  roofLossDb: 30,
  wallLossDb: 30,
  ...more,
});
const zoneJob = (outlineM, exposureClass = 'public', level = undefined) => ({
  roofZones: [{ id: 'z', name: 'Z', outlineM, level }],
  jobs: [{ name: 'J', targetId: 'z', exposureClass }],
});
const planned = (site, job = site.jobs[0]) => planJob(compile(site), job);
async function allowed(site, name, job = site.jobs[0]) {
  const { feasible, plan } = await planned(site, job);
  return feasible ? (plan.find(({ transmitter }) => transmitter === name)?.powerFraction ?? 1) : undefined;
}
function surface(site, name) {
  const plan = new AccessPlan(compile(site));
  return plan.on(plan.floors.find((floor) => floor.name === name));
}
function expectJustUnder(got, most) {
  expect(got).toBeLessThanOrEqual(most);
  expect(got).toBeGreaterThan(0.93 * most);
}

describe('a job is planned at the real level of', () => {
  it('a pitched roof, anywhere from its eaves to its ridge', async () => {
    const house = { name: 'House', outlineM: box(10, -5, 22, 5), heightM: 15, eavesM: 10 };
    const site = siteOf({ masts: [pole('M', {}, 11, 3000)], buildings: [house], ...zoneJob(box(10.5, -3, 13, 3)) });
    expectJustUnder(await allowed(site, 'M'), 1 / publicAt(3000, 10.5));
  });

  it('a platform in its work zone, unless the zone names the roof', async () => {
    const site = (level) =>
      siteOf({
        masts: [pole('M', { baseM: 20 }, 5, 200)],
        buildings: [host()],
        places: [{ name: 'Chiller', northM: 4, floorM: 23, radiusM: 1, access: 'occupational' }],
        ...zoneJob(box(-1.5, 3, 1.5, 5.5), 'public', level),
      });
    expectJustUnder(await allowed(site(), 'M'), 1 / publicAt(200, 3));
    expectJustUnder(await allowed(site('Host'), 'M'), 1 / publicAt(200, Math.hypot(3, 3)));
  });

  it('the roof that a mast comes up through', async () => {
    const site = siteOf({ masts: [pole('M', {}, 26.5, 2000)], buildings: [host()] });
    const job = jobSchema.parse({ name: 'J', targetId: 'M', toM: 20 });
    expectJustUnder(await allowed(site, 'M', job), 5 / publicAt(2000, 4.5));
  });

  it('the paving beside a building, and not its roof', async () =>
    expect(
      await allowed(
        siteOf({
          masts: [pole('M', { baseM: 20, eastM: 9 }, 2.5, 160)],
          buildings: [host()],
          ...zoneJob(box(12, -5, 25, 5)),
        }),
        'M',
      ),
    ).toBe(1));
});

describe('the route', () => {
  // The public zone of 100 W, 3.19 m around, cuts this roof in two.
  const hall = (more, settings, buildings = []) =>
    siteOf({
      buildings: [host({ outlineM: box(-20, -2, 20, 2), wayInM: [-18, 0], ...more }), ...buildings],
      masts: [pole('Across', { baseM: 20 }, 2, 100, settings)],
      ...zoneJob(box(14, -1, 16, 1)),
    });

  it('is cleared as well as the work', async () => {
    // It keeps 1 m from the roof's edge, so its nearer side passes 0.3 to 0.6 m from the pole.
    const share = await allowed(hall(), 'Across');
    expect(share).toBeLessThanOrEqual(1 / publicAt(100, 0.6));
    expect(share).toBeGreaterThan(1 / publicAt(100, 0.3));
  });

  it('crosses the roof that a lift room stands on', async () => {
    const lift = { name: 'Lift', outlineM: box(12, -2, 18, 2), heightM: 24, wayInM: [12.5, 0] };
    const { surfaces, plan } = await planned(hall({}, {}, [lift]));
    expect([surfaces.map(({ name }) => name), plan.length]).toEqual([['Host', 'Lift'], 1]);
  });

  it('gives no permit if it cannot be cleared', async () =>
    expect(await planned(hall({}, { control: 'untouchable' }))).toMatchObject({ feasible: false, plan: [] }));

  it('gives none where a tower cuts the roof in two', async () => {
    const tower = { name: 'Tower', outlineM: box(6, -9, 9, 9), heightM: 40, access: 'none', insideAccess: 'none' };
    expect(await planned(hall({}, {}, [tower]))).toMatchObject({ feasible: false, cutOff: ['Host'] });
  });

  it('is refused from an access point that is off its roof', () =>
    expect(planned(hall({ wayInM: [-18, 9] }))).rejects.toThrow('not on its roof'));
});

describe('nobody may walk', () => {
  const caged = (wayInM) =>
    siteOf({
      masts: [pole('M', { baseM: 20 }, 4, 60)],
      buildings: [host({ access: 'public', wayInM })],
      fences: [{ name: 'Cage', surface: 'roof', outlineM: square(0, 0, 7), access: 'none' }],
    });

  it('inside a fence for nobody, and its sign says so', () => {
    const { walkable } = surface(caged([9, 9]), 'Host');
    expect(
      [
        [6, 6],
        [9, 9],
      ].map((at) => insidePolygons(at, walkable.occupational)),
    ).toEqual([false, true]);
    expect(maintenanceOf(compile(caged([9, 9]))).signs.find(({ post }) => post === 'fence').entry).toBe('none');
  });

  it('through a door inside that fence', () =>
    expect(
      [
        [9, 9],
        [1, 0],
      ].map((door) => check(caged(door)).compliant),
    ).toEqual([true, false]));

  it('on a roof of unknown height', () => {
    const site = siteOf({
      masts: [pole('M', { baseM: 20 }, 3, 100)],
      buildings: [host({ access: 'public', heightAssumed: true })],
    });
    expect(surface(site, 'Host')).toMatchObject({ closed: { public: 'unknown' }, walkable: { public: [] } });
  });

  it('where a slope rises into the beam', () => {
    const spotHeights = [
      { eastM: 0, northM: 0, heightM: 0 },
      { eastM: 30, northM: 0, heightM: 30 },
    ];
    // 10 m out the head is level with the antenna, whose zone is 14.3 m; on the flat it would end 10.2 m out.
    const { walkable } = surface(siteOf({ masts: [pole('M', {}, 12, 2000)], spotHeights }), 'Ground');
    expect(
      [
        [13, 0],
        [-13, 0],
      ].map((at) => insidePolygons(at, walkable.public)),
    ).toEqual([false, true]);
  });
});

describe('a sign', () => {
  it('gives a distance that is true under the antenna', () => {
    const site = siteOf({ masts: [pole('M', { baseM: 20 }, 10, 810)], buildings: [host({ access: 'public' })] });
    const { keepM } = maintenanceOf(compile(site)).signs.find(({ post }) => post === 'roof');
    expectJustUnder(publicAt(810, keepM), 1);
  });

  it('says DANGER on a live tower', () => {
    const antennas = [{ name: 'A', type: 'omni', heightM: 37.5, gainDbi: 5.15, lengthM: 75, ...fed(1, 10_000) }];
    const { signs } = maintenanceOf(compile(siteOf({ masts: [{ name: 'M', heightM: 75, antennas }] })));
    expect(signs[0]).toMatchObject({ level: 'danger', entry: 'none' });
  });

  it('stays where it was moved when its fence is renamed', () => {
    const site = siteOf({ masts: [pole('M', {}, 4, 500)], fences: [{ name: 'Old', outlineM: square(0, 0, 8) }] });
    const gateOf = (each) => maintenanceOf(compile(each)).signs.find(({ post }) => post === 'fence');
    const moved = { ...site, signPositions: { [gateOf(site).key]: [8, 3, 0] } };
    expect(gateOf(withRenamesFollowed(moved, { ...moved, fences: [{ ...site.fences[0], name: 'New' }] })).at).toEqual([
      8, 3, 0,
    ]);
  });
});

describe('measures', () => {
  const roof = (at, powerW, more, ...others) =>
    siteOf({
      masts: [pole('M', { baseM: 20, ...at }, 2, powerW)],
      buildings: [host({ access: 'public', wayInM: [-8, -8], ...more }), ...others],
    });
  const proposed = (site, everywhere) => ({ ...site, ...proposeMeasures({ site, everywhere }).changed });

  it('are only a lock where trained workers are within their limit', () => {
    // 1.5 m over a head, 50 W give 226 % and 45 %.
    const site = proposed(
      siteOf({ masts: [pole('M', { baseM: 20 }, 3.5, 50)], buildings: [host({ access: 'public' })] }),
    );
    expect(measuresOf(site, 'metric').map(({ text }) => text)).toEqual([
      'Lock the access to the roof of Host: trained workers only.',
    ]);
    expect(check(site)).toMatchObject({ compliant: false, compliantWithMeasures: true });
  });

  it('count toward today only once they are installed, each by itself', () => {
    const site = roof({}, 400);
    takeProposal(site, proposed(site));
    const [lock, barrier] = measuresOf(site, 'metric');
    // The occupational zone is 2.85 m around.
    expectJustUnder(2.85 + 0.15, boxOf(site.fences[0].outlineM).maxX);
    settleMeasure(site, lock.partId, true);
    expect(check(structuredClone(site))).toMatchObject({ compliant: false, compliantWithMeasures: true });
    settleMeasure(site, barrier.partId, true);
    expect([check(structuredClone(site)).compliant, measuresOf(site, 'metric')]).toEqual([true, []]);
  });

  it.each([
    [false, 8],
    [true, 9.85],
  ])('with a guarded edge %s, reach no further out than %d m', (guardedEdge, mostM) => {
    const site = proposed(roof({ eastM: 9.5, northM: 9.5 }, 100, { guardedEdge }));
    const runs = runsOf(site.fences[0], site.buildings);
    expect(Math.max(...runs.flat(2))).toBeCloseTo(mostM, 2);
    expect(Math.min(...runs.map((run) => distanceM(...run)))).toBeGreaterThanOrEqual(1);
    expect(check(site).compliantWithMeasures).toBe(true);
  });

  it('close the roof if no barrier could leave its access clear', () =>
    expect(proposed(roof({ eastM: -7, northM: -8 }, 400))).toMatchObject({
      buildings: [{ proposedAccess: 'none' }],
      fences: [],
    }));

  it('close a roof that is too small for a barrier', () =>
    expect(proposed(roof({}, 100, { outlineM: square(0, 0, 2), wayInM: undefined }))).toMatchObject({
      buildings: [{ proposedAccess: 'none' }],
      fences: [],
    }));

  it("are not proposed on a neighbour's roof unless asked for, and never for flats", () => {
    const next = { name: 'Next', outlineM: box(12, -5, 22, 5), heightM: 20, roofLossDb: 30, wallLossDb: 30 };
    const site = roof({ eastM: 8 }, 400, {}, next);
    expect(areaOf(site, 'Next').status).toBe('over');
    expect([false, true].map((everywhere) => proposeMeasures({ site, everywhere }).left)).toEqual([['Next: roof'], []]);
    expect(
      [false, true].map((all) => signsAmongMeasures(proposed(site), all).some((sign) => sign.surface === 'Next')),
    ).toEqual([false, true]);
    const flats = roof({ eastM: 8 }, 400, {}, { name: 'Flats', outlineM: next.outlineM, heightM: 40 });
    expect(proposeMeasures({ site: flats, everywhere: true }).left).toEqual(['Flats: interior']);
  });
});
