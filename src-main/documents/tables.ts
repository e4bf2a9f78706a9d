import { ANTENNA_TYPE_NAMES } from '../model/equipment';
import { figures, formatBand, formatKeepOut, formatLength, formatPower } from '../model/format';
import { EXPOSURE_CLASSES } from '../model/standard';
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
        const { name, radio, count, powerW } = transmitter;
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
