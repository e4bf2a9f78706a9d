import { cached } from '../app/cache';
import type { Point } from '../geometry/geometry';
import type { Mast, Site } from '../site/site';
import { BRACKET_M, type Building, distanceToBuildingM, PLINTH_M } from '../site/surroundings';
import { standBuildings, type StoodBuilding } from './buildings';
import { type Ground, groundOf } from './ground';

/** `groundM` is the level that a part's own heights were stated from. On a level site it is left out. */
export type StoodMast = Mast & {
  groundM?: number;
  isAdrift?: boolean;
  /** Set where its foot's height may as well have been measured from the ground under it, which is at another level. */
  onWall?: { name: string; overGroundM: number };
};

/** A site in which every level counts from the ground at the origin. */
export interface Stood extends Site {
  ground?: Ground;
  masts: StoodMast[];
  buildings: StoodBuilding[];
}

/** A mast or a place this near to a building's outline, and off the ground, is on that building. */
const ON_BUILDING_M = 0.01;
/** A foot this near to a roof's height was measured as that roof was. */
const PARAPET_M = 2;
const SAME_LEVEL_M = 0.5;

function standOn(ground: Ground, site: Site): Stood {
  const buildings = standBuildings(ground, site.buildings);
  /** What is up on a building, or on its wall, counts from where that does, so a mast on a flat roof stays on it. */
  function levelUnder(at: Point, raisedM: number): Pick<StoodMast, 'onWall'> & { groundM: number } {
    const ownM = ground.at(...at);
    const off = ({ heightM, groundM = 0 }: StoodBuilding): number => Math.abs(heightM - groundM - raisedM);
    const isOn = (building: Building): boolean => distanceToBuildingM(building, at) < ON_BUILDING_M;
    const isBeside = (building: StoodBuilding): boolean =>
      raisedM > PLINTH_M && building.groundM! + raisedM > ownM && distanceToBuildingM(building, at) <= BRACKET_M;
    const [under] = buildings
      .filter((each) => raisedM > 0 && (isOn(each) || isBeside(each)))
      .sort((a, b) => off(a) - off(b));
    const groundM = under?.groundM ?? ownM;
    const isOpen = under && !buildings.some(isOn) && off(under) > PARAPET_M && Math.abs(groundM - ownM) > SAME_LEVEL_M;
    return { groundM, ...(isOpen && { onWall: { name: under.name, overGroundM: groundM + raisedM - ownM } }) };
  }
  const masts = site.masts.map((mast): StoodMast => {
    const hasGap = ground.hasGap(mast.eastM, mast.northM);
    const ownM = hasGap && site.terrain ? mast.groundAmslM : undefined;
    const level =
      ownM === undefined ? levelUnder([mast.eastM, mast.northM], mast.baseM) : { groundM: ownM - ground.datumM };
    return { ...mast, ...level, isAdrift: hasGap && ownM === undefined, baseM: mast.baseM + level.groundM };
  });
  const places = site.places.map((place) => ({
    ...place,
    floorM: place.floorM + levelUnder([place.eastM, place.northM], place.floorM).groundM,
  }));
  return { ...site, terrain: undefined, spotHeights: undefined, ground, masts, buildings, places };
}

const stoodSites = new WeakMap<Site, Stood>();

/** For computing and drawing, never for storing. A level site, or one that stands already, is given back as it is. */
export function stood(site: Site): Stood {
  const ground = groundOf(site);
  if (!ground) return site;
  return cached(stoodSites, site, () => standOn(ground, site));
}
