import { maintenanceOf } from '../engine/access/signs';
import { ratioField } from '../engine/field/field';
import { sceneryOf } from '../engine/meshes/scenery';
import { solidsOf } from '../engine/meshes/solids';
import { compile } from '../engine/scene/scene';
import { verdictOf } from '../engine/verdict/verdict';
import { planZones } from '../engine/zones/zones';
import { withDetailedMethod } from '../model/site/method';
import type { Site } from '../model/site/site';
import { ms, peakMemory, report, timed } from './measure';
import { busyRooftop, hills } from './sites';

const WIDEST = { slice: { kind: 'widest' } } as const;
const SIDE = 500;

/** All that an edit waits for, one after the other. */
function afterEdit(site: Site): void {
  const scene = compile(site);
  verdictOf(scene);
  planZones(scene, WIDEST);
}

export async function benchBusy(): Promise<void> {
  const site = busyRooftop();
  const scene = compile(site);
  const field = ratioField(scene.sources, 'public', 1);
  const gridMs = await timed(() => {
    for (let i = 0; i < SIDE; i++) for (let j = 0; j < SIDE; j++) field.bound(i / 5 - 50, j / 5 - 50, 26);
  });
  const rate = (SIDE ** 2 * scene.sources.length) / gridMs / 1000;
  report('Busy rooftop: the field at 500 × 500 points', `${ms(gridMs)}, ${rate.toFixed(0)} M source-points/s`);
  report('  verdict', ms(await timed(() => verdictOf(compile(site)), 5)));
  report('  outlines at their widest', ms(await timed(() => planZones(compile(site), WIDEST), 5)));
  report('  the same, rough', ms(await timed(() => planZones(compile(site), { ...WIDEST, rough: true }), 20)), '50 ms');
  report('  mast bands and signs', ms(await timed(() => maintenanceOf(compile(site)))));
  const onceMs = await timed(() => afterEdit(site), 5);
  const detailed = withDetailedMethod(site);
  report(
    '  verdict and outlines with the spatial average and concrete roofs',
    `${((await timed(() => afterEdit(detailed), 5)) / onceMs).toFixed(1)} × the time`,
  );
  const hilly = { ...site, terrain: hills(site) };
  report(
    '  verdict and outlines on terrain',
    `${((await timed(() => afterEdit(hilly), 5)) / onceMs).toFixed(1)} × the time`,
    '2 ×',
  );
  report('  its solids', ms(await timed(() => solidsOf(compile(hilly)), 3)), '1 s');
  report(
    '  its coloured ground and buildings',
    ms(await timed(() => sceneryOf(compile(hilly), { isColoured: true }), 3)),
  );
  for (const [what, larger] of [
    ['antennas', busyRooftop(40)],
    ['buildings', busyRooftop(4, 3000)],
  ] as const) {
    // Timed side by side, as a machine's pace drifts.
    const times = (await timed(() => afterEdit(larger))) / (await timed(() => afterEdit(site)));
    report(
      `  verdict and outlines with ten times the ${what}`,
      `${times.toFixed(1)} × the time, ${peakMemory()}`,
      '12 ×, 500 MB',
    );
  }
}
