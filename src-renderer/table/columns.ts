import { matches, searchKey } from '$model/app/search';
import { type AntennaEntry, applyAntennaEntry, modelName } from '$model/equipment/catalogue';
import { gainFor } from '$model/equipment/equipment';
import { InputError, quoted } from '$model/input/errors';
import type { FieldId } from '$model/input/mapping';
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

export type ColumnId = FieldId | 'aboveGround';

export interface Column {
  id: ColumnId;
  title: string;
  /** Whose value it is. Rows that share an antenna share its columns. */
  of: keyof Row;
  isNumber?: boolean;
  read(row: Row): string;
  write(row: Row, text: string, site: Site): void;
}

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
  const { unit, decimals } = LENGTH_UNITS[units];
  const metres = (text: string): number => parseQuantity('length', text, { unit });
  const number = (
    id: ColumnId,
    title: string,
    of: Column['of'],
    read: (row: Row) => number | null,
    write: Column['write'],
  ): Column => ({
    id,
    title,
    of,
    isNumber: true,
    read: (row) => (read(row) === null ? '' : figures(read(row)!, 7)),
    write,
  });
  const words = (id: ColumnId, title: string, key: 'name' | 'operator'): Column => ({
    id,
    title,
    of: 'transmitter',
    read: ({ transmitter }) => transmitter[key],
    write: ({ transmitter }, text) => (transmitter[key] = text),
  });
  const angle = (id: ColumnId, title: string, key: 'azimuthDeg' | 'downtiltDeg'): Column =>
    number(
      id,
      title,
      'antenna',
      ({ antenna }) => antenna[key],
      ({ antenna }, text) => (antenna[key] = parseQuantity(key === 'azimuthDeg' ? 'bearing' : 'angle', text)),
    );
  const decibels = (id: ColumnId, title: string, key: 'lossDb' | 'toleranceDb'): Column =>
    number(
      id,
      title,
      'transmitter',
      ({ transmitter }) => transmitter[key],
      ({ transmitter }, text) => (transmitter[key] = parseQuantity('decibels', text || '0')),
    );
  return [
    {
      id: 'mast',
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
      id: 'antenna',
      title: 'Antenna',
      of: 'antenna',
      read: ({ antenna }) => antenna.name,
      write({ mast, antenna, transmitter }, text, site) {
        const other = [...mast.antennas, ...allAntennas(site)].find(({ name }) => name === text);
        if (other) shift(transmitter, antenna.transmitters, other.transmitters);
        else antenna.name = text;
      },
    },
    words('transmitter', 'Transmitter', 'name'),
    words('operator', 'Operator', 'operator'),
    {
      id: 'status',
      title: 'Status',
      of: 'transmitter',
      read: ({ transmitter }) => STATUS_WORDS[transmitter.status],
      write: ({ transmitter }, text) => (transmitter.status = statusIn(text)),
    },
    {
      id: 'frequency',
      title: 'MHz',
      of: 'transmitter',
      isNumber: true,
      read: ({ transmitter }) => formatBand(transmitter).replace(' MHz', ''),
      write: ({ transmitter }, text) => Object.assign(transmitter, { frequencyMaxMhz: undefined }, parseBand(text)),
    },
    number(
      'power',
      'Power (W)',
      'transmitter',
      ({ transmitter }) => transmitter.powerW,
      ({ antenna, transmitter }, text) => {
        transmitter.powerW = text ? parsePower(text, gainFor(antenna, transmitter), transmitter.lossDb) : null;
      },
    ),
    angle('azimuth', 'Azimuth (°)', 'azimuthDeg'),
    angle('tilt', 'Downtilt (°)', 'downtiltDeg'),
    number(
      'height',
      `On mast (${unit})`,
      'antenna',
      ({ antenna }) => lengthIn(antenna.heightM, units, decimals),
      ({ antenna }, text) => setAntennaHeight(antenna, metres(text)),
    ),
    number(
      'aboveGround',
      `Above ground (${unit})`,
      'antenna',
      ({ mast, antenna }) => lengthIn(mast.baseM + antenna.heightM, units, decimals),
      ({ mast, antenna }, text) => setAntennaHeight(antenna, round(metres(text) - mast.baseM, 6)),
    ),
    number(
      'gain',
      'Gain (dBi)',
      'transmitter',
      ({ antenna, transmitter }) => gainFor(antenna, transmitter),
      ({ transmitter }, text) => {
        transmitter.gainDbi = text ? parseQuantity('gain', text) : undefined;
      },
    ),
    decibels('loss', 'Loss (dB)', 'lossDb'),
    decibels('tolerance', 'Tolerance (dB)', 'toleranceDb'),
    number(
      'duty',
      'Duty (%)',
      'transmitter',
      ({ transmitter }) => 100 * transmitter.duty,
      ({ transmitter }, text) => {
        if (/^0?[.,]\d+$/.test(text)) throw new InputError(`${quoted(text)} is unclear: write it with a % sign`);
        transmitter.duty = parseDuty(text || '100', { unit: '%' });
      },
    ),
    number(
      'count',
      'Count',
      'transmitter',
      ({ transmitter }) => transmitter.count,
      ({ transmitter }, text) => (transmitter.count = parseQuantity('number', text || '1')),
    ),
    {
      id: 'model',
      title: 'Model',
      of: 'antenna',
      read: ({ antenna }) => antenna.model,
      write: ({ antenna }, text) => setModel(antenna, text, entries()),
    },
  ];
}
