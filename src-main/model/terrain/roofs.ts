import {
  along,
  bearingDeg,
  boxOf,
  clamp,
  cornersOf,
  distanceM,
  distanceToRingM,
  edgesOf,
  type Point,
  type Point3,
  type Ring,
  ringAreaM2,
  sum,
} from '../geometry/geometry';
import { inSection } from '../geometry/elevation';
import { difference, intersection } from '../geometry/polygons';
import { type Building, footprintOf } from '../site/surroundings';
import type { Relief } from './ground';
import type { Range } from './lattice';

/** Faces that leave more than this share of a footprint open belong to an outline that has since been changed. */
const MOST_UNCOVERED = 0.02;
/** A roof that rises less than this is flat. */
export const FLAT_M = 0.3;

/** One plane of a roof, with its corners at their levels. */
interface Face {
  ring: Ring;
  levelAt(east: number, north: number): number;
  slope: number;
  range: Range;
}

/** By Newell's method, so that a face that is not quite plane has its mean plane. */
export function normalOf(corners: readonly Point3[]): Point3 {
  const normal: Point3 = [0, 0, 0];
  corners.forEach((a, i) => {
    const b = corners[(i + 1) % corners.length]!;
    normal[0] += (a[1] - b[1]) * (a[2] + b[2] - 2 * corners[0]![2]);
    normal[1] += (a[2] - b[2]) * (a[0] + b[0] - 2 * corners[0]![0]);
    normal[2] += (a[0] - b[0]) * (a[1] + b[1] - 2 * corners[0]![1]);
  });
  return normal;
}

function faceOf(corners: Point3[]): Face {
  const [x, y, z] = normalOf(corners);
  const [east, north, up] = [0, 1, 2].map(
    (axis) => sum(corners.map((corner) => corner[axis]!)) / corners.length,
  ) as Point3;
  const levels = corners.map((corner) => corner[2]);
  const range: Range = [Math.min(...levels), Math.max(...levels)];
  return {
    ring: corners.map((corner) => [corner[0], corner[1]]),
    levelAt: (e, n) => clamp(up - (x * (e - east) + y * (n - north)) / z, ...range),
    slope: Math.hypot(x, y) / Math.abs(z),
    range,
  };
}

/** A roof of plane faces. A point that is beside them all has the level of the nearest. */
class PitchedRoof implements Relief {
  readonly #faces: Face[];

  constructor(faces: Point3[][]) {
    this.#faces = faces.map(faceOf);
  }

  /** The faces that can give the level of a point within a radius. */
  #near(at: Point, radius: number): Face[] {
    const apart = this.#faces.map(({ ring }) => distanceToRingM(at, ring));
    const nearest = Math.min(...apart);
    return this.#faces.filter((_, i) => apart[i]! <= nearest + 2 * radius);
  }

  at(eastM: number, northM: number): number {
    return Math.max(...this.#near([eastM, northM], 0).map(({ levelAt }) => levelAt(eastM, northM)));
  }

  rangeIn(eastM: number, northM: number, radius: number): Range {
    const ends = this.#near([eastM, northM], radius).flatMap(({ levelAt, slope, range }) =>
      [-1, 1].map((way) => clamp(levelAt(eastM, northM) + way * slope * radius, ...range)),
    );
    return [Math.min(...ends), Math.max(...ends)];
  }

  hasGap(): boolean {
    return false;
  }
}

/** A building's own faces at their levels, if it has any and they still cover it. */
function statedFacesOf(building: Building): Point3[][] | undefined {
  const { roofFacesM, heightM, outlineM } = building;
  const faces = roofFacesM
    ?.map((face) => face.map(([east, north, depth]): Point3 => [east, north, heightM - depth]))
    .filter((face) => Math.abs(normalOf(face)[2]) > 1e-6);
  if (!faces?.length) return undefined;
  const open = difference(
    [footprintOf(building)],
    faces.map((face) => [face.map(([east, north]): Point => [east, north])]),
  );
  return sum(open.flat().map(ringAreaM2)) <= MOST_UNCOVERED * Math.abs(ringAreaM2(outlineM)) ? faces : undefined;
}

const reliefs = new WeakMap<Building, Relief | undefined>();

/** Nothing for a flat roof, or for one of which only the eaves are known. */
export function reliefOf(building: Building): Relief | undefined {
  if (!building.roofFacesM) return undefined;
  if (!reliefs.has(building)) {
    const faces = statedFacesOf(building);
    reliefs.set(building, faces && new PitchedRoof(faces));
  }
  return reliefs.get(building);
}

/** The lowest level of a roof. */
export function eavesOf({ heightM, eavesM = heightM }: Pick<Building, 'heightM' | 'eavesM'>): number {
  return Math.min(eavesM, heightM);
}

/** The lowest that a roof can be at a point. */
export function roofLevelAt(building: Building, at: Point): number {
  return reliefOf(building)?.at(...at) ?? eavesOf(building);
}

/** For drawing. With only its eaves known, a roof is a gable whose ridge runs along its longest wall. */
export function roofFacesOf(building: Building): Point3[][] | undefined {
  const { outlineM, heightM } = building;
  const stated = statedFacesOf(building);
  if (stated || heightM - eavesOf(building) < FLAT_M) return stated;
  const longest = edgesOf(outlineM).reduce((best, edge) => (distanceM(...edge) > distanceM(...best) ? edge : best));
  const section = { through: [0, 0] as Point, bearingDeg: bearingDeg(...longest), wholeDepth: false };
  const box = boxOf(outlineM.map((corner) => inSection(section, corner)));
  const [ridge, halfM] = [(box.minY + box.maxY) / 2, (box.maxY - box.minY) / 2];
  const levelAt = (at: Point): number =>
    heightM - ((heightM - eavesOf(building)) * Math.abs(inSection(section, at)[1] - ridge)) / halfM;
  return [
    { ...box, maxY: ridge },
    { ...box, minY: ridge },
  ]
    .map((half) =>
      cornersOf(half).map(([ahead, aside]) =>
        along(along([0, 0], section.bearingDeg, ahead), section.bearingDeg + 90, aside),
      ),
    )
    .flatMap((half) => intersection([[outlineM]], [[half]]))
    .map(([ring]) => ring!.map((corner): Point3 => [...corner, levelAt(corner)]));
}
