import type { MultiPolygon, Point } from '../../model/geometry/geometry';
import { intersection } from '../../model/geometry/polygons';
import { LEVEL_IDS, type LevelId, LEVELS } from '../../model/results/levels';
import type { Sign } from '../../model/results/signs';
import { type Slice, standingIn } from '../../model/results/slice';
import type { AreaResult } from '../../model/results/verdict';
import { byClass } from '../../model/site/standard';
import { isBounded, type Scene } from '../scene/scene';
import type { Space } from '../scene/spaces';
import { worstIn } from '../verdict/exposure';
import { standingOutline, type Zones } from '../zones/zones';
import { antennasIn, entranceOf, patchesOf, postsAround, reachOf } from './sign-posts';

export type ZonesAt = (slice: Slice) => Zones;

const POSTS = { roof: 'roof', foot: 'roof', inside: 'door', ground: 'ground', place: 'place' } as const;
const SIGN_EFFORT = { boxes: 200 };

/** The highest level that an area reaches, with every doubt at its worst. */
function levelIn({ rules, radiators, worstCase }: Scene, area: AreaResult, space: Space): LevelId | undefined {
  const mayBeHigher = area.status !== 'compliant' && worstCase.some((radiator, i) => radiator !== radiators[i]);
  const ratios = byClass((each) =>
    Math.max(area[`${each}Ratio`], mayBeHigher ? worstIn(rules, worstCase, space, each, SIGN_EFFORT).value : 0),
  );
  return LEVEL_IDS.findLast((id) => ratios[LEVELS[id].exposureClass] > LEVELS[id].ratio);
}

/** The part of an area that is over a level. Inside a building, that is on any of its floors. */
function zoneIn(scene: Scene, area: AreaResult, space: Space, level: LevelId, zonesAt?: ZonesAt): MultiPolygon {
  const { exposureClass, ratio } = LEVELS[level];
  const isNominal = !space.shell && scene.worstCase.every((radiator, i) => radiator === scene.radiators[i]);
  const zone =
    (isNominal ? zonesAt?.(standingIn(area))[level] : undefined) ??
    standingOutline(scene.rules, scene.worstCase, space, exposureClass, ratio);
  const onArea = Array.isArray(space.region) ? intersection(zone, space.region) : zone;
  return onArea.length > 0 ? onArea : zone;
}

/** One at a place or an area's entrance; on open ground, around each separate zone. */
export function areaSigns(scene: Scene, area: AreaResult, zonesAt?: ZonesAt): Sign[] {
  if (area.access === 'none' && (area.kind === 'inside' || area.kind === 'place')) return [];
  const space = scene.spaces.find(({ id }) => id === area.id)!;
  const highest = levelIn(scene, area, space);
  if (!highest) return [];
  // Its distance is for the least trained person who can get there.
  const keepFor = area.access === 'public' ? 'public' : LEVELS[highest].exposureClass;
  const worst: Point = [area.worstAt.eastM, area.worstAt.northM];
  const post = space.fence ? 'fence' : POSTS[area.kind];
  const antennas = antennasIn(scene);
  const sign = (level: LevelId, at: Point, keepM?: number): Sign => ({
    key: `${post} ${area.name}`,
    level,
    post,
    name: post === 'place' ? area.name : (space.fence?.name ?? space.shell?.name ?? area.name),
    areaId: area.id,
    at: [...at, post === 'door' ? (scene.ground?.at(...at) ?? 0) : space.fromM + (space.ground?.at(...at) ?? 0)],
    keepFor,
    ...(isBounded(scene) && keepM !== undefined && { keepM }),
  });
  if (post === 'place') return [sign(highest, Array.isArray(space.region) ? worst : space.region.centre)];
  const zoneAt = (level: LevelId): MultiPolygon => zoneIn(scene, area, space, level, zonesAt);
  const zone = zoneAt(keepFor);
  if (post !== 'ground' || zone.length === 0)
    return [
      sign(highest, entranceOf(space, worst) ?? postsAround(zone, antennas, [])[0] ?? worst, reachOf(zone, antennas)),
    ];

  const patches = patchesOf(zone, worst);
  const higher =
    patches.length > 1
      ? LEVEL_IDS.slice(1, LEVEL_IDS.indexOf(highest) + 1).map((id) => ({ id, over: zoneAt(id) }))
      : [];
  return patches.flatMap((patch, i) => {
    const level =
      i === 0 ? highest : (higher.findLast(({ over }) => intersection(over, patch).length > 0)?.id ?? 'public');
    const keepM = reachOf(patch, antennas);
    return postsAround(patch, antennas, scene.spaces).map((at) => sign(level, at, keepM));
  });
}
