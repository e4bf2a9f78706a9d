import {
  boxOf,
  distanceM,
  distanceToRingM,
  edgesOf,
  grown,
  mergeBoxes,
  middleOf,
  type MultiPolygon,
  overlap,
  type Point,
} from '../../model/geometry/geometry';
import { difference, intersection } from '../../model/geometry/polygons';
import { LEVEL_IDS, type LevelId, LEVELS } from '../../model/results/levels';
import type { Sign } from '../../model/results/signs';
import { type Slice, standingIn } from '../../model/results/slice';
import type { AreaResult } from '../../model/results/verdict';
import { byClass } from '../../model/site/standard';
import { footprintOf } from '../../model/site/surroundings';
import { ratioField } from '../field/field';
import { isBounded, type Scene } from '../scene/scene';
import type { Space } from '../scene/spaces';
import { radiatorsIn, worstIn } from '../verdict/exposure';
import { outlineIn, planOutline, type Zones } from '../zones/zones';

export type ZonesAt = (slice: Slice) => Zones;

const POSTS = { roof: 'roof', foot: 'roof', inside: 'door', ground: 'ground' } as const;
const SIGN_EFFORT = { boxes: 200 };
/** Zones on the ground that are nearer to each other than this share a sign. */
const APART_M = 30;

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
  const own = radiatorsIn(space, scene.worstCase);
  const isNominal = own.every((radiator, i) => radiator === scene.radiators[i]);
  const field = ratioField(own, exposureClass, scene.rules.surfaceReflection);
  const zone =
    space.kind === 'inside'
      ? outlineIn(field, space, ratio)
      : ((isNominal ? zonesAt?.(standingIn(area))[level] : undefined) ??
        planOutline(field, { kind: 'standing', floorM: area.floorM, ground: space.ground }, ratio));
  const onArea = Array.isArray(space.region) ? intersection(zone, space.region) : zone;
  return onArea.length > 0 ? onArea : zone;
}

/** The corner of a zone that is furthest from any antenna, and how far. */
function furthestIn({ radiators }: Scene, zone: MultiPolygon): { at?: Point; keepM: number } {
  const antennas = radiators.map(({ source }): Point => [source.centre[0], source.centre[1]]);
  let furthest: { at?: Point; keepM: number } = { keepM: 0 };
  for (const at of zone.flat(2)) {
    const keepM = Math.min(...antennas.map((antenna) => distanceM(at, antenna)));
    if (keepM > furthest.keepM) furthest = { at, keepM };
  }
  return furthest;
}

/** A zone's separate stretches, the one nearest to a point first. */
function patchesOf(zone: MultiPolygon, first: Point): MultiPolygon[] {
  const boxes = zone.map(([outer]) => grown(boxOf(outer!), APART_M / 2));
  const fromFirst = (patch: MultiPolygon): number =>
    Math.min(...patch.map(([outer]) => distanceToRingM(first, outer!)));
  return mergeBoxes(boxes)
    .map((box) => zone.filter((_, i) => overlap(box, boxes[i]!)))
    .sort((a, b) => fromFirst(a) - fromFirst(b));
}

function outdoors({ spaces }: Scene, patch: MultiPolygon): MultiPolygon {
  const box = boxOf(patch.flat(2));
  const near = spaces.flatMap(({ kind, shell }) =>
    kind === 'inside' && overlap(box, boxOf(shell!.outlineM)) ? [footprintOf(shell!)] : [],
  );
  return difference(patch, near);
}

/** Where the door or the gate is not known, the side furthest from the worst spot is proposed. */
function entranceOf({ fence, outline, wayInM }: Space, worst: Point): Point | undefined {
  const ring = fence?.outlineM ?? outline;
  if (!fence && wayInM) return wayInM;
  return (
    ring &&
    edgesOf(ring)
      .map((edge) => middleOf(boxOf(edge)))
      .reduce((best, side) => (distanceM(side, worst) > distanceM(best, worst) ? side : best))
  );
}

/** One at an area's entrance; on open ground, one at the edge of each separate zone. */
export function areaSigns(scene: Scene, area: AreaResult, zonesAt?: ZonesAt): Sign[] {
  if (area.kind === 'place' || (area.kind === 'inside' && area.access === 'none')) return [];
  const space = scene.spaces.find(({ id }) => id === area.id)!;
  const highest = levelIn(scene, area, space);
  if (!highest) return [];
  // Its distance is for the least trained person who can get there.
  const keepFor = area.access === 'public' ? 'public' : LEVELS[highest].exposureClass;
  const zoneAt = (level: LevelId): MultiPolygon => zoneIn(scene, area, space, level, zonesAt);
  const [zone, worst]: [MultiPolygon, Point] = [zoneAt(keepFor), [area.worstAt.eastM, area.worstAt.northM]];
  const post = space.fence ? 'fence' : POSTS[area.kind];
  const sign = (level: LevelId, at: Point, over: MultiPolygon): Sign => ({
    key: `${post} ${area.name}`,
    level,
    post,
    name: space.fence?.name ?? space.shell?.name ?? area.name,
    at: [...at, post === 'door' ? (scene.ground?.at(...at) ?? 0) : space.fromM + (space.ground?.at(...at) ?? 0)],
    ...(isBounded(scene) && { keepM: furthestIn(scene, over).keepM, keepFor }),
  });
  if (post !== 'ground' || zone.length === 0)
    return [sign(highest, entranceOf(space, worst) ?? furthestIn(scene, zone).at ?? worst, zone)];

  const patches = patchesOf(zone, worst);
  const higher =
    patches.length > 1
      ? LEVEL_IDS.slice(1, LEVEL_IDS.indexOf(highest) + 1).map((id) => ({ id, over: zoneAt(id) }))
      : [];
  return patches.flatMap((patch, i) => {
    // A zone that is wholly indoors has the sign at its door.
    const { at } = furthestIn(scene, outdoors(scene, patch));
    const level =
      i === 0 ? highest : (higher.findLast(({ over }) => intersection(over, patch).length > 0)?.id ?? 'public');
    return at ? [sign(level, at, patch)] : [];
  });
}
