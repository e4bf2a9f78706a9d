import { resolve } from 'node:path';
import type { Command } from 'commander';
import { proposeMeasures, signsAmongMeasures } from '../engine/access/measures';
import { writeOutput } from '../formats/files';
import { writeSiteFile } from '../formats/site-file';
import { within } from '../model/input/errors';
import type { UnitSystem } from '../model/quantities/units';
import { signPlace, signStyle } from '../model/results/signs';
import { measuresOf, unmendedText } from '../model/site/measures';
import { jsonOption, loadSite, unitsOption } from './inputs';
import { print } from './output';

interface Flags {
  out: string;
  everywhere?: boolean;
  units: UnitSystem;
  json?: boolean;
}

export function addMeasures(program: Command): void {
  program
    .command('measures')
    .description('write a site with the least locks, barriers and signs proposed')
    .argument('<site>', 'a site file')
    .requiredOption('--out <file>', 'the site file to write')
    .option('--everywhere', "propose measures on neighbours' property too")
    .addOption(unitsOption())
    .addOption(jsonOption())
    .action(async (path: string, flags: Flags) => {
      const given = await loadSite(path);
      const { changed, left } = within(path, () => proposeMeasures({ site: given, everywhere: flags.everywhere }));
      const site = { ...given, ...changed };
      const measures = measuresOf(site, flags.units).map(({ kind, text }) => ({ kind, text }));
      const signs = signsAmongMeasures(site, flags.everywhere).map((sign) => ({
        kind: 'sign',
        text: `${signStyle(sign.level).signalWord} sign: ${signPlace(sign, flags.units)}.`,
      }));
      writeOutput(flags.out, writeSiteFile(site));
      print(flags, { out: resolve(flags.out), measures: [...measures, ...signs], left }, () => [
        ...(measures.length + left.length > 0 ? [] : ['No lock or barrier is needed.']),
        ...[...measures, ...signs].map(({ text }) => text),
        ...(left.length > 0 ? [unmendedText(left)] : []),
        `Wrote ${flags.out}`,
      ]);
      if (left.length > 0) process.exitCode = 1;
    });
}
