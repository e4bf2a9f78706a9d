import {
  type Box,
  boxAround,
  boxOf,
  distanceM,
  distanceToEdgesM,
  insidePolygons,
  type MultiPolygon,
  type Point,
} from '../../model/geometry/geometry';
import type { Relief } from '../../model/terrain/ground';

/** Polygons with their edges, or a disc, which may be a single point. */
export type Region = MultiPolygon | { centre: Point; radiusM: number };

/** A region of the plan, between two heights. */
export interface Prism {
  region: Region;
  fromM: number;
  toM: number;
  /** Set if the heights count from this at each point. */
  ground?: Relief;
}

export function boxOfRegion(region: Region): Box {
  return Array.isArray(region)
    ? boxOf(region.length === 1 ? region[0]![0]! : region.flatMap(([outer]) => outer!))
    : boxAround(region.centre, region.radiusM);
}

/** Zero for a point in it. */
export function distanceToRegionM(point: Point, region: Region): number {
  if (!Array.isArray(region)) return Math.max(0, distanceM(point, region.centre) - region.radiusM);
  if (insidePolygons(point, region)) return 0;
  let least = Infinity;
  for (let n = 0; n < region.length; n++)
    for (let i = 0; i < region[n]!.length; i++) least = Math.min(least, distanceToEdgesM(point, region[n]![i]!));
  return least;
}
