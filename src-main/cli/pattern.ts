import type { Command } from 'commander';
import { summarise } from '../engine/antenna/checks';
import { loadPatterns } from '../formats/patterns/from-disk';
import { figures } from '../model/quantities/format';
import { jsonOption } from './inputs';
import { columns, print } from './output';

export function addPattern(program: Command): void {
  program
    .command('pattern')
    .description('what an antenna pattern file says')
    .argument(
      '<file>',
      'MSI, NSMA, Radio Mobile, SPLAT, PAFX, Atoll, NEC-2 output or a table of angles, or a ZIP of them',
    )
    .addOption(jsonOption())
    .action((path: string, options: { json?: boolean }) => {
      const all = loadPatterns(path).map((pattern) => ({ name: pattern.name, ...summarise(pattern) }));
      const [first, ...others] = all;
      const more =
        others.length > 0
          ? [`The file holds ${all.length} patterns. This is the first; the rest are under "others".`]
          : [];
      const stated = (value: number | null, unit: string): string =>
        value === null ? 'not stated' : `${figures(value, 6)} ${unit}`;
      print(options, { ...first, warnings: [...first!.warnings, ...more], others }, () =>
        all.flatMap((summary) => [
          summary.name,
          ...columns([
            ['  Gain', stated(summary.gainDbi, 'dBi')],
            ['  Frequency', stated(summary.frequencyMhz, 'MHz')],
            ['  Horizontal beamwidth', `${summary.horizontalBeamwidthDeg.toFixed(1)}°`],
            ['  Vertical beamwidth', `${summary.verticalBeamwidthDeg.toFixed(1)}°`],
            ['  Peak, from its zero', `${summary.peakAzimuthDeg.toFixed(0)}°`],
            ['  Downtilt', `${summary.downtiltDeg.toFixed(1)}°`],
          ]),
          ...summary.warnings.map((warning) => `  Warning: ${warning}`),
        ]),
      );
    });
}
