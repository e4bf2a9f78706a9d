import TinyQueue from 'tinyqueue';
import { cached } from '../../model/app/cache';
import { signedDeg } from '../../model/equipment/cuts';
import { along, type Point3, sum, wrapDeg } from '../../model/geometry/geometry';
import { byClass, type ByClass, type ExposureClass } from '../../model/site/standard';
import { ratioField } from '../field/field';
import { type FieldSource, withoutClearance } from '../field/field-source';
import type { MountedAntenna } from '../scene/mounted';
import type { Scene } from '../scene/scene';

/** The box that holds a zone, from the antenna's centre. It is level, and turned to the azimuth. */
export interface Extents {
  frontM: number;
  behindM: number;
  sideM: number;
  aboveM: number;
  belowM: number;
}

export interface Boundary extends ByClass<Extents> {
  /** An antenna's name, or those of a sector's. */
  antenna: string;
  /** Of the first of them. */
  antennaId: string;
  mast: string;
  azimuthDeg: number;
}

/** A cube is not split below this share of its reach, or this length. It then counts if its middle is nearly at the limit. */
const TOLERANCE = { share: 0.003, metres: 0.003, ratio: 0.9 };
const MOST_CELLS = 30_000;
/** Antennas of one mast that point within this angle of each other, and are no further apart, are a sector. */
const SECTOR = { degrees: 10, metres: 4 };

interface Cube {
  at: Point3;
  half: number;
  /** How far its furthest corner is along the way. */
  reachM: number;
}

type Frame = { centre: Point3; azimuthDeg: number };

/** Branch and bound: the cube that reaches furthest is split until it is small, or is proved to be under the limit. */
function extentsOf(
  sources: readonly FieldSource[],
  frame: Frame,
  exposureClass: ExposureClass,
  factor: number,
): Extents {
  const field = ratioField(sources, exposureClass, factor);
  if (field.sources.length === 0) return { frontM: 0, behindM: 0, sideM: 0, aboveM: 0, belowM: 0 };
  const [sine, cosine] = along([0, 0], frame.azimuthDeg, 1);
  const [east, north, up] = frame.centre;
  const { topM, bottomM } = field.reach(1);

  const boundIn = ([x, y, z]: Point3, half: number): number =>
    field.bound(east + x * cosine + y * sine, north + y * cosine - x * sine, up + z, half * Math.SQRT2, half);

  function furthest(axis: 0 | 1 | 2, sign: number): number {
    const open = new TinyQueue<Cube>([], (a, b) => b.reachM - a.reachM);
    function offer(at: Point3, half: number): void {
      if (boundIn(at, half) >= 1) open.push({ at, half, reachM: sign * at[axis] + half });
    }
    offer([0, 0, 0], (topM - bottomM) / 2 + SECTOR.metres);
    for (let cells = 0; open.length > 0; cells++) {
      const { at, half, reachM } = open.pop()!;
      if (reachM <= 0) break;
      const isSmall = half <= Math.max(TOLERANCE.metres, TOLERANCE.share * reachM);
      if (cells > MOST_CELLS || (isSmall && boundIn(at, 0) >= TOLERANCE.ratio)) return reachM;
      if (isSmall) continue;
      for (let corner = 0; corner < 8; corner++)
        offer(at.map((metres, i) => metres + ((corner >> i) & 1 ? half : -half) / 2) as Point3, half / 2);
    }
    return 0;
  }
  return {
    frontM: furthest(1, 1),
    behindM: furthest(1, -1),
    sideM: Math.max(furthest(0, 1), furthest(0, -1)),
    aboveM: furthest(2, 1),
    belowM: furthest(2, -1),
  };
}

function sectorsOf(antennas: readonly MountedAntenna[]): MountedAntenna[][] {
  const sectors: MountedAntenna[][] = [];
  for (const one of antennas) {
    const isWith = (other: MountedAntenna): boolean =>
      other.mast === one.mast &&
      Math.abs(signedDeg(wrapDeg(other.antenna.azimuthDeg - one.antenna.azimuthDeg))) <= SECTOR.degrees &&
      Math.hypot(...one.centre.map((metres, axis) => metres - other.centre[axis]!)) <= SECTOR.metres;
    (sectors.find(([first]) => isWith(first!)) ?? sectors[sectors.push([]) - 1]!).push(one);
  }
  return sectors.filter(({ length }) => length > 1);
}

/** Compliance boundaries in the open: of each of the site's own antennas, and of each sector of several, from its middle. */
export function boundariesOf({ rules, sources, mountedAntennas }: Scene): {
  antennas: Boundary[];
  sectors: Boundary[];
} {
  const own = mountedAntennas.filter(
    ({ mast, carriers, gaps }) => !mast.neighbour && carriers.length > 0 && gaps.length === 0,
  );
  const [found, kernels] = [new Map<string, ByClass<Extents>>(), sources.map(({ kernel }) => kernel)];

  function boundaryOf(group: MountedAntenna[]): Boundary {
    const [{ mast, antenna }] = group as [MountedAntenna];
    const centre = [0, 1, 2].map((axis) => sum(group.map((each) => each.centre[axis]!)) / group.length) as Point3;
    const fed = withoutClearance(sources).filter(({ mounted }) => group.includes(mounted));
    const [sine, cosine] = along([0, 0], antenna.azimuthDeg, 1);
    // Sectors are mostly alike but for their azimuth.
    const key = JSON.stringify(
      fed.map(({ kernel, feedW, inverseLimits, mounted }) => {
        const [east, north, up] = mounted.centre.map((metres, axis) => metres - centre[axis]!) as Point3;
        const pose = [east * cosine - north * sine, east * sine + north * cosine, up].map((metres) =>
          Math.round(200 * metres),
        );
        const { azimuthDeg, downtiltDeg } = mounted.antenna;
        return [kernels.indexOf(kernel), feedW, inverseLimits, pose, azimuthDeg - antenna.azimuthDeg, downtiltDeg];
      }),
    );
    const frame = { centre, azimuthDeg: antenna.azimuthDeg };
    return {
      antenna: group.map((each) => each.antenna.name).join(' + '),
      antennaId: antenna.id,
      mast: mast.name,
      azimuthDeg: antenna.azimuthDeg,
      ...cached(found, key, () => byClass((each) => extentsOf(fed, frame, each, rules.reflection))),
    };
  }
  return { antennas: own.map((one) => boundaryOf([one])), sectors: sectorsOf(own).map(boundaryOf) };
}
