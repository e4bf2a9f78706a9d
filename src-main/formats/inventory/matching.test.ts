import { describe, expect, it } from 'vitest';
import { scratchStore } from '../../store/testing';
import { imported, radiosOf, read } from './testing';

const HEADER = 'Site,Lat,Lon,Mast,Antenna,Transmitter,Operator,Height (m),Azimuth,Frequency (MHz),EIRP (W)';

it('joins names that differ only in case, spacing or Unicode form', async () => {
  const store = scratchStore();
  const rows = [
    'Žďár,47,8,Main,A 1,T1,Télé,20,0,900,5',
    `${'ŽĎÁR'.normalize('NFD')},47,8,MAIN ,a1,T2,TÉLÉ,20,0,1800,5`,
  ];
  await imported([HEADER, ...rows].join('\n'), {}, store);
  const [site] = await imported([HEADER, ...rows.reverse()].join('\n'), {}, store);
  expect(site).toMatchObject({
    name: 'Žďár',
    masts: [{ antennas: [{ transmitters: [{ operator: 'Télé' }, { operator: 'Télé' }] }] }],
  });
  expect(store.search('').total).toBe(1);
});

describe('an edited schedule doubles nothing', () => {
  const SCHEDULE = [
    `${HEADER},Mast east (m),Offset east (m)`,
    'Hill,47,8,M1,A1,T1,Beta,20,0,900,5,0,0',
    'Hill,47,8,M1,A1,T2,Beta,20,0,1800,6,0,0',
    'Hill,47,8,M1,A2,T3,Beta,20,120,900,7,0,0',
  ].join('\n');

  it.each([
    [/Beta/g, 'Gamma'],
    [/Hill/g, 'Summit'],
    [/M1/g, 'North'],
    [/A1/g, 'Alpha'],
    ['T1,Beta', 'Low band,Gamma'],
    ['A1,T2,Beta,20,0', 'A2,T2,Beta,20,120'],
    ['T2,Beta,20', 'T2,Beta,18'],
    ['M1,A2,T3,Beta,20,120,900,7,0', 'M2,A2,T3,Beta,20,120,900,7,9'],
  ])('%s to %s', async (from, to) => {
    const store = scratchStore();
    await imported(SCHEDULE, {}, store);
    const [site] = await imported(SCHEDULE.replace(from, to), {}, store);
    expect([
      store.search('').total,
      radiosOf(site)
        .map(({ eirpW }) => eirpW)
        .sort(),
    ]).toEqual([1, [5, 6, 7]]);
    expect(JSON.stringify(site)).toContain(to.split(',')[0]);
  });

  it('and keeps an antenna whose rows were taken out', async () => {
    const store = scratchStore();
    await imported(SCHEDULE, {}, store);
    expect(radiosOf((await imported(SCHEDULE.replace(/\n.*$/, ''), {}, store))[0])).toHaveLength(3);
  });
});

it('keeps a site with no position as not known, until a list places it', async () => {
  const store = scratchStore();
  const table = (position) => `${HEADER}\nHill,47,8,M,A,T,,20,0,900,5\nDale,${position},M,A,T,,20,0,900,5`;
  expect((await read(table('tbd,'))).unplaced).toEqual(['Dale']);
  expect((await imported(table(','), {}, store))[1]).toMatchObject({
    latitude: 0,
    missing: [expect.stringContaining('no position')],
  });
  expect((await imported(table('48,9'), {}, store))[1]).toMatchObject({
    latitude: 48,
    missing: [],
    masts: [{ eastM: 0 }],
  });
  expect(store.search('').total).toBe(2);
});

// By gdaltransform: these are in Warsaw at 52.23° N and in Stockholm at 59.33° N.
it.each([
  ['EPSG:2180', '486971,636972', undefined, 52.23, 1],
  ['EPSG:2180', '636972,486971', 'east', 52.23, 0],
  ['EPSG:3006', '6580822,674032', undefined, 59.33, 0],
  ['EPSG:3006', '674032,6580822', undefined, 59.33, 0],
])('places %s at %s', async (grid, point, xAxis, latitude, open) => {
  const [site] = await imported(`Site,X,Y\nS,${point}`, { grid, xAxis, standard: 'icnirp-2020' });
  expect([site.latitude, site.missing.length, site.standard]).toEqual([
    expect.closeTo(latitude, 1),
    open,
    'icnirp-2020',
  ]);
});

describe('a later list never makes the site look safer than the two together', () => {
  async function after(first, second, mapping?) {
    const store = scratchStore();
    await imported(first, {}, store);
    return radiosOf((await imported(second, mapping, store))[0]).map(({ aboveGroundM, eirpW, lossDb }) => [
      aboveGroundM,
      eirpW,
      lossDb,
    ]);
  }
  const list = (more, cells) => `Site,Lat,Lon,Antenna,Frequency (MHz),Height (m),${more}\nHill,47,8,A1,900,${cells}`;

  it("with another operator's antenna of the same name", async () =>
    expect(await after(list('EIRP (W),Carrier', '8,80,Alpha'), list('EIRP (W),Carrier', '40,5,Beta'))).toEqual([
      [8, 80, 0],
      [40, 5, 0],
    ]));

  it('with a radiated power after a loss', async () =>
    expect(await after(list('EIRP (W),Loss (dB)', '8,80,3'), list('EIRP (W)', '8,80'))).toEqual([[8, 80, 0]]));

  it('with a column dismissed that was not understood', async () => {
    const table = list('Power (W),Gain (dBi),Loss (dB/100m)', '8,8,10,6');
    expect(await after(table, table, { ignored: ['Loss (dB/100m)'] })).toEqual([[8, 80, 0]]);
  });
});

it('reads a note under the table, and a hemisphere in a column', async () => {
  const table =
    'Site,Lat,N/S,Lon,E/W,Height (m),Frequency (MHz),EIRP (W)\nA,33.4,S,70.6,W,9,900,5\nPowers are per carrier';
  expect(await imported(table)).toMatchObject([
    { latitude: -33.4, longitude: -70.6, missing: [expect.stringContaining('each carrier')] },
  ]);
});
