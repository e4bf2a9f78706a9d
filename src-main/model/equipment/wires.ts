import { along, type Point3, RADIANS_PER_DEGREE } from '../geometry/geometry';
import { round } from '../quantities/numbers';
import { type Antenna, centreOf, type Mast } from '../site/site';

export type Wire = [from: Point3, to: Point3];

const LOOP_SIDES = 16;

/** A point of an antenna's own frame, so far to its right and up its length, in the site's. */
function placed(mast: Mast, antenna: Antenna, rightM: number, upM: number): Point3 {
  const [east, north, up] = centreOf(mast, antenna);
  const tilt = antenna.downtiltDeg * RADIANS_PER_DEGREE;
  const beside = along([east, north], antenna.azimuthDeg + 90, rightM);
  return [...along(beside, antenna.azimuthDeg, upM * Math.sin(tilt)), up + upM * Math.cos(tilt)];
}

/** An antenna that is stated to have a width and nothing else is a straight wire across its beam. */
export function flatPathOf(mast: Mast, antenna: Antenna): Point3[] {
  const { type, lengthM, widthM, depthM } = antenna;
  const isFlat = type === 'dipole' && widthM && lengthM === 0 && depthM === 0;
  return isFlat ? [-0.5, 0.5].map((share) => placed(mast, antenna, share * widthM, 0)) : [];
}

/** The points that an antenna's conductor runs through, in the site's frame. None until its shape is fully given. */
export function pathOf(mast: Mast, antenna: Antenna): Point3[] {
  const { type, shape, wireEndsM, lengthM, diameterM } = antenna;
  if (type !== 'dipole' && type !== 'omni') return [];
  if (wireEndsM) {
    const [from, to] = wireEndsM.map(([east, north, up]) => [
      mast.eastM + east,
      mast.northM + north,
      mast.baseM + up,
    ]) as Wire;
    return shape === 'vee' ? [from, centreOf(mast, antenna), to] : [from, to];
  }
  if (shape === 'vertical' && lengthM) return [-0.5, 0.5].map((share) => placed(mast, antenna, 0, share * lengthM));
  if (shape !== 'loop' || !diameterM) return [];
  return Array.from({ length: LOOP_SIDES + 1 }, (_, i) => {
    const [rightM, upM] = along([0, 0], (360 * i) / LOOP_SIDES, diameterM / 2);
    return placed(mast, antenna, rightM, upM);
  });
}

export function wiresOf(path: readonly Point3[]): Wire[] {
  return path.slice(1).map((to, i) => [path[i]!, to]);
}

export function spanM([from, to]: Wire): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
}

/** A wire's ends count from the mast's foot, so they must be moved when their antenna is. */
export function endsMoved({ wireEndsM }: Antenna, move: (end: Point3) => Point3): Pick<Antenna, 'wireEndsM'> {
  return wireEndsM ? { wireEndsM: wireEndsM.map((end) => move(end).map((metres) => round(metres, 3))) as Wire } : {};
}

/** A straight wire goes up and down with its antenna. The ends of an inverted V stay where they are tied. */
export function atHeight(antenna: Antenna, heightM: number): Pick<Antenna, 'heightM' | 'wireEndsM'> {
  const byM = antenna.shape === 'vee' ? 0 : heightM - antenna.heightM;
  return { heightM, ...endsMoved(antenna, ([east, north, up]) => [east, north, up + byM]) };
}
