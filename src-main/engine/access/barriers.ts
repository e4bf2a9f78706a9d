import { inSection } from '../../model/geometry/elevation';
import {
  along,
  bearingDeg,
  boxOf,
  cornersOf,
  distanceM,
  edgesOf,
  grown,
  insidePolygons,
  mergeBoxes,
  type MultiPolygon,
  nearestOnSegment,
  overlap,
  type Point,
  type Ring,
  sum,
} from '../../model/geometry/geometry';
import { areaM2, difference, intersection, offset, union } from '../../model/geometry/polygons';
import { round } from '../../model/quantities/numbers';
import { EDGE_SETBACK_M, runsOf } from '../../model/site/measures';
import { type Building, footprintOf } from '../../model/site/surroundings';
import { distanceToRegionM } from '../search/region';

/** Between a zone's outline and its barrier. */
const CLEARANCE_M = 0.15;
/** A barrier turns toward an unguarded edge for this far, so that it shows what it closes. */
const RETURN_M = 1;
/** A walkway is this wide, and so much stays free about a roof's access. */
const WALKWAY_M = 0.9;
/** A barrier with more sides is taken only if it encloses less than this share of what a simpler one does. */
const WORTH_SIDES = 0.75;

/** The smallest polygon about some points whose sides are square to a bearing, or also at equal angles between. */
function around(points: readonly Point[], bearing: number, sides: number): Ring {
  const boxes = Array.from({ length: sides / 4 }, (_, i): MultiPolygon => {
    const turn = bearing + (360 * i) / sides;
    const box = boxOf(
      points.map((point) => inSection({ through: [0, 0], bearingDeg: turn, wholeDepth: false }, point)),
    );
    return [
      [cornersOf(grown(box, CLEARANCE_M)).map(([ahead, aside]) => along(along([0, 0], turn, ahead), turn + 90, aside))],
    ];
  });
  return boxes.reduce((a, b) => intersection(a, b))[0]![0]!;
}

function nearestIn(polygons: MultiPolygon, at: Point): Point {
  return polygons
    .flat()
    .flatMap(edgesOf)
    .map((edge) => nearestOnSegment(at, edge))
    .reduce((best, other) => (distanceM(at, other) < distanceM(at, best) ? other : best));
}

/** A zone near an unguarded edge is closed against that edge, by a barrier that stands back from it. */
function withEdge(points: Point[], roof: Building): Point[] {
  const footprint: MultiPolygon = [footprintOf(roof)];
  const inner = offset(footprint, -(roof.guardedEdge ? WALKWAY_M : EDGE_SETBACK_M));
  const back = roof.guardedEdge
    ? []
    : ([RETURN_M, 0].map((more) => offset(inner, -more)).find(({ length }) => length > 0) ?? []);
  return points.flatMap((at) =>
    insidePolygons(at, inner)
      ? [at]
      : [at, nearestIn(footprint, at), ...(back.length > 0 ? [nearestIn(back, at)] : [])],
  );
}

/** The area that can be reached from a roof's access along a walkway. */
function reachedM2(surface: MultiPolygon, closed: MultiPolygon, from: Point): number {
  const roomy = offset(difference(surface, closed), -WALKWAY_M / 2);
  const apartM = distanceToRegionM(from, surface) + WALKWAY_M;
  return distanceToRegionM(from, closed) < WALKWAY_M / 2
    ? 0
    : areaM2(roomy.filter((part) => distanceToRegionM(from, [part]) <= apartM));
}

/**
 * Outlines of straight runs about a zone, square to its roof where it has one. They have as few sides as leave the access
 * point and the walkways that the zone itself leaves. Nothing if the access point cannot be left clear, or there is no room.
 */
export function barriersAround(zone: MultiPolygon, surface: MultiPolygon, roof?: Building): Ring[] | undefined {
  const longest =
    roof && edgesOf(roof.outlineM).reduce((best, edge) => (distanceM(...edge) > distanceM(...best) ? edge : best));
  const bearing = longest ? bearingDeg(...longest) : 0;
  const boxes = zone.map(([outer]) => grown(boxOf(outer!), WALKWAY_M / 2));
  const patches = mergeBoxes(boxes).map((box) =>
    zone.filter((_, i) => overlap(box, boxes[i]!)).flatMap(([outer]) => outer!),
  );
  const layouts = [
    ...[4, 8].map((sides) => patches.map((points) => [around(roof ? withEdge(points, roof) : points, bearing, sides)])),
    zone.map(([outer]) => [around(roof ? withEdge(outer!, roof) : outer!, bearing, 16)]),
  ].map((rings) =>
    (roof ? intersection(union(rings), offset([[roof.outlineM]], CLEARANCE_M)) : union(rings)).map(([outer]) => [
      outer!,
    ]),
  );
  const from = roof?.wayInM;
  const reached = layouts.map((layout) => (from ? reachedM2(surface, layout, from) : 1));
  const most = Math.max(...reached);
  if (most === 0) return undefined;
  const lengthsOf = ([outlineM]: Ring[]): number[] =>
    runsOf({ outlineM: outlineM!, surface: roof ? 'roof' : 'ground' }, roof ? [roof] : []).map((run) =>
      distanceM(...run),
    );
  const isBuildable = (layout: MultiPolygon): boolean =>
    layout.flatMap(lengthsOf).every((metres) => metres >= RETURN_M);
  const chosen = layouts
    .filter((_, i) => reached[i]! >= WORTH_SIDES * most)
    .reduce((simpler, other) =>
      areaM2(other) < WORTH_SIDES * areaM2(simpler) && isBuildable(other) ? other : simpler,
    );
  if (chosen.some((outline) => sum(lengthsOf(outline)) < RETURN_M)) return undefined;
  return chosen.map(([outer]) => outer!.map((corner) => corner.map((metres) => round(metres, 2)) as Point));
}
