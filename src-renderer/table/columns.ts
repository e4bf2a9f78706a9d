import { matches, searchKey } from '$model/app/search';
import { type AntennaEntry, applyAntennaEntry, modelName } from '$model/equipment/catalogue';
import { gainFor } from '$model/equipment/equipment';
import { InputError, quoted } from '$model/input/errors';
import { figures, formatBand, LENGTH_UNITS, lengthIn } from '$model/quantities/format';
import { round } from '$model/quantities/numbers';
import { parseBand, parseDuty, parsePower, parseQuantity, type UnitSystem } from '$model/quantities/units';
import { STATUS_WORDS, statusIn } from '$model/site/scenarios';
import type { Antenna, Mast, Site, Transmitter } from '$model/site/site';
import { setAntennaHeight } from '../state/actions';
import { allAntennas } from '../state/parts';

export interface Row {
  mast: Mast;
  antenna: Antenna;
  transmitter: Transmitter;
}

export interface Column {
  title: string;
  /** Whose value it is. Rows that share an antenna share its columns. */
  of: keyof Row;
  isNumber?: boolean;
  read(row: Row): string;
  write(row: Row, text: string, site: Site): void;
}

export const ANTENNA = 'Antenna';
export const FREQUENCY = 'MHz';

export function rowsOf(site: Site): Row[] {
  return site.masts.flatMap((mast) =>
    mast.antennas.flatMap((antenna) => antenna.transmitters.map((transmitter) => ({ mast, antenna, transmitter }))),
  );
}

function shift<T>(item: T, from: T[], to: T[]): void {
  to.push(...from.splice(from.indexOf(item), 1));
}

function setModel(antenna: Antenna, text: string, entries: readonly AntennaEntry[]): void {
  const exact = entries.filter((entry) => [entry.name, modelName(entry)].map(searchKey).includes(searchKey(text)));
  const found = exact.length > 0 ? exact.slice(0, 1) : entries.filter((entry) => matches(modelName(entry), text));
  if (text === '') antenna.model = '';
  else if (found.length === 1) applyAntennaEntry(antenna, found[0]!);
  else
    throw new InputError(
      `${quoted(text)} fits ${found.length > 0 ? 'several antennas' : 'no antenna'} in the catalogue`,
    );
}

/** Cells hold bare numbers, as a spreadsheet wants them, and take any unit. A name that another part has moves the row to that part. */
export function columnsFor(units: UnitSystem, entries: () => readonly AntennaEntry[]): Column[] {
  const { unit } = LENGTH_UNITS[units];
  const metres = (text: string): number => parseQuantity('length', text, { unit });
  const number = (
    title: string,
    of: Column['of'],
    read: (row: Row) => number | null,
    write: Column['write'],
  ): Column => ({
    title,
    of,
    isNumber: true,
    read: (row) => (read(row) === null ? '' : figures(read(row)!, 7)),
    write,
  });
  const words = (title: string, key: 'name' | 'operator'): Column => ({
    title,
    of: 'transmitter',
    read: ({ transmitter }) => transmitter[key],
    write: ({ transmitter }, text) => (transmitter[key] = text),
  });
  const angle = (title: string, key: 'azimuthDeg' | 'downtiltDeg'): Column =>
    number(
      title,
      'antenna',
      ({ antenna }) => antenna[key],
      ({ antenna }, text) => (antenna[key] = parseQuantity('angle', text)),
    );
  const decibels = (title: string, key: 'lossDb' | 'toleranceDb'): Column =>
    number(
      title,
      'transmitter',
      ({ transmitter }) => transmitter[key],
      ({ transmitter }, text) => (transmitter[key] = parseQuantity('decibels', text || '0')),
    );
  return [
    {
      title: 'Mast',
      of: 'antenna',
      read: ({ mast }) => mast.name,
      write(row, text, { masts }) {
        const other = masts.find(({ name }) => name === text);
        if (!other) throw new InputError(`there is no mast ${quoted(text)}`);
        shift(row.antenna, row.mast.antennas, other.antennas);
      },
    },
    {
      title: ANTENNA,
      of: 'antenna',
      read: ({ antenna }) => antenna.name,
      write({ mast, antenna, transmitter }, text, site) {
        const other = [...mast.antennas, ...allAntennas(site)].find(({ name }) => name === text);
        if (other) shift(transmitter, antenna.transmitters, other.transmitters);
        else antenna.name = text;
      },
    },
    words('Transmitter', 'name'),
    words('Operator', 'operator'),
    {
      title: 'Status',
      of: 'transmitter',
      read: ({ transmitter }) => STATUS_WORDS[transmitter.status],
      write: ({ transmitter }, text) => (transmitter.status = statusIn(text)),
    },
    {
      title: FREQUENCY,
      of: 'transmitter',
      isNumber: true,
      read: ({ transmitter }) => formatBand(transmitter).replace(' MHz', ''),
      write: ({ transmitter }, text) => Object.assign(transmitter, { frequencyMaxMhz: undefined }, parseBand(text)),
    },
    number(
      'Power (W)',
      'transmitter',
      ({ transmitter }) => transmitter.powerW,
      ({ antenna, transmitter }, text) => {
        transmitter.powerW = text ? parsePower(text, gainFor(antenna, transmitter), transmitter.lossDb) : null;
      },
    ),
    angle('Azimuth (°)', 'azimuthDeg'),
    angle('Downtilt (°)', 'downtiltDeg'),
    number(
      `On mast (${unit})`,
      'antenna',
      ({ antenna }) => lengthIn(antenna.heightM, units, 3),
      ({ antenna }, text) => setAntennaHeight(antenna, metres(text)),
    ),
    number(
      `Above ground (${unit})`,
      'antenna',
      ({ mast, antenna }) => lengthIn(mast.baseM + antenna.heightM, units, 3),
      ({ mast, antenna }, text) => setAntennaHeight(antenna, round(metres(text) - mast.baseM, 6)),
    ),
    number(
      'Gain (dBi)',
      'transmitter',
      ({ antenna, transmitter }) => gainFor(antenna, transmitter),
      ({ transmitter }, text) => {
        transmitter.gainDbi = text ? parseQuantity('gain', text) : undefined;
      },
    ),
    decibels('Loss (dB)', 'lossDb'),
    decibels('Tolerance (dB)', 'toleranceDb'),
    number(
      'Duty (%)',
      'transmitter',
      ({ transmitter }) => 100 * transmitter.duty,
      ({ transmitter }, text) => {
        if (/^0?[.,]\d+$/.test(text)) throw new InputError(`${quoted(text)} is unclear: write it with a % sign`);
        transmitter.duty = parseDuty(text || '100', { unit: '%' });
      },
    ),
    number(
      'Count',
      'transmitter',
      ({ transmitter }) => transmitter.count,
      ({ transmitter }, text) => (transmitter.count = parseQuantity('number', text || '1')),
    ),
    {
      title: 'Model',
      of: 'antenna',
      read: ({ antenna }) => antenna.model,
      write: ({ antenna }, text) => setModel(antenna, text, entries()),
    },
  ];
}
