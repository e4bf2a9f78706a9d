import { routeOf } from '../../model/climb';
import { InputError } from '../../model/errors';
import { along, bearingDeg, distanceM, distanceToRingM, type Point, type Ring } from '../../model/geometry';
import { type Antenna, antennasOf, centreOf, type Mast, type Site } from '../../model/site';
import { PERSON_HEIGHT_M } from '../../model/slice';
import { roofAt } from '../../model/surroundings';
import type { Job } from '../../model/work';
import { describe } from '../antenna/describe';
import type { Prism } from '../search';
import type { Source } from '../sources';
import { surfaceReflectionOf } from '../zones/zones';

/** Space that a worker's body takes, and the reflection factor that holds in it. */
export interface Space extends Prism {
  reflection: number;
}

/** Within reach of a mast's route, between two heights above its foot. Low down, a person stands on a surface. */
export function onRoute(site: Site, mast: Mast, reachM: number, fromM: number, toM: number): Space {
  const reflection = fromM < PERSON_HEIGHT_M ? surfaceReflectionOf(site) : site.reflection;
  return {
    region: { centre: routeOf(mast), radiusM: reachM },
    fromM: mast.baseM + fromM,
    toM: mast.baseM + toM,
    reflection,
  };
}

/** The route from the foot to a height, in pieces no longer than a person. */
function climbTo(site: Site, mast: Mast, reachM: number, feetM: number): Space[] {
  const headM = feetM + PERSON_HEIGHT_M;
  return Array.from({ length: Math.ceil(headM / PERSON_HEIGHT_M) }, (_, i) =>
    onRoute(site, mast, reachM, i * PERSON_HEIGHT_M, Math.min(headM, (i + 1) * PERSON_HEIGHT_M)),
  );
}

/** All that a job asks of the site. */
export interface Task {
  /** What the job is for, in words. */
  title: string;
  notes: string;
  mast?: Mast;
  /** How high the feet go, above the mast's foot. */
  feetM: number;
  spaces: Space[];
  workedOn?: Antenna;
}

/** From the route out to an antenna and around it, over the antenna's whole length. */
function atAntenna(site: Site, mast: Mast, antenna: Antenna, reachM: number): Task {
  const [east, north] = centreOf(mast, antenna);
  const halfM = (antenna.lengthM ?? antenna.diameterM ?? 0) / 2;
  const feetM = Math.max(Math.min(mast.heightM, antenna.heightM), antenna.heightM + halfM - PERSON_HEIGHT_M / 2);
  const [from, to]: [Point, Point] = [routeOf(mast), [east, north]];
  const bearing = bearingDeg(from, to);
  const corner = (end: Point, turnDeg: number): Point =>
    along(end, bearing + turnDeg, Math.max(reachM, 0.01) * Math.SQRT2);
  const walk: Ring = [corner(from, 135), corner(to, 45), corner(to, -45), corner(from, -135)];
  const lowM = Math.max(0, Math.min(feetM, antenna.heightM - halfM) - PERSON_HEIGHT_M);
  const position = { ...onRoute(site, mast, reachM, lowM, feetM + PERSON_HEIGHT_M), region: [[walk]] };
  return {
    title: `Antenna ${antenna.name} on ${mast.name}`,
    notes: '',
    mast,
    feetM,
    spaces: [...climbTo(site, mast, reachM, feetM), position],
    workedOn: antenna,
  };
}

export function taskOf(site: Site, { targetId, toM, reachM }: Job): Task {
  const at = antennasOf(site).find(({ antenna }) => antenna.id === targetId);
  if (at) return atAntenna(site, at.mast, at.antenna, reachM);
  for (const mast of site.masts) {
    const zone = mast.workZones.find(({ id }) => id === targetId);
    if (!zone && mast.id !== targetId) continue;
    const feetM = zone?.toM ?? toM ?? mast.heightM;
    if (feetM > mast.heightM)
      throw new InputError(`the job goes up to ${feetM} m, but ${mast.name} is only ${mast.heightM} m tall`);
    return {
      title: zone ? `${zone.name} on ${mast.name}` : `Climb of ${mast.name}`,
      notes: zone?.notes ?? '',
      mast,
      feetM,
      spaces: climbTo(site, mast, reachM, feetM),
    };
  }
  const zone = site.roofZones.find(({ id }) => id === targetId);
  if (!zone) throw new InputError('what this job was for has been deleted');
  // A zone that lies across two roofs, or overhangs one, is worked on at each of their heights.
  const floors = new Set(zone.outlineM.map((corner) => roofAt(site.buildings, corner)?.heightM ?? 0));
  const spaces = [...floors].map((fromM) => ({
    region: [[zone.outlineM]],
    fromM,
    toM: fromM + PERSON_HEIGHT_M,
    reflection: surfaceReflectionOf(site),
  }));
  return { title: zone.name, notes: zone.notes, feetM: 0, spaces };
}

/** Whether any part of an antenna can be touched: from the route itself, or from anywhere in a work area. */
export function isWithinTouch(
  site: Site,
  { antenna, centre, emitters }: Source,
  { spaces, mast }: Task,
  reachM: number,
): boolean {
  const across = (antenna.diameterM ?? Math.hypot(antenna.widthM ?? 0, antenna.depthM ?? 0)) / 2;
  const estimated =
    site.model === 'pattern'
      ? emitters.map(({ transmitter, gainDbi }) => describe(antenna, transmitter, gainDbi).size.lengthM)
      : [];
  const half = (antenna.diameterM ?? antenna.lengthM ?? Math.max(0, ...estimated)) / 2;
  const at: Point = [centre[0], centre[1]];
  return spaces.some(({ region, fromM, toM }) => {
    // The position at an antenna already has the reach in it.
    const levelM = Array.isArray(region)
      ? distanceToRingM(at, region[0]![0]!) + (mast ? reachM : 0)
      : distanceM(at, region.centre);
    return (
      Math.hypot(Math.max(0, levelM - across), Math.max(0, fromM - centre[2] - half, centre[2] - half - toM)) <=
      reachM + 1e-9
    );
  });
}
