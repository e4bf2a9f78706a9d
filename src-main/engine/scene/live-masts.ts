import type { Mast, Transmitter } from '../../model/site';
import { HF_BELOW_MHZ } from '../antenna/describe';
import type { Source } from './sources';

/** Below this a wave is so long that whatever holds the antenna up carries its current. */
const MEDIUM_WAVE_BELOW_MHZ = 3;
const ON_AXIS_M = 1;

function hasHf({ antennas }: Mast): boolean {
  return antennas.some(({ transmitters }) => transmitters.some(({ frequencyMhz }) => frequencyMhz < HF_BELOW_MHZ));
}

/** Whether a transmitter feeds the structure itself: as the user says, or else as its band and its shape suggest. */
export function feedsMast({ mast, antenna }: Source, { frequencyMhz }: Transmitter): boolean {
  if (mast.isAntenna !== undefined) return mast.isAntenna && (frequencyMhz < HF_BELOW_MHZ || !hasHf(mast));
  if (frequencyMhz < MEDIUM_WAVE_BELOW_MHZ) return true;
  const bottomM = antenna.heightM - (antenna.lengthM ?? 0) / 2;
  const isOnAxis = Math.hypot(antenna.eastM, antenna.northM) < ON_AXIS_M;
  return frequencyMhz < HF_BELOW_MHZ && isOnAxis && antenna.lengthM !== undefined && bottomM < mast.heightM / 2;
}
