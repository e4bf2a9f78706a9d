import { produce } from 'immer';
import { expect, it } from 'vitest';
import { roofSite } from '../state/testing';
import { columnsFor, rowsOf } from './columns';
import { enter } from './entries';
import { entriesFrom } from './paste';

const COLUMNS = columnsFor('metric', () => []);

/** Pastes at a row, or with none into the new row. */
function pasted(text, column = 'mast', row = undefined) {
  const before = roofSite();
  const ids = rowsOf(before).map(({ transmitter }) => transmitter.id);
  const entries = entriesFrom(
    text,
    { ids: [ids[row]], columns: COLUMNS.filter(({ id }) => id === column) },
    ids,
    COLUMNS,
  );
  let entered;
  const site = produce(before, (draft) => void (entered = enter(draft, entries, ids.at(-1))));
  return { entered, rows: rowsOf(site), old: rowsOf(before) };
}

it('adds rows in the new row, each sector on its own side, and leaves the others alone', () => {
  const { rows, old, entered } = pasted('900\t5\t90\n1800\t6\t90\n900\t7\t180', 'frequency');
  expect(rows.slice(0, 2).map(({ antenna }) => antenna)).toEqual(old.map(({ antenna }) => antenna));
  expect(
    rows.slice(2).map(({ antenna: { name, eastM, northM }, transmitter }) => [name, eastM, northM, transmitter.powerW]),
  ).toEqual([
    ['A3', 0.5, 0, 5],
    ['A3', 0.5, 0, 6],
    ['A4', 0, -0.5, 7],
  ]);
  expect(entered).toEqual({ addedRows: 3, replacedCells: 0, replacedRows: 0 });
});

it('counts what it overwrites', () =>
  expect(pasted('900\t5\n800\t6\n700\t7', 'frequency', 0).entered).toEqual({
    addedRows: 1,
    replacedCells: 3,
    replacedRows: 2,
  }));

it("reads a list's headers with their units, in any order", () => {
  // By hand: 100 ft is 30.48 m above the ground and 20.48 m up the mast; 1000 W EIRP at 20 dBi is 10 W.
  const { antenna, transmitter } = pasted(
    'EIRP (W)\tSector\tHeight AGL (ft)\tFreq (GHz)\tGain (dBi)\n1000\tB\t100\t3.5\t20',
  ).rows[2];
  expect([antenna.name, antenna.heightM, transmitter.frequencyMhz]).toEqual(['B', 20.48, 3500]);
  expect(transmitter.powerW).toBeCloseTo(10);
});

it.each([
  ['Antenna\tMHz\tAzimuth\nA1\t900\t45', 'there already'],
  ['Antenna\tMHz\tPower (W)\tMIMO layers\nB\t900\t5\t4', 'no column for "MIMO layers"'],
  ['Antenna\tPower (W)\nB\t5', 'needs its MHz'],
])('refuses %j', (text, cause) => expect(() => pasted(text)).toThrow(cause));
