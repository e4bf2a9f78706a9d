import { gainFor } from '../../model/equipment/equipment';
import { pathOf, type Wire } from '../../model/equipment/wires';
import { type Position, toPoint, toPosition, wrapLongitude } from '../../model/geometry/frame';
import {
  along,
  bearingDeg,
  distanceM,
  type Point,
  type Point3,
  RADIANS_PER_DEGREE,
  sum,
  wrapDeg,
} from '../../model/geometry/geometry';
import { fromDb } from '../../model/quantities/units';
import { MAX_OFFSET_M, newId } from '../../model/site/fields';
import { withoutMeasures } from '../../model/site/measures';
import type { Home, Neighbour } from '../../model/site/neighbours';
import { antennasOf, centreOf, type Mast, type Site, transmittersOf } from '../../model/site/site';
import type { Building, Fence } from '../../model/site/surroundings';
import { groundAmslM } from '../../model/terrain/ground';
import { farFieldDistanceM, feedPowerW } from '../field/far-field';
import { standardOf, strictestIn } from '../limits/limits';
import { PULSE_FACTOR } from '../limits/standards';

/** A neighbour matters if, at peak gain, it could add this share of the public limit anywhere in the site. */
const MATTERS_FROM = 0.01;
/** How far a transmitter of unknown power could matter is judged as if it radiated this much. */
const UNKNOWN_EIRP_W = 5000;
/** No more than a degree of latitude, anywhere. */
const METRES_PER_DEGREE = 110_000;

/** A duplicate that has been moved further than this is a second installation. */
const SAME_ORIGIN_M = 1;

/** Enough of a site to rule it out as a neighbour without reading it. */
export interface Influence {
  eirpW: number;
  /** From its origin to its furthest antenna. */
  spreadM: number;
}

function ownPart(site: Site): Site {
  return { ...site, masts: site.masts.filter((mast) => !mast.neighbour) };
}

function eirpW({ antenna, transmitter }: ReturnType<typeof transmittersOf>[number]): number {
  const { powerW } = transmitter;
  return powerW === null || (powerW === 0 && antenna.imported)
    ? UNKNOWN_EIRP_W
    : feedPowerW({ ...transmitter, powerW, duty: Math.max(transmitter.duty, 1 / PULSE_FACTOR) }) *
        fromDb(gainFor(antenna, transmitter));
}

/** What is on record as missing from a site may be a transmitter. */
function missingEirpW({ missing }: Site): number {
  return missing.length > 0 ? UNKNOWN_EIRP_W : 0;
}

export function influenceOf(site: Site): Influence {
  const own = ownPart(site);
  const spreads = antennasOf(own).flatMap(({ mast, antenna }) =>
    [centreOf(mast, antenna), ...pathOf(mast, antenna)].map(([east, north]) => Math.hypot(east, north)),
  );
  return { eirpW: sum(transmittersOf(own).map(eirpW)) + missingEirpW(site), spreadM: Math.max(0, ...spreads) };
}

/** Away from the equator north is not the same direction at two places, so bearings turn as well. */
function movedInto(home: Position, from: Site, mast: Mast): Mast {
  const here = (point: Point): Point => toPoint(home, toPosition(from, point));
  const foot = here([mast.eastM, mast.northM]);
  const turnDeg = bearingDeg(foot, here([mast.eastM, mast.northM + 10]));
  const turned = (east: number, north: number): Point => along(along([0, 0], turnDeg, north), turnDeg + 90, east);
  const antennas = mast.antennas.map((antenna) => {
    const [eastM, northM] = turned(antenna.eastM, antenna.northM);
    const wireEndsM = antenna.wireEndsM?.map(([east, north, up]) => [...turned(east, north), up]) as Wire | undefined;
    const transmitters = antenna.transmitters.map((transmitter) => ({ ...transmitter, id: newId() }));
    return {
      ...antenna,
      id: newId(),
      transmitters,
      eastM,
      northM,
      wireEndsM,
      azimuthDeg: wrapDeg(antenna.azimuthDeg + turnDeg),
    };
  });
  return {
    ...mast,
    id: newId(),
    neighbour: from.name,
    groundAmslM: groundAmslM(from, [mast.eastM, mast.northM]) ?? undefined,
    workZones: [],
    eastM: foot[0],
    northM: foot[1],
    antennas,
  };
}

/** A site's own buildings and the fences that stand, in another's frame. */
function surroundingsIn(home: Position, from: Site): Pick<Neighbour, 'buildings' | 'fences'> {
  const here = (point: Point): Point => toPoint(home, toPosition(from, point));
  const { buildings, fences } = withoutMeasures(from);
  const own = <Part extends Building | Fence>(parts: Part[]): Part[] =>
    parts
      .filter(({ neighbour }) => !neighbour)
      .map((part) => ({
        ...part,
        id: newId(),
        name: `${part.name} (${from.name})`.slice(0, 200),
        neighbour: from.name,
        outlineM: part.outlineM.map(here),
      }))
      .filter(({ outlineM }) => outlineM.flat().every((metres) => Math.abs(metres) <= MAX_OFFSET_M));
  return {
    fences: own(fences),
    buildings: own(buildings).map((building) => ({
      ...building,
      wayInM: building.wayInM && here(building.wayInM),
      courtyardsM: building.courtyardsM?.map((ring) => ring.map(here)),
      roofFacesM: building.roofFacesM?.map((face) =>
        face.map(([east, north, depth]): Point3 => [...here([east, north]), depth]),
      ),
    })),
  };
}

/** Of a neighbour's designs only one will stand. The strongest counts for them all. */
function oncePerFamily(found: readonly { neighbour: Neighbour; at: Point; eirpW: number }[]): Neighbour[] {
  const counted: (typeof found)[number][] = [];
  return found
    .toSorted((a, b) => b.eirpW - a.eirpW)
    .map((each) => {
      const isSecond = counted.some(
        ({ neighbour, at }) => neighbour.family === each.neighbour.family && distanceM(at, each.at) < SAME_ORIGIN_M,
      );
      if (!isSecond) counted.push(each);
      return isSecond ? { ...each.neighbour, isAlternative: true } : each.neighbour;
    });
}

function plainName(name: string): string {
  return name.replace(/( \((copy|my edits)\))+$/, '');
}

function lowestLimitWm2(home: Home): number {
  return Math.min(...standardOf(home).bands.flatMap((band) => [band.public(band.fromMhz), band.public(band.toMhz)]));
}

/** The sites that cannot be ruled out as neighbours without reading them. */
export function candidatesFor<Other extends Influence & Position>(home: Home, others: readonly Other[]): Other[] {
  const perRootWattM = farFieldDistanceM(1, MATTERS_FROM * lowestLimitWm2(home), home.reflection);
  const eastward = 0.9 * METRES_PER_DEGREE * Math.cos(home.latitude * RADIANS_PER_DEGREE);
  return others.filter((other) => {
    const northM = Math.abs(other.latitude - home.latitude) * METRES_PER_DEGREE;
    // Sites whose position is not known are kept at 0°, 0°, and are not near each other for that.
    if (northM > MAX_OFFSET_M || other.eirpW === 0 || (other.latitude === 0 && other.longitude === 0)) return false;
    const furthestM = Math.min(
      MAX_OFFSET_M - other.spreadM,
      home.radiusM + other.spreadM + perRootWattM * Math.sqrt(other.eirpW),
    );
    if (northM > furthestM || Math.abs(wrapLongitude(other.longitude - home.longitude)) * eastward > furthestM)
      return false;
    return Math.hypot(...toPoint(home, other)) <= furthestM;
  });
}

/** The other sites that are near enough to matter, nearest first. */
export function findNeighbours(
  home: Home,
  others: readonly (Influence & Position & { id: string })[],
  read: (id: string) => Site | undefined,
): Neighbour[] {
  const [{ bands }, lowestWm2] = [standardOf(home), lowestLimitWm2(home)];
  const rangeM = (watts: number, limitWm2: number): number =>
    farFieldDistanceM(watts, MATTERS_FROM * limitWm2, home.reflection);
  const found: Parameters<typeof oncePerFamily>[0][number][] = [];
  for (const other of candidatesFor(home, others)) {
    const at = toPoint(home, other);
    const distanceM = Math.hypot(...at);
    const site = read(other.id);
    if (!site) continue;
    const own = ownPart(site);
    const ranges = transmittersOf(own).map((each) =>
      rangeM(eirpW(each), strictestIn(bands, each.transmitter)?.public.limitWm2 ?? lowestWm2),
    );
    if (distanceM > home.radiusM + other.spreadM + Math.hypot(...ranges, rangeM(missingEirpW(site), lowestWm2)))
      continue;
    const isCopy = distanceM < 0.01 && plainName(site.name) === plainName(home.name);
    const family = site.alternativeTo ?? other.id;
    const neighbour = {
      id: other.id,
      name: site.name,
      distanceM,
      isCopy,
      isAlternative: family === home.family && distanceM < SAME_ORIGIN_M,
      family,
      missing: site.missing,
      masts: own.masts.map((mast) => movedInto(home, site, mast)),
      ...surroundingsIn(home, site),
    };
    found.push({ neighbour, at, eirpW: other.eirpW });
  }
  return oncePerFamily(found).sort((a, b) => a.distanceM - b.distanceM);
}
