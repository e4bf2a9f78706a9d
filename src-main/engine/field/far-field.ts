import { fromDb } from '../../model/quantities/units';

const LIGHT_M_PER_MICROSECOND = 299.792458;

export function wavelengthM(frequencyMhz: number): number {
  return LIGHT_M_PER_MICROSECOND / frequencyMhz;
}

/** λ/2π: the extent of the reactive near field, inside which no power-density formula is dependable. */
export function reactiveRangeM(frequencyMhz: number): number {
  return wavelengthM(frequencyMhz) / (2 * Math.PI);
}

export interface PowerChain {
  powerW: number;
  count: number;
  duty: number;
  toleranceDb: number;
  lossDb: number;
}

/** Time-averaged power that reaches the antenna, at the top of the transmitter's tolerance. */
export function feedPowerW({ powerW, count, duty, toleranceDb, lossDb }: PowerChain): number {
  return powerW * count * duty * fromDb(toleranceDb - lossDb);
}

/**
 * Distance at which a point source's power density, S = k P G / (4π R²), falls to a limit.
 * OET Bulletin 65 (97-01), equation 4, solved for R. Not dependable inside λ/2π.
 */
export function farFieldDistanceM(eirpW: number, limitWm2: number, reflection: number): number {
  return Math.sqrt((reflection * eirpW) / (4 * Math.PI * limitWm2));
}
