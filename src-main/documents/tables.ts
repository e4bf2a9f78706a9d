import { ANTENNA_TYPE_NAMES } from '../model/equipment';
import { figures, formatBand, formatKeepOut, formatLength, formatPercent, formatPower } from '../model/format';
import { signDistance, signPlace, signStyle } from '../model/signs';
import { powered } from '../model/site';
import { EXPOSURE_CLASSES } from '../model/standard';
import { ACCESS_NAMES } from '../model/surroundings';
import { resultWord, type Verdict, whereIn } from '../model/verdict';
import { type Column, type Content, table, type TableCell } from './drawing/flow';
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
        const { name, radio, count, powerW } = powered(antenna, transmitter);
        return [
          site.masts.length > 1 ? `${mast.name} / ${antenna.name}` : antenna.name,
          radio ? `${name} (${radio.name})` : name,
          transmitter.operator || '–',
          formatBand(transmitter),
          powerW === null ? UNKNOWN : `${count > 1 ? `${count} × ` : ''}${formatPower(powerW)}`,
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

export function areaTable({ site, verdict, options }: Report, size: number): Content {
  const atLeast = verdict().gaps > 0 ? '≥ ' : '';
  return table(
    [...columnsOf(['Area', 'Access', 'Worst spot'], ['Public limit', 'Occupational limit']), { title: 'Result' }],
    verdict().areas.map((area) => {
      const word = resultWord(area);
      return [
        area.name,
        ACCESS_NAMES[area.access],
        whereIn(site, area, options.units) || '–',
        atLeast + formatPercent(area.publicRatio),
        atLeast + formatPercent(area.occupationalRatio),
        area.status !== 'compliant' ? { text: word.toUpperCase(), bold: true, colour: ALERT } : word,
      ];
    }),
    size,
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
