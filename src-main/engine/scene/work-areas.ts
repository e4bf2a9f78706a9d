import type { Ring } from '../../model/geometry';
import { difference, intersection } from '../../model/polygons';
import type { Site } from '../../model/site';
import { PERSON_HEIGHT_M } from '../../model/slice';
import type { RoofZone } from '../../model/work';
import type { Prism } from '../region';

/** A work zone on the roofs, or the ground, that it lies on. */
export interface WorkArea extends Pick<RoofZone, 'id' | 'name' | 'notes'> {
  buildingIds: string[];
  prisms: (Prism & { region: [[Ring]] })[];
}

/** A zone that lies across several levels is worked on at each of them, anywhere within its outline. */
export function workAreasOf({ roofZones, buildings, masts }: Site): WorkArea[] {
  return roofZones.map(({ id, name, notes, outlineM }) => {
    const region: [[Ring]] = [[outlineM]];
    const under = buildings.filter((building) => intersection(region, [[building.outlineM]]).length > 0);
    const overhangs =
      difference(
        region,
        under.map((building) => [building.outlineM]),
      ).length > 0;
    // With no roof drawn, the zone may be on the one that the masts stand on.
    const undrawn = under.length === 0 ? masts.filter(({ neighbour }) => !neighbour).map(({ baseM }) => baseM) : [];
    const floors = new Set([...under.map(({ heightM }) => heightM), ...(overhangs ? [0] : []), ...undrawn]);
    return {
      id,
      name,
      notes,
      buildingIds: under.map((building) => building.id),
      prisms: [...floors].map((fromM) => ({ region, fromM, toM: fromM + PERSON_HEIGHT_M })),
    };
  });
}
