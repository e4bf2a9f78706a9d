import {
  type Box,
  cornersOf,
  distanceToEdgesM,
  insidePolygons,
  middleOf,
  type Ring,
  sideOf,
  sizeOf,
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

/** Such a fence has no notch that could hold a sliver. */
function isConvex(ring: Ring): boolean {
  const sides = ring.map((corner, i) => sideOf(ring.at(i - 1)!, corner, ring[(i + 1) % ring.length]!));
  return sides.every((side) => side >= 0) || sides.every((side) => side <= 0);
}

function isWellInside(box: Box, surface: MultiPolygon): boolean {
  const middle = middleOf(box);
  return (
    insidePolygons(middle, surface) && surface.flat().every((ring) => distanceToEdgesM(middle, ring) > sizeOf(box))
  );
}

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
    if (near.length === 0 && isConvex(fence.outlineM) && isWellInside(around, local)) {
      const region = union([[fence.outlineM]]);
      takenSoFar.push({ box: around, polygons: region });
      return { fence, region };
    }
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
