import {
  distanceBetweenSegmentsM,
  distanceM,
  distanceToEdgesM,
  edgesOf,
  insideRing,
  type Point,
  ringAreaM2,
  sideOf,
} from '../../model/geometry/geometry';
import { fromDb } from '../../model/quantities/units';
import type { Building } from '../../model/site/surroundings';
import type { FieldSource } from '../field/field-source';

export type Shell = Pick<Building, 'outlineM' | 'courtyardsM' | 'heightM' | 'eavesM' | 'wallLossDb' | 'roofLossDb'>;

/** An antenna whose centre is this near to a wall or a roof may be on either side of it. */
const SKIN_M = 0.01;

/**
 * A source as it is felt inside a building. A part's loss is credited only where every straight path from all of
 * the antenna comes in through that part. Where some may come through each, the smaller loss holds.
 */
export function withPenetrationLoss(
  { outlineM, courtyardsM, heightM, eavesM = heightM, wallLossDb = 0, roofLossDb = 0 }: Shell,
  source: FieldSource,
): FieldSource {
  if (wallLossDb === 0 && roofLossDb === 0) return source;
  const [east, north, up] = source.mounted.centre;
  const from: Point = [east, north];
  const isOver = insideRing(from, outlineM) || distanceToEdgesM(from, outlineM) < SKIN_M;
  if (isOver && up < heightM + SKIN_M) return source;
  const [wall, roof] = [fromDb(-wallLossDb), fromDb(-roofLossDb)];
  const { radiusM, topM } = source.extent;
  if (eavesM < heightM) return source.times(Math.max(wall, roof));
  if (wall === roof || topM <= heightM) return source.times(wall);
  if (courtyardsM?.length) return source.times(Math.max(wall, roof));

  // A path can only come in through a wall that has some of the antenna on its outer side.
  const turn = Math.sign(ringAreaM2(outlineM));
  const facing = edgesOf(outlineM).filter(([a, b]) => turn * sideOf(a, b, from) < radiusM * distanceM(a, b));
  if (facing.length === 0) return source.times(roof);

  const either = Math.max(wall, roof);
  /** How far from a height on the antenna to one in the building a path comes down to the roof's level. */
  const shareTo = (fromM: number, toM: number): number =>
    fromM <= heightM ? 0 : (fromM - heightM) / (fromM - Math.min(toM, heightM));
  return source.with({
    shield(eastM, northM, upM, radius, halfHeight) {
      const at = (share: number): Point => [east + share * (eastM - east), north + share * (northM - north)];
      const widthAt = (share: number): number => (1 - share) * radiusM + share * radius;
      const [first, last] = [shareTo(source.extent.bottomM, upM - halfHeight), shareTo(topM, upM + halfHeight)];
      const isClear = (edges: [Point, Point][], to: number): boolean =>
        edges.every(
          (edge) => distanceBetweenSegmentsM([at(first), at(to)], edge) > Math.max(widthAt(first), widthAt(to)),
        );
      if (roof < wall) return isClear(facing, 1) ? roof : either;
      return !insideRing(at(last), outlineM) && isClear(edgesOf(outlineM), last) ? wall : either;
    },
  });
}
