import { pathOf } from '../../model/equipment/wires';
import type { Mast, Transmitter } from '../../model/site/site';
import { HF_BELOW_MHZ } from '../antenna/describe';
import type { FieldSource } from '../field/field-source';
import type { MountedAntenna } from './mounted';

/** Below this a wave is so long that whatever holds the antenna up carries its current. */
const MEDIUM_WAVE_BELOW_MHZ = 3;
const ON_AXIS_M = 1;
/** Half the width of a mast, which a site does not state. */
export const MAST_RADIUS_M = 0.3;
/** The most that resonance multiplies a mast's current by. */
const SHARPEST_RESONANCE = 5;

function hasHf({ antennas }: Mast): boolean {
  return antennas.some(({ transmitters }) => transmitters.some(({ frequencyMhz }) => frequencyMhz < HF_BELOW_MHZ));
}

/** Whether a transmitter feeds the structure itself: as the user says, or else as its band and its shape suggest. */
export function feedsMast({ mast, antenna }: MountedAntenna, { frequencyMhz }: Transmitter): boolean {
  if (mast.isAntenna !== undefined) return mast.isAntenna && (frequencyMhz < HF_BELOW_MHZ || !hasHf(mast));
  if (antenna.shape !== 'vertical' && pathOf(mast, antenna).length > 0) return false;
  if (frequencyMhz < MEDIUM_WAVE_BELOW_MHZ) return true;
  const bottomM = antenna.heightM - (antenna.lengthM ?? 0) / 2;
  const isOnAxis = Math.hypot(antenna.eastM, antenna.northM) < ON_AXIS_M;
  return frequencyMhz < HF_BELOW_MHZ && isOnAxis && antenna.lengthM !== undefined && bottomM < mast.heightM / 2;
}

/**
 * How many times the density is raised at arm's length from a bare mast by the current that a medium wave induces in it.
 * The field at the end of a rod of height h and radius a is about h / (r ln(2h/a)) times that around it, at a distance r.
 */
function reradiation({ heightM }: Mast, { carrier, antennaModel }: FieldSource): number {
  if (carrier.transmitter.frequencyMhz >= MEDIUM_WAVE_BELOW_MHZ || heightM < 10 * MAST_RADIUS_M) return 0;
  const share = Math.min(1, (4 * heightM) / antennaModel.wavelengthM);
  const resonance = Math.min(SHARPEST_RESONANCE, 1 / (1 - share ** 2));
  return ((resonance * heightM) / (2 * MAST_RADIUS_M * Math.log((2 * heightM) / MAST_RADIUS_M))) ** 2;
}

/** Each medium wave's part of the field beside a mast that is not fed itself, as a ratio to the public limit. */
export function inducedIn(
  mast: Mast,
  all: readonly FieldSource[],
): { mounted: MountedAntenna; frequencyMhz: number; ratio: number }[] {
  if (
    mast.neighbour ||
    all.some(({ mounted, carrier }) => mounted.mast === mast && feedsMast(mounted, carrier.transmitter))
  )
    return [];
  const halfM = mast.heightM / 2;
  return all.flatMap((source) => {
    const { mounted, carrier, feedW, inverseLimits } = source;
    const times = reradiation(mast, source) * feedW;
    if (times === 0) return [];
    const ratio = times * source.perWatt(mast.eastM, mast.northM, mast.baseM + halfM, 0, halfM) * inverseLimits.public;
    return { mounted, frequencyMhz: carrier.transmitter.frequencyMhz, ratio };
  });
}
