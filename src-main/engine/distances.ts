import type { Transmitter } from '../model/site';
import type { StandardChoice } from '../model/standard';
import { circleRadiiM } from './circles';
import { nearFieldWarnings, transmitterWarnings } from './notes';
import { emitterOf } from './sources';

export interface Distances {
  publicM: number;
  occupationalM: number;
  publicLimitWm2: number;
  occupationalLimitWm2: number;
  warnings: string[];
}

/** One transmitter on one antenna, with no site: the far-field formula alone. */
export function distances(
  rules: StandardChoice & { reflection: number },
  transmitter: Transmitter,
  gainDbi: number,
): Distances {
  const emitter = emitterOf(rules, transmitter, gainDbi);
  const radiiM = circleRadiiM([emitter], rules.reflection);
  return {
    publicM: radiiM.public,
    occupationalM: radiiM.occupational,
    publicLimitWm2: emitter.limits.public.limitWm2,
    occupationalLimitWm2: emitter.limits.occupational.limitWm2,
    warnings: [...nearFieldWarnings([emitter], radiiM), ...transmitterWarnings(transmitter)],
  };
}
