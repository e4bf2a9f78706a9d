import { cached } from '../app/cache';
import type { Point } from '../geometry/geometry';
import type { Mast, Site } from '../site/site';
import { BRACKET_M, distanceToBuildingM } from '../site/surroundings';
import { standBuildings, type StoodBuilding } from './buildings';
import { type Ground, groundOf } from './ground';

/** `groundM` is the level that a part's own heights were stated from. On a level site it is left out. */
export type StoodMast = Mast & { groundM?: number; isAdrift?: boolean };

/** A site in which every level counts from the ground at the origin. */
export interface Stood extends Site {
  ground?: Ground;
  masts: StoodMast[];
  buildings: StoodBuilding[];
}

/** A mast or a place this near to a building's outline, and off the ground, is on that building. */
const ON_BUILDING_M = 0.01;

function standOn(ground: Ground, site: Site): Stood {
  const buildings = standBuildings(ground, site.buildings);
  /** What is up on a building counts from where that does, so a mast on a flat roof, or fixed to its edge, stays there. */
  function levelUnder(at: Point, raisedM: number): number {
    const statedM = ({ heightM, groundM = 0 }: StoodBuilding): number => heightM - groundM;
    const off = (building: StoodBuilding): number => Math.abs(statedM(building) - raisedM);
    const holds = (building: StoodBuilding): boolean =>
      distanceToBuildingM(building, at) <= (off(building) < raisedM ? BRACKET_M : ON_BUILDING_M);
    const under = raisedM > 0 ? buildings.filter(holds) : [];
    return under.sort((a, b) => off(a) - off(b))[0]?.groundM ?? ground.at(...at);
  }
  const masts = site.masts.map((mast): StoodMast => {
    const hasGap = ground.hasGap(mast.eastM, mast.northM);
    const ownM = hasGap && site.terrain ? mast.groundAmslM : undefined;
    const groundM = ownM === undefined ? levelUnder([mast.eastM, mast.northM], mast.baseM) : ownM - ground.datumM;
    return { ...mast, groundM, isAdrift: hasGap && ownM === undefined, baseM: mast.baseM + groundM };
  });
  const places = site.places.map((place) => ({
    ...place,
    floorM: place.floorM + levelUnder([place.eastM, place.northM], place.floorM),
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
