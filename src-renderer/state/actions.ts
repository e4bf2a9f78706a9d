import { heightFromTags } from '$model/building-height';
import { newId } from '$model/fields';
import { boxAround, boxOf, cornersOf, insideRing, middleOf, type Point, type Ring } from '$model/geometry';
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
import {
  type Building,
  buildingSchema,
  fenceSchema,
  NEW_PLACE_RADIUS_M,
  placeSchema,
  roofAt,
} from '$model/surroundings';
import { DIPOLE_GAIN_DBI } from '$model/units';
import { validate } from '$model/validate';
import { jobSchema, mastZoneSchema, roofZoneSchema } from '$model/work';
import type { Editor } from './editor.svelte';
import { allAntennas, allTransmitters, freeName, locate, type Located, partsOf } from './parts';

// Edits that add, copy and remove the parts of a site.

/** A copy stands this far east of its original, so that it can be seen and picked up. */
const COPY_OFFSET_M = 3;

export function toCentimetres([eastM, northM]: Point): { eastM: number; northM: number } {
  return { eastM: round(eastM, 2), northM: round(northM, 2) };
}

/** It starts in the band with the strictest limits, and with its power unknown, so that no made-up figure looks safe. */
function newTransmitter(site: Site): Transmitter {
  return transmitterSchema.parse({ name: freeName('T', allTransmitters(site)), frequencyMhz: 150, powerW: null });
}

/** A mast that stands on the ground or on a roof goes on doing so where it is put down. */
export function moveMast(site: Site, mast: Mast, to: Point): void {
  const surfaceM = (at: Point): number => roofAt(site.buildings, at)?.heightM ?? 0;
  if (mast.baseM === surfaceM([mast.eastM, mast.northM])) mast.baseM = surfaceM(to);
  Object.assign(mast, toCentimetres(to));
}

/** Masts that stand on the roof go with it. */
export function setRoofHeight(site: Site, id: string, heightM: number): void {
  const building = site.buildings.find((other) => other.id === id)!;
  for (const mast of site.masts) {
    if (mast.baseM === building.heightM && insideRing([mast.eastM, mast.northM], building.outlineM))
      mast.baseM = heightM;
  }
  Object.assign(building, { heightM, heightAssumed: false });
}

export function addMast(editor: Editor, at?: Point): void {
  const { masts, buildings } = editor.site!;
  const beside: Point = [Math.max(-COPY_OFFSET_M, ...masts.map((other) => other.eastM)) + COPY_OFFSET_M, 0];
  const baseM = roofAt(buildings, at ?? beside)?.heightM ?? 0;
  const mast = validate(mastSchema, {
    name: freeName('Mast ', masts),
    baseM,
    heightM: baseM > 0 ? 4 : 12,
    ...toCentimetres(at ?? beside),
  });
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

function rounded(ring: Ring): Ring {
  return ring.map(([east, north]) => [round(east, 2), round(north, 2)]);
}

export function shiftOutline(part: Pick<Building, 'outlineM' | 'courtyardsM'>, [eastM, northM]: Point): void {
  const shifted = (ring: Ring): Ring =>
    ring.map(([east, north]) => [round(east + round(eastM, 2), 3), round(north + round(northM, 2), 3)]);
  part.outlineM = shifted(part.outlineM);
  if (part.courtyardsM) part.courtyardsM = part.courtyardsM.map(shifted);
}

export function buildingFrom(
  [outline, ...courtyards]: Ring[],
  tags: Record<string, unknown>,
  fallbackName: string,
): Building {
  return validate(buildingSchema, {
    name: (typeof tags.name === 'string' && tags.name.trim().slice(0, 200)) || fallbackName,
    outlineM: rounded(outline!),
    ...(courtyards.length > 0 && { courtyardsM: courtyards.map(rounded) }),
    ...heightFromTags(tags),
  });
}

export function addBuilding(
  editor: Editor,
  outline: Ring,
  tags: Record<string, unknown> = {},
  courtyards: Ring[] = [],
): void {
  const building = buildingFrom([outline, ...courtyards], tags, freeName('Building ', editor.site!.buildings));
  editor.edit(`Add ${building.name}`, (site) => site.buildings.push(building));
  editor.select(building.id);
}

export function addFence(editor: Editor, outline: Ring): void {
  const { fences, buildings } = editor.site!;
  const surface = outline.every((corner) => roofAt(buildings, corner)) ? 'roof' : 'ground';
  const fence = validate(fenceSchema, { name: freeName('Fence ', fences), outlineM: rounded(outline), surface });
  editor.edit(`Add ${fence.name}`, (site) => site.fences.push(fence));
  editor.select(fence.id);
}

export function addPlace(editor: Editor, at: Point): void {
  const place = validate(placeSchema, {
    name: freeName('Place ', editor.site!.places),
    radiusM: NEW_PLACE_RADIUS_M,
    ...toCentimetres(at),
  });
  editor.edit(`Add ${place.name}`, (site) => site.places.push(place));
  editor.select(place.id);
}

export function addWorkZone(editor: Editor, mast: Mast): void {
  const zone = mastZoneSchema.parse({
    name: freeName('Work zone ', mast.workZones),
    fromM: Math.max(0, mast.heightM - 2),
    toM: mast.heightM,
  });
  editor.editPart(mast, `Add ${zone.name}`, (draft) => draft.workZones.push(zone));
  editor.select(zone.id);
}

/** It starts as a square in the middle of the roof, to be dragged into shape. */
export function addRoofZone(editor: Editor, roof: Building): void {
  const box = boxOf(roof.outlineM);
  const outlineM = rounded(cornersOf(boxAround(middleOf(box), Math.min(box.maxX - box.minX, box.maxY - box.minY) / 5)));
  const zone = validate(roofZoneSchema, { name: freeName('Roof work ', editor.site!.roofZones), outlineM });
  editor.edit(`Add ${zone.name}`, (site) => site.roofZones.push(zone));
  editor.select(zone.id);
}

export function addJob(editor: Editor, targetId: string): void {
  const job = jobSchema.parse({ name: freeName('Job ', editor.site!.jobs), targetId });
  editor.edit(`Add ${job.name}`, (site) => site.jobs.push(job));
  editor.select(job.id);
}

export function duplicatePart(editor: Editor, id: string): void {
  const original = locate(editor.site!, id)!;
  const copy =
    original.kind === 'job' ? { ...original.part, id: newId(), permit: undefined } : withNewIds(original.part);
  if ('eastM' in copy) copy.eastM = round(copy.eastM + (original.kind === 'antenna' ? 0.5 : COPY_OFFSET_M), 3);
  if ('outlineM' in copy) shiftOutline(copy, [COPY_OFFSET_M, 0]);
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
