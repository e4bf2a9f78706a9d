import { HALF_POWER_DB, lossAt, signedDeg } from '../../model/equipment/cuts';
import type { Cut } from '../../model/equipment/pattern';
import { RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import { fromDb } from '../../model/quantities/units';
import { ARRAY_MODEL } from './array-model';
import type { Cuts } from './checks';

// From two cuts to a gain in every direction, relative to the peak:  g = U + H (F − U).

const FLOOR = fromDb(-ARRAY_MODEL.floorDb);

export interface Profile {
  /** H, by azimuth from the boresight. */
  across(azimuthDeg: number): number;
  /** F, by elevation: the stronger of the vertical cut's front and back. */
  inBeam(elevationDeg: number): number;
  /** U, by elevation: what is radiated whatever the azimuth. */
  allRound(elevationDeg: number): number;
}

export function profileOf({ horizontal, vertical }: Cuts): Profile {
  const across = (azimuthDeg: number): number => fromDb(-lossAt(horizontal, azimuthDeg));
  const back = (elevationDeg: number): number => fromDb(-lossAt(vertical, 180 + elevationDeg));
  const inBeam = (elevationDeg: number): number =>
    Math.max(fromDb(-lossAt(vertical, -elevationDeg)), back(elevationDeg), FLOOR);
  const behind = across(180);
  return {
    across,
    inBeam,
    allRound(elevationDeg) {
      const beam = inBeam(elevationDeg);
      // Azimuth means less and less toward the poles. For a horizontal dipole sin² is exact.
      const polar = Math.sin(elevationDeg * RADIANS_PER_DEGREE) ** 2 * beam;
      // Whatever the back of the vertical cut holds beyond what the horizontal cut explains.
      const unexplained = (back(elevationDeg) - behind * beam) / Math.max(0.1, 1 - behind);
      return Math.min(beam, Math.max(FLOOR, polar, unexplained));
    },
  };
}

/** The strongest relative gain of either cut at this angle from the boresight or beyond. */
export function coneGain({ horizontal, vertical }: Cuts, offDeg: number): number {
  const beyond = (cut: Cut): number =>
    cut.reduce(
      (least, [angle, loss]) => (Math.abs(signedDeg(angle)) >= offDeg ? Math.min(least, loss) : least),
      Math.min(lossAt(cut, offDeg), lossAt(cut, -offDeg)),
    );
  return fromDb(-Math.min(beyond(horizontal), beyond(vertical)));
}

/** The strongest lobe of either cut outside the main one. */
export function sideLobeGain({ horizontal, vertical }: Cuts): number {
  let leastDb = Infinity;
  for (const cut of [horizontal, vertical]) {
    for (const side of [1, -1]) {
      const loss = (offDeg: number): number => lossAt(cut, side * offDeg);
      let off = 0;
      while (off < 180 && (loss(off) < HALF_POWER_DB || loss(off + 1) >= loss(off))) off++;
      for (; off <= 180; off++) leastDb = Math.min(leastDb, loss(off));
    }
  }
  return fromDb(-leastDb);
}
