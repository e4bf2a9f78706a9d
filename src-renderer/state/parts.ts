import { type Antenna, antennasOf, type Mast, type Site, type Transmitter, transmittersOf } from '$model/site/site';
import type { Building, Fence, Place, Underlay } from '$model/site/surroundings';
import type { Job, MastZone, RoofZone } from '$model/site/work';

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

/** Results and permits refer to parts by name, so each part that was not there before gets one that is its own. */
export function nameApart(site: Site, before: Site): void {
  const known = new Set(partsOf(before).map(({ part }) => part.id));
  const all = partsOf(site);
  for (const { kind, part } of all.filter(({ part }) => !known.has(part.id))) {
    const others = all.filter((other) => other.kind === kind && known.has(other.part.id)).map((other) => other.part);
    known.add(part.id);
    if (others.every(({ name }) => name !== part.name)) continue;
    const prefix = /\d$/.test(part.name) ? part.name.replace(/\d+$/, '') : `${part.name.slice(0, 190)} copy `;
    part.name = freeName(prefix, others);
  }
}

/** Without those that another of them holds. */
export function outermost(site: Site, parts: readonly Located[]): Located[] {
  const ids = new Set(parts.map(({ part }) => part.id));
  const isHeld = ({ ownerId }: Located): boolean =>
    ids.has(ownerId) || (ownerId !== '' && isHeld(locate(site, ownerId)!));
  return parts.filter((each) => !isHeld(each));
}

export function nameOfAll(parts: readonly Located[]): string {
  return parts.length === 1 ? parts[0]!.part.name : `${parts.length} parts`;
}

export function antennasIn(parts: readonly Located[]): Antenna[] {
  return parts.flatMap(({ kind, part }) => (kind === 'mast' ? part.antennas : kind === 'antenna' ? part : []));
}

export function allAntennas(site: Site): Antenna[] {
  return antennasOf(site).map(({ antenna }) => antenna);
}

export function allTransmitters(site: Site): Transmitter[] {
  return transmittersOf(site).map(({ transmitter }) => transmitter);
}
