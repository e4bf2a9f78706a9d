import { cutFrom, envelopeOf, HALF_POWER_DB, signedDeg } from '../../model/equipment/cuts';
import type { Cut } from '../../model/equipment/pattern';
import { clamp } from '../../model/geometry/geometry';
import { fromDb, toDb } from '../../model/quantities/units';
import { ARRAY_MODEL } from './array-model';
import { type Beam, sine } from './beam';
import { APERTURE_DEG } from './size';

// A pattern file is of one sample, at one frequency, far away. The antenna on the mast has its nulls elsewhere, or none.

/** A lobe of a short antenna is no wider than this, in the sine of the elevation. */
const WIDEST_LOBE = 0.5;

/** No steeper than this does the envelope end, so that the kernel's tables can follow it. */
const EDGE_DB_PER_DEG = 8;

function isAhead(angleDeg: number): boolean {
  return Math.abs(signedDeg(angleDeg)) <= 90;
}

/** Each side lobe's peak, held for half a lobe to either side. Lobes are λ/L apart in the sine of the elevation. */
function joined(vertical: Cut, beamwidthDeg: number): Cut {
  const halfLobe = Math.min(WIDEST_LOBE, beamwidthDeg / APERTURE_DEG) / 2;
  const peaks = vertical
    .filter(([angle, loss], i) => {
      const sides = [vertical.at(i - 1)!, vertical[(i + 1) % vertical.length]!];
      const isPeak = sides.every(([other, otherLoss]) => otherLoss >= loss || isAhead(other) !== isAhead(angle));
      return isPeak && loss > HALF_POWER_DB && loss < ARRAY_MODEL.floorDb;
    })
    .map(([angle, loss]) => ({ at: sine(angle), ahead: isAhead(angle), loss }));
  const held = cutFrom((angle) => {
    const [at, ahead] = [sine(angle), isAhead(angle)];
    return peaks.reduce(
      (least, peak) =>
        peak.ahead === ahead && Math.abs(peak.at - at) <= halfLobe ? Math.min(least, peak.loss) : least,
      2 * ARRAY_MODEL.floorDb,
    );
  });
  const edged = held.map(([angle, loss], i): Cut[number] => [
    angle,
    Math.min(
      loss,
      ...[-2, -1, 1, 2].map((step) => held[(i + step + 360) % 360]![1] + EDGE_DB_PER_DEG * Math.abs(step)),
    ),
  ]);
  return envelopeOf([vertical, edged]);
}

/** A file's beam with its side lobes joined into an envelope, and the field that feed errors scatter added in phase. */
export function withNullFill(beam: Beam): Beam {
  const scattered = fromDb(-ARRAY_MODEL.floorDb / 2);
  const vertical = joined(beam.vertical, beam.verticalBeamwidthDeg).map(([angle, loss]): Cut[number] => [
    angle,
    isAhead(angle) ? Math.max(0, -2 * toDb(fromDb(-loss / 2) + scattered)) : loss,
  ]);
  return { ...beam, vertical };
}

/** A main lobe reaches down to about here before its side lobes begin. */
const SIDE_LOBES_FROM_DB = 9;
/** Side lobes average 3 dB under their peaks, and those of makers' panels mostly stay well under ITU-R F.1336's envelope. */
export const PEAK_TO_MEAN = fromDb(4);

/** Close in, several side lobes fall on every point, which so gets their mean and not their peaks. */
export function withMeanSideLobes(beam: Beam): Beam {
  const lowered = (loss: number): number => loss + clamp(loss - SIDE_LOBES_FROM_DB, 0, toDb(PEAK_TO_MEAN));
  return { ...beam, vertical: beam.vertical.map(([angle, loss]) => [angle, lowered(loss)]) };
}
