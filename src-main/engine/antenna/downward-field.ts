import { cutFrom, envelopeOf, lossAt } from '../../model/equipment/cuts';
import type { AntennaSpec } from '../../model/equipment/equipment';
import { toDb } from '../../model/quantities/units';
import { type Beam, lobeLossDb } from './beam';
import { APERTURE_DEG, SPHERE_DEG2 } from './size';

/** A maker's downward relative field holds from this far below the horizon to the nadir. */
const FROM_DEG = 10;

/** As stated, or else the narrowest that the bays or the gain allow. */
function beamwidthOf(spec: AntennaSpec, gain: number): number {
  const { type, verticalBeamwidthDeg, horizontalBeamwidthDeg, bays = 1, baySpacingWavelengths = 1 } = spec;
  if (verticalBeamwidthDeg) return verticalBeamwidthDeg;
  if (bays > 1) return APERTURE_DEG / (bays * baySpacingWavelengths);
  return SPHERE_DEG2 / gain / (type === 'panel' || type === 'yagi' ? (horizontalBeamwidthDeg ?? 180) : 360);
}

/**
 * The beam with the maker's downward relative field F in place of an estimate, as broadcast filings use it: the gain
 * there is F² times the peak (OET Bulletin 65, equation 10). A main lobe that reaches so far down stays, and so does
 * whatever a pattern file has above F.
 */
export function withDownwardField(beam: Beam, spec: AntennaSpec, gain: number, isFiled: boolean): Beam {
  const { downwardRelativeField: field, electricalTiltDeg = 0, electricalTiltMaxDeg = electricalTiltDeg } = spec;
  if (field === undefined) return beam;
  const [tiltDeg, widthDeg] = [Math.max(electricalTiltDeg, electricalTiltMaxDeg), beamwidthOf(spec, gain)];
  const stated = cutFrom((angle) => {
    const downDeg = Math.min(angle, 180 - angle);
    if (downDeg < FROM_DEG) return lossAt(beam.vertical, angle);
    const aheadDb = Math.min(-2 * toDb(field + 1e-9), lobeLossDb(Math.max(0, downDeg - tiltDeg), widthDeg));
    return aheadDb + (angle > 90 ? lossAt(beam.horizontal, 180) : 0);
  });
  return {
    ...beam,
    isPeakEnvelope: false,
    vertical: isFiled ? envelopeOf([beam.vertical, stated]) : stated,
    mostAreaDeg: beam.mostAreaDeg && beam.mostAreaDeg + field ** 2 * (90 - FROM_DEG),
  };
}
