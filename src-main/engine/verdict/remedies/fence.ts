import { inSection } from '../../../model/geometry/elevation';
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
  type MultiPolygon,
  type Point,
  type Ring,
  sum,
} from '../../../model/geometry/geometry';
import { intersection } from '../../../model/geometry/polygons';
import { formatLength } from '../../../model/quantities/format';
import { round, roundDown, roundUp } from '../../../model/quantities/numbers';
import type { UnitSystem } from '../../../model/quantities/units';
import { classOf } from '../../../model/results/verdict';
import type { Site } from '../../../model/site/site';
import { fenceSchema } from '../../../model/site/surroundings';
import { standingOutline } from '../../zones/zones';
import type { Draft, Problem } from './problem';

/** Between the zone's outline and the fence. */
const CLEARANCE_M = 0.1;

/** Rectangles around all of an area that is over its limit: square to north, or to the area's own sides if smaller. */
function enclosures({ scene, space }: Problem, region: MultiPolygon): Ring[] {
  const over = intersection(standingOutline(scene.rules, scene.worstCase, space, classOf(space.access), 1), region);
  const bearings = [90, ...edgesOf(space.outline ?? []).map((edge) => bearingDeg(...edge))];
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
function setOut(site: Site, ring: Ring, units: UnitSystem): string {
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

/** A fence keeps nobody out of a building or off a balcony. */
export function fenceOff(problem: Problem): Draft | undefined {
  const { site, space, before, units } = problem;
  if (!Array.isArray(space.region) || space.kind === 'inside') return undefined;
  const rings = enclosures(problem, space.region);
  const forWorkers =
    space.access === 'public' && before.areas.find(({ id }) => id === space.id)!.occupationalRatio < 0.99;
  const fences = rings.map(
    (outlineM, i) =>
      fenceSchema.safeParse({
        name: `Fence ${site.fences.length + i + 1}`,
        outlineM,
        surface: space.kind === 'ground' ? 'ground' : 'roof',
        access: forWorkers ? 'occupational' : 'none',
      }).data,
  );
  if (fences.includes(undefined)) return undefined;
  return {
    kind: 'fence',
    title: `Fence it off, ${forWorkers ? 'for trained workers only' : 'with no access for anyone'}`,
    details: rings.map((ring) => setOut(site, ring, units)),
    site: { ...site, fences: [...site.fences, ...fences.map((fence) => fence!)] },
  };
}
