// Our exports as other people's programs read them: GDAL for GIS, CAD and spreadsheets, and poppler for PDF.
import { unzipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { example, keepout, siteFile } from '../support/cli';
import { expect, test } from '../support/test';

const NAME = 'Žďár <b> & Київ';
/** The RipEX evaluation's exact public distance on an OV200.2. */
const RADIUS_M = 1.90493;
const antenna = (name, more = {}) => ({
  name,
  heightM: 10,
  gainDbi: 7.6,
  transmitters: [{ name: '=1+1', frequencyMhz: 216, powerW: 10, toleranceDb: 2 }],
  ...more,
});
const RIPEX = { name: NAME, masts: [{ name: 'M1', heightM: 12, antennas: [antenna(NAME)] }] };
const LOCAL = '+proj=aeqd +lat_0=49.56 +lon_0=16.07 +datum=WGS84';

const run = (program, ...words) => execFileSync(program, words, { encoding: 'utf8', maxBuffer: 1e9, stdio: 'pipe' });
const pdfText = (path) => run('pdftotext', '-layout', path, '-').replace(/\s+/g, ' ');
const features = (path, ...words) =>
  JSON.parse(run('ogr2ogr', '-f', 'GeoJSON', '/vsistdout/', path, ...words)).features;

function exported(folder, site, file, ...flags) {
  const out = join(folder, file);
  expect(
    keepout('export', typeof site === 'string' ? site : siteFile(folder, site), '--out', out, ...flags),
  ).toMatchObject({ status: 0 });
  return out;
}

/** The nearest that the middle of any side comes to a centre, and the furthest corner. */
function radiiOf(ring, [x0, y0] = [0, 0]) {
  const sides = ring.slice(1).map(([x, y], i) => Math.hypot((x + ring[i][0]) / 2 - x0, (y + ring[i][1]) / 2 - y0));
  return [Math.min(...sides), Math.max(...ring.map(([x, y]) => Math.hypot(x - x0, y - y0)))];
}

for (const [file, selection] of [
  ['site.geojson', ['-where', "kind = 'circle'"]],
  ['site.kml', ['CIRCLE_PUBLIC']],
  ['site.kmz', ['CIRCLE_PUBLIC']],
]) {
  test(`${file} has a circle of the true radius that errs outward, and its names as text`, ({ folder }) => {
    const path = exported(folder, RIPEX, file);
    const [circle] = features(path, '-t_srs', LOCAL, ...selection);
    const [nearest, furthest] = radiiOf(circle.geometry.coordinates[0]);
    expect(nearest).toBeGreaterThan(RADIUS_M - 2e-5);
    expect(furthest).toBeLessThan(RADIUS_M + 0.001);
    expect(circle.properties.antenna).toBe(NAME);
    expect(run('ogrinfo', '-al', '-q', path)).not.toContain('ERROR');
  });
}

test('KML stands the zone between its true heights', ({ folder }) => {
  const short = {
    masts: [{ name: 'M1', heightM: 12, antennas: [antenna('A1', { lengthM: 1, widthM: 0, depthM: 0 })] }],
  };
  const heights = features(exported(folder, short, 'site.kml'), 'ZONE_PUBLIC').flatMap(({ geometry }) =>
    geometry.coordinates.flat(2).map(([, , up]) => up),
  );
  expect(10 - Math.min(...heights) - RADIUS_M).toBeCloseTo(0.1, 1);
  expect(Math.max(...heights) - 10 - RADIUS_M).toBeCloseTo(0.1, 1);
});

test('DXF has true circles on named layers, about the origin or in UTM', ({ folder }) => {
  const local = exported(folder, RIPEX, 'site.dxf');
  expect(readFileSync(local, 'utf8')).toMatch(/\nCIRCLE\n/);
  expect(radiiOf(features(local, '-where', "Layer = 'CIRCLE_PUBLIC'")[0].geometry.coordinates)[1]).toBeCloseTo(
    RADIUS_M,
    4,
  );
  expect(features(local, '-where', "Layer = 'LABEL'").map(({ properties }) => properties.Text)).toContain(NAME);
  const [mast] = features(
    exported(folder, RIPEX, 'utm.dxf', '--coordinates', 'utm'),
    '-where',
    "Layer = 'MAST'",
    '-s_srs',
    'EPSG:32633',
    '-t_srs',
    'EPSG:4326',
  );
  expect(mast.geometry.coordinates.slice(0, 2)).toEqual([expect.closeTo(16.07, 7), expect.closeTo(49.56, 7)]);
});

test('schedules hold numbers as numbers, and a formula as text', ({ folder }) => {
  const [row] = features(
    exported(folder, RIPEX, 'site.xlsx', '--units', 'us'),
    'Transmitters',
    '--config',
    'OGR_XLSX_HEADERS',
    'FORCE',
  );
  expect(row.properties).toMatchObject({
    Site: NAME,
    Transmitter: '=1+1',
    'Power (W)': 10,
    'Height (ft)': 32.808399,
    'Public distance (ft)': 6.25,
  });
  expect(features(exported(folder, RIPEX, 'site.csv'))[0].properties).toMatchObject({
    Site: NAME,
    Transmitter: "'=1+1",
    'Public distance (m)': '1.91',
  });
});

for (const [paper, units, size] of [
  ['a4', 'metric', '841.89 x 595.276'],
  ['tabloid', 'us', '1224 x 792'],
]) {
  test(`the ${paper} plan draws its circle at the scale that it states`, ({ folder }) => {
    const path = exported(folder, RIPEX, 'plan.pdf', '--paper', paper, '--units', units);
    const text = pdfText(path);
    expect(run('pdfinfo', path)).toContain(size);
    for (const words of [NAME, '=1+1', 'Legend', units === 'us' ? 'Public R 6.3 ft' : 'Public R 1.91 m'])
      expect(text).toContain(words);
    expect(run('pdfimages', '-list', path).trim().split('\n')).toHaveLength(2);
    const metresPerPoint = (Number(/Scale 1:(\d+)/.exec(text)[1]) * 0.0254) / 72;
    const widths = [
      ...run('pdftocairo', '-svg', '-f', '1', '-l', '1', path, '-').matchAll(
        /stroke-dasharray[^>]* d="(M[^"L]*C[^"L]*)"/g,
      ),
    ].map(([, d]) => {
      const xs = d
        .match(/-?[\d.]+/g)
        .map(Number)
        .filter((_, i) => i % 2 === 0);
      return Math.max(...xs) - Math.min(...xs);
    });
    expect((Math.max(...widths) * metresPerPoint) / 2).toBeCloseTo(RADIUS_M, 3);

    const svg = readFileSync(exported(folder, RIPEX, 'plan.svg', '--paper', paper, '--units', units), 'utf8');
    expect(Math.max(...[...svg.matchAll(/ r="([\d.]+)"/g)].map(([, r]) => Number(r))) * metresPerPoint).toBeCloseTo(
      RADIUS_M,
      3,
    );
    expect(svg).toContain('Žďár &lt;b&gt; &amp; Київ');
  });
}

test('no two words overlap on any page, with no antenna, a hundred, or an example', ({ folder }) => {
  const masts = Array.from({ length: 10 }, (_, m) => ({
    name: `Mast ${m}`,
    heightM: 12,
    eastM: 40 * (m % 4),
    northM: 30 * (m >> 2),
    antennas: Array.from({ length: 10 }, (_, a) => antenna(`A${m}-${a}`, { heightM: 2.5 + a, eastM: a % 3 })),
  }));
  for (const site of [{}, { masts }, ...['ripex-mast', 'shared-rooftop', 'broadcast-tower'].map(example)]) {
    for (const document of ['plan', 'evaluation']) {
      const pages = run('pdftotext', '-bbox', exported(folder, site, 'any.pdf', '--document', document), '-')
        .split('<page ')
        .slice(1);
      const overlaps = pages.flatMap((page) => {
        const words = [...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map(
          ([, ...parts]) => ({ box: parts.map(Number), text: parts[4] }),
        );
        return words.flatMap((a, i) =>
          words
            .slice(0, i)
            .filter((b) =>
              [0, 1].every(
                (axis) => Math.min(a.box[axis + 2], b.box[axis + 2]) - Math.max(a.box[axis], b.box[axis]) > 1.5,
              ),
            )
            .map((b) => `${a.text} / ${b.text}`),
        );
      });
      expect(overlaps).toEqual([]);
    }
  }
});

test("the evaluation of a RipEX with no site prints its maker's figures", ({ folder }) => {
  const out = join(folder, 'ripex.pdf');
  expect(
    keepout('evaluate', '--radio', 'ripex', '--antenna', 'Half-wave dipole', 'OV200.1', 'Stack=5.45dBd', '--out', out)
      .status,
  ).toBe(0);
  expect(pdfText(out)).toMatch(
    /102 cm.*46 cm.*640 \/ 320 \/ 160 \/ 80.*42\.0 dBm.*134\.9 cm 60\.3 cm.*190\.5 cm 85\.2 cm.*No installation has been assessed/,
  );
});

test("an evaluation's conclusion follows from its results", ({ folder }) => {
  const conclusion = (site) =>
    pdfText(exported(folder, site, 'e.pdf', '--document', 'evaluation')).split(/\d\. Conclusion/)[1];
  expect(conclusion(example('shared-rooftop'))).toMatch(/does not comply.*Park Court/);
  expect(conclusion(RIPEX)).toMatch(/is within the limits/);
  const unknown = {
    masts: [
      {
        name: 'M',
        heightM: 9,
        antennas: [antenna('A', { transmitters: [{ name: 'T', frequencyMhz: 900, powerW: null }] })],
      },
    ],
  };
  expect(conclusion(unknown)).toMatch(/No conclusion can be drawn/);
  expect(keepout('export', siteFile(folder, unknown), '--out', join(folder, 'plan.pdf'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('power is not known'),
  });
});

test('a permit and the signs say what a crew needs', ({ folder }) => {
  const permit = exported(
    folder,
    example('broadcast-tower'),
    'permit.pdf',
    '--document',
    'permit',
    '--mast',
    'Tower',
    '--to',
    '70',
  );
  expect(run('pdfinfo', permit)).toMatch(/Pages: +1\n/);
  for (const words of [
    'does not prove',
    'Standing up to 70 m',
    '1500 W',
    'OFF',
    '+1 202 555 0122',
    'Locked by',
    'monitor',
    'All clear',
  ])
    expect(pdfText(permit)).toContain(words);
  // `keepout probe`, on rings up to 1.5 m from the mast, reads 99 % of the occupational limit at 60 m and 105 % at 60.2 m.
  expect(
    pdfText(exported(folder, example('broadcast-tower'), 'signs.pdf', '--document', 'signs', '--paper', 'letter')),
  ).toMatch(/WARNING.*Do not climb above 58 m.*trained in RF safety may climb.*Contact: Site desk.*WARNING.*From 60 m/);
});

test('a character that the font lacks is reported and spelt out', ({ folder }) => {
  const out = join(folder, 'plan.pdf');
  expect(keepout('export', siteFile(folder, { name: 'Hill 山' }), '--out', out).stderr).toContain('lacks 山 (U+5C71)');
  expect(pdfText(out)).toContain('Hill [U+5C71]');
});

test('a site pack holds every export under safe names', ({ folder }) => {
  const names = Object.keys(unzipSync(readFileSync(exported(folder, { ...RIPEX, name: '../Hill' }, 'pack.zip'))));
  const endings = [
    ' - plan.pdf',
    ' - evaluation.pdf',
    ' - signs.pdf',
    ' - plan.svg',
    '.dxf',
    '.geojson',
    '.kml',
    '.kmz',
    ' - schedule.csv',
    ' - schedule.xlsx',
    '.json',
  ];
  expect(names).toEqual(endings.map((ending) => `_Hill${ending}`));
});
