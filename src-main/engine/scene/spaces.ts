import {
  boxAround,
  boxOf,
  cornersOf,
  distanceToEdgesM,
  type MultiPolygon,
  overlap,
  type Point,
  type Ring,
  ringAroundCircle,
} from '../../model/geometry/geometry';
import { difference, intersection } from '../../model/geometry/polygons';
import { message } from '../../model/messages/message';
import { inputOf, type Note, noteOn } from '../../model/results/note';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { AreaKind } from '../../model/results/verdict';
import { MAX_OFFSET_M } from '../../model/site/fields';
import {
  type Access,
  BRACKET_M,
  type Building,
  covers,
  distanceToBuildingM,
  type Fence,
  footprintOf,
  type Place,
  PLINTH_M,
  roofAt,
  widerAccess,
} from '../../model/site/surroundings';
import type { PlacedBuilding } from '../../model/terrain/buildings';
import { eavesOf, reliefOf } from '../../model/terrain/roofs';
import type { PlacedSite, PlacedMast } from '../../model/terrain/standing';
import type { Footing } from '../field/reflection';
import { distanceToRegionM, type Prism } from '../search/region';
import { fencedParts } from './fenced';

/** All that a person's body can take up in one area, with one kind of access throughout. */
export interface Space extends Prism {
  id: string;
  name: string;
  kind: AreaKind;
  /** The building, place or mast that it belongs to; empty for the ground. */
  surfaceId: string;
  access: Access;
  footing: Footing;
  /** Its floor's level: that of the ridge of a pitched roof, and 0 for the ground. */
  levelM: number;
  /** That of the surface that it is a part of. */
  surfaceName: string;
  /** Set for the part of a surface that is inside a fence. */
  fence?: Fence;
  /** Of the building that it is on or in. */
  outline?: Ring;
  wayInM?: Point;
  /** The building whose walls and roof are around it. */
  shell?: Building;
  /** Set for a surface whose extent is a stand-in: only so far from a point is it sure to be there. */
  undrawn?: { note: Note; at: Point; sureM: number };
}

/** Without `toM`, a person on it takes up their own height. */
type Surface = Omit<Space, 'region' | 'toM' | 'surfaceName'> & { region: MultiPolygon; toM?: number };

/** A mast's foot this near to a surface's level stands on that surface. */
const LEVEL_M = 0.05;
/** Higher than a plinth, it stands on a roof of any usual size. */
const UNDRAWN_ROOF_M = 30;
/** A place whose middle is nearer than this to a wall, or whose floor is nearer than that to the roof, is outdoors. */
const WALL_M = 0.5;
const LOWEST_ROOM_M = 1.5;
/** A place no more than a step from the level of the ground or a roof stands on that. */
const STEP_M = 0.3;

function standingOn(surface: Surface, fences: readonly Fence[]): Space[] {
  return fencedParts(surface.region, fences).map(({ fence, region }) => ({
    ...surface,
    ...(fence && {
      id: `${surface.id} ${fence.id}`,
      name: `${surface.name} inside ${fence.name}`,
      fence,
      // A fence keeps nobody out who comes onto the roof inside it.
      access:
        surface.wayInM && distanceToRegionM(surface.wayInM, region) === 0
          ? widerAccess(fence.access, surface.access)
          : fence.access,
    }),
    surfaceName: surface.name,
    region,
    toM: surface.toM ?? surface.fromM + PERSON_HEIGHT_M,
  }));
}

/** A surface runs on through a building that is open to all and takes nothing off, as its inside is no different. */
function isClosed({ insideAccess, wallLossDb, roofLossDb }: Building): boolean {
  return Boolean(insideAccess !== 'public' || wallLossDb || roofLossDb);
}

/** A footprint, less the closed buildings that stand through it. */
function openPartOf(footprint: Ring[], through: readonly Building[]): MultiPolygon {
  const box = boxOf(footprint[0]!);
  const near = through.filter(({ outlineM }) => overlap(box, boxOf(outlineM))).map(footprintOf);
  const open = near.length > 0 ? difference([footprint], near) : [];
  return open.length > 0 ? open : [footprint];
}

function groundOf({ ground, surface }: PlacedSite, closed: readonly PlacedBuilding[]): Surface {
  const through = closed.filter(({ heightM, highestM = 0 }) => heightM >= highestM + PERSON_HEIGHT_M);
  const region = openPartOf([cornersOf(boxAround([0, 0], 4 * MAX_OFFSET_M))], through);
  return {
    id: 'ground',
    name: 'Ground',
    kind: 'ground',
    surfaceId: '',
    access: 'public',
    fromM: 0,
    levelM: 0,
    region,
    ground,
    footing: { surface, floorM: 0, ground },
  };
}

/** A person follows the faces of a pitched roof. With only its eaves known, they may be at any height up to its ridge. */
function stanceOn(building: Building): Pick<Surface, 'fromM' | 'toM' | 'ground' | 'footing'> {
  const { surface, heightM } = building;
  const [ground, floorM] = [reliefOf(building), eavesOf(building)];
  if (ground) return { fromM: 0, ground, footing: { surface, floorM: 0, ground } };
  return {
    fromM: floorM,
    toM: heightM + PERSON_HEIGHT_M,
    footing: { surface, floorM, ...(floorM < heightM && { isAnyLevel: true }) },
  };
}

function roofOf(building: Building, closed: readonly Building[]): Surface {
  const { id, name, access, heightM: levelM, outlineM: outline } = building;
  const through = closed.filter((other) => eavesOf(other) >= levelM + PERSON_HEIGHT_M && !other.heightAssumed);
  return {
    id,
    name,
    kind: 'roof',
    surfaceId: id,
    access,
    levelM,
    ...stanceOn(building),
    region: openPartOf(footprintOf(building), through),
    outline,
    wayInM: building.wayInM,
  };
}

function insideOf(building: PlacedBuilding): Space {
  const { id, name, insideAccess: access, outlineM: outline, heightM: toM } = building;
  return {
    id: `inside ${id}`,
    name: `Inside ${name}`,
    surfaceName: `Inside ${name}`,
    kind: 'inside',
    levelM: building.lowestM ?? 0,
    surfaceId: id,
    access,
    region: [footprintOf(building)],
    fromM: building.lowestM ?? 0,
    toM,
    footing: { surface: building.surface, floorM: building.lowestM ?? 0, isAnyLevel: true },
    outline,
    shell: building,
  };
}

/** A place on the ground or on a roof reflects as that does, unless it states a surface. Nothing laid on metal hides it. */
function surfaceAt({ buildings, ground, surface: ofGround }: PlacedSite, place: Place): Place['surface'] {
  const { eastM, northM, floorM, surface } = place;
  const roof = roofAt(buildings, [eastM, northM]);
  const [levelM, under] = roof ? [roof.heightM, roof.surface] : [ground?.at(eastM, northM) ?? 0, ofGround];
  if (Math.abs(floorM - levelM) > STEP_M) return surface;
  return under === 'metal' ? under : (surface ?? under);
}

/** A place in a building ends at its walls and its roof. One that stands on a wall is a window or a balcony. */
function placeOf(site: PlacedSite, given: Place): Space {
  const { id, name, access, floorM, eastM, northM, radiusM, surface } = given;
  const [centre, toM]: [Point, number] = [[eastM, northM], floorM + PERSON_HEIGHT_M];
  const place: Space = {
    id,
    name,
    surfaceName: name,
    kind: 'place',
    levelM: floorM,
    surfaceId: id,
    access,
    region: { centre, radiusM },
    fromM: floorM,
    toM,
    footing: { surface: surfaceAt(site, given), floorM },
  };
  const toWallsM = (building: Building): number =>
    Math.min(...footprintOf(building).map((ring) => distanceToEdgesM(centre, ring)));
  const shell = site.buildings.find(
    (building) =>
      floorM >= (building.lowestM ?? 0) &&
      floorM + LOWEST_ROOM_M <= building.heightM &&
      covers(building, centre) &&
      toWallsM(building) > Math.min(radiusM, WALL_M),
  );
  if (!shell) return place;
  const region =
    toWallsM(shell) > radiusM
      ? place.region
      : intersection([[ringAroundCircle(centre, radiusM)]], [footprintOf(shell)]);
  return {
    ...place,
    region,
    toM: Math.min(toM, shell.heightM),
    shell,
    footing: { surface: surface ?? shell.surface, floorM },
  };
}

/** What a mast stands on, where the site does not show that. Whoever goes to the mast stands there too. */
function footOf(site: PlacedSite, mast: PlacedMast): Space[] {
  const { buildings, surface: ofGround } = site;
  const { id, name, baseM, groundM = 0 } = mast;
  const raisedM = baseM - groundM;
  const at: Point = [mast.eastM, mast.northM];
  const isHeld = buildings.some(
    (building) => raisedM > 0 && building.heightM >= baseM - LEVEL_M && distanceToBuildingM(building, at) <= BRACKET_M,
  );
  if (mast.neighbour || Math.abs(raisedM) <= LEVEL_M || isHeld) return [];
  const below = raisedM > 0 ? roofAt(buildings, at) : undefined;
  const isPlinth = raisedM > 0 && baseM - (below?.heightM ?? groundM) <= PLINTH_M;
  const note = noteOn([mast], {
    kind: 'estimate',
    ...message('undrawnSurface', { reachM: UNDRAWN_ROOF_M }),
    about: inputOf('about.undrawn', name),
    field: 'baseM',
  });
  const surface: Surface = {
    id: `foot ${id}`,
    name: `Foot of ${name}`,
    kind: 'foot',
    surfaceId: id,
    access: below && (isPlinth || below.access === 'occupational') ? below.access : 'public',
    fromM: baseM,
    levelM: baseM,
    footing: { surface: isPlinth ? (below ? below.surface : ofGround) : undefined, floorM: baseM },
    region: [[ringAroundCircle(at, isPlinth ? PLINTH_M : UNDRAWN_ROOF_M)]],
    undrawn: isPlinth ? undefined : { note, at, sureM: PLINTH_M },
  };
  return standingOn(surface, fencesOn(site, raisedM < 0 || (isPlinth && !below) ? 'ground' : 'roof'));
}

function fencesOn({ fences }: PlacedSite, surface: Fence['surface']): Fence[] {
  return fences.filter((fence) => fence.surface === surface);
}

/** By a site's buildings: its spaces that no mast has a part in, and all else that those were made from. */
const kept = new WeakMap<readonly PlacedBuilding[], { parts: unknown[]; spaces: Space[] }>();

/** Most edits are of antennas, and leave these as they are. */
function spacesAround(site: PlacedSite): Space[] {
  const { buildings, ground, surface, fences, places } = site;
  // An edit makes new fences and places even where it changes none, but keeps each building that it leaves alone.
  const [known, parts] = [kept.get(buildings), [JSON.stringify([surface, fences, places]), ground, ...buildings]];
  if (known?.parts.length === parts.length && known.parts.every((part, i) => part === parts[i])) return known.spaces;
  const [closed, onRoofs] = [buildings.filter(isClosed), fencesOn(site, 'roof')];
  const spaces = [
    ...standingOn(groundOf(site, closed), fencesOn(site, 'ground')),
    ...buildings.flatMap((building) => standingOn(roofOf(building, closed), onRoofs)),
    ...places.map((place) => placeOf(site, place)),
    ...buildings.map(insideOf),
  ];
  kept.set(buildings, { parts, spaces });
  return spaces;
}

/** Everywhere that a person can be without climbing a mast. */
export function spacesOf(site: PlacedSite): Space[] {
  return [...spacesAround(site), ...site.masts.flatMap((mast) => footOf(site, mast))];
}
