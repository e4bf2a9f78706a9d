import { boxOf, grown, type MultiPolygon, overlap, type Point } from '../../model/geometry/geometry';
import { areaM2, intersection } from '../../model/geometry/polygons';
import { routeOf } from '../../model/results/climb';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { Mast } from '../../model/site/site';
import { BRACKET_M, type Building, distanceToBuildingM, footprintOf, PLINTH_M } from '../../model/site/surroundings';
import { roofLevelAt } from '../../model/terrain/roofs';
import type { Scene } from '../scene/scene';
import { distanceToRegionM } from '../search/region';
import { type Floor, floorsOf } from './floors';

// How one surface leads to the next.

/** Roofs that are this near can be stepped between. */
export const JOINED_M = 0.5;
/** A building stands on a lower roof that is under this share of it. */
const ON_ROOF = 0.25;
/** A place that is higher than this over what is under it, and beside a building, is reached from inside that. */
const BALCONY_M = 2.5;

function areJoined(a: Building, b: Building): boolean {
  const touches = (one: Building, other: Building): boolean =>
    one.outlineM.some((corner) => distanceToBuildingM(other, corner) <= JOINED_M);
  return overlap(grown(boxOf(a.outlineM), JOINED_M), boxOf(b.outlineM)) && (touches(a, b) || touches(b, a));
}

function roofsOf(scene: Scene): (Floor & { building: Building })[] {
  return floorsOf(scene).filter((floor): floor is Floor & { building: Building } => floor.building !== undefined);
}

function highest<Some extends Floor>(floors: Some[], at: Point): Some | undefined {
  return floors.sort((a, b) => b.levelAt(at) - a.levelAt(at))[0];
}

function groundOf(scene: Scene): Floor {
  return floorsOf(scene).find(({ kind }) => kind === 'ground')!;
}

function carrierOf(scene: Scene, roof: Building): Floor | undefined {
  const footprint: MultiPolygon = [footprintOf(roof)];
  const box = boxOf(roof.outlineM);
  const under = roofsOf(scene).filter(
    ({ building }) =>
      building.heightM < roof.heightM &&
      overlap(box, boxOf(building.outlineM)) &&
      areaM2(intersection(footprint, [footprintOf(building)])) >= ON_ROOF * areaM2(footprint),
  );
  return highest(under, roof.outlineM[0]!);
}

/** The fewest joined roofs that lead from a marked access point to a roof, with that one last. */
function overJoinedRoofs(scene: Scene, to: Floor & { building: Building }): Floor[] {
  const others = roofsOf(scene);
  if (!others.some(({ building }) => building.wayInM)) return [to];
  const ways = new Map([[to, [to]]]);
  for (const [roof, way] of ways) {
    if (roof.building.wayInM && (roof === to || !carrierOf(scene, roof.building))) return way;
    for (const other of others)
      if (!ways.has(other) && areJoined(roof.building, other.building)) ways.set(other, [other, ...way]);
  }
  return [to];
}

/** The surfaces that one crosses to get onto a surface, in order, with that one last. */
export function floorsTo(scene: Scene, floor: Floor): Floor[] {
  const { building, spaces } = floor;
  if (building) {
    const carrier = carrierOf(scene, building);
    return carrier
      ? [...floorsTo(scene, carrier), floor]
      : overJoinedRoofs(scene, floor as Floor & { building: Building });
  }
  const { region, levelM, shell } = spaces[0]!;
  if (floor.kind !== 'place' || shell || Array.isArray(region)) return [floor];
  const at = region.centre;
  const near = roofsOf(scene).filter(({ building }) => distanceToBuildingM(building, at) <= region.radiusM + JOINED_M);
  const under =
    highest(
      near.filter((roof) => roof.levelAt(at) <= levelM + JOINED_M),
      at,
    ) ?? groundOf(scene);
  const isBalcony = levelM - under.levelAt(at) > BALCONY_M && near.some((roof) => roof.levelAt(at) > levelM);
  return isBalcony ? [floor] : [...floorsTo(scene, under), floor];
}

/** The roofs that a mast passes within reach of, from the lowest up. */
export function roofsAlong(scene: Scene, mast: Mast, reachM: number): Floor[] {
  const at = routeOf(mast);
  return roofsOf(scene)
    .filter(({ building }) => distanceToBuildingM(building, at) <= Math.max(BRACKET_M, reachM))
    .filter(({ building }) => building.heightM > mast.baseM && roofLevelAt(building, at) <= mast.baseM + mast.heightM)
    .sort((a, b) => a.levelAt(at) - b.levelAt(at));
}

/** The surface from which one gets onto a mast: that at its foot, or the roof that it comes up through or hangs from. */
export function entryTo(scene: Scene, mast: Mast): Floor {
  const at = routeOf(mast);
  const near = floorsOf(scene).filter(
    (floor) =>
      floor.kind !== 'inside' &&
      floor.spaces.some(({ region, shell }) => !shell && distanceToRegionM(at, region) <= BRACKET_M) &&
      (floor.kind !== 'foot' || floor.id === mast.id),
  );
  const through = highest(
    near.filter((floor) => floor.building && distanceToBuildingM(floor.building, at) === 0),
    at,
  );
  const isAtFoot = (floor: Floor): boolean =>
    floor.levelAt(at) <= mast.baseM + PERSON_HEIGHT_M &&
    floor.levelAt(at) >= mast.baseM - PLINTH_M &&
    (!through || floor.levelAt(at) >= through.levelAt(at));
  const apartM = (floor: Floor): number => Math.abs(floor.levelAt(at) - mast.baseM);
  const [atFoot] = near.filter(isAtFoot).sort((a, b) => apartM(a) - apartM(b));
  const own = atFoot?.kind === 'foot' && !atFoot.spaces[0]!.undrawn ? (through ?? groundOf(scene)) : atFoot;
  return own ?? through ?? roofsAlong(scene, mast, 0)[0] ?? near.find(({ kind }) => kind === 'foot') ?? groundOf(scene);
}
