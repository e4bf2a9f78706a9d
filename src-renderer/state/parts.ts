import { type Antenna, antennasOf, type Mast, type Site, type Transmitter, transmittersOf } from '$model/site';
import type { Building, Fence, Place, Underlay } from '$model/surroundings';
import type { Job, MastZone, RoofZone } from '$model/work';

/** Every kind of thing that a site is made of. */
export interface Parts {
  mast: Mast;
  antenna: Antenna;
  transmitter: Transmitter;
  building: Building;
  place: Place;
  fence: Fence;
  underlay: Underlay;
  workZone: MastZone;
  roofZone: RoofZone;
  job: Job;
}

export type PartKind = keyof Parts;

/** A part, the list that holds it, and the id of that list's owner; empty for the site. */
export type Located = {
  [Kind in PartKind]: { kind: Kind; part: Parts[Kind]; list: Parts[Kind][]; ownerId: string };
}[PartKind];

function locateAll<Kind extends PartKind>(kind: Kind, list: Parts[Kind][], ownerId = ''): Located[] {
  return list.map((part) => ({ kind, part, list, ownerId }) as Located);
}

/** List by list, so that a search for an antenna need not go through the buildings. */
function* listsOf(site: Site): Generator<Located[]> {
  yield locateAll('mast', site.masts);
  for (const mast of site.masts) yield locateAll('antenna', mast.antennas, mast.id);
  for (const { antenna } of antennasOf(site)) yield locateAll('transmitter', antenna.transmitters, antenna.id);
  for (const mast of site.masts) yield locateAll('workZone', mast.workZones, mast.id);
  yield locateAll('roofZone', site.roofZones);
  yield locateAll('job', site.jobs);
  yield locateAll('underlay', site.underlays);
  yield locateAll('fence', site.fences);
  yield locateAll('place', site.places);
  yield locateAll('building', site.buildings);
}

export function partsOf(site: Site): Located[] {
  return [...listsOf(site)].flat();
}

export function locate(site: Site, id: string): Located | undefined {
  for (const list of listsOf(site)) {
    const found = list.find(({ part }) => part.id === id);
    if (found) return found;
  }
  return undefined;
}

/** The prefix with the lowest number after it that no part has: A1, A2 and so on. */
export function freeName(prefix: string, taken: readonly { name: string }[]): string {
  const names = new Set(taken.map(({ name }) => name));
  let number = 1;
  while (names.has(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}

export function allAntennas(site: Site): Antenna[] {
  return antennasOf(site).map(({ antenna }) => antenna);
}

export function allTransmitters(site: Site): Transmitter[] {
  return transmittersOf(site).map(({ transmitter }) => transmitter);
}
