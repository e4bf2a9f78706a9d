import type { Command } from 'commander';
import { distances } from '../engine/distances';
import { field } from '../model/fields';
import { figures, formatKeepOut } from '../model/format';
import { STANDARD_NAMES } from '../model/standard';
import type { UnitSystem } from '../model/units';
import { jsonOption, quantityOption, unitsOption } from './inputs';
import { columns, print } from './output';
import { type RadioOptions, transmitterFrom, withRadioOptions } from './radio-options';

export function addDistance(program: Command): void {
  withRadioOptions(
    program.command('distance').description('keep-out distances of one antenna, by the far-field formula'),
  )
    .addOption(
      quantityOption('--gain <gain>', 'of the antenna: 2.15dBi, 0dBd', 'gain', field.gainDbi).makeOptionMandatory(),
    )
    .addOption(unitsOption())
    .addOption(jsonOption())
    .action((options: RadioOptions & { gain: number; units: UnitSystem; json?: boolean }) => {
      const result = distances(options, transmitterFrom(options, options.gain), options.gain);
      const row = (name: string, metres: number, limitWm2: number): string[] => [
        name,
        formatKeepOut(metres, options.units),
        `limit ${figures(limitWm2)} W/m²`,
      ];
      print(options, result, () => [
        STANDARD_NAMES[options.standard],
        ...columns([
          row('Public (uncontrolled)', result.publicM, result.publicLimitWm2),
          row('Occupational (controlled)', result.occupationalM, result.occupationalLimitWm2),
        ]),
        ...result.warnings.map((warning) => `Warning: ${warning}`),
      ]);
    });
}
