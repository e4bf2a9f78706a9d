import type { Point } from '$model/geometry';
import { round } from '$model/numbers';
import {
  type Antenna,
  antennaSchema,
  type Mast,
  mastSchema,
  type Site,
  type Transmitter,
  transmitterSchema,
  withNewIds,
} from '$model/site';
import { DIPOLE_GAIN_DBI } from '$model/units';
import type { Editor } from './editor.svelte';
import { allAntennas, allTransmitters, freeName, locate, type Located, partsOf } from './parts';

// Edits that add, copy and remove the parts of a site.

/** A copy stands this far east of its original, so that it can be seen and picked up. */
const COPY_OFFSET_M = { mast: 3, antenna: 0.5, place: 1 };

export function toCentimetres([eastM, northM]: Point): { eastM: number; northM: number } {
  return { eastM: round(eastM, 2), northM: round(northM, 2) };
}

/** It starts in the band with the strictest limits, and with its power unknown, so that no made-up figure looks safe. */
function newTransmitter(site: Site): Transmitter {
  return transmitterSchema.parse({ name: freeName('T', allTransmitters(site)), frequencyMhz: 150, powerW: null });
}

export function addMast(editor: Editor, at?: Point): void {
  const { masts } = editor.site!;
  const beside: Point = [Math.max(-COPY_OFFSET_M.mast, ...masts.map((other) => other.eastM)) + COPY_OFFSET_M.mast, 0];
  const mast = mastSchema.parse({ name: freeName('Mast ', masts), heightM: 12, ...toCentimetres(at ?? beside) });
  editor.edit(`Add ${mast.name}`, (site) => site.masts.push(mast));
  editor.select(mast.id);
}

export function addAntenna(editor: Editor, mast: Mast): void {
  const antenna = antennaSchema.parse({
    name: freeName('A', allAntennas(editor.site!)),
    model: 'Half-wave dipole',
    gainDbi: DIPOLE_GAIN_DBI,
    heightM: mast.heightM,
    transmitters: [newTransmitter(editor.site!)],
  });
  editor.editPart(mast, `Add ${antenna.name}`, (draft) => draft.antennas.push(antenna));
  editor.select(antenna.id);
}

export function addTransmitter(editor: Editor, antenna: Antenna): void {
  const transmitter = newTransmitter(editor.site!);
  editor.editPart(antenna, `Add ${transmitter.name}`, (draft) => draft.transmitters.push(transmitter));
}

export function duplicatePart(editor: Editor, id: string): void {
  const original = locate(editor.site!, id)!;
  const copy = withNewIds(original.part);
  if ('eastM' in copy) copy.eastM = round(copy.eastM + COPY_OFFSET_M[original.kind as keyof typeof COPY_OFFSET_M], 3);
  const known = new Set(partsOf(editor.site!).map(({ part }) => part.id));
  editor.edit(`Duplicate ${original.part.name}`, (site) => {
    (locate(site, id)!.list as Located['part'][]).splice(
      original.list.findIndex((part) => part.id === id) + 1,
      0,
      copy,
    );
    // Results and permits refer to parts by name, so the copy and all in it get names of their own.
    const all = partsOf(site);
    for (const { kind, part } of all.filter(({ part }) => !known.has(part.id))) {
      const others = all.filter((other) => other.kind === kind).map((other) => other.part);
      part.name = freeName(
        /\d$/.test(part.name) ? part.name.replace(/\d+$/, '') : `${part.name.slice(0, 190)} copy `,
        others,
      );
    }
  });
  editor.select(copy.id);
}

export function removePart(editor: Editor, id: string): void {
  const { part, ownerId } = locate(editor.site!, id)!;
  editor.edit(`Delete ${part.name}`, (site) => {
    const { list } = locate(site, id)!;
    list.splice(
      list.findIndex((other) => other.id === id),
      1,
    );
  });
  editor.select(ownerId);
}
