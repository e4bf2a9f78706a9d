import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SEEDED } from '../../engine/testing';
import { scratchStore } from '../../store/testing';
import { withFlags } from './left-out';
import { imported, listOf, radiosOf, read } from './testing';

const BAND = { 'Frequency (MHz)': 900 };
const LEVEL = { ...BAND, 'Height (m)': 20 };
const RADIO = { ...BAND, 'EIRP (W)': 100 };
const CLEAN = { ...LEVEL, 'Power (W)': 10, 'Gain (dBi)': 10 };

async function first(columns, mapping?) {
  const [site] = await imported(listOf(columns), mapping);
  expect(site.missing).toEqual([]);
  return radiosOf(site);
}

// By hand: 55 dBm is 316.228 W, and ERP is 1.6406 times less than EIRP.
it.each([
  [{ EIRP: 16.4, EIRP_UNIT: 'kW' }, 16_400, { powerUnit: 'W' }],
  [{ 'EIRP (W)': 60, Unit: 'dBm' }, 1000],
  [{ 'EIRP (dBm/MHz)': 55, 'Bandwidth (MHz)': 100 }, 31_622.8],
  [{ 'EIRP (dBm per 5 MHz)': 55, 'BW [kHz]': 20_000 }, 1264.9],
  [{ EIRP: '55 dBm/MHz', 'Channel bandwidth': '10 MHz' }, 3162.3],
  [{ 'ERP (kW) H': 1, 'ERP (kW) V': 0.5 }, 2460.9],
  [{ 'Horizontal ERP (W)': 0, 'Vertical ERP (W)': 100 }, 164.1],
  [{ 'EIRP per carrier (W)': 100, '# of Channels': 4 }, 400],
  [{ 'EIRP (W)': 100, 'TX Count': 3 }, 300],
  [{ 'Total EIRP (W)': 100, 'Number of Radios': 4 }, 100],
  [{ 'EIRP (W)': 100, Carriers: 2, Ports: 4 }, 800, { columns: { secondCount: 'Ports' } }],
  [{ 'Power (W)': 100, 'Power type': 'ERP', 'Gain (dBi)': 10 }, 164.1],
  [{ 'TX power (W)': 10, 'EIRP (W)': 100 }, 100],
])('%o is %d W of EIRP', async (columns, eirpW, mapping?) =>
  expect((await first({ ...LEVEL, ...columns }, mapping))[0].eirpW).toBeCloseTo(eirpW, 0),
);

it.each([
  [{ 'Height (m a.s.l.)': 412, 'Ground elevation (m)': 400 }, 12],
  [{ 'Height (ft AMSL)': 1000, 'Site elevation (ft)': 900 }, 30.48],
  [{ 'Höhe (m ü. NN)': 412 }, 12, { defaults: { ground: '400 m' } }],
  [{ 'Antenna height AGL (m)': 22, 'Mast base (m)': 20 }, 22],
  [{ 'Height above roof (m)': 3, 'Roof height (m)': 20 }, 23],
  [{ 'Height (m)': 3, 'Mast base (m)': 20 }, 23],
  [{ 'Height (m)': 12, 'Ground elevation (m)': 400 }, 12],
  [{ Height: 100, 'Height unit': 'ft' }, 30.48, { lengthUnit: 'm' }],
  [{ 'Height (m)': 412, 'Height ref': 'AMSL', 'Ground (m)': 400 }, 12],
])('%o is %d m up', async (columns, heightM, mapping?) =>
  expect((await first({ ...RADIO, ...columns }, mapping))[0].aboveGroundM).toBeCloseTo(heightM, 3),
);

// From 3GPP TS 38.104, table 5.2-1 and 5.2-2.
it.each([
  ['Band', 'n78', [3300]],
  ['Band', 'LTE B66', [2110]],
  ['Band', 'n260', [37_000]],
  ['Band', '700/850', [700, 850]],
  ['Band', 'B2+B66', [1930, 2110]],
  ['Band', 'LTE 700/1900', [700, 1900]],
  ['LTE band', 3, [1805]],
  ['Frequency', '1.8/2.1 GHz', [1800, 2100]],
])('%s %s is at %o MHz, each at the whole power', async (header, cell, starts) =>
  expect(await first({ [header]: cell, 'Height (m)': 9, 'EIRP (W)': 100 })).toMatchObject(
    starts.map((frequencyMhz) => ({ frequencyMhz, eirpW: 100 })),
  ),
);

it('reads beamwidths, a range of tilts and sizes', async () => {
  const more = {
    'H beamwidth (°)': '65/60',
    'Vertical BW': 7,
    'Electrical downtilt': '2-12',
    'Dimensions (mm)': '1400 x 300 x 120',
  };
  expect((await imported(listOf({ ...CLEAN, ...more })))[0].masts[0].antennas[0]).toMatchObject({
    horizontalBeamwidthDeg: 65,
    verticalBeamwidthDeg: 7,
    electricalTiltDeg: 2,
    electricalTiltMaxDeg: 12,
    lengthM: 1.4,
    widthM: 0.3,
    depthM: 0.12,
  });
});

it('reads a second row of headers', async () => {
  const table = 'Site,Lat,Lon,Height,Frequency,ERP (kW),\n,,,(ft),MHz,H,V\nA,47,8,100,98,1,1';
  expect(radiosOf((await imported(table))[0])).toMatchObject([{ aboveGroundM: 30.48, eirpW: expect.closeTo(3281, 0) }]);
});

it.each([
  { Owner: 'Water board', 'Licence no.': 104_422, Installed: '2021-03-04', Postcode: 8000, Remarks: 'painted' },
  { Address: '10 W Main St', Baujahr: 2019, 'Cell ID': 12, PCI: 7, 'Rx frequency (MHz)': 855, 'Weight (kg)': 30 },
  { 'EIRP (dBm)': 50, 'Height (ft)': 65.6, 'Gain (dBd)': 7.85, 'Bandwidth (MHz)': 20, Band: 'GSM 900', Spare: 0 },
])('asks nothing about %o', (extras) => first({ ...CLEAN, ...extras }));

describe('an open question leaves the site not known, until its answer', () => {
  it.each([
    [{ ...CLEAN, Nosné: 4 }, '--ignore "Nosné"', { columns: { count: 'Nosné' } }],
    [{ ...CLEAN, MIMO: '4T4R' }, '--ignore "MIMO"', { ignored: ['mimo'] }],
    [{ ...CLEAN, 'EIRP (W)': 900 }, 'differs from "Power (W)"', { ignored: ['EIRP (W)'] }],
    [{ ...CLEAN, Remarks: 'raised to 40 W in May' }, 'may affect power', { ignored: ['Remarks'] }],
    [{ ...CLEAN, 'TX (W)': 400 }, 'is read as a name', { columns: { transmitter: 'TX (W)' } }],
    [{ ...CLEAN, Hauptrichtung: 120 }, '--ignore', { columns: { azimuth: 'Hauptrichtung' } }],
    [{ ...CLEAN, 'Radio model': 'RRU 4x40W' }, 'may affect power', { ignored: ['Radio model'] }],
    [
      { ...CLEAN, 'Frequency (MHz)': '', 'Frequency (MHz, centre)': 900 },
      'centre',
      { columns: { frequency: 'Frequency (MHz, centre)' } },
    ],
    [{ ...CLEAN, Width: 300 }, '--size-unit', { sizeUnit: 'mm' }],
    [{ ...CLEAN, 'Terrain (m)': 15 }, '--height-above', { heightAbove: 'sea' }],
    [{ ...RADIO, 'Height (m HAAT)': 412 }, '"haat"', { columns: { height: 'Height (m HAAT)' } }],
    [{ ...RADIO, 'Height (m NGF)': 412 }, '--default ground=', { defaults: { ground: '400' } }],
    [{ ...RADIO, 'Rad center': 100 }, '--length-unit', { lengthUnit: 'ft' }],
    [{ ...LEVEL, 'EIRP (dBm/MHz)': 55 }, '--default bandwidth=', { defaults: { bandwidth: '20' } }],
    [{ ...LEVEL, 'EIRP (W на канал)': 5 }, '"на канал"', { columns: { power: 'EIRP (W на канал)' } }],
  ])('%o', async (columns, words, answer) => {
    const store = scratchStore();
    const { questions, columnQuestions } = await read(listOf(columns));
    expect([...questions, ...columnQuestions].map(withFlags).join()).toContain(words);
    const [{ missing }] = await imported(listOf(columns), {}, store);
    expect(missing.join()).toMatch(/^(?!.* --).*has not settled/);
    const [site] = await imported(listOf(columns), answer, store);
    expect([site.missing, radiosOf(site).length]).toEqual([[], 1]);
  });

  it('but not a site whose rows it does not bear on', async () => {
    const table = `${listOf({ ...CLEAN, Extra: 4 })}\nDale\t48\t9\t900\t20\t10\t10\t`;
    expect((await imported(table)).map(({ missing }) => missing.length)).toEqual([1, 0]);
    expect((await read(table)).columnQuestions).toMatchObject([{ column: 'Extra', samples: ['4'], answered: false }]);
  });
});

it('never reads a list lower than it is without a question', async () => {
  const word = fc.stringMatching(/^[a-zäéčабв]{4,9}$/);
  const some = (...known) => fc.oneof(fc.constantFrom(...known), word);
  const times = fc.integer({ min: 2, max: 16 });
  /** Each gives the columns that it adds or rewords, and the true EIRP and height. The clean list has 100 W at 20 m. */
  const change = fc.oneof(
    fc
      .tuple(some('Carriers', 'Qty', 'No. of TRX', 'Sectors fed', 'Anzahl', 'nTx', 'Kanäle'), times)
      .map(([header, n]) => [{ ...CLEAN, [header]: n }, 100 * n, 20]),
    fc
      .tuple(some('per port', 'per carrier', 'avg', 'x10', '/MHz', 'each', 'min', 'RS'), times)
      .map(([tail, n]) => [{ ...LEVEL, 'Gain (dBi)': 10, [`Power (W ${tail})`]: 10 }, 100 * n, 20]),
    fc
      .tuple(some('Unit', 'UoM', 'Jedn.'), fc.constantFrom('kW', 'dBW'))
      .map(([header, unit]) => [{ ...CLEAN, 'Power (W)': 30, [header]: unit }, 10_000, 20]),
    fc
      .tuple(some('ERP', 'Power 2', 'PA', 'Peak'), times)
      .map(([name, n]) => [{ ...CLEAN, [`${name} (kW)`]: n }, 1000 * n, 20]),
    some('a.s.l.', 'AOD', 'n.p.m.', 'msnm', 'над морем', '海拔').map((datum) => [
      { ...RADIO, [`Height (m ${datum})`]: 420 },
      100,
      20,
    ]),
    some('Ground', 'Terrain', 'Kote', 'Z').map((name) => [
      { ...RADIO, 'Height (m)': 420, [`${name} (m)`]: 400 },
      100,
      20,
    ]),
  );
  await fc.assert(
    fc.asyncProperty(change, fc.boolean(), async ([columns, eirpW, heightM], inCapitals) => {
      const [header, ...rows] = listOf(columns).split('\n');
      const sites = await imported([inCapitals ? header.toUpperCase() : header, ...rows].join('\n'));
      if (sites.length === 0 || sites[0].missing.length > 0) return true;
      const [radio] = radiosOf(sites[0]);
      return radio.eirpW > 0.999 * eirpW && radio.aboveGroundM <= heightM;
    }),
    { ...SEEDED, numRuns: 600 },
  );
});

it('charges a row with no site and no position to the sites on both sides of it', async () => {
  const rows = [',x,8,A0', 'Hill,47,8,A1', 'Dale,48,8,B1', ',y,8,C0', 'Moor,49,8,C1', 'Fen,50,8,D1'];
  const head = 'Site,Lat,Lon,Antenna,Height (m),Frequency (MHz),Power (W),Gain (dBi)';
  const sites = await imported([head, ...rows.map((row) => `${row},30,900,10,9`)].join('\n'));
  expect(sites.map(({ missing }) => missing.length)).toEqual([1, 1, 1, 0]);
  expect((await imported([head, ',deg,deg,,m,MHz,W,dBi', 'Hill,47,8,A1,30,900,10,9'].join('\n')))[0].missing).toEqual(
    [],
  );
});
