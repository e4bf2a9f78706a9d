import { type Command, Option } from 'commander';
import { limitsFor } from '../engine/limits/limits';
import { within } from '../model/input/errors';
import { validate } from '../model/input/validate';
import { parseBand, parseDuty, parsePower } from '../model/quantities/units';
import { field } from '../model/site/fields';
import { type Transmitter, transmitterSchema } from '../model/site/site';
import { STANDARD_IDS, type StandardId } from '../model/site/standard';
import { quantityOption } from './inputs';

export interface RadioOptions {
  frequency: string;
  power: string;
  tolerance: number;
  loss: number;
  duty: string;
  count: number;
  reflection: number;
  standard: StandardId;
}

/** The options that describe one transmitter and how it is judged. */
export function withRadioOptions(command: Command, need: 'required' | 'optional' = 'required'): Command {
  const main = (flags: string, help: string): Option =>
    new Option(flags, help).makeOptionMandatory(need === 'required');
  return command
    .addOption(main('--frequency <band>', 'a frequency or a band: 216, 216-220, 1.8GHz'))
    .addOption(main('--power <power>', 'at the connector, or radiated: 10W, 42dBm, "1 kW EIRP", "600 W ERP"'))
    .addOption(quantityOption('--tolerance <dB>', 'added to the power', 'decibels', field.toleranceDb).default(0))
    .addOption(quantityOption('--loss <dB>', 'in the feeder', 'decibels', field.lossDb).default(0))
    .option('--duty <share>', 'time on air: 0.5, 50%, or a mode such as SSB', '1')
    .addOption(quantityOption('--count <number>', 'equal transmitters', 'number', field.count).default(1))
    .addOption(
      quantityOption('--reflection <factor>', '1 to 4; 2.56 over ground', 'number', field.reflection).default(1),
    )
    .addOption(new Option('--standard <name>', 'exposure limits').choices(STANDARD_IDS).default('fcc'));
}

export function transmitterFrom(options: RadioOptions, gainDbi: number): Transmitter {
  const band = within('--frequency', () => {
    const parsed = parseBand(options.frequency);
    limitsFor(options, parsed);
    return parsed;
  });
  return validate(transmitterSchema, {
    name: 'Transmitter',
    ...band,
    powerW: within('--power', () =>
      validate(field.powerW.positive(), parsePower(options.power, gainDbi, options.loss)),
    ),
    duty: within('--duty', () => validate(field.duty, parseDuty(options.duty))),
    toleranceDb: options.tolerance,
    lossDb: options.loss,
    count: options.count,
  });
}
