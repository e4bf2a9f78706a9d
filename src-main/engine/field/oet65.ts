import { RADIANS_PER_DEGREE } from '../../model/geometry/geometry';

// The formulas of OET Bulletin 65 with nothing added, which a reviewer can redo on a calculator. No verdict uses them.

/** The Bulletin's factor for reflection from the ground. */
const GROUND_REFLECTION = 2.56;

/** Valid in the far field, and an overestimate nearer in. */
export function farFieldWm2(powerW: number, gain: number, distanceM: number): number {
  return (GROUND_REFLECTION * powerW * gain) / (4 * Math.PI * distanceM ** 2);
}

/**
 * The cylindrical model: the mean over the antenna's length, in its beam, at a horizontal distance. Nothing beyond
 * Φ G L / 4π, where it meets the far field in free space.
 */
export function cylinderWm2(
  powerW: number,
  gain: number,
  { beamwidthDeg, lengthM, levelM }: { beamwidthDeg: number; lengthM: number; levelM: number },
): number | undefined {
  const spreadM = beamwidthDeg * RADIANS_PER_DEGREE * lengthM;
  return levelM <= (spreadM * gain) / (4 * Math.PI) ? powerW / (spreadM * levelM) : undefined;
}
