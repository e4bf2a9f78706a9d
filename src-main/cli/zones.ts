import type { Command } from 'commander';
import { planZones } from '../engine/zones/zones';
import { boxOf } from '../model/geometry/geometry';
import { formatKeepOut, plural } from '../model/quantities/format';
import type { UnitSystem } from '../model/quantities/units';
import { LEVEL_IDS, LEVELS } from '../model/results/levels';
import { sliceAt, sliceName, sliceWarnings } from '../model/results/slice';
import type { Scenario } from '../model/site/scenarios';
import {
  doubtLines,
  heightOption,
  jsonOption,
  loadCompleteSite,
  scenarioOption,
  unitsOption,
  warnAbout,
} from './inputs';
import { columns, print, warn } from './output';

export function addZones(program: Command): void {
  program
    .command('zones')
    .description('outlines of the keep-out zones of all antennas together')
    .argument('<site>', 'a site file')
    .addOption(heightOption())
    .addOption(unitsOption())
    .addOption(scenarioOption('whatever may be on'))
    .addOption(jsonOption())
    .action(
      async (path: string, options: { height?: number; units: UnitSystem; scenario?: Scenario; json?: boolean }) => {
        const { site, scene } = await loadCompleteSite(path, options.scenario);
        const slice = sliceAt(options.height);
        const zones = planZones(scene, { slice });
        const rows = LEVEL_IDS.map((id) => {
          const { minX, minY, maxX, maxY } = boxOf(zones[id].flat(2));
          const [across, down] = [maxX - minX, maxY - minY].map((metres) => formatKeepOut(metres, options.units));
          const extent = `${plural(zones[id].length, 'zone')}, ${across} west to east and ${down} south to north`;
          return [LEVELS[id].name, zones[id].length > 0 ? extent : 'nowhere'];
        });
        print(options, zones, () => [
          `${site.name}, ${sliceName(site, slice, options.units)}`,
          ...columns(rows),
          ...doubtLines(scene),
        ]);
        warn(sliceWarnings(site, slice));
        warnAbout(scene, options.units);
      },
    );
}
