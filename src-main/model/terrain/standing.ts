import { cached } from '../app/cache';
import { distanceM, distanceToRingM, edgesOf, type Point, type Ring, sum } from '../geometry/geometry';
import type { Mast, Site } from '../site/site';
import type { Building } from '../site/surroundings';
import { type Ground, groundOf } from './ground';

/** `groundM` is the level that a part's own heights were stated from. On a level site it is left out. */
export type StoodMast = Mast & { groundM?: number; isAdrift?: boolean };
export type StoodBuilding = Building & { groundM?: number; lowestM?: number; highestM?: number };

/** A site in which every level counts from the ground at the origin. */
export interface Stood extends Site {
  ground?: Ground;
  masts: StoodMast[];
  buildings: StoodBuilding[];
}

/** A mast or a place this near to a building's outline, and off the ground, is on that building. */
const ON_BUILDING_M = 0.01;
const SAMPLES_AN_EDGE = 4;

/** The ground along an outline: its mean, which a building's height counts from, and its extremes. */
export function groundAlong(ground: Ground, outline: Ring): { groundM: number; lowestM: number; highestM: number } {
  const samples = edgesOf(outline).flatMap(([a, b]) =>
    Array.from({ length: SAMPLES_AN_EDGE + 1 }, (_, i) => ({
      heightM: ground.at(a[0] + ((b[0] - a[0]) * i) / SAMPLES_AN_EDGE, a[1] + ((b[1] - a[1]) * i) / SAMPLES_AN_EDGE),
      weight: distanceM(a, b) * (i % SAMPLES_AN_EDGE === 0 ? 0.5 : 1),
    })),
  );
  const heights = samples.map(({ heightM }) => heightM);
  return {
    groundM: sum(samples.map(({ heightM, weight }) => heightM * weight)) / sum(samples.map(({ weight }) => weight)),
    lowestM: Math.min(...heights),
    highestM: Math.max(...heights),
  };
}

const stoodBuildings = new WeakMap<Building, { ground: Ground; stood: StoodBuilding }>();

function stoodBuilding(ground: Ground, building: Building): StoodBuilding {
  if (stoodBuildings.get(building)?.ground !== ground) {
    const levels = groundAlong(ground, building.outlineM);
    stoodBuildings.set(building, {
      ground,
      stood: { ...building, ...levels, heightM: building.heightM + levels.groundM },
    });
  }
  return stoodBuildings.get(building)!.stood;
}

function standOn(ground: Ground, site: Site): Stood {
  const buildings = site.buildings.map((building) => stoodBuilding(ground, building));
  /** What is up on a building counts from where that does, so a mast on a flat roof stays on it. */
  function levelUnder(at: Point, raisedM: number): number {
    const off = ({ heightM, groundM = 0 }: StoodBuilding): number => Math.abs(heightM - groundM - raisedM);
    const under = raisedM > 0 ? buildings.filter(({ outlineM }) => distanceToRingM(at, outlineM) < ON_BUILDING_M) : [];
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
