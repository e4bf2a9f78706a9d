import { isSteered } from '../../model/equipment/equipment';
import { message } from '../../model/messages/message';
import { fromDb, toDb } from '../../model/quantities/units';
import type { Antenna, Transmitter } from '../../model/site/site';
import { gainDoubt, type DataWarning } from '../antenna/data-warnings';
import type { FieldSource } from '../field/field-source';

// A steered panel is judged by all its beams, at their own gain. The massive-MIMO factor, which credits it for spreading
// its power among them, holds only then.

const STEERED_FROM_MHZ = 2300;
/** Regulators allow factors in this range. A TDD share alone is more, and a radar's duty less. */
const USUAL_FACTORS = [0.05, 0.5] as const;
/** The traffic beam of the largest common panels, and how far under its aperture's gain a real one may be. */
const MOST_TRAFFIC_DBI = 26;
const USUAL_SHORTFALL_DB = 2.5;

/** Whether a transmitter's duty is that factor: as the user says, or else as its band and its duty suggest. */
export function usesPowerReduction(
  { type }: Antenna,
  { massiveMimo, frequencyMhz, frequencyMaxMhz = frequencyMhz, duty }: Transmitter,
): boolean {
  if (massiveMimo !== undefined) return massiveMimo && duty < 1;
  return type === 'panel' && frequencyMaxMhz > STEERED_FROM_MHZ && duty >= USUAL_FACTORS[0] && duty < USUAL_FACTORS[1];
}

export function powerReductionWarnings({
  mounted: { antenna },
  carrier: { transmitter, gainDbi },
  antennaModel,
}: FieldSource): DataWarning[] {
  const hasFactor = usesPowerReduction(antenna, transmitter);
  const isPhased = isSteered(antenna) && antenna.type !== 'dish';
  if (!hasFactor && !isPhased && antenna.trafficGainDbi === undefined) return [];
  const percent = 100 * transmitter.duty;
  const dataWarnings: DataWarning[] = [];
  if (!isSteered(antenna)) {
    const said = hasFactor ? message('factorWithoutSteering', { percent }) : message('beamWithoutSteering');
    dataWarnings.push({
      said,
      field: 'steerSideDeg',
      about: 'steering',
      doubt: { key: 'steering', times: 1, anyShape: true },
    });
  }
  const { size, sizeIsEstimate, wavelengthM } = antennaModel;
  const apertureDbi = sizeIsEstimate ? Infinity : toDb((4 * Math.PI * size.lengthM * size.widthM) / wavelengthM ** 2);
  const couldBeDbi = Math.min(MOST_TRAFFIC_DBI, apertureDbi);
  if (antenna.trafficGainDbi === undefined && couldBeDbi - gainDbi > USUAL_SHORTFALL_DB) {
    const said = hasFactor
      ? message('factorWithoutTrafficGain', { percent, gainDbi })
      : message('noTrafficGain', { gainDbi });
    dataWarnings.push(gainDoubt(said, fromDb(couldBeDbi - gainDbi), 'trafficGainDbi'));
  }
  return dataWarnings;
}
