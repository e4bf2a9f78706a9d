import { areaM2, intersection } from '../geometry/polygons';
import type { Ring } from '../geometry/geometry';
import type { Mast, Site } from './site';
import { BRACKET_M, covers, distanceToBuildingM, type Building, type Fence } from './surroundings';

// What stands on a building, and so goes where that goes.

/** An outline is on a roof if this share of it is. */
const ON_ROOF = 0.8;

function shareOn(outline: Ring, roofs: readonly Building[]): number {
  return (
    areaM2(
      intersection(
        [[outline]],
        roofs.map(({ outlineM }) => [outlineM]),
      ),
    ) / areaM2([[outline]])
  );
}

/** Whether its foot is at the roof's own height. */
export function standsOn({ eastM, northM, baseM }: Mast, roof: Building): boolean {
  return baseM === roof.heightM && covers(roof, [eastM, northM]);
}

/** What a fence that is drawn stands on. A corner may stray over a roof's edge, but a fence around a building is on the ground. */
export function surfaceUnder(outline: Ring, buildings: readonly Building[]): Fence['surface'] {
  const straysM = outline.map((corner) => Math.min(...buildings.map((roof) => distanceToBuildingM(roof, corner))));
  const isAround = straysM.every((metres) => metres > 0.25);
  return !isAround && straysM.every((metres) => metres <= BRACKET_M) && shareOn(outline, buildings) >= ON_ROOF
    ? 'roof'
    : 'ground';
}

/** The ids of the masts, fences, places, work zones and structures that are on a building or fixed to its walls. */
export function carriedBy(site: Site, building: Building): string[] {
  const isOn = ({ outlineM }: { outlineM: Ring }): boolean =>
    distanceToBuildingM(building, outlineM[0]!) <= BRACKET_M && shareOn(outlineM, [building]) >= ON_ROOF / 2;
  const isFixed = (eastM: number, northM: number, upM: number): boolean =>
    distanceToBuildingM(building, [eastM, northM]) <= (upM > 0 ? BRACKET_M : 0);
  return [
    ...site.masts.filter(({ eastM, northM, baseM }) => isFixed(eastM, northM, baseM)),
    ...site.places.filter(({ eastM, northM, floorM }) => isFixed(eastM, northM, floorM)),
    ...site.fences.filter((fence) => fence.surface === 'roof' && isOn(fence)),
    ...site.roofZones.filter(isOn),
    ...site.buildings.filter(
      (other) => other.heightM > building.heightM && isOn(other) && shareOn(other.outlineM, [building]) >= ON_ROOF,
    ),
  ].map(({ id }) => id);
}
