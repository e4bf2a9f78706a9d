import { cached } from '../../model/app/cache';
import {
  along,
  bearingDeg,
  boxOf,
  distanceM,
  insidePolygons,
  type MultiPolygon,
  overlap,
  type Point,
  type Ring,
  ringAroundCircle,
} from '../../model/geometry/geometry';
import { intersection } from '../../model/geometry/polygons';
import { InputError } from '../../model/input/errors';
import { message, type Message } from '../../model/messages/message';
import { routeOf } from '../../model/results/climb';
import type { Note } from '../../model/results/note';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { Antenna, Mast } from '../../model/site/site';
import type { ExposureClass } from '../../model/site/standard';
import { covers } from '../../model/site/surroundings';
import type { Job, RoofZone } from '../../model/site/work';
import type { Goal } from '../access/approach';
import { type Floor, floorsOf } from '../access/floors';
import { entryTo, roofsAlong } from '../access/ways';
import type { FieldSource } from '../field/field-source';
import type { Footing } from '../field/reflection';
import { NO_TRANSMITTER } from '../scene/doubts';
import type { Scene } from '../scene/scene';
import type { MountedAntenna } from '../scene/mounted';
import type { Space } from '../scene/spaces';
import { boxOfRegion, distanceToRegionM } from '../search/region';
import type { Occupied } from '../verdict/exposure';
import { openDoubts } from '../verdict/relevance';

/** The scene's own mast. That of the stored site does not stand on the terrain, so its levels are not the field's. */
export function mastIn({ masts }: Scene, mastId: string): Mast {
  const mast = masts.find(({ id }) => id === mastId);
  if (!mast) throw new InputError('that mast no longer exists');
  return mast;
}

/** Each level at which a mast meets a surface, from its foot up. */
function footingsOf(scene: Scene, mast: Mast, reachM: number): Footing[] {
  const at = routeOf(mast);
  const on = (floor: Floor, floorM: number): Footing => ({ surface: floor.spaces[0]!.footing.surface, floorM });
  return [
    on(entryTo(scene, mast), mast.baseM),
    ...roofsAlong(scene, mast, reachM).map((roof) => on(roof, Math.max(mast.baseM, roof.levelAt(at)))),
  ];
}

const footings = new WeakMap<Scene['spaces'], Map<string, Footing[]>>();

/** Within reach of a mast's route, between two heights above its foot: a piece for each surface that reflects there. */
export function onRoute(scene: Scene, mast: Mast, reachM: number, fromM: number, toM: number): Occupied[] {
  const known = cached(footings, scene.spaces, () => new Map<string, Footing[]>());
  const all = cached(known, `${mast.id} ${reachM}`, () => footingsOf(scene, mast, reachM));
  const region = { centre: routeOf(mast), radiusM: reachM };
  return all.flatMap((footing, i) => {
    const lowM = Math.max(mast.baseM + fromM, footing.floorM);
    const highM = Math.min(mast.baseM + toM, all[i + 1]?.floorM ?? Infinity);
    return highM > lowM ? { region, fromM: lowM, toM: highM, footing, isClimbing: true } : [];
  });
}

/** The route from the foot to a height, in pieces no longer than a person. It reaches the roof from which one gets onto it. */
function climbTo(scene: Scene, mast: Mast, reachM: number, feetM: number): Pick<Task, 'spaces' | 'goals'> {
  const [floor, at] = [entryTo(scene, mast), routeOf(mast)];
  const headM = Math.max(feetM, Math.min(mast.heightM, floor.levelAt(at) - mast.baseM)) + PERSON_HEIGHT_M;
  const spaces = Array.from({ length: Math.ceil(headM / PERSON_HEIGHT_M) }, (_, i) =>
    onRoute(scene, mast, reachM, i * PERSON_HEIGHT_M, Math.min(headM, (i + 1) * PERSON_HEIGHT_M)),
  );
  return { spaces: spaces.flat(), goals: [{ floor, region: [[ringAroundCircle(at, Math.max(reachM, 0.01))]] }] };
}

/** A work zone is worked on at every level in it, or at the one that it names. */
function inZone(scene: Scene, { name, outlineM, level }: RoofZone): Pick<Task, 'spaces' | 'goals'> {
  const zone: MultiPolygon = [[outlineM]];
  const isUnderRoof = ({ region, levelM }: Space): boolean =>
    !Array.isArray(region) &&
    scene.buildings.some((building) => building.heightM > levelM + PERSON_HEIGHT_M && covers(building, region.centre));
  const found = floorsOf(scene)
    .filter((floor) => floor.kind !== 'inside' && (level === undefined || floor.name === level))
    .filter(({ spaces }) => level !== undefined || !(spaces[0]!.shell ?? isUnderRoof(spaces[0]!)))
    .filter(({ spaces }) => spaces.some(({ region }) => overlap(boxOfRegion(region), boxOf(outlineM))))
    .flatMap((floor) => {
      const { region: whole, footing, fromM, toM, ground, surfaceId, shell } = floor.spaces[0]!;
      const part = intersection(zone, floor.region());
      const isPoint = !Array.isArray(whole) && whole.radiusM === 0 && insidePolygons(whole.centre, zone);
      if (part.length === 0 && !isPoint) return [];
      const space = { region: isPoint ? whole : part, footing, fromM, toM, ground, surfaceId, shell };
      return { space, goals: isPoint ? [] : [{ floor, region: part }] };
    });
  if (found.length === 0) throw new InputError(`the work zone ${name} is not on ${level}`);
  return { spaces: found.map(({ space }) => space), goals: found.flatMap(({ goals }) => goals) };
}

/** All that a job asks of the site. */
export interface Task {
  /** What the job is for. */
  work: Message;
  notes: string;
  mast?: Mast;
  /** How high the feet go, above the mast's foot. */
  feetM: number;
  spaces: Occupied[];
  /** Those in which the work itself is done. */
  position: Occupied[];
  workedOn?: Antenna;
  /** Where on each surface the way to it ends. */
  goals: Goal[];
}

/** From the route out to an antenna and around it, over the antenna's whole length. */
function atAntenna(scene: Scene, { mast, antenna, centre: [east, north] }: MountedAntenna, reachM: number): Task {
  const halfM = (antenna.lengthM ?? antenna.diameterM ?? 0) / 2;
  const feetM = Math.max(Math.min(mast.heightM, antenna.heightM), antenna.heightM + halfM - PERSON_HEIGHT_M / 2);
  const [from, to]: [Point, Point] = [routeOf(mast), [east, north]];
  const bearing = bearingDeg(from, to);
  const corner = (end: Point, turnDeg: number): Point =>
    along(end, bearing + turnDeg, Math.max(reachM, 0.01) * Math.SQRT2);
  const walk: Ring = [corner(from, 135), corner(to, 45), corner(to, -45), corner(from, -135)];
  const lowM = Math.max(0, Math.min(feetM, antenna.heightM - halfM) - PERSON_HEIGHT_M);
  const position = onRoute(scene, mast, reachM, lowM, feetM + PERSON_HEIGHT_M).map((piece) => ({
    ...piece,
    region: [[walk]],
  }));
  const { spaces, goals } = climbTo(scene, mast, reachM, feetM);
  return {
    work: message('work.antenna', { name: antenna.name, mast: mast.name }),
    notes: '',
    mast,
    feetM,
    spaces: [...spaces, ...position],
    position,
    goals,
    workedOn: antenna,
  };
}

export function taskOf(scene: Scene, { targetId, toM, reachM }: Job): Task {
  const mounted = scene.mountedAntennas.find(({ antenna }) => antenna.id === targetId);
  if (mounted) return atAntenna(scene, mounted, reachM);
  for (const mast of scene.masts) {
    const zone = mast.workZones.find(({ id }) => id === targetId);
    if (!zone && mast.id !== targetId) continue;
    const feetM = zone?.toM ?? toM ?? mast.heightM;
    if (feetM > mast.heightM)
      throw new InputError(`the job goes up to ${feetM} m, but ${mast.name} is only ${mast.heightM} m tall`);
    return {
      work: zone
        ? message('work.zone', { name: zone.name, mast: mast.name })
        : message('work.climb', { mast: mast.name }),
      notes: zone?.notes ?? '',
      mast,
      feetM,
      ...climbTo(scene, mast, reachM, feetM),
      position: onRoute(scene, mast, reachM, feetM, feetM + PERSON_HEIGHT_M),
    };
  }
  const zone = scene.roofZones.find(({ id }) => id === targetId);
  if (!zone) throw new InputError('what this job was for has been deleted');
  const { spaces, goals } = inZone(scene, zone);
  return {
    work: message('surface.other', { name: zone.name }),
    notes: zone.notes,
    feetM: 0,
    spaces,
    position: spaces,
    goals,
  };
}

/** Whether any part of an antenna can be touched: from the route itself, or from anywhere in a work area. */
export function isWithinTouch({ mounted, extent }: FieldSource, { spaces, mast }: Task, reachM: number): boolean {
  const at: Point = [mounted.centre[0], mounted.centre[1]];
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

/** The doubts that leave nothing to be said of these spaces. Work is planned for the worst that the others allow. */
export function doubtsOver(scene: Scene, spaces: readonly Occupied[], exposureClass: ExposureClass): Note[] {
  if (scene.mountedAntennas.every(({ antenna }) => antenna.transmitters.length === 0)) return [NO_TRANSMITTER];
  const open = new Set(spaces.flatMap((space) => openDoubts(scene, space, exposureClass)));
  return scene.doubts.filter((doubt) => open.has(doubt)).map(({ note }) => note);
}
