import type { MultiPolygon, Point } from '../geometry/geometry';
import { areaM2, offset } from '../geometry/polygons';
import { listed } from '../quantities/format';
import { type ByClass, EXPOSURE_CLASSES, type ExposureClass } from '../site/standard';
import { type Access, admits } from '../site/surroundings';
import type { ByLevel } from './levels';
import type { Note } from './note';
import type { AreaKind } from './verdict';

/**
 * Why nobody of a class may walk on a surface at all: something is not known, it is locked to them, its access point
 * is in a keep-out area, all of it is over their limit, or their job has no permit.
 */
export type Closure = 'unknown' | 'locked' | 'entry' | 'over' | 'no permit';

export const CLOSURE_TEXTS: Record<Closure, string> = {
  unknown: 'an input is unresolved',
  locked: 'they have no access',
  entry: 'its access point is in a keep-out area',
  over: 'all of it exceeds their limit',
  'no permit': 'the job has no permit',
};

/** What the access plan allows for that the verdict does not, so that it may keep people out of an area that complies. */
export type Caution = 'both states' | 'worst case' | 'measures';

/** One surface of the access plan: where each class may walk, and why not elsewhere. */
export interface SurfaceAccess {
  /** Of its building, place or mast; empty for the ground. */
  id: string;
  name: string;
  kind: AreaKind;
  /** Who can get onto it. */
  access: Access;
  wayInM?: Point;
  /** All that one could stand on. */
  region: MultiPolygon;
  /** The parts of it that are over each level. */
  zones: ByLevel<MultiPolygon>;
  /** The parts of it behind a barrier. */
  fenced: { name: string; access: Access; region: MultiPolygon }[];
  walkable: ByClass<MultiPolygon>;
  closed: ByClass<Closure | null>;
  doubts: ByClass<Note[]>;
}

/** The part of a job that is on one surface. */
export interface JobSurface {
  id: string;
  name: string;
  kind: AreaKind;
  /** The work zone there, or the foot of the mast. */
  work: MultiPolygon;
  /** The ways across it, toward the work. */
  routes: Point[][];
  /** Set if people come onto it at a point that is not marked, so that no route can be given. */
  isUnmarked: boolean;
}

/** The least trained people who may walk on a surface. */
export function admittedTo({ closed }: SurfaceAccess): ExposureClass | undefined {
  return EXPOSURE_CLASSES.find((exposureClass) => !closed[exposureClass]);
}

export function cutOffText(names: readonly string[]): string {
  return `no route leads from the roof access to the work on ${listed(names)}`;
}

/** Whether a class may walk on all of a surface. */
export function isAllWalkable({ closed, zones, fenced }: SurfaceAccess, exposureClass: ExposureClass): boolean {
  return (
    !closed[exposureClass] &&
    zones[exposureClass].length === 0 &&
    fenced.every(({ access }) => admits(access, exposureClass))
  );
}

/** A walkable patch that is smaller than this is only a gap beside a zone. */
const PATCH_M2 = 4;

/** Whether keep-out areas part some of what is walkable from the rest. */
export function isSplit({ walkable, region }: SurfaceAccess, exposureClass: ExposureClass): boolean {
  return offset(walkable[exposureClass], -0.3).filter((part) => areaM2([part]) > PATCH_M2).length > region.length;
}
