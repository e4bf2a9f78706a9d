import { toPoint, type Position } from '$model/geometry/frame';
import { InputError } from '$model/input/errors';
import { carriedBy, standsOn, surfaceUnder } from '$model/site/carried';
import { withSurfaceFor } from '$model/site/method';
import { current } from 'immer';
import { atHeight, endsMoved } from '$model/equipment/wires';
import { boxAround, boxOf, cornersOf, middleOf, type Point, type Ring } from '$model/geometry/geometry';
import { validate } from '$model/input/validate';
import { round } from '$model/quantities/numbers';
import { DIPOLE_GAIN_DBI } from '$model/quantities/units';
import { heightFromTags } from '$model/site/building-height';
import { newId } from '$model/site/fields';
import {
  type Antenna,
  antennaSchema,
  type Mast,
  mastSchema,
  type Site,
  type Transmitter,
  transmitterSchema,
  withNewIds,
} from '$model/site/site';
import {
  type Building,
  buildingSchema,
  fenceSchema,
  isWayInOff,
  NEW_PLACE_RADIUS_M,
  placeSchema,
  roofAt,
} from '$model/site/surroundings';
import { jobSchema, mastZoneSchema, roofZoneSchema } from '$model/site/work';
import type { Editor } from './editor.svelte';
import { allAntennas, allTransmitters, freeName, locate, type Located, nameApart, nameOfAll, outermost } from './parts';

// Edits that add, copy and remove the parts of a site.

/** A copy stands this far east of its original, so that it can be seen and picked up. */
export const COPY_OFFSET_M = 3;

export function toCentimetres([eastM, northM]: Point): { eastM: number; northM: number } {
  return { eastM: round(eastM, 2), northM: round(northM, 2) };
}

/**
 * It takes after the last on its antenna, or has its mast's operator. With none before it, it starts in the band with the
 * strictest limits. Its power is unknown, so that no made-up figure looks safe.
 */
export function newTransmitter(site: Site, mast: Mast, sibling?: Transmitter): Transmitter {
  const { operator, status } = sibling ?? mast.antennas.at(-1)?.transmitters.at(-1) ?? {};
  const { frequencyMhz = 150, frequencyMaxMhz, toleranceDb, lossDb, control } = sibling ?? {};
  return transmitterSchema.parse({
    name: freeName('T', allTransmitters(site)),
    powerW: null,
    operator: sibling?.operator || (mast.operator ?? operator),
    status: status === 'removed' ? undefined : status,
    ...{ frequencyMhz, frequencyMaxMhz, toleranceDb, lossDb, control },
  });
}

/** The ids, with those of all that stands on the buildings among them. */
function withCarried(site: Site, ids: readonly string[]): string[] {
  const carried = site.buildings.filter(({ id }) => ids.includes(id)).flatMap((building) => carriedBy(site, building));
  return [...new Set([...ids, ...carried])];
}

/**
 * Moves parts on the plan together. A building takes what stands on it. A mast that is moved by itself, and stands on the
 * ground or on a roof, goes on doing so where it is put down.
 */
export function moveParts(site: Site, ids: readonly string[], by: Point): void {
  // Searching the draft itself would wrap every corner of every building in a proxy.
  const before = current(site);
  const parts = outermost(
    site,
    withCarried(before, ids).flatMap((id) => locate(site, id) ?? []),
  );
  const carried = withCarried(
    before,
    ids.filter((id) => before.buildings.some((each) => each.id === id)),
  );
  const levelAt = (roofs: Building[], { eastM, northM }: Mast): number => roofAt(roofs, [eastM, northM])?.heightM ?? 0;
  const standing = parts.flatMap(({ kind, part }) =>
    kind === 'mast' && !carried.includes(part.id) && part.baseM === levelAt(before.buildings, part) ? part : [],
  );
  for (const { part } of parts) {
    if ('outlineM' in part) shiftOutline(part, by);
    if ('eastM' in part) shiftPoint(part, by);
  }
  for (const mast of standing) mast.baseM = levelAt(current(site.buildings), mast);
}

/** After the site's position has been corrected: puts what was surveyed on the map back where it was. */
export function leaveSurveyed(site: Site, from: Position): void {
  const by = toPoint(site, from);
  const onRoofs = current(site).buildings.flatMap((building) => carriedBy(current(site), building));
  for (const part of [
    ...site.buildings,
    ...[...site.fences, ...site.roofZones].filter(({ id }) => onRoofs.includes(id)),
  ])
    shiftOutline(part, by);
  for (const part of [...site.places, ...site.underlays]) shiftPoint(part, by);
}

export function setAntennaHeight(antenna: Antenna, heightM: number): void {
  Object.assign(antenna, atHeight(antenna, heightM));
}

/** Moves a part that stands at a point. */
export function shiftPoint(part: { eastM: number; northM: number } | Antenna, [byEast, byNorth]: Point): void {
  Object.assign(part, { eastM: round(part.eastM + byEast, 4), northM: round(part.northM + byNorth, 4) });
  if ('transmitters' in part)
    Object.assign(
      part,
      endsMoved(part, ([east, north, up]) => [east + byEast, north + byNorth, up]),
    );
}

export function setRoofHeight(site: Site, id: string, heightM: number): void {
  const building = site.buildings.find((other) => other.id === id)!;
  moveRoof(site, building, { heightM, heightAssumed: false });
}

/** Masts that stand on the roof go with it. */
export function moveRoof(site: Site, building: Building, height: Pick<Building, 'heightM' | 'heightAssumed'>): void {
  for (const mast of site.masts) if (standsOn(mast, building)) mast.baseM = height.heightM;
  Object.assign(building, height);
}

export function setRoofAccess(building: Building, at: Point): void {
  if (isWayInOff({ ...building, wayInM: at }))
    throw new InputError(`the roof access must be on the roof of ${building.name}`);
  building.wayInM = at;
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
    transmitters: [newTransmitter(editor.site!, mast)],
  });
  editor.editPart(mast, `Add ${antenna.name}`, (draft) => draft.antennas.push(antenna));
  editor.select(antenna.id);
}

export function addTransmitter(editor: Editor, antenna: Antenna): void {
  const mast = editor.site!.masts.find(({ antennas }) => antennas.some(({ id }) => id === antenna.id))!;
  const transmitter = newTransmitter(editor.site!, mast, antenna.transmitters.at(-1));
  editor.editPart(antenna, `Add ${transmitter.name}`, (draft) => draft.transmitters.push(transmitter));
}

function rounded(ring: Ring): Ring {
  return ring.map(([east, north]) => [round(east, 2), round(north, 2)]);
}

export function shiftOutline(
  part: Pick<Building, 'outlineM' | 'courtyardsM' | 'wayInM' | 'roofFacesM'>,
  [eastM, northM]: Point,
): void {
  const shifted = (ring: Ring): Ring => ring.map(([east, north]) => [round(east + eastM, 4), round(north + northM, 4)]);
  part.outlineM = shifted(part.outlineM);
  if (part.wayInM) part.wayInM = shifted([part.wayInM])[0];
  if (part.courtyardsM) part.courtyardsM = part.courtyardsM.map(shifted);
  if (part.roofFacesM)
    part.roofFacesM = part.roofFacesM.map((face) =>
      face.map(([east, north, depth]) => [...shifted([[east, north]])[0]!, depth]),
    );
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
  editor.edit(`Add ${building.name}`, (site) => site.buildings.push(withSurfaceFor(site, building)));
  editor.select(building.id);
}

export function addFence(editor: Editor, outline: Ring): void {
  const { fences, buildings } = editor.site!;
  const surface = surfaceUnder(outline, buildings);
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
  editor.edit(`Add ${place.name}`, (site) => site.places.push(withSurfaceFor(site, place)));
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

function partsWith(editor: Editor, ids: readonly string[]): Located[] {
  return outermost(
    editor.site!,
    ids.flatMap((id) => locate(editor.site!, id) ?? []),
  );
}

export function duplicateParts(editor: Editor, ids: readonly string[]): void {
  const [originals, before] = [partsWith(editor, ids), editor.site!];
  const copies = originals.map(({ kind, part }) => {
    const copy = kind === 'job' ? { ...part, id: newId(), permit: undefined } : withNewIds(part);
    if ('eastM' in copy) shiftPoint(copy, [kind === 'antenna' ? 0.5 : COPY_OFFSET_M, 0]);
    if ('source' in copy) delete copy.source;
    if ('outlineM' in copy) shiftOutline(copy, [COPY_OFFSET_M, 0]);
    return copy;
  });
  editor.edit(`Duplicate ${nameOfAll(originals)}`, (site) => {
    originals.forEach(({ part: { id } }, i) => {
      const list: Located['part'][] = locate(site, id)!.list;
      list.splice(list.findIndex((part) => part.id === id) + 1, 0, copies[i]!);
    });
    nameApart(site, before);
  });
  if (copies.length > 1) editor.selectAll(copies.map(({ id }) => id));
  else editor.select(copies[0]!.id);
}

export function removeParts(editor: Editor, ids: readonly string[]): void {
  const parts = partsWith(editor, ids);
  if (parts.length === 0) return;
  editor.edit(`Delete ${nameOfAll(parts)}`, (site) => {
    for (const { part } of parts) {
      const { list } = locate(site, part.id)!;
      list.splice(
        list.findIndex(({ id }) => id === part.id),
        1,
      );
    }
  });
  editor.select(parts[0]!.ownerId);
}
