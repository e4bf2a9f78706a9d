import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { probe } from '../engine/field/probe';
import { compile } from '../engine/scene/scene';
import { evenly, fed, SEEDED, spread, square } from '../engine/testing';
import { exportOptionsSchema } from '../model/app/export-options';
import { insidePolygons, insideRing } from '../model/geometry/geometry';
import { attemptAsync } from '../model/input/errors';
import { siteSchema } from '../model/site/site';
import { EXPOSURE_CLASSES } from '../model/site/standard';
import { preview } from './export';
import { reportOf } from './report';

// Levels are worked out here from the site itself, and the field is read with `probe`. Nothing of the access plan's
// surfaces or searches is used.

const access = fc.constantFrom('public', 'occupational', 'none');
const point = fc.tuple(evenly(-11, 11), evenly(-11, 11));
const anyPole = fc.record({
  at: point,
  heightM: evenly(2.5, 5),
  azimuthDeg: evenly(0, 360),
  powerW: evenly(5, 150),
  control: fc.constantFrom('adjustable', 'adjustable', 'on-off', 'untouchable'),
  spec: fc.constantFrom(
    { type: 'dipole', gainDbi: 2.15, lengthM: 0.16 },
    { type: 'panel', gainDbi: 14, lengthM: 0.8, horizontalBeamwidthDeg: 65, verticalBeamwidthDeg: 15 },
  ),
});
const anyRoof = fc
  .record({
    poles: fc.array(anyPole, { minLength: 1, maxLength: 2 }),
    model: fc.constantFrom('pattern', 'circle'),
    roof: fc.record({
      access: fc.constantFrom('public', 'public', 'occupational'),
      wayInM: point,
      eavesM: fc.constantFrom(undefined, undefined, undefined, 8),
      heightAssumed: fc.constantFrom(false, false, false, false, false, true),
    }),
    fence: fc.option(fc.record({ at: point, halfM: evenly(1, 4), access }), { freq: 2 }),
    slope: fc.constantFrom(0, 0, 0.2),
    fieldVm: fc.constantFrom(undefined, undefined, undefined, undefined, 1, 400),
    work: point,
    exposureClass: fc.constantFrom(...EXPOSURE_CLASSES),
  })
  .map(({ poles, model, roof, fence, slope, fieldVm, work, exposureClass }) =>
    siteSchema.parse({
      name: 'S',
      latitude: 47,
      longitude: 8,
      model,
      masts: poles.map(({ at: [eastM, northM], heightM, azimuthDeg, powerW, control, spec }, i) => ({
        name: `M${i}`,
        eastM,
        northM,
        baseM: 10,
        heightM,
        antennas: [{ name: `A${i}`, heightM, azimuthDeg, ...spec, ...fed(900, powerW, { name: `T${i}`, control }) }],
      })),
      buildings: [{ name: 'Hall', outlineM: square(0, 0, 12), heightM: 10, ...roof }],
      fences: fence
        ? [{ name: 'F', surface: 'roof', outlineM: square(...fence.at, fence.halfM), access: fence.access }]
        : [],
      // Level under the building, and rising to the east of it.
      spotHeights: slope
        ? [-14, 14].flatMap((northM) =>
            [-14, 14, 60].map((eastM) => ({ eastM, northM, heightM: slope * Math.max(0, eastM - 14) })),
          )
        : undefined,
      readings: fieldVm && [{ name: 'R', eastM: 0, northM: 0, upM: 11.5, fieldVm }],
      roofZones: [{ id: 'z', name: 'Z', outlineM: square(...work, 0.8) }],
      jobs: [{ name: 'J', targetId: 'z', exposureClass }],
    }),
  );

function readerOf(site, plan = []) {
  const turned = structuredClone(site);
  for (const [transmitter] of turned.masts.map(({ antennas }) => antennas[0].transmitters))
    transmitter.powerW *= plan.find((each) => each.transmitter === transmitter.name)?.powerFraction ?? 1;
  const scene = compile(turned);
  const { eavesM = 10 } = site.buildings[0];
  return (name, at, exposureClass) => {
    const groundM = scene.ground?.at(...at) ?? 0;
    const [fromM, toM] = name === 'Ground' ? [groundM, groundM + 2] : [eavesM, 12];
    // Within 20 cm of an antenna a person gets the figure at that distance, which `probe` does not give.
    const points = Array.from({ length: 9 }, (_, i) => [...at, fromM + ((toM - fromM) * i) / 8]).filter((each) =>
      scene.mountedAntennas.every(
        ({ centre }) => Math.hypot(...centre.map((metres, axis) => metres - each[axis])) > 0.8,
      ),
    );
    return 2.56 * Math.max(0, ...probe(scene, points).map((each) => each[`${exposureClass}Ratio`]));
  };
}

const POINTS = Array.from({ length: 500 }, (_, n) => spread(n + 1)).map(([a, b], n) => {
  const halfM = n % 4 ? 12 : 45;
  return [(2 * a - 1) * halfM, (2 * b - 1) * halfM];
});
const stepsOf = (route) =>
  route
    .slice(1)
    .flatMap((to, i) =>
      Array.from({ length: 20 }, (_, t) => to.map((end, axis) => route[i][axis] + ((end - route[i][axis]) * t) / 19)),
    );

async function printed(site, document, job) {
  const options = exportOptionsSchema.parse({ format: 'pdf', document, job });
  const { value } = await attemptAsync(() => preview({ site, options }));
  return value && [...value.pages.join().matchAll(/>([^<>]+)<\/text>/g)].map(([, words]) => words).join(' ');
}

it('calls no point walkable and gives no route over the limit, and its papers agree', async () => {
  const seen = { walkable: 0, keptOut: 0, routes: 0, refused: 0, unknown: 0 };
  const property = fc.asyncProperty(anyRoof, async (site) => {
    const [job] = site.jobs;
    const report = reportOf(site, exportOptionsSchema.parse({ format: 'pdf' }));
    const planned = await report.plan(job);
    const [standing, underPermit] = [report.access(), await report.accessFor(job)];
    const outdoors = (plan) => plan.floors.filter(({ kind }) => kind !== 'inside').map((floor) => plan.on(floor));
    const [fence] = site.fences;

    for (const [plan, read] of [
      [standing, readerOf(site)],
      [underPermit, readerOf(site, planned.plan)],
    ])
      for (const { name, walkable } of outdoors(plan))
        for (const each of EXPOSURE_CLASSES)
          for (const at of POINTS.filter((at) => insidePolygons(at, walkable[each]))) {
            expect(read(name, at, each)).toBeLessThanOrEqual(1);
            if (
              plan === standing &&
              name === 'Hall' &&
              fence?.access === 'none' &&
              !insideRing(site.buildings[0].wayInM, fence.outlineM)
            )
              expect(insideRing(at, fence.outlineM)).toBe(false);
            seen.walkable++;
          }

    const roof = outdoors(standing).find(({ name }) => name === 'Hall');
    for (const { surfaceId, kind, status, access, worstAt } of report.verdict().areas)
      if (kind === 'roof' && surfaceId === roof.id && status === 'over') {
        expect(insidePolygons([worstAt.eastM, worstAt.northM], roof.walkable[access])).toBe(false);
        seen.keptOut++;
      }

    const [sheet, permit] = [await printed(site, 'roof'), await printed(site, 'permit', job)];
    const door = report.maintenance().signs.find(({ post }) => post === 'roof');
    const entry = sheet.includes('You may walk here')
      ? 'public'
      : sheet.includes('Trained workers may walk here')
        ? 'occupational'
        : 'none';
    expect(entry).toBe(EXPOSURE_CLASSES.find((each) => roof.walkable[each].length > 0) ?? 'none');
    expect(door?.entry ?? entry).toBe(entry);
    expect(permit !== null).toBe(planned.feasible);
    if (roof.closed[job.exposureClass] === 'unknown') expect(permit).toBeNull();
    if (sheet.includes('not yet known')) seen.unknown++;
    if (!planned.feasible) return void seen.refused++;

    const read = readerOf(site, planned.plan);
    for (const { name, routes, walkable } of underPermit.ofJob())
      for (const step of routes.flatMap(stepsOf)) {
        expect(read(name, step, job.exposureClass)).toBeLessThanOrEqual(1);
        expect(insidePolygons(step, walkable[job.exposureClass])).toBe(true);
        seen.routes++;
      }
  });
  await fc.assert(property, { ...SEEDED, numRuns: Number(process.env.RUNS ?? 25) });
  // A plan that let nobody walk anywhere would pass the above.
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(0);
}, 600_000);
