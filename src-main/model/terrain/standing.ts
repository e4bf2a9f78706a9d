import { cached } from '../app/cache';
import type { Point } from '../geometry/geometry';
import type { Mast, Site } from '../site/site';
import { BRACKET_M, type Building, distanceToBuildingM, PLINTH_M } from '../site/surroundings';
import { standBuildings, type PlacedBuilding } from './buildings';
import { type Ground, groundOf } from './ground';

/** `groundM` is the level that a part's own heights were stated from. On a level site it is left out. */
export type PlacedMast = Mast & {
  groundM?: number;
  lacksTerrain?: boolean;
  /** Set where its foot's height may as well have been measured from the ground under it, which is at another level. */
  onWall?: { name: string; overGroundM: number };
};

/** A site in which every level counts from the ground at the origin. */
export interface PlacedSite extends Site {
  ground?: Ground;
  masts: PlacedMast[];
  buildings: PlacedBuilding[];
}

/** A mast or a place this near to a building's outline, and off the ground, is on that building. */
const ON_BUILDING_M = 0.01;
/** A foot this near to a roof's height was measured as that roof was. */
const PARAPET_M = 2;
const SAME_LEVEL_M = 0.5;

function standOn(ground: Ground, site: Site): PlacedSite {
  const buildings = standBuildings(ground, site.buildings);
  /** What is up on a building, or on its wall, counts from where that does, so a mast on a flat roof stays on it. */
  function levelUnder(at: Point, raisedM: number): Pick<PlacedMast, 'onWall'> & { groundM: number } {
    const ownM = ground.at(...at);
    const off = ({ heightM, groundM = 0 }: PlacedBuilding): number => Math.abs(heightM - groundM - raisedM);
    const isOn = (building: Building): boolean => distanceToBuildingM(building, at) < ON_BUILDING_M;
    const isBeside = (building: PlacedBuilding): boolean =>
      raisedM > PLINTH_M && building.groundM! + raisedM > ownM && distanceToBuildingM(building, at) <= BRACKET_M;
    const [under] = buildings
      .filter((each) => raisedM > 0 && (isOn(each) || isBeside(each)))
      .sort((a, b) => off(a) - off(b));
    const groundM = under?.groundM ?? ownM;
    const isOpen = under && !buildings.some(isOn) && off(under) > PARAPET_M && Math.abs(groundM - ownM) > SAME_LEVEL_M;
    return { groundM, ...(isOpen && { onWall: { name: under.name, overGroundM: groundM + raisedM - ownM } }) };
  }
  const masts = site.masts.map((mast): PlacedMast => {
    const hasGap = ground.hasGap(mast.eastM, mast.northM);
    const ownM = hasGap && site.terrain ? mast.groundAmslM : undefined;
    const level =
      ownM === undefined ? levelUnder([mast.eastM, mast.northM], mast.baseM) : { groundM: ownM - ground.datumM };
    return { ...mast, ...level, lacksTerrain: hasGap && ownM === undefined, baseM: mast.baseM + level.groundM };
  });
  const places = site.places.map((place) => ({
    ...place,
    floorM: place.floorM + levelUnder([place.eastM, place.northM], place.floorM).groundM,
  }));
  return { ...site, terrain: undefined, spotHeights: undefined, ground, masts, buildings, places };
}

const placedSites = new WeakMap<Site, PlacedSite>();

/** For computing and drawing, never for storing. A level site, or one that stands already, is given back as it is. */
export function placedOnTerrain(site: Site): PlacedSite {
  const ground = groundOf(site);
  if (!ground) return site;
  return cached(placedSites, site, () => standOn(ground, site));
}
