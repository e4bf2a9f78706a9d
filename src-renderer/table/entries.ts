import { tsvFormatRows, tsvParseRows } from 'd3-dsv';
import { InputError, quoted, within } from '$model/input/errors';
import { FieldError, validate } from '$model/input/validate';
import { antennaSchema, type Site, transmitterSchema, withNewIds } from '$model/site/site';
import { newTransmitter } from '../state/actions';
import { ANTENNA, type Column, FREQUENCY, type Row, rowsOf } from './columns';

/** What is typed, filled or pasted into one row. One with no transmitter's id is a new row. */
export interface Entry {
  id?: string;
  cells: [Column, string][];
}

const FORMULA = /^[=+\-@\t\r]/;

/** As a spreadsheet takes it. Text that it would run as a formula is marked as text. */
export function toClipboard(rows: string[][]): string {
  return tsvFormatRows(
    rows.map((cells) => cells.map((cell) => (FORMULA.test(cell) && Number.isNaN(Number(cell)) ? `'${cell}` : cell))),
  );
}

export function fromClipboard(text: string): string[][] {
  return tsvParseRows(text.replace(/(\r?\n)+$/, '')).map((cells) =>
    cells.map((cell) => cell.replace(/^'(?=[=+\-@])/, '').trim()),
  );
}

/** On the antenna that the row names; on a copy of the last row's if there is no such; and else on the last row's own. */
function addRow(site: Site, last: Row, { cells }: Entry): string {
  const name = cells.find(([{ title }]) => title === ANTENNA)?.[1] || last.antenna.name;
  let { mast, antenna } = rowsOf(site).find((row) => row.antenna.name === name) ?? last;
  if (antenna.name !== name) {
    mast = last.mast;
    antenna = mast.antennas[mast.antennas.push({ ...withNewIds({ ...antenna, transmitters: [] }), name }) - 1]!;
  }
  if (!cells.some(([{ title }]) => title === FREQUENCY)) throw new InputError(`a new row needs its ${FREQUENCY}`);
  const transmitter = newTransmitter(site, mast, antenna.transmitters.at(-1));
  antenna.transmitters.push(transmitter);
  return transmitter.id;
}

function check({ antenna, transmitter }: Row): void {
  try {
    validate(transmitterSchema, transmitter);
    validate(antennaSchema, { ...antenna, patterns: [], gainDbi: 0, transmitters: [] });
  } catch (error) {
    throw error instanceof FieldError ? new InputError(error.reason) : error;
  }
}

/** Writes the cells that differ from what they showed. Throws, naming the cell, at the first that makes no sense. */
export function enter(site: Site, entries: readonly Entry[], lastId: string): void {
  const rowOf = (id: string): Row => rowsOf(site).find(({ transmitter }) => transmitter.id === id)!;
  const ids = entries.map((entry) => entry.id ?? addRow(site, rowOf(lastId), entry));
  const changes = entries.map(({ id, cells }, i) => {
    const row = rowOf(ids[i]!);
    return cells
      .filter(([column, text]) => column.read(row) !== text || (!id && column.title.startsWith('Gain')))
      .sort(([a], [b]) => rankOf(a) - rankOf(b));
  });
  const given = new Map<string, string>();
  changes.forEach((cells, i) => {
    let row = rowOf(ids[i]!);
    for (const [column, text] of cells) {
      within(`${column.title} of ${row.transmitter.name}`, () => {
        const [key, before] = [`${row[column.of].id} ${column.title}`, row.antenna];
        if (column.read(row) !== text) column.write(row, text, site);
        check(row);
        if (column.title === ANTENNA || column.title === 'Mast') row = rowOf(ids[i]!);
        if (row.antenna !== before) return;
        if ((given.get(key) ?? text) !== text)
          throw new InputError(`another row gives ${quoted(given.get(key)!)} for the same antenna`);
        given.set(key, text);
      });
    }
  });
}

/** A model comes before its gain, and the gain and the loss before a radiated power is converted. */
function rankOf({ title }: Column): number {
  return title === ANTENNA ? -2 : title === 'Model' ? -1 : title.startsWith('Power') ? 1 : 0;
}
