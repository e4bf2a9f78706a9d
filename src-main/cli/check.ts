import type { Command } from 'commander';
import { assess } from '../engine/assess';
import { refuseUncovered } from '../engine/sources';
import { verdictOf } from '../engine/verdict/verdict';
import { within } from '../model/errors';
import { formatPercent } from '../model/format';
import { noteText } from '../model/note';
import type { UnitSystem } from '../model/units';
import { headline, resultWord, whereIn } from '../model/verdict';
import { jsonOption, loadSite, unitsOption } from './inputs';
import { columns, print, warn } from './output';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('whether anyone can stand where a limit is passed; exit status 1 if so, or if that is not known')
    .argument('<site>', 'a site file')
    .addOption(unitsOption())
    .addOption(jsonOption())
    .action((path: string, options: { units: UnitSystem; json?: boolean }) => {
      const site = loadSite(path);
      within(path, () => refuseUncovered(site));
      const verdict = verdictOf(site);
      const warnings = assess(site).notes.map(noteText);
      const areas = verdict.areas.map(({ id, surfaceId, ...area }) => area);
      print(options, { ...verdict, areas, warnings }, () => [
        `${site.name}: ${headline(site, verdict, options.units)}.`,
        ...columns([
          ['Area', 'Access', 'Public', 'Occupational', 'Result', 'Worst spot'],
          ...verdict.areas.map((area) => [
            area.name,
            area.access,
            formatPercent(area.publicRatio),
            formatPercent(area.occupationalRatio),
            resultWord(area),
            whereIn(site, area, options.units),
          ]),
        ]),
      ]);
      if (!options.json) warn(warnings);
      process.exitCode = verdict.compliant ? 0 : 1;
    });
}
