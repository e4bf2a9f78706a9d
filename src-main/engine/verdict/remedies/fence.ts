import { inSection } from '../../model/elevation';
import { formatLength } from '../../model/format';
import {
  along,
  bearingDeg,
  type Box,
  boxOf,
  cornersOf,
  distanceM,
  edgesOf,
  grown,
  mergeBoxes,
  middleOf,
  type Point,
  type Ring,
  sum,
} from '../../model/geometry';
import { round, roundDown, roundUp } from '../../model/numbers';
import { intersection } from '../../model/polygons';
import type { Site } from '../../model/site';
import type { UnitSystem } from '../../model/units';
import { classOf } from '../../model/verdict';
import { radiatorsOf, ratioField } from '../field';
import { planOutline, surfaceReflectionOf } from '../zones/zones';
import type { Surface } from './areas';

/** Between the zone's outline and the fence. */
const CLEARANCE_M = 0.1;

/** Rectangles around all of an area that is over its limit: square to north, or to the area's own sides if smaller. */
export function enclosures(site: Site, area: Surface): Ring[] {
  const field = ratioField(radiatorsOf(site), classOf(area.access), surfaceReflectionOf(site));
  const over = intersection(planOutline(field, { kind: 'standing', floorM: area.floorM }, 1), area.region);
  const bearings = [90, ...edgesOf(area.region[0]![0]!).map((edge) => bearingDeg(...edge))];
  const layouts = bearings.map((bearing) => {
    const section = { through: [0, 0] as Point, bearingDeg: bearing, wholeDepth: false };
    const boxes = mergeBoxes(
      over.map(([outer]) => grown(boxOf(outer!.map((point) => inSection(section, point))), CLEARANCE_M)),
    ).map(({ minX, minY, maxX, maxY }): Box => ({
      minX: roundDown(minX, 1),
      minY: roundDown(minY, 1),
      maxX: roundUp(maxX, 1),
      maxY: roundUp(maxY, 1),
    }));
    const toSite = ([ahead, aside]: Point): Point =>
      along(along([0, 0], bearing, ahead), bearing + 90, aside).map((metres) => round(metres, 3)) as Point;
    return {
      rings: boxes.map((box) => cornersOf(box).map(toSite)),
      areaM2: sum(boxes.map((box) => (box.maxX - box.minX) * (box.maxY - box.minY))),
    };
  });
  return layouts.reduce((best, other) => (other.areaM2 < best.areaM2 * 0.95 ? other : best)).rings;
}

/** What a crew needs to peg a rectangle out: its sides, and its corners from the nearest mast. */
export function setOut(site: Site, ring: Ring, units: UnitSystem): string {
  const length = (metres: number): string => formatLength(Math.abs(metres), units, 1);
  const middle = middleOf(boxOf(ring));
  const away = ({ eastM, northM }: { eastM: number; northM: number }): number => distanceM(middle, [eastM, northM]);
  const mast = site.masts.reduce((nearest, other) => (away(other) < away(nearest) ? other : nearest));
  const corners = ring.map(
    ([x, y]) =>
      `${length(x - mast.eastM)} ${x < mast.eastM ? 'W' : 'E'}, ${length(y - mast.northM)} ${y < mast.northM ? 'S' : 'N'}`,
  );
  const sides = edgesOf(ring)
    .slice(0, 2)
    .map((edge) => length(distanceM(...edge)));
  return `${sides.join(' × ')}. Corners from ${mast.name}: ${corners.join('; ')}.`;
}
