import { MAX_OFFSET_M } from '../../model/fields';
import { boxAround, boxOf, cornersOf, type MultiPolygon, overlap, ringAreaM2 } from '../../model/geometry';
import { difference, intersection } from '../../model/polygons';
import type { Site } from '../../model/site';
import type { Access, Fence } from '../../model/surroundings';
import type { Region } from '../search';

/** Somewhere that a person can stand, with one kind of access throughout. */
export interface Area {
  id: string;
  name: string;
  kind: 'ground' | 'roof' | 'place';
  /** The building or place that it is or is on; empty for the ground. */
  surfaceId: string;
  /** Set for the part of a surface that is inside a fence. */
  fenceId?: string;
  access: Access;
  floorM: number;
  region: Region;
}

export type Surface = Omit<Area, 'region'> & { region: MultiPolygon };

/** A surface as the parts inside each fence, and the rest. */
function fenced(surface: Surface, fences: readonly Fence[]): Area[] {
  const box = boxOf(surface.region.flat(2));
  const smallestFirst = fences
    .filter(({ outlineM }) => overlap(boxOf(outlineM), box))
    .sort((a, b) => Math.abs(ringAreaM2(a.outlineM)) - Math.abs(ringAreaM2(b.outlineM)));
  let rest = surface.region;
  const parts = smallestFirst.map(({ id, name, access, outlineM }): Surface => {
    const region = intersection(rest, [[outlineM]]);
    rest = difference(rest, [[outlineM]]);
    return {
      ...surface,
      id: `${surface.id} ${id}`,
      name: `${surface.name} inside ${name}`,
      fenceId: id,
      access,
      region,
    };
  });
  return [{ ...surface, region: rest }, ...parts].filter(({ region }) => region.length > 0);
}

/** The ground runs on under the buildings, since they shield nothing and people are inside them. */
export function areasOf({ buildings, places, fences }: Site): Area[] {
  const on = (surface: Fence['surface']): Fence[] => fences.filter((fence) => fence.surface === surface);
  const everywhere = [[cornersOf(boxAround([0, 0], 4 * MAX_OFFSET_M))]];
  return [
    ...fenced(
      { id: 'ground', name: 'Ground', kind: 'ground', surfaceId: '', access: 'public', floorM: 0, region: everywhere },
      on('ground'),
    ),
    ...buildings.flatMap(({ id, name, access, heightM, outlineM }) =>
      fenced({ id, name, kind: 'roof', surfaceId: id, access, floorM: heightM, region: [[outlineM]] }, on('roof')),
    ),
    ...places.map(({ id, name, access, floorM, eastM, northM }): Area => ({
      id,
      name,
      kind: 'place',
      surfaceId: id,
      access,
      floorM,
      region: { centre: [eastM, northM], radiusM: 0 },
    })),
  ];
}
