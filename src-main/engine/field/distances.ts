import { figures } from '../../model/quantities/format';
import type { Transmitter } from '../../model/site/site';
import { type ByClass, EXPOSURE_CLASSES, type StandardChoice } from '../../model/site/standard';
import { standardOf } from '../limits/limits';
import { STIMULATION_BELOW_MHZ } from '../limits/standards';
import { pulseStrictness } from '../scene/radiators';
import { radioFaults } from '../scene/radio-faults';
import { type Emitter, emitterOf } from '../scene/sources';
import { circleRadiiM } from './circles';
import { reactiveRangeM } from './far-field';

export interface Distances {
  publicM: number;
  occupationalM: number;
  publicLimitWm2: number;
  occupationalLimitWm2: number;
  warnings: string[];
}

export const SWITCHED_OFF = 'Its power is 0 W, so it counts as switched off.';
export const STIMULATION_WARNING =
  'Below 10 MHz separate limits on nerve stimulation apply, which are not assessed here.';

/** Says so when either distance lies inside λ/2π of the antenna's longest wave. */
export function nearFieldWarning(emitters: readonly Emitter[], radiiM: ByClass<number>): string | undefined {
  const live = emitters.filter((emitter) => emitter.feedW > 0);
  const rangeM = Math.max(0, ...live.map(({ transmitter }) => reactiveRangeM(transmitter.frequencyMhz)));
  const inside = EXPOSURE_CLASSES.filter((exposureClass) => radiiM[exposureClass] < rangeM);
  if (inside.length === 0) return undefined;
  return (
    `The ${inside.join(' and ')} ${inside.length > 1 ? 'distances lie' : 'distance lies'} inside the reactive near ` +
    `field (λ/2π = ${figures(rangeM, 3)} m), where the far-field formula is not dependable.`
  );
}

/** One transmitter on one antenna, with no site: the far-field formula alone. */
export function distances(
  rules: StandardChoice & { reflection: number },
  transmitter: Transmitter,
  gainDbi: number,
): Distances {
  const emitter = emitterOf(rules, transmitter, gainDbi);
  const radiiM = circleRadiiM([emitter], rules.reflection);
  const strictness = pulseStrictness({ standard: standardOf(rules) }, emitter);
  const warnings = [
    nearFieldWarning([emitter], radiiM),
    ...radioFaults(transmitter).map(({ text }) => text),
    transmitter.powerW === 0 && SWITCHED_OFF,
    transmitter.frequencyMhz < STIMULATION_BELOW_MHZ && STIMULATION_WARNING,
    strictness > 1 &&
      `Its pulses may not pass 1000 times the limit, which needs ${figures(Math.sqrt(strictness), 3)} times these distances.`,
  ];
  return {
    publicM: radiiM.public,
    occupationalM: radiiM.occupational,
    publicLimitWm2: emitter.limits.public.limitWm2,
    occupationalLimitWm2: emitter.limits.occupational.limitWm2,
    warnings: warnings.filter((text) => typeof text === 'string'),
  };
}
