import { cached } from '../../model/app/cache';
import { boxOf, cornersOf, grown, type MultiPolygon, type Point } from '../../model/geometry/geometry';
import { corridor, intersection } from '../../model/geometry/polygons';
import type { JobSurface } from '../../model/results/access';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import { refuseStrayAccess } from '../../model/site/surroundings';
import type { Job } from '../../model/site/work';
import type { FieldSource } from '../field/field-source';
import type { Scene } from '../scene/scene';
import { criteriaOf, type Criterion } from '../verdict/criteria';
import { type Occupied, worstIn } from '../verdict/exposure';
import type { Floor } from './floors';
import { type Costs, type Leg, ROUTE_HALF_M, routeOver } from './route';
import { floorsTo } from './ways';

/** Where a job is done on one surface, or begins to climb from it. */
export interface Goal {
  floor: Floor;
  region: MultiPolygon;
}

/** The way to a job: what is drawn of it, and the space that it takes up. */
export interface Approach {
  surfaces: JobSurface[];
  spaces: Occupied[];
  /** The surfaces to which no way leads from their marked access point. */
  cutOff: string[];
}

/** A step that is no higher needs no ladder. */
const STEP_M = 0.5;
/** A route avoids a transmitter that cannot be turned down as if it were so much stronger. */
const UNTOUCHABLE_WEIGHT = 1.4;
const ROUGH_RUNS = 4;

function ladderAt(from: Floor, to: Floor, at: Point): Occupied | undefined {
  const [lower, upper] = [from, to].sort((a, b) => a.levelAt(at) - b.levelAt(at)) as [Floor, Floor];
  const [fromM, topM] = [lower.levelAt(at), upper.levelAt(at)];
  if (topM - fromM <= STEP_M) return undefined;
  const footing = { surface: lower.spaces[0]!.footing.surface, floorM: fromM };
  return {
    region: { centre: at, radiusM: ROUTE_HALF_M },
    fromM,
    toM: topM + PERSON_HEIGHT_M,
    footing,
    isClimbing: true,
  };
}

function costsUnder({ rules }: Scene, planned: readonly FieldSource[], { exposureClass, margin }: Job): Costs {
  const sources = planned.map((each) =>
    each.times((each.carrier.transmitter.control === 'untouchable' ? UNTOUCHABLE_WEIGHT : 1) / (1 - margin)),
  );
  const known = new Map<Floor, Criterion[]>();
  const highest = (criteria: Criterion[], [east, north]: Point, radius: number, groundM: number): number =>
    Math.max(
      ...criteria.map(({ field, fromM, toM }) =>
        field.bound(east, north, groundM + (fromM + toM) / 2, radius, (toM - fromM) / 2),
      ),
    );
  return {
    standing(floor, at, radius) {
      const space = floor.spaces[0]!;
      const criteria = cached(known, floor, () => criteriaOf(rules, sources, space, exposureClass, ROUGH_RUNS));
      return highest(criteria, at, Math.min(radius, ROUTE_HALF_M), space.ground?.at(...at) ?? 0);
    },
    climbing(from, to, at) {
      const ladder = ladderAt(from, to, at);
      return ladder ? highest(criteriaOf(rules, sources, ladder, exposureClass), at, 0, 0) : 0;
    },
  };
}

function spacesAlong(legs: readonly Leg[]): Occupied[] {
  return legs.flatMap(({ floor, points }, i): Occupied[] => {
    const { footing, fromM, toM, ground, surfaceId } = floor.spaces[0]!;
    const region = intersection(corridor(points, ROUTE_HALF_M), floor.region());
    const ladder = legs[i + 1] && ladderAt(floor, legs[i + 1]!.floor, points.at(-1)!);
    return [
      ...(region.length > 0 ? [{ region, footing, fromM, toM, ground, surfaceId }] : []),
      ...(ladder ? [ladder] : []),
    ];
  });
}

/** The surfaces that lead to a goal, of which each access point must be on its roof. */
export function floorsBefore(scene: Scene, { floor }: Goal): Floor[] {
  const floors = floorsTo(scene, floor);
  refuseStrayAccess(floors.flatMap(({ building }) => building ?? []));
  return floors;
}

/** `planned` are the sources as the work itself leaves them. The route avoids what is over the limit even then. */
export function approachTo(scene: Scene, goals: readonly Goal[], planned: readonly FieldSource[], job: Job): Approach {
  const costs = costsUnder(scene, planned, job);
  const surfaces = new Map<Floor, JobSurface>();
  const surfaceOf = (floor: Floor): JobSurface =>
    cached(surfaces, floor, () => ({
      id: floor.id,
      name: floor.name,
      kind: floor.kind,
      work: [],
      routes: [],
      isUnmarked: false,
    }));
  const approach: Approach = { surfaces: [], spaces: [], cutOff: [] };
  const isClear = (floor: Floor): boolean =>
    floor.spaces.every((space) => {
      const sources = planned.map((each) => each.times(1 / (1 - job.margin)));
      return (
        worstIn(scene.rules, sources, space, job.exposureClass, { boxes: 0, onlyDecide: true, mostBoxes: 5000 })
          .value <= 1
      );
    });

  for (const goal of goals) {
    const all = floorsBefore(scene, goal);
    // Open ground that is clear throughout needs no route, and from a roof with no marked access none can be given.
    const start = all.findIndex(
      (floor) => floor.building?.wayInM ?? (floor.kind === 'ground' && (all.length > 1 || !isClear(floor))),
    );
    for (const floor of all)
      surfaceOf(floor).isUnmarked ||=
        floor === all[0] && start !== 0 && floor.kind !== 'ground' && floor.kind !== 'place';
    surfaceOf(goal.floor).work.push(...goal.region);
    const floors = start === 0 || all.length > 1 ? all : [];
    if (floors.length === 0) continue;
    const reach = criteriaOf(scene.rules, planned, floors[0]!.spaces[0]!, job.exposureClass).flatMap(
      ({ field }) => field.reach(1 - job.margin).boxes,
    );
    const extent = boxOf([...goal.region.flat(2), ...reach.flatMap(cornersOf)]);
    const legs = routeOver(floors, goal.region, grown(extent, 5), costs);
    if (!legs) {
      // Ground that buildings enclose is reached through them.
      if (floors[0]!.building?.wayInM) approach.cutOff.push(goal.floor.name);
      continue;
    }
    for (const { floor, points } of legs) if (points.length > 1) surfaceOf(floor).routes.push(points);
    approach.spaces.push(...spacesAlong(legs));
  }
  return { ...approach, surfaces: [...surfaces.values()] };
}
