import type { Command } from 'commander';
import { distances } from '../engine/field/distances';
import { InputError } from '../model/input/errors';
import { figures, formatKeepOut } from '../model/quantities/format';
import { fromDb, splitPowerKind, type UnitSystem } from '../model/quantities/units';
import { field } from '../model/site/fields';
import type { Transmitter } from '../model/site/site';
import { STANDARD_NAMES } from '../model/site/standard';
import { jsonOption, quantityOption, unitsOption } from './inputs';
import { columns, print } from './output';
import { type RadioOptions, transmitterFrom, withRadioOptions } from './radio-options';

/** The inputs as they were understood. */
function taken(transmitter: Transmitter, { gain, reflection }: RadioOptions & { gain?: number }): string[] {
  const { frequencyMhz, frequencyMaxMhz, powerW, lossDb } = transmitter;
  const band = [frequencyMhz, frequencyMaxMhz ?? []]
    .flat()
    .map((mhz) => figures(mhz, 6))
    .join('–');
  const eirp = `${figures(powerW! * fromDb((gain ?? 0) - lossDb))} W EIRP`;
  return [
    `${band} MHz, ${gain === undefined ? eirp : `${figures(powerW!)} W into ${figures(gain)} dBi: ${eirp}`}`,
    `Reflection factor ${reflection}${reflection === 1 ? ': free space. Near the ground or a roof, give --reflection 2.56' : ''}`,
  ];
}

export function addDistance(program: Command): void {
  withRadioOptions(
    program.command('distance').description('keep-out distances of one antenna, by the far-field formula'),
  )
    .addOption(
      quantityOption(
        '--gain <gain>',
        'of the antenna, unless the power is radiated: 2.15dBi, 0dBd',
        'gain',
        field.gainDbi,
      ),
    )
    .addOption(unitsOption())
    .addOption(jsonOption())
    .action((options: RadioOptions & { gain?: number; units: UnitSystem; json?: boolean }) => {
      if (options.gain === undefined && !splitPowerKind(options.power)[1])
        throw new InputError('--gain is required, unless --power is given as ERP or EIRP');
      const gainDbi = options.gain ?? 0;
      const transmitter = transmitterFrom(options, gainDbi);
      const result = distances(options, transmitter, gainDbi);
      const row = (name: string, metres: number, limitWm2: number): string[] => [
        name,
        formatKeepOut(metres, options.units),
        `limit ${figures(limitWm2)} W/m²`,
      ];
      print(options, result, () => [
        STANDARD_NAMES[options.standard],
        ...taken(transmitter, options),
        ...columns([
          row('Public (uncontrolled)', result.publicM, result.publicLimitWm2),
          row('Occupational (controlled)', result.occupationalM, result.occupationalLimitWm2),
        ]),
        ...result.warnings.map((warning) => `Warning: ${warning}`),
      ]);
    });
}
