import {
  boxAround,
  boxOf,
  distanceM,
  distanceToRingM,
  edgesOf,
  grown,
  insideRing,
  mergeBoxes,
  middleOf,
  type MultiPolygon,
  overlap,
  type Point,
  ringAroundCircle,
  sizeOf,
} from '../../model/geometry/geometry';
import { difference } from '../../model/geometry/polygons';
import { runsOf } from '../../model/site/measures';
import { footprintOf } from '../../model/site/surroundings';
import type { Scene } from '../scene/scene';
import type { Space } from '../scene/spaces';

// Where the signs of a zone stand, and the distance that they give.

/** Zones on the ground that are nearer to each other than this share their signs. */
const APART_M = 30;
/** No point of a zone's edge is further than this from a sign, unless that takes too many. */
const SEEN_M = 40;
const MOST_POSTS = 8;
const FINE_M = 0.02;

/** Where antennas are, from above, each position once. */
export function antennasIn({ sources }: Scene): Point[] {
  return [
    ...new Map(
      sources.map(
        ({
          mounted: {
            centre: [east, north],
          },
        }): [string, Point] => [`${east} ${north}`, [east, north]],
      ),
    ).values(),
  ];
}

function toNearestM(at: Point, points: readonly Point[]): number {
  return Math.min(...points.map((point) => distanceM(at, point)));
}

/** The distance from every antenna that keeps one out of a zone. Its furthest point may lie between two, at no corner. */
export function reachOf(zone: MultiPolygon, antennas: readonly Point[]): number {
  const beyond = (left: MultiPolygon, radiusM: number): MultiPolygon => {
    const box = grown(boxOf(left.flat(2)), 1.1 * radiusM);
    const near = antennas.filter((antenna) => overlap(box, boxAround(antenna, 0)));
    // One by one, as a hundred wide circles cross each other far more often than they cross the zone.
    return near.reduce(
      (rest, antenna) => (rest.length > 0 ? difference(rest, [[ringAroundCircle(antenna, radiusM)]]) : rest),
      left,
    );
  };
  let lowM = zone.flat(2).reduce((most, corner) => Math.max(most, toNearestM(corner, antennas)), 0);
  let left = beyond(zone, lowM + FINE_M);
  if (left.length === 0) return lowM + FINE_M;
  let highM = lowM + FINE_M + 2 * sizeOf(boxOf(left.flat(2)));
  while (highM - lowM > FINE_M) {
    const middleM = (lowM + highM) / 2;
    const further = beyond(left, middleM);
    if (further.length > 0) [lowM, left] = [middleM, further];
    else highM = middleM;
  }
  return highM;
}

/** A zone's separate stretches, the one nearest to a point first. */
export function patchesOf(zone: MultiPolygon, first: Point): MultiPolygon[] {
  const boxes = zone.map(([outer]) => grown(boxOf(outer!), APART_M / 2));
  const fromFirst = (patch: MultiPolygon): number =>
    Math.min(...patch.map(([outer]) => distanceToRingM(first, outer!)));
  return mergeBoxes(boxes)
    .map((box) => zone.filter((_, i) => overlap(box, boxes[i]!)))
    .sort((a, b) => fromFirst(a) - fromFirst(b));
}

/** Points on a zone's outer edge, out of doors, the furthest from the antennas first. A zone that is all indoors has none. */
export function postsAround(patch: MultiPolygon, antennas: readonly Point[], spaces: readonly Space[]): Point[] {
  const box = boxOf(patch.flat(2));
  const buildings = spaces.flatMap(({ kind, shell }) =>
    kind === 'inside' && overlap(box, boxOf(shell!.outlineM)) ? [footprintOf(shell!)] : [],
  );
  const corners = difference(patch, buildings).flatMap(([outer]) => outer!);
  if (corners.length === 0) return [];
  const furthestFrom = (points: readonly Point[]): Point =>
    corners.reduce((best, corner) => (toNearestM(corner, points) > toNearestM(best, points) ? corner : best));
  const posts = [furthestFrom(antennas)];
  while (posts.length < MOST_POSTS && toNearestM(furthestFrom(posts), posts) > SEEN_M) posts.push(furthestFrom(posts));
  return posts;
}

/**
 * A gate faces the way that people come: toward a roof's access, or on the ground toward the nearest building. Where that
 * is not known, the side furthest from the worst spot is proposed.
 */
export function entranceOf(
  { buildings }: Scene,
  { fence, outline, wayInM, kind }: Space,
  worst: Point,
): Point | undefined {
  if (!fence && wayInM) return wayInM;
  const built = fence ? runsOf(fence, buildings) : [];
  const sides = (built.length > 0 ? built : edgesOf(fence?.outlineM ?? outline ?? [])).map((edge) =>
    middleOf(boxOf(edge)),
  );
  const outside =
    kind === 'ground' && fence
      ? buildings.map(({ outlineM }) => middleOf(boxOf(outlineM))).filter((at) => !insideRing(at, fence.outlineM))
      : [];
  const comeFrom = wayInM ? [wayInM] : outside;
  const apartM = (side: Point): number => (comeFrom.length > 0 ? toNearestM(side, comeFrom) : -distanceM(side, worst));
  return sides.sort((a, b) => apartM(a) - apartM(b))[0];
}
