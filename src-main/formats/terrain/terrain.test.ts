import Database from 'better-sqlite3';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { afterAll, expect, it } from 'vitest';
import { siteWith } from '../../engine/testing';
import { mappingSchema } from '../../model/input/mapping';
import { groundAmslM, groundOf } from '../../model/terrain/ground';
import { spacingM } from '../../model/terrain/terrain';
import { addFiles } from '../gis/add';
import { mergeSite } from '../inventory/merge';
import { readInventory } from '../inventory/read';
import { readSiteFile, writeSiteFile } from '../site-file';
import { cutTerrain } from './cut';

const folder = mkdtempSync(join(tmpdir(), 'keepout-'));
afterAll(() => rmSync(folder, { recursive: true }));

const ORIGIN = { latitude: 49.56, longitude: 16.07 };
const put = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
const heightIn = async (paths, at = [0, 0], origin = ORIGIN) =>
  groundAmslM({ ...origin, ...(await cutTerrain([paths].flat(), origin)) }, at);

// Its middle cell is on the origin, and its rows are 111 m apart.
const GRID =
  'ncols 3\nnrows 3\nxllcorner 16.0685\nyllcorner 49.5585\ncellsize 0.001\nNODATA_value -9999\n510 520 530\n490 500.5 510\n-9999 480 490\n';

it.each([
  ['as it is', GRID],
  ['with CRLF, a BOM and capitals', `\ufeff${GRID.toUpperCase().replaceAll('\n', '\r\n')}`],
  ['with decimal commas', GRID.replaceAll('.', ',')],
  [
    'by its centres, all on one line',
    GRID.replace('xllcorner 16.0685', 'xllcenter 16.069')
      .replace('yllcorner 49.5585', 'yllcenter 49.559')
      .replaceAll('\n', ' ')
      .trim(),
  ],
  ['gzipped', gzipSync(GRID)],
])('reads an ASCII grid %s', async (_, content) => {
  const path = put('grid.asc', content);
  expect(await heightIn(path)).toBeCloseTo(500.5, 2);
  expect(await heightIn(path, [0, 55.6])).toBeCloseTo(510.25, 1);
  expect(await heightIn(path, [-60, -100])).toBeNull();
});

it.each([
  ['grid.asc', GRID.slice(0, -9), 'cut short'],
  ['grid.asc', GRID.replace('500.5', '5x0'), '"5x0" is not a height'],
  ['grid.asc', GRID.replace('16.0685', '16.4'), 'no heights near the site'],
  ['tile.hgt', Buffer.alloc(18), 'its name does not say where'],
  ['N49E016.hgt', Buffer.alloc(20), 'not a whole square'],
  ['a.tif', Buffer.from('II*\0\xff\xff\xff\x7f', 'latin1'), 'GeoTIFF'],
  ['a.tif', '', 'empty'],
])('refuses a faulty %s', (name, content, cause) => expect(heightIn(put(name, content))).rejects.toThrow(cause));

it('joins SRTM tiles, whose samples lie on their edges', async () => {
  const tile = (name, first) => {
    const bytes = Buffer.alloc(2 * 1201 ** 2);
    for (let i = 0; i < 1201 ** 2; i++) bytes.writeInt16BE(first + (i % 1201), 2 * i);
    return put(name, bytes);
  };
  const [paths, origin] = [[tile('S01W001.hgt', 0), tile('S01E000.hgt', 1200)], { latitude: -0.5, longitude: -0.001 }];
  // Three seconds are 92.76 m there.
  expect(await heightIn(paths, [0, 0], origin)).toBeCloseTo(1198.8, 1);
  expect(await heightIn(paths, [927.6, 0], origin)).toBeCloseTo(1208.8, 1);
});

// 1315.5 m by each format's published formula; and a picture's grey.
it.each([
  ['Terrain-RGB', [1, 186, 3], 1315.5],
  ['Terrarium', [133, 35, 128], 1315.5],
  ['a picture', [200, 200, 200], undefined],
])('tells tiles of %s', async (name, colour, heightM) => {
  const png = new PNG({ width: 256, height: 256 });
  png.data.fill(Buffer.from([...colour, 255]));
  const db = new Database(join(folder, `${name}.mbtiles`));
  db.exec('CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)');
  db.prepare('INSERT INTO tiles VALUES (10, 557, ?, ?)').run(1023 - 349, PNG.sync.write(png));
  db.close();
  if (heightM) expect(await heightIn(db.name)).toBeCloseTo(heightM, 2);
  else await expect(heightIn(db.name)).rejects.toThrow('a picture');
});

it('keeps fine data near the site and coarser data further out, and carries both in the site file', async () => {
  const row = Array.from({ length: 1500 }, (_, i) => i).join(' ');
  const path = put(
    'fine.asc',
    `ncols 1500\nnrows 1500\nxllcenter 16.0625\nyllcenter 49.5525\ncellsize 0.00001\n${`${row}\n`.repeat(1500)}`,
  );
  const { terrain } = await cutTerrain([path], ORIGIN, 500);
  expect(terrain.grids.map(spacingM)).toEqual([expect.closeTo(1.11, 2), expect.closeTo(3.34, 2)]);
  const { site } = readSiteFile(Buffer.from(writeSiteFile(siteWith([], { terrain }))), () => []);
  // A column is 0.7234 m wide.
  expect([0, 100, 450].map((east) => groundAmslM(site, [east, 0]))).toEqual(
    [750, 888.2, 1372].map((metres) => expect.closeTo(metres, 0)),
  );
});

it("uses a list's heights above the sea", async () => {
  const bytes = Buffer.from(
    'Site,Latitude,Longitude,Height (m a.s.l.),Frequency (MHz),Power (W),Gain (dBi)\nA,49.56,16.07,530.5,900,10,15',
  );
  const { sites } = await readInventory({
    bytes,
    mapping: mappingSchema.parse({ terrainFile: put('grid.asc', GRID) }),
    catalogue: [],
  });
  expect(mergeSite(undefined, sites[0]).site).toMatchObject({
    missing: [],
    terrain: { name: 'grid.asc' },
    masts: [{ antennas: [{ heightM: 30 }] }],
  });
});

it('takes a CityJSON building from its parts, with its courtyard', () => {
  const ring = (half, z) => [
    [-half, -half, z],
    [half, -half, z],
    [half, half, z],
    [-half, half, z],
  ];
  const geometry = [
    {
      lod: '2',
      boundaries: [
        [
          [
            [0, 1, 2, 3],
            [4, 5, 6, 7],
          ],
          [
            [8, 9, 10, 11],
            [12, 13, 14, 15],
          ],
          [[0, 1, 9, 8]],
        ],
      ],
    },
  ];
  const city = {
    type: 'CityJSON',
    metadata: { referenceSystem: 'https://www.opengis.net/def/crs/EPSG/0/32633' },
    transform: { scale: [0.1, 0.1, 0.1], translate: [577_400, 5_490_300, 500] },
    vertices: [...ring(100, 0), ...ring(40, 0), ...ring(100, 125), ...ring(40, 125)],
    CityObjects: {
      a: { type: 'Building', attributes: { name: 'Court' } },
      b: { type: 'BuildingPart', parents: ['a'], geometry },
    },
  };
  const { site, refusals } = addFiles(siteWith([]), [
    { name: 'a.city.json', bytes: Buffer.from(JSON.stringify(city)) },
  ]);
  expect(refusals).toEqual([]);
  expect(site.buildings).toMatchObject([
    { name: 'Court', heightM: 12.5, heightAssumed: false, courtyardsM: [expect.any(Array)] },
  ]);
});

const strip = (name, from, count, heightAt) =>
  put(
    name,
    `ncols ${count}\nnrows 21\nxllcenter ${16.07 + from / 1e5}\nyllcenter 49.5599\ncellsize 0.00001\n` +
      `${Array.from({ length: count }, (_, i) => heightAt(from + i)).join(' ')}\n`.repeat(21),
  );

it('keeps a ridge one cell wide beside a mast that is far from the origin', async () => {
  // Column 601 is 434.8 m east.
  const path = strip('ridge.asc', -10, 800, (column) => (column === 601 ? 512 : 500));
  const { terrain } = await cutTerrain([path], ORIGIN, 700, { feet: [[425, 0]] });
  expect(groundAmslM({ ...ORIGIN, terrain }, [434.8, 0])).toBeGreaterThan(510);
});

it('leaves no seam between tiles that abut', async () => {
  const paths = [strip('west.asc', -20, 25, (i) => 500 + i), strip('east.asc', 5, 25, (i) => 500 + i)];
  const ground = groundOf({ ...ORIGIN, ...(await cutTerrain(paths, ORIGIN)) });
  expect(ground.hasGap(3.25, 0, 3)).toBe(false);
  expect(ground.at(4.5 * 0.7234, 0)).toBeCloseTo(4.5, 1);
});

it('takes a sheer drop to exactly 0 as the edge of the data, and a shore as ground', async () => {
  expect(
    await heightIn(
      strip('fill.asc', -20, 40, (i) => (i > 5 ? 0 : 500)),
      [10, 0],
    ),
  ).toBeNull();
  expect(
    await heightIn(
      strip('shore.asc', -20, 40, (i) => Math.max(0, 5 - i)),
      [10, 0],
    ),
  ).toBe(0);
});

it.each([
  [490, 29.5],
  [510, 20],
])("counts from the higher of the terrain and a list's ground at %d m", async (groundM, heightM) => {
  const bytes = Buffer.from(
    `Site,Latitude,Longitude,Height AMSL (m),Ground elevation (m),Frequency (MHz),Power (W),Gain (dBi)\nA,49.56,16.07,530,${groundM},900,10,15`,
  );
  const mapping = mappingSchema.parse({ terrainFile: put('grid.asc', GRID) });
  const { sites } = await readInventory({ bytes, mapping, catalogue: [] });
  expect(mergeSite(undefined, sites[0]).site.masts[0].antennas[0].heightM).toBe(heightM);
});

it.each([
  ['as it is', (x, y, z) => `${x} ${y} ${z}`],
  ['with decimal commas', (...cells) => cells.join(';').replaceAll('.', ',')],
])('reads XYZ %s', async (_, line) => {
  const points = [49.559, 49.56, 49.561].flatMap((y, row) =>
    [16.069, 16.07, 16.071].map((x, column) => line(x, y, 496.5 + 3 * row + column)),
  );
  expect(await heightIn(put('points.xyz', ['X Y Z', ...points].join('\r\n')))).toBeCloseTo(500.5, 1);
  expect(await heightIn(put('feet.xyz', ['X,Y,Elevation (ft)', ...points].join('\n')))).toBeCloseTo(152.55, 1);
});

const DEGREES =
  'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]';

it.each([
  ['Projection GEOGRAPHIC\nDatum WGS84\nUnits DD\nZunits NO\nParameters', 500.5],
  ['Projection GEOGRAPHIC\nDatum WGS84\nUnits DD\nZunits FEET\nParameters', 152.55],
  [`${DEGREES},VERTCS["NAVD_1988",VDATUM["NAVD"],UNIT["Foot_US",0.3048006]]`, 152.55],
  [`COMPD_CS["both",${DEGREES},VERT_CS["EGM",VERT_DATUM["EGM",2005],UNIT["metre",1]]]`, 500.5],
])('takes the unit of heights from the .prj %#', async (prj, heightM) => {
  put('stated.prj', prj);
  expect(await heightIn(put('stated.asc', GRID))).toBeCloseTo(heightM, 1);
});

it.each([
  [{ height: 60, height_unit: 'ft' }, 18.288, false],
  [{ height_ft: 60 }, 18.288, false],
  [{ height: `71'6"` }, 21.793, false],
  [{ height: 60, units: 12 }, 60, false],
  [{ height: 60, height_uom: 'cubits' }, 60, true],
])('reads the height of %o, from a file with a feature a line', (properties, heightM, heightAssumed) => {
  const lines = [0, 0.001].map((east) => {
    const ring = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 0],
    ].map(([x, y]) => [16.07 + east + x / 5000, 49.56 + y / 5000]);
    return JSON.stringify({ type: 'Feature', properties, geometry: { type: 'Polygon', coordinates: [ring] } });
  });
  const { site } = addFiles(siteWith([]), [{ name: 'a.geojsonl', bytes: Buffer.from(lines.join('\n')) }]);
  expect(site.buildings[1]).toMatchObject({ heightM: expect.closeTo(heightM, 2), heightAssumed });
});
