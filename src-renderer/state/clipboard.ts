import { z } from 'zod';
import { atHeight } from '$model/equipment/wires';
import { boxOf, clamp, middleOf, type Point } from '$model/geometry/geometry';
import { InputError } from '$model/input/errors';
import { validate } from '$model/input/validate';
import { round } from '$model/quantities/numbers';
import { antennaSchema, mastSchema, missingOf, withNewIds } from '$model/site/site';
import { buildingSchema, fenceSchema, placeSchema, roofAt } from '$model/site/surroundings';
import { COPY_OFFSET_M, shiftOutline, shiftPoint } from './actions';
import type { Editor } from './editor.svelte';
import { type Located, nameApart, outermost } from './parts';

// Parts as text, so that they pass between sites and windows, and can be kept as templates.

const OPENING = '{"format":"keepout-parts"';

const clipSchema = z.object({
  /** `isStanding` on the ground or a roof, and so to stand on what is there where it is put. */
  mast: z.array(z.object({ part: mastSchema, isStanding: z.boolean() })),
  antenna: z.array(z.object({ part: antennaSchema })),
  building: z.array(z.object({ part: buildingSchema })),
  fence: z.array(z.object({ part: fenceSchema })),
  place: z.array(z.object({ part: placeSchema })),
  /** What its site lacks may be of these parts, so it goes with them. */
  missing: z.array(z.string()),
});
const KINDS = clipSchema.omit({ missing: true }).keyof().options;

export function isParts(text: string): boolean {
  return text.startsWith(OPENING);
}

/** Nothing if no part that can be copied is selected. */
export function selectionText({ site, allSelected }: Editor): string | undefined {
  const parts = site ? outermost(site, allSelected).filter(({ kind }) => KINDS.some((each) => each === kind)) : [];
  const entryOf = ({ kind, part }: Located): object => ({
    part,
    ...(kind === 'mast' && {
      isStanding: part.baseM === (roofAt(site!.buildings, [part.eastM, part.northM])?.heightM ?? 0),
    }),
  });
  const lists = KINDS.map((kind) => [kind, parts.filter((each) => each.kind === kind).map(entryOf)]);
  return parts.length > 0
    ? JSON.stringify({ format: 'keepout-parts', ...Object.fromEntries(lists), missing: site!.missing })
    : undefined;
}

/** Antennas go on the selected mast. The rest goes to a point, or else where it was, and beside it if that is taken. */
export function pasteParts(editor: Editor, text: string, at?: Point): void {
  const [clip, before, { selected }] = [withNewIds(validate(clipSchema, JSON.parse(text))), editor.site!, editor];
  const mastId = selected?.kind === 'antenna' ? selected.ownerId : selected?.kind === 'mast' ? selected.part.id : '';
  if (clip.antenna.length > 0 && !mastId) throw new InputError('select the mast that is to carry it');

  const placed = [...clip.mast, ...clip.building, ...clip.fence, ...clip.place].map(({ part }) => part);
  for (const part of placed) if ('source' in part) delete part.source;
  const pointsOf = (part: (typeof placed)[number]): Point[] =>
    'outlineM' in part ? part.outlineM : [[part.eastM, part.northM]];
  const taken = new Set(
    [...before.masts, ...before.buildings, ...before.fences, ...before.places].map((part) => String(pointsOf(part)[0])),
  );
  const move = (by: Point): void => {
    for (const part of placed) {
      if ('outlineM' in part) shiftOutline(part, by);
      else shiftPoint(part, by);
    }
  };
  if (at && placed.length > 0) {
    const from = middleOf(boxOf(placed.flatMap(pointsOf)));
    move([round(at[0] - from[0], 2), round(at[1] - from[1], 2)]);
  }
  while (placed.some((part) => taken.has(String(pointsOf(part)[0])))) move([COPY_OFFSET_M, 0]);

  editor.edit('Paste', (site) => {
    site.buildings.push(...clip.building.map(({ part }) => part));
    site.fences.push(...clip.fence.map(({ part }) => part));
    site.places.push(...clip.place.map(({ part }) => part));
    for (const { part, isStanding } of clip.mast) {
      if (isStanding) part.baseM = roofAt(site.buildings, [part.eastM, part.northM])?.heightM ?? 0;
      site.masts.push({ ...part, neighbour: undefined });
    }
    const mast = site.masts.find(({ id }) => id === mastId);
    // Antennas that would be over the top come down together, as far as the lowest can.
    const heights = clip.antenna.map(({ part }) => part.heightM);
    const downM = clamp(Math.max(...heights) - (mast?.heightM ?? 0), 0, Math.min(...heights));
    for (const { part } of mast ? clip.antenna : []) {
      for (const transmitter of part.transmitters) transmitter.operator ||= mast!.operator ?? '';
      mast!.antennas.push({ ...part, ...atHeight(part, round(part.heightM - downM, 4)) });
    }
    site.missing = missingOf([...site.missing, ...clip.missing]);
    nameApart(site, before);
  });
  editor.selectAll(KINDS.flatMap((kind) => clip[kind].map(({ part }) => part.id)));
}
