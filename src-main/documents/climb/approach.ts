import { type JobPlan, underPlan } from '../../engine/climb/climb';
import { mastIn } from '../../engine/climb/route';
import { standingOutline } from '../../engine/zones/zones';
import { type MultiPolygon, type Point, ringAroundCircle } from '../../model/geometry/geometry';
import { intersection, offset } from '../../model/geometry/polygons';
import { routeOf } from '../../model/results/climb';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import { type Building, footprintOf } from '../../model/site/surroundings';
import type { Job } from '../../model/site/work';
import type { Report } from '../report';
import { floorPlanOf, type JobFloor, type RoofPlan } from '../roof/drawing';
import { roofsTo } from './roofs-to';

/** A way ends this near to a mast, a ladder or the next roof. */
const ARRIVED_M = 1.5;
/** A mast's foot this near to a floor's level is reached from that floor. */
const STEP_M = 0.5;

const around = (at: Point, radiusM: number): MultiPolygon => [[ringAroundCircle(at, radiusM)]];

/** Where one leaves a roof for the next: at that one's way in, or anywhere along it. The wall between them counts too. */
function crossing(
  { scene }: Report,
  job: Job,
  { plan }: JobPlan,
  roof: Building,
  next: Building,
): Pick<JobFloor, 'goal' | 'alsoOver'> {
  const goal = intersection(next.wayInM ? around(next.wayInM, ARRIVED_M) : offset([footprintOf(next)], ARRIVED_M), [
    footprintOf(roof),
  ]);
  if (goal.length === 0 || Math.abs(next.heightM - roof.heightM) <= STEP_M) return { goal };
  const [fromM, topM] = [Math.min(roof.heightM, next.heightM), Math.max(roof.heightM, next.heightM)];
  const wall = {
    footing: { surface: roof.surface, floorM: fromM },
    fromM,
    toM: topM + PERSON_HEIGHT_M,
    isClimbing: true,
  };
  const over = standingOutline(scene.rules, underPlan(scene, plan), wall, job.exposureClass, 1 - job.margin);
  return { goal, alsoOver: intersection(over, goal) };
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
  const [workZone, goal] = [around(routeOf(mast), job.reachM), around(routeOf(mast), ARRIVED_M)];
  const roofs = roofsTo(site, mastId).map((roof, i, all): [string, JobFloor] => {
    const [next, floorM] = [all[i + 1], roof.heightM];
    const end = next
      ? crossing(report, job, planned, roof, next)
      : { goal, ...(Math.abs(floorM - mast.baseM) <= STEP_M && { workZone }) };
    const wall = 'alsoOver' in end && end.alsoOver?.length ? ` or the climb to ${next!.name}` : '';
    return [`the roof of ${roof.name}${wall}`, { roof, floorM, ...end }];
  });
  const isUndrawn = scene.spaces.some(({ surfaceId, undrawn }) => surfaceId === mastId && undrawn);
  const rest: [string, JobFloor][] = isUndrawn
    ? [[`what ${mast.name} stands on`, { floorM: mast.baseM, workZone }]]
    : roofs.length > 0
      ? []
      : [['the ground', { floorM: 0, ground: scene.ground, workZone }]];
  return [...roofs, ...rest]
    .map(([name, floor]) => ({ name, plan: floorPlanOf(report, job, planned, floor) }))
    .filter(({ plan }) => plan.zones[job.exposureClass].length > 0);
}
