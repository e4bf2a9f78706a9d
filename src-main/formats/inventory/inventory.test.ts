import { describe, expect, it } from 'vitest';
import { mappingSchema } from '../../model/input/mapping';
import { transmittersOf } from '../../model/site/site';
import { planArrivals, storeArrivals } from '../../store/inventory';
import { scratchStore } from '../../store/testing';
import { builtInCatalogue } from '../built-in-catalogue';
import { siteToJson } from '../site-file';
import { writeXlsx } from '../tables/write';
import { readInventory } from './read';

const HEADER = 'Site,Latitude,Longitude,Antenna,Height (m),Azimuth,Frequency (MHz),Power (W),Gain (dBi),Operator';
const ROWS = [
  'Mühlberg Süd,49.56,16.07,A1,30.48,120,900,100,17.15,Télé Réseau',
  'Mühlberg Süd,49.56,16.07,A1,30.48,120,1800,1000,17.15,Télé Réseau',
  'Côte Dorée,50.25,15.5,B1,15.24,0,450,10,8.15,Sécurité',
];
const CLEAN = [HEADER, ...ROWS].join('\n');
const cells = CLEAN.split('\n').map((line) => line.split(','));
const catalogue = builtInCatalogue().filter(({ kind }) => kind === 'antenna');

const read = (content, mapping = {}) =>
  readInventory({ bytes: Buffer.from(content), mapping: mappingSchema.parse(mapping), catalogue });
const sitesOf = async (content, mapping?) =>
  planArrivals(undefined, (await read(content, mapping)).sites).map(({ site }) => site);
const rounded = (sites) =>
  JSON.parse(
    JSON.stringify(
      sites.map((site) => siteToJson(site)),
      (key, value) => (key === 'id' ? undefined : typeof value === 'number' ? +value.toFixed(5) : value),
    ),
  );
/** The clean table with one column's header and cells replaced. */
const withColumn = (index, ...values) => cells.map((row, i) => row.with(index, values[i]).join(',')).join('\n');

it('groups rows into sites, antennas and transmitters', async () => {
  expect(await sitesOf(CLEAN)).toMatchObject([
    {
      name: 'Mühlberg Süd',
      latitude: 49.56,
      longitude: 16.07,
      missing: [],
      masts: [
        {
          antennas: [
            {
              name: 'A1',
              heightM: 30.48,
              azimuthDeg: 120,
              gainDbi: 17.15,
              transmitters: [
                { frequencyMhz: 900, powerW: 100, operator: 'Télé Réseau' },
                { frequencyMhz: 1800, powerW: 1000 },
              ],
            },
          ],
        },
      ],
    },
    { name: 'Côte Dorée' },
  ]);
});

describe('a table gives the same sites', () => {
  const semicolons = CLEAN.replaceAll(',', ';').replaceAll('.', ',');
  const numbers = cells.map((row) => row.map((cell) => (Number.isNaN(+cell) ? cell : +cell)));
  // By hand: 30.48 m is 100 ft, 100 W is 50 dBm, 17.15 dBi is 15 dBd, and 49.56° is 49°33'36".
  it.each([
    ['with a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}\r\n`],
    ['as UTF-16 with tabs', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['in Windows-1252', Buffer.from(CLEAN, 'latin1')],
    ['with semicolons and decimal commas', semicolons],
    ['with thousands marks', semicolons.replace(';1000;', ';1 000,0;')],
    ['with title rows and empty rows', `Antenna list\nAs of May,,\n\n${HEADER}\n,,,\n${ROWS.join('\n\n')}\n,,,,\n`],
    ['with headers in capitals', [HEADER.toUpperCase(), ...ROWS].join('\n')],
    ['with coordinates in scientific notation', withColumn(1, 'Lat', '4.956E+01', '4.956E+01', '5.025E+01')],
    ['with a no-break space in a name', CLEAN.replace('g S', 'g\u00a0S')],
    ['with a delimiter after every row', [HEADER, ...ROWS.map((row) => `${row},`)].join('\n')],
    ['in feet', withColumn(4, 'Height [ft]', '100', '100', '50')],
    ['with units in the cells', withColumn(7, 'TX power', '50 dBm', '1 kW', '10W')],
    ['in dBd', withColumn(8, 'Gain dBd', '15', '15', '6')],
    ['in degrees and minutes', withColumn(1, 'Lat', '49°33.6′N', '49 33 36 N', "50°15'")],
    [
      'as the second sheet of a workbook',
      writeXlsx([
        { name: 'Read me', rows: [['Antennas of the region']] },
        { name: 'List', rows: numbers },
      ]),
    ],
  ])('%s', async (_, content) => {
    expect(rounded(await sitesOf(await content))).toEqual(rounded(await sitesOf(CLEAN)));
  });
});

describe('what changes a zone is asked, never guessed', () => {
  it.each([
    ['powerUnit', withColumn(7, 'TX power', '50', '60', '40'), 'dBm'],
    ['powerKind', withColumn(7, 'Radiated power (W)', '100', '1000', '10'), 'transmitter'],
    ['gainUnit', withColumn(8, 'Gain', '15', '15', '6'), 'dBd'],
    ['lengthUnit', withColumn(4, 'Height', '100', '100', '50'), 'ft'],
    ['frequencyUnit', withColumn(6, 'Frequency', '0.9', '1.8', '0.45'), 'GHz'],
  ])('%s', async (key, table, answer) => {
    expect(await read(table)).toMatchObject({ questions: [{ key, answered: false }], sites: [] });
    expect(rounded(await sitesOf(table, { [key]: answer }))).toEqual(rounded(await sitesOf(CLEAN)));
  });

  it('the sign of tilt', async () => {
    const table = withColumn(5, 'Tilt', '-4', '-4', '0');
    expect((await read(table)).questions).toMatchObject([{ key: 'tiltSign', column: 'Tilt' }]);
    expect((await sitesOf(table, { tiltSign: 'up' }))[0].masts[0].antennas[0].downtiltDeg).toBe(4);
  });

  it('an unclear 1,250', async () => {
    const table = 'Site;Lat;Lon;Height (m);Frequency (MHz);Power (W);Gain (dBi)\nS;49;16;30;900;1,250;17';
    expect((await read(table)).questions).toMatchObject([{ key: 'decimalMark', column: 'Power (W)' }]);
    const power = async (decimalMark) =>
      transmittersOf((await sitesOf(table, { decimalMark }))[0])[0].transmitter.powerW;
    expect([await power('point'), await power('comma')]).toEqual([1250, 1.25]);
  });
});

it('takes ERP back to the connector', async () => {
  // 15 dBd is 31.62 times, so 3162.28 W ERP is 100 W.
  const [site] = await sitesOf(withColumn(7, 'ERP (W)', '3162.28', '1', '1'));
  expect(transmittersOf(site)[0].transmitter.powerW).toBeCloseTo(100, 3);
});

it('reads UTM', async () => {
  // Zone 33's central meridian is 15° E, at an easting of 500 km.
  const [site] = await sitesOf('Site,Easting,Northing,Zone\nS,500000,0,33N');
  expect([site.latitude, site.longitude]).toEqual([expect.closeTo(0, 8), expect.closeTo(15, 8)]);
});

it('matches a model in the catalogue', async () => {
  const [site] = await sitesOf('Site,Lat,Lon,Model,Height (m),Frequency (MHz),Power (W)\nS,49,16,ov 200.2,20,216,10');
  expect(site.masts[0].antennas[0].gainDbi).toBe(7.6);
});

it('lists a bad row with its number and cause, and marks its site', async () => {
  const table = CLEAN.replace(',1000,', ',lots,');
  expect((await read(table)).badRows).toEqual([expect.stringMatching(/3: .*lots/)]);
  expect((await sitesOf(table)).map(({ missing }) => missing.length)).toEqual([1, 0]);
});

it('leaves an unknown power unknown, and flags it and implausible values', async () => {
  const table = withColumn(7, 'Power (W)', '', '90000', '10');
  expect(transmittersOf((await sitesOf(table))[0])[0].transmitter.powerW).toBeNull();
  expect((await read(table)).warnings.join()).toMatch(/no power.*implausibly high/);
});

it('keeps the antenna of a system with no frequency, and says what is missing', async () => {
  const table = 'Site,Lat,Lon,Height (m),System\nS,49,16,20,LTE';
  expect((await sitesOf(table))[0]).toMatchObject({
    masts: [{ antennas: [{ heightM: 20, transmitters: [] }] }],
    missing: expect.arrayContaining([expect.stringContaining('LTE')]),
  });
  expect(
    transmittersOf((await sitesOf(table, { defaults: { frequency: '800 MHz' } }))[0])[0].transmitter.frequencyMhz,
  ).toBe(800);
});

describe('nothing that enlarges a zone is lost unnoticed', () => {
  const BASE = 'Site,Lat,Lon,Antenna,Height (m),Frequency (MHz),Power (W),Gain (dBi),Operator';
  const GOOD = 'S,49,16,A1,30,900,10,10,Op';
  const tableOf = (...rows) => [BASE, ...rows].join('\n');
  async function afterImports(...tables) {
    const store = scratchStore();
    for (const table of tables)
      storeArrivals(store, planArrivals(store, (await read(table, { powerKind: 'transmitter' })).sites));
    return store.site(store.search('').sites[0].id).site;
  }

  it.each([
    ['System', 'frequency', 'Frequency (MHz)'],
    ['Band', 'frequency', 'Frequency (MHz)'],
    ['Height (m ASL)', 'height', 'Height (m)'],
    ['Height (tower) (m)', 'height', 'Height (m)'],
    ['No. of carriers', 'count', 'No. of carriers'],
  ])('with a column %s in front', async (header, id, expected) => {
    expect((await read(`${header},${BASE}\n3,${GOOD}`)).columns[id]).toBe(expected);
  });

  it.each([
    ['a height above the sea', [tableOf(GOOD).replace('Height (m)', 'Height (ft AMSL)')]],
    ['an antenna with neither frequency nor power', [tableOf(GOOD, 'S,49,16,A2,4,?,?,17,Op')]],
    ['cells shifted by a thousands mark', [tableOf(GOOD, 'S,49,16,A2,4,900,1,000,17,')]],
    [
      'a bad row, and then an unrelated import',
      [tableOf(GOOD, 'S,49,16,A2,4,900,lots,17,Op'), tableOf('S,49,16,B1,30,900,1,1,Other')],
    ],
    ['no gain, beside radiated power', [tableOf('S,49,16,A1,30,900,10 W EIRP,,Op', 'S,49,16,A1,30,1800,100,,Op')]],
    [
      'no gain, after radiated power',
      [tableOf('S,49,16,A1,30,900,10 W EIRP,,Op'), tableOf('S,49,16,A1,30,900,100,,Op')],
    ],
    ['a schedule of an incomplete site', [`${BASE},Incomplete\n${GOOD},yes`]],
  ])('%s leaves the site incomplete', async (_, tables) => {
    expect((await afterImports(...tables)).missing).toHaveLength(1);
  });

  it('but a mended row, radiated power alone and an antenna that is said to be idle do not', async () => {
    const mended = await afterImports(
      tableOf(GOOD, 'S,49,16,A2,4,900,lots,17,Op'),
      tableOf('S,49,16,A2,4,900,9,17,Op'),
    );
    const radiated = await afterImports(tableOf('S,49,16,A1,30,900,10 W EIRP,,Op'));
    const idle = await afterImports(`${BASE},Transmitter\n${GOOD},T1\nS,49,16,A2,4,,,17,,none`);
    expect([mended.missing, radiated.missing, idle.missing]).toEqual([[], [], []]);
  });

  it('radiated power leaves a stored gain alone, and an unknown power replaces a stored one', async () => {
    const site = await afterImports(tableOf(GOOD), tableOf('S,49,16,A1,30,900,50 W EIRP,,Op'));
    expect(site.masts[0].antennas[0]).toMatchObject({ gainDbi: 10, transmitters: [{ powerW: 50, gainDbi: 0 }] });
    expect(
      transmittersOf(await afterImports(tableOf(GOOD), tableOf('S,49,16,A1,30,900,?,10,Op')))[0].transmitter.powerW,
    ).toBeNull();
  });

  it('stray quotation marks are refused', async () => {
    const ditto = GOOD.replace('Op', '"');
    await expect(read(tableOf(GOOD, ditto, ditto))).rejects.toThrow('row 3: a quotation mark joins');
    await expect(read(tableOf(GOOD, ditto, GOOD))).rejects.toThrow('never closed');
  });
});

it('flags swapped coordinates', async () => {
  const { warnings } = await read(`${CLEAN}\nOdd,16.1,49.6,C1,20,0,450,10,8,X`);
  expect(warnings.join()).toMatch(/swapped for Odd/);
});

it('updates on a second import, and undoes each as one step', async () => {
  const store = scratchStore();
  async function bringIn(table) {
    const arrivals = planArrivals(store, (await read(table)).sites);
    storeArrivals(store, arrivals);
    return arrivals;
  }
  await bringIn(CLEAN);
  const [first, second] = await bringIn(CLEAN.replace(',100,', ',80,'));
  expect(first).toMatchObject({ outcome: 'changed', changes: [expect.stringMatching(/100 to 80/)] });
  expect([second.outcome, store.search('').total]).toEqual(['unchanged', 2]);
  store.travel('undo');
  expect(transmittersOf(store.site(first.id).site).map(({ transmitter }) => transmitter.powerW)).toEqual([100, 1000]);
  store.travel('undo');
  expect(store.search('').total).toBe(0);
});
