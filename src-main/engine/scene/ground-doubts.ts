import { message } from '../../model/messages/message';
import { inputOf, noteOn } from '../../model/results/note';
import type { PlacedSite } from '../../model/terrain/standing';
import type { FieldSource } from '../field/field-source';
import type { Doubt } from './doubt';

/** What a hole or an edge in the terrain leaves unknown: the ground there, and the level of all that stands on it. */
export function groundDoubts(
  { ground, masts, buildings, places }: PlacedSite,
  sources: readonly FieldSource[],
): Doubt[] {
  if (!ground) return [];
  const under = (part: { id: string; name: string }): Doubt['note'] =>
    noteOn([], {
      isDoubt: true,
      ...message('noTerrainUnder', { name: part.name }),
      about: inputOf('about.ground', part.name),
      field: 'terrain',
    });
  const adrift = [
    ...buildings.filter(({ outlineM }) => outlineM.some((corner) => ground.hasGap(...corner))),
    ...places.filter(({ eastM, northM }) => ground.hasGap(eastM, northM)),
  ];
  return [
    {
      note: noteOn([], { isDoubt: true, code: 'terrainEnds', about: message('about.terrain'), field: 'terrain' }),
      scope: { kind: 'ground' },
    },
    ...adrift.map((part): Doubt => ({ note: under(part), scope: { kind: 'height', buildingId: part.id } })),
    ...masts.flatMap((mast): Doubt[] => {
      const own = sources.filter(({ mounted }) => mounted.mast === mast);
      return mast.lacksTerrain && own.length > 0
        ? [{ note: under(mast), scope: { kind: 'misplaced', sources: own } }]
        : [];
    }),
  ];
}
