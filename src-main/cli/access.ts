import type { Command } from 'commander';
import { AccessPlan } from '../engine/access/plan';
import { maintenanceOf } from '../engine/access/signs';
import { planJob } from '../engine/climb/climb';
import { closedRings } from '../model/geometry/polygons';
import { withinAsync } from '../model/input/errors';
import { message, textOf } from '../model/messages/message';
import type { UnitSystem } from '../model/quantities/units';
import { CLOSURE_TEXTS, isAllWalkable, type SurfaceAccess } from '../model/results/access';
import { byClass, EXPOSURE_CLASSES, type ExposureClass } from '../model/site/standard';
import { signPlace, signStyle } from '../model/results/signs';
import { refuseStrayAccess } from '../model/site/surroundings';
import { jsonOption, loadCompleteSite, unitsOption, warnAbout } from './inputs';
import { named } from './job-options';
import { columns, print } from './output';

function walkableText(surface: SurfaceAccess, exposureClass: ExposureClass): string {
  const closure = surface.closed[exposureClass];
  if (closure) return `no: ${CLOSURE_TEXTS[closure]}`;
  return isAllWalkable(surface, exposureClass) ? 'yes' : 'yes, outside the keep-out areas';
}

export function addAccess(program: Command): void {
  program
    .command('access')
    .description('where the public and trained workers may walk, and the signs that the site needs')
    .argument('<site>', 'a site file')
    .option('--job <name>', 'under the power-down of a job that is stored in the site file')
    .addOption(unitsOption())
    .addOption(jsonOption())
    .action(async (path: string, options: { job?: string; units: UnitSystem; json?: boolean }) => {
      const { site, scene } = await loadCompleteSite(path);
      const work = await withinAsync(path, async () => {
        refuseStrayAccess(site.buildings.filter(({ neighbour }) => !neighbour));
        const job = options.job === undefined ? undefined : named('--job', site.jobs, options.job);
        return job && { job, planned: await planJob(scene, job) };
      });
      const plan = new AccessPlan(scene, work);
      const surfaces = plan.floors.map((floor) => plan.on(floor));
      // Signs hang for good, so they are those of full power.
      const { signs } = maintenanceOf(scene, undefined, work ? undefined : plan);
      const result = {
        surfaces: surfaces.map(({ name, walkable, closed }) => ({
          name,
          walkable: byClass((each) => closedRings(walkable[each])),
          closed,
        })),
        signs: signs.map(({ level, surface, at: [eastM, northM] }) => ({
          word: signStyle(level).signalWord,
          surface,
          eastM,
          northM,
        })),
      };
      print(options, result, () => [
        ...columns([
          ['Surface', 'The public may walk', 'Trained workers may walk'],
          ...surfaces.map((surface) => [surface.name, ...EXPOSURE_CLASSES.map((each) => walkableText(surface, each))]),
        ]),
        ...plan.cautions.map((caution) => textOf(message(`caution.${caution}`))),
        '',
        ...columns(
          signs.map((sign, i) => [`S${i + 1}`, signStyle(sign.level).signalWord, signPlace(sign, options.units)]),
        ),
      ]);
      warnAbout(scene, options.units);
      if (work && !work.planned.feasible) process.exitCode = 1;
    });
}
