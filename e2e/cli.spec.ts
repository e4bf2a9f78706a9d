import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { example, keepout, siteFile, writeIn } from './support/cli';
import { expect, test } from './support/test';

const RIPEX = ['--frequency', '216-220', '--power', '10W', '--tolerance', '2'];

test('distance gives the RipEX evaluation’s figures', () => {
  expect(keepout('distance', ...RIPEX, '--gain', '2.15dBi', '--json').json()).toEqual({
    publicM: expect.closeTo(1.01714, 5),
    occupationalM: expect.closeTo(0.45488, 5),
    publicLimitWm2: 2,
    occupationalLimitWm2: 10,
    warnings: [],
    warningCodes: [],
  });
  expect(keepout('distance', ...RIPEX, '--gain', '5.45 dBd').stdout).toMatch(/1\.91 m[^]*0\.86 m/);
});

test('probe reads the limit at the published distance', ({ folder }) => {
  const points = writeIn(folder, 'points.csv', 'name,eastM,northM,upM\nedge,0.4,1.90493,10\n');
  expect(keepout('probe', example('ripex-mast'), '--points', points, '--json').json()).toEqual([
    {
      densityWm2: expect.closeTo(2, 4),
      publicRatio: expect.closeTo(1, 4),
      occupationalRatio: expect.closeTo(0.2, 4),
      fieldVm: expect.closeTo(Math.sqrt(377 * 2), 3),
      groundAmslM: null,
    },
  ]);
});

test('export writes GeoJSON circles under the names that scripts rely on', ({ folder }) => {
  const out = join(folder, 'site.geojson');
  expect(keepout('export', example('ripex-mast'), '--out', out).status).toBe(0);
  const circles = JSON.parse(readFileSync(out, 'utf8')).features.filter(
    (feature) => feature.properties.kind === 'circle',
  );
  expect(circles).toMatchObject([
    {
      geometry: { type: 'Polygon' },
      properties: { exposureClass: 'public', antenna: 'A1', radiusM: expect.closeTo(1.90493, 5) },
    },
    {
      geometry: { type: 'Polygon' },
      properties: { exposureClass: 'occupational', radiusM: expect.closeTo(0.85191, 5) },
    },
  ]);
});

test('has help and a version', () => {
  expect(keepout('--version').stdout).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
  expect(keepout('distance', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--frequency') });
});

test('refuses in one line that names the cause, with status 2', ({ folder }) => {
  const misspelt = siteFile(folder, { reflektion: 2 });
  const refusals: [string[], string][] = [
    [['distance', ...RIPEX], '--gain'],
    [['distance', ...RIPEX, '--gain', '3 W'], '--gain: unknown unit "W"'],
    [['distance', ...RIPEX, '--gain', '3', '--duty', '50'], '--duty: must be at most 1'],
    [['distance', '--frequency', '0.1', '--power', '1', '--gain', '0'], '--frequency: 0.1 MHz is outside FCC'],
    [['probe', misspelt, '--points', 'none.csv'], `${misspelt}: unknown key "reflektion"`],
    [['probe', example('ripex-mast'), '--points', 'none.csv'], 'none.csv: no such file'],
    [['export', example('ripex-mast'), '--out', join(folder, 'plan.doc')], 'must end in one of'],
    [['export', example('ripex-mast'), '--out', join(folder, 'none/plan.pdf')], 'no such file or folder'],
    [['serve', '--db', misspelt], 'not a Keepout database'],
    [['distanse'], 'unknown command'],
  ];
  for (const [words, cause] of refusals) {
    const { status, stdout, stderr } = keepout(...words);
    expect({ status, stdout, lines: stderr.trimEnd().split('\n') }).toEqual({
      status: 2,
      stdout: '',
      lines: [expect.stringContaining(cause)],
    });
  }
});

test('a site with no transmitter gets a warning with its zones, and no permit', ({ folder }) => {
  const site = siteFile(folder, { masts: [{ name: 'M1', heightM: 10 }] });
  expect(keepout('zones', site).stderr).toContain('no transmitter');
  expect(keepout('export', site, '--document', 'permit', '--out', `${folder}/permit.pdf`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no transmitter'),
  });
});

test('add writes a site with the outlines of a file, and names one that it cannot read', ({ folder }) => {
  const site = writeIn(
    folder,
    'site.json',
    JSON.stringify({ format: 'keepout-site', version: 1, name: 'S', latitude: 47, longitude: 8 }),
  );
  const kml = writeIn(
    folder,
    'a.kml',
    '<kml><Placemark><name>Swing</name><Point><coordinates>8,47,412</coordinates></Point></Placemark></kml>',
  );
  expect(keepout('add', site, kml, '--out', site).status).toBe(0);
  expect(JSON.parse(readFileSync(site, 'utf8')).places).toMatchObject([{ name: 'Swing', floorM: 0 }]);
  expect(keepout('add', site, writeIn(folder, 'plan.dwg', 'AC1027'), '--out', site)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('DWG'),
  });
});

test('distance needs no gain with a radiated power, and says what it took', () => {
  // By hand: 100 W ERP is 164.1 W EIRP, and √(164.1 / (4π × 2)) is 2.555 m.
  expect(keepout('distance', '--frequency', '146', '--power', '100 W ERP').stdout).toMatch(
    /146 MHz, 164.1 W EIRP\nReflection factor 1[^]*2\.56 m/,
  );
  expect(keepout('distance', '--frequency', '146', '--power', '100 W').status).toBe(2);
});

test('--strict stores nothing from a list with a bad row', ({ folder }) => {
  const list = writeIn(folder, 'list.csv', 'Site,Lat,Lon,Height (m)\nA,47,8,9\nB,48,8,tall');
  expect([keepout('import', list).status, keepout('import', list, '--strict').status]).toEqual([0, 2]);
});

test('a mast has the same bands uphill and downhill of the origin as on level ground', ({ folder }) => {
  const antenna = {
    name: 'FM',
    heightM: 18,
    eastM: 2,
    gainDbi: 2.15,
    transmitters: [{ name: 'T', frequencyMhz: 98, powerW: 1000 }],
  };
  const masts = [{ name: 'M', eastM: 80, heightM: 20, antennas: [antenna] }];
  const [level, ...others] = [0, 10, -10].map((riseM) => {
    const spotHeights = [
      { eastM: 0, northM: 0, heightM: 400 },
      { eastM: 100, northM: 0, heightM: 400 + riseM },
    ];
    return keepout('climb', siteFile(folder, { masts, ...(riseM && { spotHeights }) }), '--json').json().zones;
  });
  // By hand, 1640 W / 4πR² is 10 W/m² at R = 3.61 m, which is 3.39 m under an antenna that is 1.25 m out of reach.
  expect(level[0].fromM).toBeLessThanOrEqual(18 - 3.39);
  for (const zones of others) expect(zones).toMatchObject([{ fromM: level[0].fromM, toM: level[0].toM }]);
});
