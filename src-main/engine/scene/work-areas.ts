import type { Ring } from '../../model/geometry/geometry';
import { difference, intersection } from '../../model/geometry/polygons';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import { footprintOf } from '../../model/site/surroundings';
import type { RoofZone } from '../../model/site/work';
import type { Stood } from '../../model/terrain/standing';
import type { Footing } from '../field/reflection';
import type { Prism } from '../search/region';

/** A work zone on the roofs, or the ground, that it lies on. */
export interface WorkArea extends Pick<RoofZone, 'id' | 'name' | 'notes'> {
  buildingIds: string[];
  prisms: (Prism & { region: [[Ring]]; footing: Footing })[];
}

/** A zone that lies across several levels is worked on at each of them, anywhere within its outline. */
export function workAreasOf({ roofZones, buildings, masts, ground, surface }: Stood): WorkArea[] {
  return roofZones.map(({ id, name, notes, outlineM }) => {
    const region: [[Ring]] = [[outlineM]];
    const under = buildings.filter((building) => intersection(region, [footprintOf(building)]).length > 0);
    const overhangs = difference(region, under.map(footprintOf)).length > 0;
    // With no roof drawn, the zone may be on the one that the masts stand on.
    const undrawn = under.length === 0 ? masts.filter(({ neighbour }) => !neighbour).map(({ baseM }) => baseM) : [];
    const floors = new Set([...under.map(({ heightM }) => heightM), ...undrawn]);
    const onGround =
      overhangs && (ground || !floors.has(0))
        ? [{ region, fromM: 0, toM: PERSON_HEIGHT_M, ground, footing: { surface, floorM: 0, ground } }]
        : [];
    return {
      id,
      name,
      notes,
      buildingIds: under.map((building) => building.id),
      prisms: [
        ...[...floors].map((fromM) => ({
          region,
          fromM,
          toM: fromM + PERSON_HEIGHT_M,
          footing: {
            surface:
              under.length === 0 && fromM === 0 ? surface : under.find(({ heightM }) => heightM === fromM)?.surface,
            floorM: fromM,
          },
        })),
        ...onGround,
      ],
    };
  });
}
