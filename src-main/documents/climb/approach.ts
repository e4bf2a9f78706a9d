import type { JobPlan } from '../../engine/climb/climb';
import { mastIn } from '../../engine/climb/route';
import { type MultiPolygon, ringAroundCircle } from '../../model/geometry/geometry';
import { routeOf } from '../../model/results/climb';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { Site } from '../../model/site/site';
import { BRACKET_M, type Building, distanceToBuildingM } from '../../model/site/surroundings';
import type { Job } from '../../model/site/work';
import { stood } from '../../model/terrain/standing';
import type { Report } from '../report';
import { floorPlanOf, type JobFloor, type RoofPlan } from '../roof/drawing';

/** A mast's foot this near to a floor's level is reached from that floor. */
const STEP_M = 0.5;

/** The roofs that a mast stands on or is fixed to, with their levels: a lift room's, and the one around that. */
export function roofsUnder(site: Site, mastId: string): Building[] {
  const { masts, buildings } = stood(site);
  const { eastM, northM, baseM, groundM = 0 } = masts.find(({ id }) => id === mastId)!;
  if (baseM <= groundM) return [];
  return buildings.filter(
    (roof) => roof.heightM <= baseM + PERSON_HEIGHT_M && distanceToBuildingM(roof, [eastM, northM]) <= BRACKET_M,
  );
}

/** The surfaces that lead to a mast and have a keep-out area even under its job's plan. */
export function approachesTo(
  report: Report,
  job: Job,
  planned: JobPlan,
  mastId: string,
): { name: string; plan: RoofPlan }[] {
  const { site, scene } = report;
  const mast = mastIn(scene, mastId);
  const foot: MultiPolygon = [[ringAroundCircle(routeOf(mast), job.reachM)]];
  const roofs = roofsUnder(site, mastId).map((roof): [string, JobFloor] => [
    `the roof of ${roof.name}`,
    { roof, floorM: roof.heightM, workZone: Math.abs(roof.heightM - mast.baseM) <= STEP_M ? foot : undefined },
  ]);
  const isUndrawn = scene.spaces.some(({ surfaceId, undrawn }) => surfaceId === mastId && undrawn);
  const rest: [string, JobFloor][] = isUndrawn
    ? [[`what ${mast.name} stands on`, { floorM: mast.baseM, workZone: foot }]]
    : roofs.length > 0
      ? []
      : [['the ground', { floorM: 0, ground: scene.ground, workZone: foot }]];
  return [...roofs, ...rest]
    .map(([name, floor]) => ({ name, plan: floorPlanOf(report, job, planned, floor) }))
    .filter(({ plan }) => plan.zones[job.exposureClass].length > 0);
}
