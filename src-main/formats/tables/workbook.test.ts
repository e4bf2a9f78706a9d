import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { imported, radiosOf, read } from '../inventory/testing';
import { decodeText } from '../text';

const HEADER = ['Site', 'Lat', 'Lon', 'Height (m)', 'Frequency (MHz)', 'EIRP (W)', 'Count', 'Duty'];
const ROW = ['Hill', 47, 8, 20, 900, 100, 4, 1];

function workbook(rows, cells = {}, bookType = 'xlsx') {
  const sheet = Object.assign(utils.aoa_to_sheet([HEADER, ...rows]), cells);
  return write({ SheetNames: ['List'], Sheets: { List: sheet } }, { type: 'buffer', bookType });
}

function withRows(count, content) {
  const parts = unzipSync(workbook([ROW]));
  const more = Array.from({ length: count }, (_, i) => `<row r="${i + 3}">${content}</row>`).join('');
  parts['xl/worksheets/sheet1.xml'] = strToU8(
    strFromU8(parts['xl/worksheets/sheet1.xml']).replace('</sheetData>', `${more}$&`),
  );
  return zipSync(parts, { level: 0 });
}

it.each(['xlsx', 'xls', 'ods', 'xlml'])('fills merged cells down in %s', async (bookType) => {
  const merges = ['A2:A3', 'G2:G3'].map((range) => utils.decode_range(range));
  const sites = await imported(
    workbook([ROW, [null, 47, 8, 20, 1800, 100, null, 1]], { '!merges': merges }, bookType),
    { dutyUnit: 'fraction' },
  );
  expect(sites.flatMap(radiosOf)).toMatchObject([{ count: 4 }, { count: 4, frequencyMhz: 1800 }]);
  expect(sites).toHaveLength(1);
});

it('reads what a number format says', async () => {
  const cells = { F2: { t: 'n', v: 1.234, z: '0.000 "kW"' }, H2: { t: 'n', v: 0.75, z: '0%' } };
  expect(radiosOf((await imported(workbook([ROW], cells)))[0])).toMatchObject([{ powerW: 1234, duty: 0.75 }]);
});

it.each([
  [{ t: 'e', v: 0x2a }, 'the error #N/A'],
  [{ t: 'n', v: 45_000, z: 'd-mmm' }, 'is not a number'],
])('makes a bad row of %o, and no default', async (G2, cause) =>
  expect((await read(workbook([ROW], { G2 }))).badRows).toEqual([expect.stringContaining(cause)]),
);

it('and of a formula with no stored value', async () => {
  const cells = '<c r="A3"><v>1</v></c><c r="B3"><v>47</v></c><c r="C3"><v>8</v></c><c r="D3"><f>D2*2</f></c>';
  expect((await read(withRows(1, cells))).badRows).toEqual([expect.stringContaining('no stored value')]);
});

it('passes over blank rows, and refuses too many others', async () => {
  expect((await read(withRows(600_000, '<c s="1"/>'))).rowCount).toBe(1);
  await expect(read(withRows(500_001, '<c><v>1</v></c>'))).rejects.toThrow('over 500000 rows');
}, 60_000);

it('asks about a sheet of antennas with other headers', async () => {
  const Sheets = { A: utils.aoa_to_sheet([HEADER, ROW]), B: utils.aoa_to_sheet([HEADER.slice(0, 6), ROW]) };
  const bytes = write({ SheetNames: ['A', 'B'], Sheets }, { type: 'buffer', bookType: 'xlsx' });
  expect((await imported(bytes))[0].missing).toEqual([expect.stringContaining('the sheet "B"')]);
  expect((await imported(bytes, { ignored: ['B'] }))[0].missing).toEqual([]);
});

// The bytes are from Python's codecs.
it.each([
  ['Москва', 'cceef1eae2e0'],
  ['Новосибирск', 'eecfd7cfd3c9c2c9d2d3cb'],
  ['Αθήνα', 'c1e8deede1'],
  ['Žďár nad Sázavou', '8eefe172206e61642053e17a61766f75'],
  ['Łódź', 'a3f3649f'],
  ['São João', '53e36f204a6fe36f'],
  ['서울', 'bcadbfef'],
  ['北京', 'b1b1bea9'],
  ['高雄基地台', 'b0aab6afb0f2a661a578'],
  ['東京', '938c8b9e'],
])('finds the code page of %s', (name, hex) =>
  expect(
    decodeText(Buffer.concat([Buffer.from('Site,Lat\n'), Buffer.from(hex, 'hex'), Buffer.from(',47')])).text,
  ).toContain(name),
);

function zipped(...sheets) {
  const book = utils.book_new();
  sheets.forEach((rows, i) => utils.book_append_sheet(book, utils.aoa_to_sheet(rows), `List ${i + 1}`));
  return unzipSync(write(book, { type: 'buffer', bookType: 'xlsx' }));
}

it('refuses a workbook that has lost a sheet, or is wider than the limit', async () => {
  const rows = [
    ['Site', 'Lat', 'Lon'],
    ['Hill', 47, 8],
  ];
  const { 'xl/worksheets/sheet2.xml': lost, ...parts } = zipped(rows, rows);
  await expect(read(zipSync(parts))).rejects.toThrow('its sheet "List 2" is damaged');
  await expect(read(zipSync(zipped([...rows, Array(501).fill(1)])))).rejects.toThrow('over 500 columns');
});
