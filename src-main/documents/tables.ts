import { summarise } from '../engine/antenna/checks';
import { inBand } from '../engine/antenna/datasheet';
import { signedDeg } from '../model/equipment/cuts';
import { ANTENNA_TYPE_NAMES, patternsFor } from '../model/equipment/equipment';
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
import { DIPOLE_GAIN_DBI, FREE_SPACE_OHMS, fromDb } from '../model/quantities/units';
import { signDistance, signPlace, signStyle } from '../model/results/signs';
import { totalDensityWm2 } from '../model/results/term-tables';
import { type AreaResult, awaitsMeasures, ratioIn, type Verdict } from '../model/results/verdict';
import { resultWord, whereIn } from '../model/results/verdict-text';
import { usesPattern } from '../model/site/methods';
import { STATUS_WORDS } from '../model/site/scenarios';
import { type Antenna, powered } from '../model/site/site';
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

function frontCells(entry: Report['antennas'][number], report: Report): TableCell[] {
  const boundary = report.boundaries().antennas.find(({ antennaId }) => antennaId === entry.antenna.id);
  return boundary
    ? EXPOSURE_CLASSES.map((each) => ({ text: formatKeepOut(boundary[each].frontM, report.options.units), bold: true }))
    : keepOutCells(entry, report);
}

/** The range over some of an antenna's bands, as stated or else as its pattern files have it. */
export function electricalTiltText(antenna: Antenna, transmitters = antenna.transmitters): string {
  const tilts = transmitters.flatMap((transmitter) => {
    const { electricalTiltDeg, electricalTiltMaxDeg } = inBand(antenna, transmitter, []);
    const stated = [electricalTiltDeg, electricalTiltMaxDeg].filter((tilt) => tilt !== undefined);
    return stated.length > 0
      ? stated
      : patternsFor(antenna, transmitter).map((file) => signedDeg(summarise(file).downtiltDeg));
  });
  const ends = [Math.min(...tilts), Math.max(...tilts)].map((tilt) => `${figures(tilt, 3)}°`);
  return tilts.length > 0 ? [...new Set(ends)].join(' to ') : '–';
}

export function antennaTable(report: Report, size: number): Content {
  const length = (metres: number): string => formatLength(metres, report.options.units);
  const isDetailed = usesPattern(report.site);
  const distances = ['Public', 'Occupational'].map((limit) => (isDetailed ? `${limit}, in front` : `${limit} circle`));
  return table(
    columnsOf(
      ['Mast', 'Antenna', 'Model'],
      ['Height on mast', 'Above ground', 'Azimuth', 'Mechanical downtilt', 'Electrical downtilt', ...distances],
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
        electricalTiltText(antenna),
        ...(isDetailed ? frontCells(entry, report) : keepOutCells(entry, report)),
      ];
    }),
    size,
  );
}

export function transmitterTable({ site, antennas }: Report, size: number): Content {
  return table(
    columnsOf(
      ['Antenna', 'Transmitter', 'Operator'],
      ['Frequency', 'Power', 'Tolerance', 'Feeder loss', 'Duty', 'Gain', 'ERP', 'EIRP'],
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
          ...[fromDb(DIPOLE_GAIN_DBI), 1].map((gain) => (working ? formatPower(working.eirpW / gain) : UNKNOWN)),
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

export function areaTable({ site, calculation, verdict, options }: Report, size: number): Content {
  const atLeast = verdict().gaps > 0 ? '≥ ' : '';
  const shown = areasThatMatter(verdict());
  const rest = verdict().areas.filter((area) => !shown.includes(area));
  const rows = shown.map((area) => {
    const fieldVm = Math.sqrt(FREE_SPACE_OHMS * totalDensityWm2(calculation(area)));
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
  const summary = `Of the ${plural(rest.length, 'other area')}, ${open > 0 ? `${open} depend on an unresolved input; as computed, ` : ''}none is above ${formatPercent(Math.max(0, ...rest.map(ratioIn)))} of its limit.`;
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
