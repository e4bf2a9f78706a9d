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

export function partsOf(site: Site): Located[] {
  return [
    ...locateAll('mast', site.masts),
    ...site.masts.flatMap((mast) => locateAll('antenna', mast.antennas, mast.id)),
    ...antennasOf(site).flatMap(({ antenna }) => locateAll('transmitter', antenna.transmitters, antenna.id)),
    ...site.masts.flatMap((mast) => locateAll('workZone', mast.workZones, mast.id)),
    ...locateAll('roofZone', site.roofZones),
    ...locateAll('job', site.jobs),
    ...locateAll('underlay', site.underlays),
    ...locateAll('fence', site.fences),
    ...locateAll('place', site.places),
    ...locateAll('building', site.buildings),
  ];
}

export function locate(site: Site, id: string): Located | undefined {
  return partsOf(site).find(({ part }) => part.id === id);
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
