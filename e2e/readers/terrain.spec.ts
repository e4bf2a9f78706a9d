// Terrain as GDAL writes it, read back at a point where the made-up ground is known.
import Database from 'better-sqlite3';
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { keepout, siteFile, writeIn } from '../support/cli';
import { expect, test } from '../support/test';

const gdal = (program: string, ...words: string[]) => execFileSync(program, ['-q', ...words], { stdio: 'pipe' });

/** 500 m at the origin, rising 0.2 m a metre to the east and 0.1 to the north. */
function slope(folder: string) {
  const rows = Array.from({ length: 101 }, (_, row) =>
    Array.from({ length: 101 }, (_, i) => 500 + (i - 50) + (50 - row) / 2).join(' '),
  );
  const path = writeIn(
    folder,
    'slope.asc',
    ['ncols 101', 'nrows 101', 'xllcenter -250', 'yllcenter -250', 'cellsize 5', ...rows].join('\n'),
  );
  gdal(
    'gdal_translate',
    '-ot',
    'Float32',
    '-a_srs',
    '+proj=aeqd +lat_0=49.56 +lon_0=16.07 +datum=WGS84',
    path,
    join(folder, 'slope.tif'),
  );
  return join(folder, 'slope.tif');
}

function groundAt(folder: string, terrainFile: string, point = '100,-50') {
  const { stdout, stderr } = keepout(
    'probe',
    siteFile(folder, { terrainFile }),
    '--points',
    writeIn(folder, 'p.csv', `eastM,northM,upM\n${point},0`),
    '--json',
  );
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout)[0].groundAmslM;
}

const WARPS = {
  'Krovak, with a predictor': ['-t_srs', 'EPSG:5514', '-co', 'COMPRESS=DEFLATE', '-co', 'PREDICTOR=3'],
  'ETRS89-LAEA, as a COG with ZSTD': ['-t_srs', 'EPSG:3035', '-of', 'COG', '-co', 'COMPRESS=ZSTD'],
  'Web Mercator, big-endian, with NaN for no data': [
    '-t_srs',
    'EPSG:3857',
    '-co',
    'ENDIANNESS=BIG',
    '-dstnodata',
    'nan',
  ],
  'a conic system of its own, with LERC': [
    '-t_srs',
    '+proj=lcc +lat_1=45 +lat_2=52 +lat_0=40 +lon_0=10 +x_0=9000 +ellps=GRS80',
    '-co',
    'COMPRESS=LERC',
  ],
  'degrees, 64-bit and tiled': ['-t_srs', 'EPSG:4258', '-ot', 'Float64', '-co', 'TILED=YES'],
};
for (const [name, flags] of Object.entries(WARPS)) {
  test(`a GeoTIFF in ${name}`, ({ folder }) => {
    gdal('gdalwarp', '-r', 'bilinear', ...flags, slope(folder), join(folder, 'a.tif'));
    expect(groundAt(folder, 'a.tif')).toBeCloseTo(515, 0);
  });
}

test('a GeoTIFF of scaled integers, whose cells are points', ({ folder }) => {
  gdal(
    'gdal_translate',
    '-ot',
    'Int16',
    '-scale',
    '400',
    '600',
    '0',
    '2000',
    '-a_scale',
    '0.1',
    '-a_offset',
    '400',
    '-mo',
    'AREA_OR_POINT=Point',
    slope(folder),
    join(folder, 'a.tif'),
  );
  expect(groundAt(folder, 'a.tif')).toBeCloseTo(515, 1);
});

test('a BigTIFF of 5 GB is read in place', ({ folder }) => {
  const path = join(folder, 'big.tif');
  const corners = ['-a_ullr', '560000', '5510000', '596000', '5474000'];
  gdal(
    'gdal_create',
    '-outsize',
    '36000',
    '36000',
    '-ot',
    'Float32',
    '-a_srs',
    'EPSG:32633',
    ...corners,
    '-co',
    'BIGTIFF=YES',
    '-co',
    'TILED=YES',
    path,
  );
  gdal('gdalwarp', '-r', 'bilinear', slope(folder), path);
  expect(statSync(path).size).toBeGreaterThan(5e9);
  expect(groundAt(folder, path)).toBeCloseTo(515, 0);
});

test('Terrarium tiles as lossless WebP', ({ folder }) => {
  const [tile, db] = [join(folder, 'a.webp'), new Database(join(folder, 'a.mbtiles'))];
  gdal('gdal_create', '-outsize', '512', '512', '-bands', '3', '-burn', '133 35 128', join(folder, 'a.tif'));
  gdal('gdal_translate', '-co', 'LOSSLESS=YES', join(folder, 'a.tif'), tile);
  db.exec('CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)');
  db.prepare('INSERT INTO tiles VALUES (10, 557, 674, ?)').run(readFileSync(tile));
  db.close();
  expect(groundAt(folder, 'a.mbtiles')).toBeCloseTo(1315.5, 2);
});

test('a GeoTIFF whose vertical system is in feet', ({ folder }) => {
  gdal('gdalwarp', '-r', 'bilinear', '-t_srs', 'EPSG:32633', slope(folder), join(folder, 'a.tif'));
  gdal('gdal_translate', '-a_srs', 'EPSG:32633+6360', join(folder, 'a.tif'), join(folder, 'b.tif'));
  expect(groundAt(folder, 'b.tif')).toBeCloseTo(515 * 0.3048, 0);
});
