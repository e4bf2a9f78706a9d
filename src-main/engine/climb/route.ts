import { cached } from '../../model/app/cache';
import { along, bearingDeg, distanceM, type Point, type Ring } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import { routeOf } from '../../model/results/climb';
import type { Note } from '../../model/results/note';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { Antenna, Mast } from '../../model/site/site';
import type { ExposureClass } from '../../model/site/standard';
import { BRACKET_M } from '../../model/site/surroundings';
import type { Job } from '../../model/site/work';
import type { Radiator } from '../field/radiator';
import type { Footing } from '../field/reflection';
import { type Doubt, NO_TRANSMITTER } from '../scene/doubts';
import type { Scene } from '../scene/scene';
import type { Source } from '../scene/sources';
import { distanceToRegionM, type Prism } from '../search/region';
import type { Occupied } from '../verdict/exposure';
import { atAnyHeight, atWorst, isBeside, reachesGap } from '../verdict/touching';

/** The scene's own mast. That of the stored site does not stand on the terrain, so its levels are not the field's. */
export function mastIn({ masts }: Scene, mastId: string): Mast {
  const mast = masts.find(({ id }) => id === mastId);
  if (!mast) throw new InputError('that mast no longer exists');
  return mast;
}

/** What a mast stands on: of the surfaces at its foot, the nearest in level. */
function footingOf({ spaces }: Scene, mast: Mast): Footing {
  const at = routeOf(mast);
  const apartM = ({ fromM, ground }: Prism): number => Math.abs(fromM + (ground?.at(...at) ?? 0) - mast.baseM);
  const [nearest] = spaces
    .filter(({ kind, region }) => kind !== 'inside' && distanceToRegionM(at, region) <= BRACKET_M)
    .sort((a, b) => apartM(a) - apartM(b));
  return { surface: nearest?.footing.surface, floorM: mast.baseM };
}

const footings = new WeakMap<Scene['spaces'], Map<Mast, Footing>>();

/** Within reach of a mast's route, between two heights above its foot. */
export function onRoute(scene: Scene, mast: Mast, reachM: number, fromM: number, toM: number): Occupied {
  return {
    region: { centre: routeOf(mast), radiusM: reachM },
    fromM: mast.baseM + fromM,
    toM: mast.baseM + toM,
    footing: cached(
      cached(footings, scene.spaces, () => new Map()),
      mast,
      () => footingOf(scene, mast),
    ),
    isClimbing: true,
  };
}

/** The route from the foot to a height, in pieces no longer than a person. */
function climbTo(scene: Scene, mast: Mast, reachM: number, feetM: number): Occupied[] {
  const headM = feetM + PERSON_HEIGHT_M;
  return Array.from({ length: Math.ceil(headM / PERSON_HEIGHT_M) }, (_, i) =>
    onRoute(scene, mast, reachM, i * PERSON_HEIGHT_M, Math.min(headM, (i + 1) * PERSON_HEIGHT_M)),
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
  spaces: Occupied[];
  workedOn?: Antenna;
  /** For work on roofs: the buildings under it, whose heights it depends on. */
  buildingIds?: string[];
}

/** From the route out to an antenna and around it, over the antenna's whole length. */
function atAntenna(scene: Scene, { mast, antenna, centre: [east, north] }: Source, reachM: number): Task {
  const halfM = (antenna.lengthM ?? antenna.diameterM ?? 0) / 2;
  const feetM = Math.max(Math.min(mast.heightM, antenna.heightM), antenna.heightM + halfM - PERSON_HEIGHT_M / 2);
  const [from, to]: [Point, Point] = [routeOf(mast), [east, north]];
  const bearing = bearingDeg(from, to);
  const corner = (end: Point, turnDeg: number): Point =>
    along(end, bearing + turnDeg, Math.max(reachM, 0.01) * Math.SQRT2);
  const walk: Ring = [corner(from, 135), corner(to, 45), corner(to, -45), corner(from, -135)];
  const lowM = Math.max(0, Math.min(feetM, antenna.heightM - halfM) - PERSON_HEIGHT_M);
  const position = { ...onRoute(scene, mast, reachM, lowM, feetM + PERSON_HEIGHT_M), region: [[walk]] };
  return {
    title: `Antenna ${antenna.name} on ${mast.name}`,
    notes: '',
    mast,
    feetM,
    spaces: [...climbTo(scene, mast, reachM, feetM), position],
    workedOn: antenna,
  };
}

export function taskOf(scene: Scene, { targetId, toM, reachM }: Job): Task {
  const source = scene.sources.find(({ antenna }) => antenna.id === targetId);
  if (source) return atAntenna(scene, source, reachM);
  for (const mast of scene.masts) {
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
      spaces: climbTo(scene, mast, reachM, feetM),
    };
  }
  const area = scene.workAreas.find(({ id }) => id === targetId);
  if (!area) throw new InputError('what this job was for has been deleted');
  return { title: area.name, notes: area.notes, feetM: 0, spaces: area.prisms, buildingIds: area.buildingIds };
}

/** Whether any part of an antenna can be touched: from the route itself, or from anywhere in a work area. */
export function isWithinTouch({ source, extent }: Radiator, { spaces, mast }: Task, reachM: number): boolean {
  const at: Point = [source.centre[0], source.centre[1]];
  return spaces.some(({ region, fromM, toM, ground }) => {
    // The position at an antenna already has the reach in it.
    const levelM = Array.isArray(region)
      ? distanceToRegionM(at, region) + (mast ? reachM : 0)
      : distanceM(at, region.centre);
    const [lowM, highM] = ground?.rangeIn(...at, extent.radiusM + reachM) ?? [0, 0];
    const uprightM = Math.max(0, lowM + fromM - extent.topM, extent.bottomM - toM - highM);
    return Math.hypot(Math.max(0, levelM - extent.radiusM), uprightM) <= reachM + 1e-9;
  });
}

/** A power-down plan keeps this share of the limit in hand. */
export const IN_HAND = 0.01;

/**
 * The doubts that leave nothing to be said of these spaces. Those about a transmitter's strength are not among them,
 * as work is planned for the worst that they allow.
 */
export function doubtsOver(
  scene: Scene,
  { spaces, mast, buildingIds = [] }: Pick<Task, 'spaces' | 'mast' | 'buildingIds'>,
  exposureClass: ExposureClass,
): Note[] {
  const { doubts, sources } = scene;
  if (sources.every(({ antenna }) => antenna.transmitters.length === 0)) return [NO_TRANSMITTER];
  const misplaced = doubts.flatMap(({ scope }) => (scope.kind === 'misplaced' ? scope.radiators : []));
  const reaches = (radiators: Radiator[]): boolean =>
    spaces.some(
      ({ region }) =>
        scene.rules.mostReflection * atAnyHeight(atWorst(scene, radiators), region, exposureClass) >
        (IN_HAND * radiators.length) / misplaced.length,
    );
  function touches({ scope }: Doubt): boolean {
    switch (scope.kind) {
      case 'everywhere':
        return true;
      case 'stronger':
        return false;
      case 'misplaced':
        return reaches(scope.radiators);
      case 'ground':
        return spaces.some((space) => reachesGap(scene, space, exposureClass));
      case 'induced':
        return scope.mast.id === mast?.id || spaces.some(({ region }) => isBeside(scope.mast, region));
      case 'height':
        return buildingIds.includes(scope.buildingId);
    }
  }
  return doubts.filter(touches).map(({ note }) => note);
}
