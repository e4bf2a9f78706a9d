import { message, textOf, type Message } from '../../model/messages/message';
import { figures } from '../../model/quantities/format';
import type { UnitSystem } from '../../model/quantities/units';
import type { Transmitter } from '../../model/site/site';
import { type ByClass, EXPOSURE_CLASSES, type StandardChoice } from '../../model/site/standard';
import { standardOf } from '../limits/limits';
import { STIMULATION_BELOW_MHZ } from '../limits/standards';
import { pulseStrictness } from '../scene/field-sources';
import { radioFaults } from '../scene/radio-faults';
import { type Carrier, carrierFor } from '../scene/mounted';
import { circleRadiiM } from './circles';
import { reactiveRangeM } from './far-field';

export interface Distances {
  publicM: number;
  occupationalM: number;
  publicLimitWm2: number;
  occupationalLimitWm2: number;
  warnings: string[];
  warningCodes: string[];
}

/** Says so when either distance lies inside λ/2π of the antenna's longest wave. */
export function nearFieldWarning(carriers: readonly Carrier[], radiiM: ByClass<number>): Message | undefined {
  const live = carriers.filter((carrier) => carrier.feedW > 0);
  const rangeM = Math.max(0, ...live.map(({ transmitter }) => reactiveRangeM(transmitter.frequencyMhz)));
  const inside = EXPOSURE_CLASSES.filter((exposureClass) => radiiM[exposureClass] < rangeM);
  if (inside.length === 0) return undefined;
  return message('reactive', { count: inside.length, classes: inside, rangeM });
}

/** One transmitter on one antenna, with no site: the far-field formula alone. */
export function distances(
  rules: StandardChoice & { reflection: number },
  transmitter: Transmitter,
  gainDbi: number,
  units: UnitSystem = 'metric',
): Distances {
  const carrier = carrierFor(rules, transmitter, gainDbi);
  const radiiM = circleRadiiM([carrier], rules.reflection);
  const strictness = pulseStrictness({ standard: standardOf(rules) }, carrier);
  const said = [
    nearFieldWarning([carrier], radiiM),
    ...radioFaults(transmitter).map(({ said }) => said),
    transmitter.powerW === 0 && message('switchedOff'),
    transmitter.frequencyMhz < STIMULATION_BELOW_MHZ && message('stimulationNotAssessed'),
    strictness > 1 && message('pulsesFarField', { times: figures(Math.sqrt(strictness), 3) }),
  ].filter((each) => typeof each === 'object');
  return {
    publicM: radiiM.public,
    occupationalM: radiiM.occupational,
    publicLimitWm2: carrier.limits.public.limitWm2,
    occupationalLimitWm2: carrier.limits.occupational.limitWm2,
    warnings: said.map((each) => textOf(each, units)),
    warningCodes: said.map(({ code }) => code),
  };
}
