import type { UnitSystem } from '../quantities/units';

/**
 * Fixed and mobile transmitters are judged from 20 cm (47 CFR 2.1091). Nearer than that, power density is no measure
 * of exposure, so a person there gets the figure at 20 cm.
 */
export const CLEARANCE_M = 0.2;

export function clearanceText(units: UnitSystem): string {
  return units === 'us' ? '8 in' : '20 cm';
}
