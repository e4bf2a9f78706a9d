import { cached } from '../../model/app/cache';
import {
  type Box,
  boxAround,
  boxOf,
  distanceM,
  distanceToEdgesM,
  edgesOf,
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

export type Edge = [Point, Point];

// A region is never changed, and a site's are searched again after every edit.
const boxes = new WeakMap<MultiPolygon, Box>();
const edges = new WeakMap<MultiPolygon, Edge[]>();

export function boxOfRegion(region: Region): Readonly<Box> {
  return Array.isArray(region)
    ? cached(boxes, region, () => boxOf(region.flatMap(([outer]) => outer!)))
    : boxAround(region.centre, region.radiusM);
}

/** A disc has none. */
export function edgesOfRegion(region: Region): readonly Edge[] {
  return Array.isArray(region) ? cached(edges, region, () => region.flat().flatMap(edgesOf)) : [];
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

/** Whether a point is no further from it than so much. Where a corner is, that is far quicker told than the distance. */
export function isWithinM(point: Point, region: Region, reachM: number): boolean {
  const corner = Array.isArray(region) ? region[0]?.[0]?.[0] : undefined;
  if (corner && (corner[0] - point[0]) ** 2 + (corner[1] - point[1]) ** 2 <= reachM * reachM) return true;
  return distanceToRegionM(point, region) <= reachM;
}
