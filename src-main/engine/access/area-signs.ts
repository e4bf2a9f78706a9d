import { boxOf, insidePolygons, middleOf, type MultiPolygon, type Point, sizeOf } from '../../model/geometry/geometry';
import { intersection } from '../../model/geometry/polygons';
import type { SurfaceAccess } from '../../model/results/access';
import { LEVEL_IDS, type LevelId, LEVELS } from '../../model/results/levels';
import { type Sign, signKey } from '../../model/results/signs';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { AreaResult } from '../../model/results/verdict';
import type { ExposureClass } from '../../model/site/standard';
import type { Access } from '../../model/site/surroundings';
import type { Scene } from '../scene/scene';
import type { Space } from '../scene/spaces';
import { distanceToRegionM } from '../search/region';
import type { Floor } from './floors';
import type { AccessPlan } from './plan';
import { antennasIn, entranceOf, patchesOf, postsAround, reachOf } from './sign-posts';

const POSTS = { roof: 'roof', foot: 'roof', inside: 'door', ground: 'ground', place: 'place' } as const;

/** The straight-line distance from every antenna that keeps the nearest part of a person out of a zone. */
function keepOutM(scene: Scene, { fromM, toM, ground }: Space, zone: MultiPolygon): number {
  const levelM = reachOf(zone, antennasIn(scene));
  const box = boxOf(zone.flat(2));
  const [lowM, highM] = ground?.rangeIn(...middleOf(box), sizeOf(box) / Math.SQRT2) ?? [0, 0];
  const gaps = scene.sources
    .map(({ mounted }) => mounted.centre)
    .filter(([east, north]) => distanceToRegionM([east, north], zone) <= levelM)
    .map(([, , up]) => Math.max(0, up - lowM - fromM - PERSON_HEIGHT_M, highM + toM - PERSON_HEIGHT_M - up));
  return Math.hypot(levelM, Math.max(0, ...gaps));
}

/** The least trained people who may go onto a part of a surface at all. */
function entryOf(surface: SurfaceAccess, region: MultiPolygon): Access {
  const mayWalk = (each: ExposureClass): boolean =>
    region.length === 0 ? !surface.closed[each] : intersection(surface.walkable[each], region).length > 0;
  return mayWalk('public') ? 'public' : mayWalk('occupational') ? 'occupational' : 'none';
}

/** Whether a surface that is in doubt needs a sign: one of the site's masts is on it, or a reading there is over a limit. */
function isSuspect(plan: AccessPlan, floor: Floor): boolean {
  const isRead = plan.scene.readings.some(
    ({ reading: { eastM, northM, upM }, finding }) =>
      finding === 'far above' &&
      Math.abs(upM - floor.levelAt([eastM, northM]) - PERSON_HEIGHT_M / 2) <= PERSON_HEIGHT_M &&
      insidePolygons([eastM, northM], floor.region()),
  );
  return floor.kind === 'roof' && (isRead || plan.carriesMast(floor));
}

function spaceSigns(plan: AccessPlan, floor: Floor, space: Space, area: AreaResult): Sign[] {
  const { scene } = plan;
  const surface = plan.on(floor);
  // The sign at a roof's access speaks for all of the roof.
  const region = space.fence || floor.kind === 'ground' ? floor.region(space) : surface.region;
  const zoneAt = (level: LevelId): MultiPolygon => intersection(surface.zones[level], region);
  const isUnknown = surface.doubts.public.length + surface.doubts.occupational.length > 0;
  const highest =
    LEVEL_IDS.findLast((id) =>
      region.length > 0 ? zoneAt(id).length > 0 : area[`${LEVELS[id].exposureClass}Ratio`] > LEVELS[id].ratio,
    ) ?? (isUnknown && !space.fence && isSuspect(plan, floor) ? 'public' : undefined);
  if (!highest) return [];
  const post = space.fence ? 'fence' : POSTS[floor.kind];
  const worst: Point = [area.worstAt.eastM, area.worstAt.northM];
  const entry = entryOf(surface, region);
  const keepFor = entry === 'public' ? 'public' : 'occupational';
  const sign = (level: LevelId, at: Point, zone: MultiPolygon): Sign => ({
    key: signKey(post, space.name),
    level,
    post,
    name: space.fence?.name ?? (post === 'door' ? space.shell!.name : space.name),
    surface: floor.name,
    entry,
    areaId: space.id,
    at: [...at, post === 'door' ? (scene.ground?.at(...at) ?? 0) : floor.levelAt(at)],
    keepFor,
    ...(entry !== 'none' && post !== 'door' && zone.length > 0 && { keepM: keepOutM(scene, space, zone) }),
  });
  if (post === 'place')
    return [sign(highest, Array.isArray(space.region) ? worst : space.region.centre, zoneAt(keepFor))];
  const antennas = antennasIn(scene);
  const zone = zoneAt(post === 'ground' ? 'public' : keepFor);
  if (post !== 'ground')
    return [
      sign(highest, entranceOf(scene, space, worst) ?? postsAround(zoneAt('public'), antennas, [])[0] ?? worst, zone),
    ];
  return patchesOf(zone, worst).flatMap((patch) => {
    const level = LEVEL_IDS.findLast((id) => intersection(zoneAt(id), patch).length > 0) ?? 'public';
    return postsAround(patch, antennas, scene.spaces).map((at) => sign(level, at, patch));
  });
}

/** One at a place, a gate or a roof's access; on open ground, around each separate zone. `areas` are of the plan's scene. */
export function areaSigns(plan: AccessPlan, areas: readonly AreaResult[]): Sign[] {
  const { scene, cautions } = plan;
  const byId = new Map(areas.map((area) => [area.id, area]));
  const mayBeHigher = cautions.includes('both states') || cautions.includes('worst case');
  const isQuiet = ({ publicRatio, status }: AreaResult): boolean =>
    status === 'compliant' && publicRatio <= (mayBeHigher ? 0.1 : 1);
  const theirs = new Set(scene.buildings.flatMap(({ id, neighbour }) => (neighbour ? id : [])));
  return plan.floors
    .filter(({ id, spaces }) => !theirs.has(id) && !spaces.every((space) => isQuiet(byId.get(space.id)!)))
    .filter(({ kind, access }) => access !== 'none' || (kind !== 'inside' && kind !== 'place'))
    .flatMap((floor) =>
      floor.spaces
        .filter(({ fence }) => !fence?.neighbour)
        .flatMap((space) => spaceSigns(plan, floor, space, byId.get(space.id)!)),
    );
}
