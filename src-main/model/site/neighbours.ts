import { z } from 'zod';
import { boxOf, overlap, type Point, type Point3, wrapDeg } from '../geometry/geometry';
import { areaM2, intersection } from '../geometry/polygons';
import { field } from './fields';
import { mostReflectionOf } from './method';
import { antennasOf, centreOf, type Mast, MOST_BUILDINGS, MOST_FENCES, type Site, siteSchema } from './site';
import type { Building, Fence } from './surroundings';

/** All of a site that decides which others are its neighbours. */
export const homeSchema = siteSchema
  .pick({ name: true, latitude: true, longitude: true, standard: true, customStandard: true })
  .extend({
    reflection: field.reflection,
    /** The id that it shares with its alternatives. */
    family: z.string().max(64).optional(),
    /** From its origin to the furthest thing in it. */
    radiusM: z.number().min(0).max(1e6),
  });
export type Home = z.output<typeof homeSchema>;

export interface Neighbour {
  id: string;
  name: string;
  distanceM: number;
  /** A duplicate of the site, or another version of it, and so not on the air as well. */
  isCopy: boolean;
  /** Known to be another design for the same place: of the site, or of a neighbour that is counted in its stead. */
  isAlternative: boolean;
  family: string;
  missing: string[];
  /** In the frame of the site that they are near. */
  masts: Mast[];
  buildings: Building[];
  fences: Fence[];
}

/** The radius goes up in steps of this, so that most edits leave it as it is. */
const RADIUS_STEP_M = 25;

export function homeOf(site: Site, id?: string): Home {
  const { name, latitude, longitude, standard, customStandard } = site;
  const points: Point[] = [
    ...antennasOf(site).map(({ mast, antenna }) => centreOf(mast, antenna).slice(0, 2) as Point),
    ...site.masts.map(({ eastM, northM }): Point => [eastM, northM]),
    ...site.places.map(({ eastM, northM, radiusM }): Point => [Math.hypot(eastM, northM) + radiusM, 0]),
    ...[...site.buildings, ...site.fences, ...site.roofZones].flatMap(({ outlineM }) => outlineM),
  ];
  const furthestM = points.reduce((most, point) => Math.max(most, Math.hypot(...point)), 0);
  const reflection = mostReflectionOf(site);
  return {
    name,
    latitude,
    longitude,
    standard,
    customStandard,
    reflection,
    family: site.alternativeTo ?? id,
    radiusM: RADIUS_STEP_M * (Math.floor(furthestM / RADIUS_STEP_M) + 1),
  };
}

export function isCounted(site: Site, { id, isCopy, isAlternative }: Neighbour): boolean {
  return site.neighbourChoices[id] ?? !(isCopy || isAlternative);
}

/** Antennas this near to each other cannot both be there. */
const SAME_PLACE_M = 0.3;

/** Whether most of some masts' transmitters are the site's own over again: in the same place, aim and band. */
export function isTwin(site: Pick<Site, 'masts'>, masts: Mast[]): boolean {
  const radiosOf = (some: Mast[]): { at: Point3; azimuthDeg: number; mhz: number }[] =>
    antennasOf({ masts: some }).flatMap(({ mast, antenna }) =>
      antenna.transmitters.map(({ frequencyMhz }) => ({
        at: centreOf(mast, antenna),
        azimuthDeg: antenna.azimuthDeg,
        mhz: frequencyMhz,
      })),
    );
  const [own, theirs] = [radiosOf(site.masts.filter(({ neighbour }) => !neighbour)), radiosOf(masts)];
  const twice = theirs.filter(({ at, azimuthDeg, mhz }) =>
    own.some(
      (other) =>
        other.mhz === mhz &&
        wrapDeg(other.azimuthDeg - azimuthDeg + 1) < 2 &&
        Math.hypot(...at.map((metres, axis) => metres - other.at[axis]!)) < SAME_PLACE_M,
    ),
  );
  return twice.length > 0 && 2 * twice.length >= Math.min(own.length, theirs.length);
}

/** Whether a copy has the site's very name, and mostly its transmitters: where they are, or by name, operator and band. */
export function isSameSite(site: Site, { isCopy, name, masts }: Neighbour): boolean {
  if (!isCopy || name !== site.name) return false;
  const [own, theirs] = [site.masts.filter(({ neighbour }) => !neighbour), masts].map((some) =>
    antennasOf({ masts: some }).flatMap(({ antenna }) =>
      antenna.transmitters.map((each) => JSON.stringify([each.name, each.operator, each.frequencyMhz])),
    ),
  ) as [string[], string[]];
  return 2 * theirs.filter((each) => own.includes(each)).length > theirs.length || isTwin(site, masts);
}

/** Two sites may each hold the same building. The first that has it keeps it. */
function withoutTwins(own: readonly Building[], others: readonly Building[]): Building[] {
  const kept = own.map((building) => ({ building, box: boxOf(building.outlineM) }));
  for (const building of others) {
    const [box, halfM2] = [boxOf(building.outlineM), areaM2([[building.outlineM]]) / 2];
    const isKnown = kept.some(
      (other) =>
        other.building.neighbour !== building.neighbour &&
        overlap(box, other.box) &&
        areaM2(intersection([[building.outlineM]], [[other.building.outlineM]])) >
          Math.max(halfM2, areaM2([[other.building.outlineM]]) / 2),
    );
    if (!isKnown && kept.length < MOST_BUILDINGS) kept.push({ building, box });
  }
  return kept.map(({ building }) => building);
}

/** The site as it is computed and exported. A stored neighbour replaces an older copy of it that came in a file. */
export function withNeighbours(site: Site, neighbours: readonly Neighbour[]): Site {
  if (neighbours.length === 0) return site;
  const counted = neighbours.filter((neighbour) => isCounted(site, neighbour));
  const isReplaced = (name: string | undefined): boolean => counted.some((neighbour) => neighbour.name === name);
  // The same site imported twice is no doubt. Any other copy may be a real second installation, until the user says not.
  const isVersion = (other: Neighbour): boolean =>
    other.isAlternative || (other.isCopy && other.id in site.neighbourChoices) || isSameSite(site, other);
  const omitted = neighbours
    .filter((neighbour) => !isCounted(site, neighbour) && !isVersion(neighbour))
    .map(({ name }) => name);
  const theirs = counted.flatMap(({ buildings }) => buildings);
  return {
    ...site,
    masts: [...site.masts.filter((mast) => !isReplaced(mast.neighbour)), ...counted.flatMap(({ masts }) => masts)],
    buildings:
      theirs.length > 0
        ? withoutTwins(
            site.buildings.filter((each) => !isReplaced(each.neighbour)),
            theirs,
          )
        : site.buildings,
    fences: [
      ...site.fences.filter((each) => !isReplaced(each.neighbour)),
      ...counted.flatMap(({ fences }) => fences),
    ].slice(0, MOST_FENCES),
    missing: [
      ...site.missing,
      ...counted.filter(({ missing }) => missing.length > 0).map(({ name }) => `the neighbour ${name} is incomplete`),
    ].slice(0, 200),
    omittedNeighbours: [...new Set([...site.omittedNeighbours.filter((name) => !isReplaced(name)), ...omitted])],
  };
}
