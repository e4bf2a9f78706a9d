import { spotIn } from '../engine/verdict/spot';
import { ANTENNA_TYPE_NAMES } from '../model/equipment/equipment';
import {
  figures,
  formatBand,
  formatEachPower,
  formatKeepOut,
  formatLength,
  formatPercent,
  formatPower,
  plural,
} from '../model/quantities/format';
import { signDistance, signPlace, signStyle } from '../model/results/signs';
import { type AreaResult, awaitsMeasures, ratioIn, type Verdict } from '../model/results/verdict';
import { resultWord, whereIn } from '../model/results/verdict-text';
import { STATUS_WORDS } from '../model/site/scenarios';
import { powered } from '../model/site/site';
import { EXPOSURE_CLASSES } from '../model/site/standard';
import { ACCESS_NAMES } from '../model/site/surroundings';
import { formatField } from '../model/site/survey';
import { type Column, type Content, paragraph, space, stack, table, type TableCell } from './drawing/flow';
import { ALERT } from './drawing/shapes';
import type { Report } from './report';

export const UNKNOWN: TableCell = { text: 'unknown', bold: true, colour: ALERT };

export function columnsOf(words: readonly string[], numbers: readonly string[]): Column[] {
  return [...words.map((title) => ({ title })), ...numbers.map((title) => ({ title, numeric: true }))];
}

export function keepOutCells({ antenna, result }: Report['antennas'][number], { options }: Report): TableCell[] {
  return EXPOSURE_CLASSES.map((exposureClass) => {
    if (antenna.transmitters.length === 0) return 'not fed';
    return result.radiiM ? { text: formatKeepOut(result.radiiM[exposureClass], options.units), bold: true } : UNKNOWN;
  });
}

export function antennaTable(report: Report, size: number): Content {
  const length = (metres: number): string => formatLength(metres, report.options.units);
  return table(
    columnsOf(
      ['Mast', 'Antenna', 'Model'],
      ['Height on mast', 'Above ground', 'Azimuth', 'Downtilt', 'Public circle', 'Occupational circle'],
    ),
    report.antennas.map((entry) => {
      const { mast, antenna } = entry;
      return [
        mast.name,
        antenna.name,
        antenna.model || ANTENNA_TYPE_NAMES[antenna.type],
        length(antenna.heightM),
        length(mast.baseM + antenna.heightM),
        `${figures(antenna.azimuthDeg)}°`,
        `${figures(antenna.downtiltDeg)}°`,
        ...keepOutCells(entry, report),
      ];
    }),
    size,
  );
}

export function transmitterTable({ site, antennas }: Report, size: number): Content {
  return table(
    columnsOf(
      ['Antenna', 'Transmitter', 'Operator'],
      ['Frequency', 'Power', 'Tolerance', 'Feeder loss', 'Duty', 'Gain', 'EIRP'],
    ),
    antennas.flatMap(({ mast, antenna, result }) =>
      antenna.transmitters.map((transmitter) => {
        const working = result.workings.find(({ transmitterId }) => transmitterId === transmitter.id);
        const { name, radio, count, powerW, status } = powered(antenna, transmitter);
        return [
          site.masts.length > 1 ? `${mast.name} / ${antenna.name}` : antenna.name,
          [radio ? `${name} (${radio.name})` : name, status !== 'existing' && STATUS_WORDS[status].toLowerCase()]
            .filter(Boolean)
            .join(', '),
          transmitter.operator || '–',
          formatBand(transmitter),
          powerW === null ? UNKNOWN : formatEachPower(count, powerW),
          `${figures(transmitter.toleranceDb)} dB`,
          `${figures(transmitter.lossDb)} dB`,
          `${figures(100 * transmitter.duty)} %`,
          working ? `${figures(working.gainDbi)} dBi` : '–',
          working ? formatPower(working.eirpW) : UNKNOWN,
        ];
      }),
    ),
    size,
  );
}

/** Ink and tint. */
export const VERDICT_COLOURS: Record<Verdict['status'], [string, string]> = {
  over: [ALERT, '#fdeae8'],
  incomplete: ['#7a5200', '#fff4d6'],
  compliant: ['#17693a', '#e3f4e9'],
};

/** A site that only awaits its measures is neither green nor red. */
export function coloursOf(verdict: Verdict): [string, string] {
  return VERDICT_COLOURS[awaitsMeasures(verdict) ? 'incomplete' : verdict.status];
}

/** With more areas than this, only those that matter are listed: what is not within, and the highest of the rest. */
const MOST_AREAS = 16;

export function areasThatMatter({ areas }: Verdict): AreaResult[] {
  if (areas.length <= MOST_AREAS) return areas;
  const worstFirst = [...areas].sort((a, b) => ratioIn(b) - ratioIn(a));
  return worstFirst.filter(
    ({ status }, i) => i < MOST_AREAS / 2 || status === 'over' || (status === 'incomplete' && i < MOST_AREAS),
  );
}

export function resultCell(area: AreaResult, text = resultWord(area)): TableCell {
  return area.status === 'compliant' ? text : { text: text.toUpperCase(), bold: true, colour: ALERT };
}

export function areaTable({ site, scene, verdict, options }: Report, size: number): Content {
  const atLeast = verdict().gaps > 0 ? '≥ ' : '';
  const shown = areasThatMatter(verdict());
  const rest = verdict().areas.filter((area) => !shown.includes(area));
  const rows = shown.map((area) => {
    const { id, scenario, worstAt } = area;
    const { fieldVm } = spotIn(scene, { areaId: id, scenario, at: [worstAt.eastM, worstAt.northM, worstAt.upM] });
    const [forPublic, forWorkers] = [area.publicRatio, area.occupationalRatio].map(formatPercent) as [string, string];
    const figure = (text: string): string => atLeast + text;
    return [
      area.title,
      ACCESS_NAMES[area.access],
      whereIn(site, area, options.units) || '–',
      atLeast + formatField(fieldVm),
      figure(forPublic),
      figure(forWorkers),
      resultCell(area),
    ];
  });
  const open = rest.filter(({ status }) => status !== 'compliant').length;
  const summary = `Of the ${plural(rest.length, 'other area')}, ${open > 0 ? `${open} cannot be called clear, for what is not known; as computed, ` : ''}none is above ${formatPercent(Math.max(0, ...rest.map(ratioIn)))} of its limit.`;
  return stack(
    table(
      [
        ...columnsOf(['Area', 'Access', 'Worst spot'], ['Field', 'Public limit', 'Occupational limit']),
        { title: 'Result' },
      ],
      rows,
      size,
    ),
    ...(rest.length > 0 ? [space(4), paragraph(summary, { size })] : []),
  );
}

export function signTable({ maintenance, options: { units } }: Report, size: number): Content {
  const rows = maintenance().signs.map((sign, i) => [
    `S${i + 1}`,
    signStyle(sign.level).signalWord,
    signPlace(sign, units),
    signDistance(sign, units),
  ]);
  return table(columnsOf(['Sign', 'Signal word', 'Where', 'It says'], []), rows, size);
}
