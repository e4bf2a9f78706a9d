import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEEDED } from '../../engine/testing';
import { toPoint } from '../../model/geometry/frame';
import { antennasOf, centreOf } from '../../model/site/site';
import { imported, listOf, radiosOf, read } from './testing';

const RADIO = { 'Height (m)': 30, 'Frequency (MHz)': 155, 'EIRP (W)': 250 };
const listWith = (columns) =>
  [Object.keys, Object.values].map((of) => of({ Site: 'Hill', ...columns, ...RADIO }).join('\t')).join('\n');

/** How far the first antenna is from a position. */
function offM(site, latitude, longitude) {
  const [{ mast, antenna }] = antennasOf(site);
  const [east, north] = toPoint(site, { latitude, longitude });
  return Math.hypot(centreOf(mast, antenna)[0] - east, centreOf(mast, antenna)[1] - north);
}

// 41° 30′ 36″ is 41.51°, and 77° 45′ 18″ is 77.755°.
it.each([
  {
    'Latitude Degrees': 41,
    'Latitude Minutes': 30,
    'Latitude Seconds': 36,
    'Latitude Direction': 'N',
    'Longitude Degrees': 77,
    'Longitude Minutes': 45,
    'Longitude Seconds': 18,
    'Longitude Direction': 'W',
  },
  {
    SID_LAT_N_S: 'N',
    SID_LAT_DEG: 41,
    SID_LAT_MIN: 30,
    SID_LAT_SEC: 36,
    SID_LONG_E_W: 'W',
    SID_LONG_DEG: 77,
    SID_LONG_MIN: 45,
    SID_LONG_SEC: 18,
  },
  { LatD: 41, LatM: 30, LatS: 36, LonD: -77, LonM: 45, LonS: 18 },
  { 'Lat deg': 41, 'Lat min': 30.6, 'Lon deg': -77, 'Lon min': 45.3 },
  { 'Lat deg': 41, 'Lat min': 30, 'Lon deg': -77, 'Lon min': 45, Latitude: 41.51, Longitude: -77.755 },
  { 'Latitude (DD.MMSS)': 41.3036, 'Longitude (DD.MMSS)': -77.4518 },
  { 'Latitude (DDMMSS)': 413_036, 'Longitude (DDDMMSS)': '0774518W' },
  { 'Lat (DDMM.mm)': 4130.6, 'Lon (DDDMM.mm)': -7745.3 },
  { Latitude: "41N30'36''", Longitude: "77W45'18''" },
  { Latitude: '41-30-36.0 N', Longitude: '077-45-18.0 W' },
  { Latitude: '413036N', Longitude: '77W4518' },
  { 'Latitude (NAD83)': 41.51, 'Longitude West': 77.755 },
  { 'Site Latitude': 41.5104, 'Site Longitude': -77.7554, 'Antenna Latitude': 41.51, 'Antenna Longitude': -77.755 },
  { Latitude: 41.51, Longitude: -77.755, 'Rx Latitude': 41.6, 'Rx Longitude': -77.8 },
  { 纬度: 41.51, 经度: -77.755 },
  { Lat: 41, Min: 30, Sec: 36, Long: -77, 'Min ': 45, 'Sec ': 18 },
  { Latitude: '41N303600', Longitude: '77W451800' },
  {
    COR_NB_DG_LAT: 41,
    COR_NB_MN_LAT: 30,
    COR_NB_SC_LAT: 36,
    COR_NB_DG_LON: 77,
    COR_NB_MN_LON: 45,
    COR_NB_SC_LON: 18,
    COR_CD_EW_LON: 'W',
  },
])('places %o with no question', async (columns) => {
  const [site] = await imported(listWith(columns));
  expect([site.missing, offM(site, 41.51, -77.755)]).toEqual([[], expect.closeTo(0, 1)]);
});

it('follows a title on the sign of longitudes, and asks about decimals under a header that says DMS', async () => {
  const [site] = await imported(`Longitudes are positive west\n${listWith({ Lat: 41.51, Lon: 77.755 })}`);
  expect(site.longitude).toBe(-77.755);
  const { columnQuestions } = await read(listWith({ 'Latitude (DMS)': 47.3036, 'Longitude (DMS)': 8.1518 }));
  expect(columnQuestions.map(({ column }) => column)).toEqual(['Latitude (DMS)', 'Longitude (DMS)']);
});

it('reads X and Y in feet, and offsets beside a position', async () => {
  const feet = await imported(listWith({ 'X (ft)': 20, 'Y (ft)': 30 }), { grid: 'local', origin: '47, 8' });
  const offsets = await imported(listWith({ Lat: 47, Lon: 8, 'X offset (m)': 25, 'Y offset (m)': -12 }));
  expect([...feet, ...offsets].map(({ masts: [{ eastM, northM }], missing }) => [eastM, northM, missing])).toEqual([
    [6.096, 9.144, []],
    [25, -12, []],
  ]);
});

it('never misplaces an antenna without a question', async () => {
  const word = fc.stringMatching(/^[a-zäéč]{4,9}$/);
  const some = (...known) => fc.oneof(fc.constantFrom(...known), word);
  /** Each puts the antenna at 47.51°, 8.255°. */
  const anyColumns = fc.oneof(
    some('Minutes', 'MIN', "'", 'Minuten').map((min) => ({
      Lat: 47,
      [`Lat ${min}`]: 30.6,
      Lon: 8,
      [`Lon ${min}`]: 15.3,
    })),
    some('DD.MMSS', 'dd.mmss', 'sexagesimal').map((how) => ({ [`Lat (${how})`]: 47.3036, [`Lon (${how})`]: 8.1518 })),
    some('NAD27', 'ED50', 'CH1903', 'Tokyo').map((datum) => ({ [`Lat ${datum}`]: 47.511, [`Lon ${datum}`]: 8.256 })),
    fc.constantFrom('NAD27', 'ED 50').map((Datum) => ({ Lat: 47.511, Lon: 8.256, Datum })),
    some('Antenna', 'Sector', 'Actual').map((own) => ({
      Lat: 47.511,
      Lon: 8.256,
      [`${own} Lat`]: 47.51,
      [`${own} Lon`]: 8.255,
    })),
    some('Y offset', 'dY', 'Y', 'North', 'Northing').map((name) => ({
      Lat: 47.5096,
      Lon: 8.255,
      [`${name} (m)`]: 44.47,
    })),
  );
  await fc.assert(
    fc.asyncProperty(anyColumns, async (columns) => {
      const [site] = await imported(listWith(columns));
      return !site || site.missing.length > 0 || offM(site, 47.51, 8.255) < 1;
    }),
    { ...SEEDED, numRuns: 400 },
  );
});

it.each([
  ['0,180', [0, 180]],
  ['0/120/240', [0, 120, 240]],
  ['30, 150, 270', [30, 150, 270]],
  ['12,5', [12.5]],
  ['NE', [45]],
  ['south-west', [225]],
])('reads the azimuth %s', async (Azimuth, azimuths) => {
  const [site] = await imported(listOf({ Azimuth, ...RADIO }));
  expect([site.missing, antennasOf(site).map(({ antenna }) => antenna.azimuthDeg)]).toEqual([[], azimuths]);
});

it.each([
  [{ 'Power (W)': '4x40', 'Gain (dBi)': 10 }, 1600],
  [{ 'Power (W)': '40 W × 2', 'Gain (dBi)': 10 }, 800],
  [{ 'Power (W)': '100 PEP', 'Gain (dBi)': 0 }, 100],
  [{ 'EIRP (dBk)': 10 }, 10_000],
  [{ 'Antenna ERP': 30, 'Antenna ERP Unit': 'dBW', 'Antenna ERP Type': 'EIRP', 'Emission Code': '28M0G7W' }, 1000],
  [{ PotenciaTransmissorWatts: 40, 'GanhoAntena (dBi)': 10 }, 400],
  [{ '小区功率(W)': 40, '天线增益(dBi)': 10 }, 400],
])('%o is %d W of EIRP', async (columns, eirpW) => {
  const [site] = await imported(listOf({ 'Height (m)': 30, 'Frequency (MHz)': 900, ...columns }));
  expect([site.missing, radiosOf(site)[0].eirpW]).toEqual([[], expect.closeTo(eirpW, 1)]);
});

it('asks once about like columns, and about a second frequency', async () => {
  const pattern = Object.fromEntries(Array.from({ length: 36 }, (_, i) => [`Az ${10 * i}`, 1.5 + i]));
  const table = listOf({ ...RADIO, 'Frequency 2 (MHz)': 2655, ...pattern });
  expect((await read(table)).columnQuestions.map(({ column }) => column)).toEqual([
    'Frequency 2 (MHz)',
    'Az 0 to Az 350',
  ]);
  expect((await imported(table, { ignored: ['Frequency 2 (MHz)', 'Az 0 to Az 350'] }))[0].missing).toEqual([]);
});

it("makes no site of a total, and takes no radio's model for the antenna's", async () => {
  const sites = await imported(
    `${listOf({ ...RADIO, TX_MODEL: 'RRU', TX_ANT_MODEL: 'Panel' })}\nGrand total\t0\t0\t30\t155\t250`,
  );
  expect(sites).toMatchObject([{ missing: [], masts: [{ antennas: [{ model: 'Panel' }] }] }]);
});
