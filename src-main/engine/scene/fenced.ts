import {
  type Box,
  cornersOf,
  grown,
  boxOf,
  type MultiPolygon,
  overlap,
  ringAreaM2,
} from '../../model/geometry/geometry';
import { difference, intersection, offset, union } from '../../model/geometry/polygons';
import type { Fence } from '../../model/site/surroundings';

/** A strip narrower than this between a fence and an edge comes of drawing by hand, and belongs to the fence. */
const SLIVER_M = 0.1;
const AROUND_M = 10 * SLIVER_M;

/** A surface as the part outside every fence, and the part inside each. Where fences overlap, the smaller decides. */
export function fencedParts(
  surface: MultiPolygon,
  fences: readonly Fence[],
): { fence?: Fence; region: MultiPolygon }[] {
  if (fences.length === 0) return [{ region: surface }];
  const box = boxOf(surface.flat(2));
  const smallestFirst = fences
    .filter(({ outlineM }) => overlap(boxOf(outlineM), box))
    .sort((a, b) => Math.abs(ringAreaM2(a.outlineM)) - Math.abs(ringAreaM2(b.outlineM)));
  // Each fence is worked out in its own surroundings, so that hundreds of them do not each meet all the others.
  const takenSoFar: { box: Box; polygons: MultiPolygon }[] = [];
  const parts = smallestFirst.map((fence) => {
    const around = grown(boxOf(fence.outlineM), AROUND_M);
    const near = takenSoFar.flatMap((each) => (overlap(each.box, around) ? each.polygons : []));
    const local = surface.map(([outer, ...holes]) => [outer!, ...holes.filter((hole) => overlap(boxOf(hole), around))]);
    const rest = difference(intersection(local, [[cornersOf(around)]]), near);
    const inside = intersection(rest, [[fence.outlineM]]);
    if (inside.length === 0) return { fence, region: inside };
    const outside = difference(rest, [[fence.outlineM]]);
    const roomy = offset(offset(outside, -SLIVER_M / 2), SLIVER_M / 2 + 0.001);
    const slivers = intersection(difference(outside, roomy), offset([[fence.outlineM]], SLIVER_M));
    const taken = union([[fence.outlineM], ...offset(slivers, 0.0005)]);
    takenSoFar.push({ box: around, polygons: taken });
    return { fence, region: intersection(rest, taken) };
  });
  const taken = takenSoFar.flatMap(({ polygons }) => polygons);
  const rest = taken.length > 0 ? difference(surface, taken) : surface;
  return [{ region: rest }, ...parts].filter(({ region }) => region.length > 0);
}
