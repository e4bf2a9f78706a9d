import { planJob, surveyMast } from '../engine/climb/climb';
import { compile } from '../engine/scene/scene';
import { along } from '../model/geometry/geometry';
import { siteSchema } from '../model/site/site';
import { jobSchema } from '../model/site/work';
import { ms, report, timed } from './measure';
import { panel } from './sites';

/** Twenty three-band panels of five operators, facing sideways on arms of this length. */
async function benchTower(armM: number): Promise<void> {
  const antennas = Array.from({ length: 20 }, (_, i) => {
    const [eastM, northM] = along([0, 0], 137 * i, armM);
    return { ...panel(`A${i + 1}`, `Operator ${i % 5}`, (137 * i + 90) % 360, 40 + 11 * (i >> 2)), eastM, northM };
  });
  const site = siteSchema.parse({
    name: 'Tower',
    latitude: 50,
    longitude: 14,
    model: 'pattern',
    masts: [{ name: 'M', heightM: 100, antennas }],
  });
  const mastId = site.masts[0]!.id;
  const job = jobSchema.parse({ name: 'Top', targetId: mastId });
  const { plan, isLeast } = await planJob(compile(site), job);
  const surveyMs = await timed(() =>
    surveyMast(compile(site), { mastId, reachM: job.reachM, exposureClass: 'occupational' }),
  );
  const planMs = await timed(() => planJob(compile(site), job));
  report(`Profile, 60 transmitters on 100 m, ${armM} m arms`, ms(surveyMs));
  report(
    `  power-down plan, which changes ${plan.length}${isLeast ? '' : ', not proved least'}`,
    `${ms(planMs)}, ${(planMs / surveyMs).toFixed(1)} × the profile`,
    '1 s',
  );
}

export async function benchClimb(): Promise<void> {
  await benchTower(1.45);
  await benchTower(1.2);
}
