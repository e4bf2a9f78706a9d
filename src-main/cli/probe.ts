import type { Command } from 'commander';
import { probe } from '../engine/field/probe';
import { readInput } from '../formats/files';
import { readPoints } from '../formats/tables/points';
import { figures, formatPercent } from '../model/quantities/format';
import type { Scenario } from '../model/site/scenarios';
import { doubtLines, jsonOption, loadCompleteSite, scenarioOption, warnAbout } from './inputs';
import { columns, print } from './output';

export function addProbe(program: Command): void {
  program
    .command('probe')
    .description('power density and share of each limit at given points')
    .argument('<site>', 'a site file')
    .requiredOption('--points <file>', 'a CSV file with the columns eastM, northM and upM')
    .addOption(scenarioOption('whatever may be on'))
    .addOption(jsonOption())
    .action(async (path: string, options: { points: string; scenario?: Scenario; json?: boolean }) => {
      const { scene } = await loadCompleteSite(path, options.scenario);
      const points = readInput(options.points, readPoints);
      const readings = probe(scene, points);
      print(options, readings, () => [
        ...columns([
          ['East (m)', 'North (m)', 'Up (m)', 'W/m²', 'Public', 'Occupational'],
          ...readings.map(({ densityWm2, publicRatio, occupationalRatio }, i) => [
            ...points[i]!.map(String),
            figures(densityWm2),
            formatPercent(publicRatio),
            formatPercent(occupationalRatio),
          ]),
        ]),
        ...doubtLines(scene),
      ]);
      warnAbout(scene);
    });
}
