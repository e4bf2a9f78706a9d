import type { Command } from 'commander';
import { type Boundary, boundariesOf } from '../engine/zones/boundary';
import { formatKeepOut } from '../model/quantities/format';
import type { UnitSystem } from '../model/quantities/units';
import type { Scenario } from '../model/site/scenarios';
import { EXPOSURE_CLASSES } from '../model/site/standard';
import { doubtLines, jsonOption, loadCompleteSite, scenarioOption, unitsOption, warnAbout } from './inputs';
import { columns, print } from './output';

interface Flags {
  sectors?: boolean;
  units: UnitSystem;
  scenario?: Scenario;
  json?: boolean;
}

export function addBoundary(program: Command): void {
  program
    .command('boundary')
    .description("each antenna's compliance boundary in the open, from its centre")
    .argument('<site>', 'a site file')
    .option('--sectors', 'also for each sector of several antennas, from its middle')
    .addOption(unitsOption())
    .addOption(scenarioOption('whatever may be on'))
    .addOption(jsonOption())
    .action(async (path: string, flags: Flags) => {
      const { scene } = await loadCompleteSite(path, flags.scenario);
      const { antennas, sectors } = boundariesOf(scene);
      const all = flags.sectors ? [...antennas, ...sectors] : antennas;
      const rowsOf = (boundary: Boundary): string[][] =>
        EXPOSURE_CLASSES.map((each) => [
          `${boundary.mast} / ${boundary.antenna}`,
          each,
          ...Object.values(boundary[each]).map((metres: number) => formatKeepOut(metres, flags.units)),
        ]);
      print(
        flags,
        all.map(({ antennaId, ...boundary }) => boundary),
        () => [
          ...columns([['Antenna', 'Limit', 'In front', 'Behind', 'Beside', 'Above', 'Below'], ...all.flatMap(rowsOf)]),
          ...doubtLines(scene),
        ],
      );
      warnAbout(scene, flags.units);
    });
}
