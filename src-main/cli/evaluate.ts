import type { Command } from 'commander';
import { builtInCatalogue } from '../formats/built-in-catalogue';
import { writeOutput } from '../formats/files';
import { type Calculation, calculationSchema, type PageOptions } from '../model/app/export-options';
import { searchKey } from '../model/app/search';
import { applyRadioEntry, type CatalogueEntry } from '../model/equipment/catalogue';
import { InputError, quoted, within } from '../model/input/errors';
import { validate } from '../model/input/validate';
import { parseQuantity, splitPowerKind } from '../model/quantities/units';
import { transmitterSchema } from '../model/site/site';
import { paperOption, unitsOption } from './inputs';
import { warn } from './output';
import { type RadioOptions, transmitterFrom, withRadioOptions } from './radio-options';

type Flags = Partial<RadioOptions> & PageOptions & { radio?: string; antenna: string[]; author?: string; out: string };

function entryNamed<Kind extends CatalogueEntry['kind']>(
  kind: Kind,
  name: string,
): Extract<CatalogueEntry, { kind: Kind }> {
  const entries = builtInCatalogue().filter(
    (entry): entry is Extract<CatalogueEntry, { kind: Kind }> => entry.kind === kind,
  );
  const found = entries.find((entry) => searchKey(entry.name) === searchKey(name));
  if (!found)
    throw new InputError(
      `--${kind}: the catalogue has no ${quoted(name)}; it has ${entries.map((entry) => entry.name).join(', ')}`,
    );
  return found;
}

function antennaFrom(text: string): Calculation['antennas'][number] {
  const [, name, gain] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  if (name && gain) return { name, description: '', gainDbi: within('--antenna', () => parseQuantity('gain', gain)) };
  const entry = entryNamed('antenna', text);
  return { name: entry.name, description: entry.description, gainDbi: entry.gainDbi! };
}

export function addEvaluate(program: Command): void {
  const command = program
    .command('evaluate')
    .description('write the MPE evaluation of one radio on several antennas, with no site')
    .option('--radio <name>', 'from the catalogue, such as RipEX; it sets what the options below leave out')
    .requiredOption('--antenna <antennas...>', 'from the catalogue, or as NAME=GAIN; the first is worked through');
  withRadioOptions(command, 'optional')
    .option('--author <name>', 'for the signature block')
    .requiredOption('--out <file>', 'a PDF')
    .addOption(paperOption())
    .addOption(unitsOption())
    .action(async (flags: Flags) => {
      const preset = transmitterSchema.parse({ name: 'Transmitter', frequencyMhz: 1, powerW: null });
      if (!/\.pdf$/i.test(flags.out)) throw new InputError(`--out: ${flags.out} must end in .pdf`);
      if (flags.radio) applyRadioEntry(preset, entryNamed('radio', flags.radio));
      else if (!flags.frequency || !flags.power) throw new InputError('give --radio, or both --frequency and --power');
      if (splitPowerKind(flags.power ?? '')[1])
        throw new InputError('--power: give it at the connector, since each antenna radiates a different ERP');
      const given = {
        frequency: `${preset.frequencyMhz}-${preset.frequencyMaxMhz ?? preset.frequencyMhz}`,
        power: `${preset.powerW}`,
        ...flags,
        tolerance: command.getOptionValueSource('tolerance') === 'default' ? preset.toleranceDb : flags.tolerance,
      } as RadioOptions;
      const transmitter = { ...transmitterFrom(given, 0), radio: preset.radio };
      const calculation = validate(calculationSchema, {
        ...flags,
        transmitter,
        antennas: flags.antenna.map(antennaFrom),
      });
      const { exportCalculation } = await import('../documents/export');
      const { bytes, warnings } = await exportCalculation({ calculation, options: flags });
      writeOutput(flags.out, bytes);
      console.log(`Wrote ${flags.out}`);
      warn(warnings);
    });
}
