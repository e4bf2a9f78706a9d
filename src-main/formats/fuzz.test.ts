import * as fc from 'fast-check';
import { writeArrayBuffer } from 'geotiff';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { SEEDED, siteWith } from '../engine/testing';
import { parsePosition } from '../model/geometry/coordinates';
import { InputError } from '../model/input/errors';
import { mappingSchema } from '../model/input/mapping';
import { parseBand, parseDuty, parsePower } from '../model/quantities/units';
import { planArrivals } from '../store/inventory';
import { addFiles } from './gis/add';
import { gridOf, gridOfText } from './gis/grids';
import { readSurroundings } from './gis/surroundings';
import { readUnderlay } from './gis/underlay';
import { readInventory } from './inventory/read';
import { readPatternFiles } from './patterns/read';
import { ANGLES, ATOLL, necOf, pafxOf, PAP } from './patterns/testing';
import { readSiteFile } from './site-file';
import { readPoints } from './tables/points';
import { writeXlsx } from './tables/write';
import { cutTerrain } from './terrain/cut';
import { onDisk } from './terrain/uploads';
import { openXyz } from './terrain/xyz';
import { pngOf, ROOF_DXF, shapefileOf } from './testing';
import { unzip, zip } from './zip';

const TOKENS = [
  '',
  '-',
  ',',
  ';',
  '"',
  '\n',
  '\t',
  ' ',
  '0',
  '-1',
  '1e999',
  '1e308',
  'NaN',
  'null',
  '[]',
  '{}',
  '\0',
  '°',
];
const ORIGIN = { latitude: 0, longitude: 0 };
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const cut = (step) => lines(360 / step, (i) => `${i * step - 175},${-Math.abs(i * step - 175) / 8}`);
const TABLE =
  'Site,Lat,Lon,Height (m),Azimuth,Downtilt,Frequency (MHz),ERP (W),Gain (dBi),Loss (dB),Count\nS,49.5,16.1,30,120,2,900,100,17,1,2\nS,49.5,16.1,25,0,0,1800,40,15,0,1';

const pattern = (name) => (bytes) => readPatternFiles([{ name, bytes }]);
const text = (parse) => (bytes) => parse(bytes.toString());
const surroundings = (bytes) => readSurroundings(bytes, ORIGIN);
const SHAPE = shapefileOf(
  [
    [0, 0],
    [0, 0.001],
    [0.001, 0],
    [0, 0],
  ],
  { NAME: 'A', HEIGHT: '9' },
);
const added = (...files) => addFiles(siteWith([], ORIGIN), files);
const terrain = (bytes) => onDisk([{ name: 'a', bytes }], (paths) => cutTerrain(paths, ORIGIN));
async function table(bytes) {
  const { sites } = await readInventory({ bytes, mapping: mappingSchema.parse({}), catalogue: [] });
  return planArrivals(undefined, sites);
}

const PARSERS = {
  'site file': [readFileSync('resources/examples/ripex-mast.json'), (bytes) => readSiteFile(bytes, () => [])],
  MSI: [readFileSync('resources/examples/panel-900-tilt6.msi'), pattern('a.msi')],
  NSMA: [
    `MODNUM:,T\nGUNITS:,DBI/DBR\nMDGAIN:,16\nPATFRE:,900\nPATCUT:,H\n${cut(5)}\nPATCUT:,V\n${cut(5)}\nENDFIL:,EOF`,
    pattern('a.adf'),
  ],
  'Radio Mobile': [lines(720, (i) => -(i % 20)), pattern('a.ant')],
  SPLAT: [`0\n${lines(360, (i) => `${i} ${1 - (i % 50) / 100}`)}`, pattern('a.az')],
  Atoll: [ATOLL, pattern('a.txt')],
  'table of angles': [ANGLES, pattern('a.csv')],
  'broadcast table': [
    `Gain: 9 dBd\nAzimuth,Field,Azimuth,Field\n${lines(18, (i) => `${10 * i},0.9,${180 + 10 * i},0.4`)}`,
    pattern('a.csv'),
  ],
  'grid of theta and phi': [
    `Theta Phi Gain(dBi)\n${lines(84, (i) => `${30 * (i % 7)} ${30 * Math.floor(i / 7)} ${(i % 9) - 4}`)}`,
    pattern('a.txt'),
  ],
  EDX: [
    `'A', 9, 1\n${lines(12, (i) => `${30 * i}, 0.5`)}\n999\n1, 7\n0\n${lines(7, (i) => `${90 - 30 * i}, 1`)}`,
    pattern('a.pat'),
  ],
  XYZ: [
    lines(9, (i) => `${((i % 3) - 1) / 1000} ${(Math.floor(i / 3) - 1) / 1000} 5`),
    (bytes) => openXyz(bytes, ORIGIN, gridOf('EPSG:4326')),
  ],
  'keyword prj': [
    'Projection TRANSVERSE\nDatum WGS84\nUnits METERS\nParameters\n0.9996\n9 0 0.0 /* meridian\n0 0 0\n500000\n0',
    text(gridOfText),
  ],
  'a feature a line': [
    '{"type":"Point","coordinates":[0.001,0]}\n{"type":"Point","coordinates":[0,0.001]}',
    surroundings,
  ],
  PAFX: [PAP, (bytes) => pattern('a.pafx')(pafxOf(bytes))],
  'NEC-2 output': [necOf(0, 30), pattern('a.out')],
  DXF: [ROOF_DXF, (bytes) => added({ name: 'a.dxf', bytes })],
  Shapefile: [SHAPE.shp, (bytes) => added({ name: 'a.shp', bytes })],
  'Shapefile table': [SHAPE.dbf, (bytes) => added({ name: 'a.shp', bytes: SHAPE.shp }, { name: 'a.dbf', bytes })],
  prj: [
    'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]',
    (bytes) => added({ name: 'a.shp', bytes: SHAPE.shp }, { name: 'a.prj', bytes }),
  ],
  'qualified list': [
    'Site,Lat,Lon,Height (m AMSL),Ground (m),Band,EIRP,Unit,Bandwidth (MHz),E-downtilt,Size (mm),Note\nS,49,16,412,400,n78/B3,55,dBm/MHz,20,2-12,900x300,4 W',
    table,
  ],
  points: ['eastM,northM,upM\n1.5,2,3\n4,5,6', readPoints],
  CSV: [TABLE, table],
  XLSX: [writeXlsx([{ name: 'A', rows: TABLE.split('\n').map((row) => row.split(',')) }]), table],
  ZIP: [zip([{ name: 'a.txt', bytes: Buffer.from(TABLE) }]), unzip],
  GeoJSON: [
    '{"type":"Feature","properties":{"height":9},"geometry":{"type":"Polygon","coordinates":[[[0,0],[0.001,0],[0,0.001],[0,0]]]}}',
    surroundings,
  ],
  KML: [
    '<kml><Placemark><name>A</name><Polygon><outerBoundaryIs><LinearRing><coordinates>0,0,9 0.001,0,9 0,0.001,9 0,0,9</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>',
    surroundings,
  ],
  CityJSON: [
    '{"type":"CityJSON","metadata":{"referenceSystem":"EPSG:3857"},"vertices":[[200,0,0],[209,0,0],[200,9,0],[200,0,7]],"CityObjects":{"a":{"type":"Building","geometry":[{"lod":1,"boundaries":[[[0,1,2]],[[3,1,2]]]}]}}}',
    surroundings,
  ],
  'ASCII grid': [
    'ncols 3\nnrows 2\nxllcorner -0.001\nyllcorner -0.001\ncellsize 0.001\nNODATA_value -9\n1 2 3\n4 5.5 -9\n',
    terrain,
  ],
  GeoTIFF: [
    Buffer.from(
      writeArrayBuffer(new Float32Array(16).fill(9), {
        width: 4,
        height: 4,
        GeographicTypeGeoKey: 4326,
        GTModelTypeGeoKey: 2,
        ModelPixelScale: [0.001, 0.001, 0],
        ModelTiepoint: [0, 0, 0, -0.002, 0.002, 0],
      }),
    ),
    terrain,
  ],
  GPX: ['<gpx><wpt lat="0.001" lon="0.001"><ele>4</ele><name>A</name></wpt></gpx>', surroundings],
  'world file': [
    '0.5\n0\n0\n-0.5\n500000.25\n49.75\n',
    (bytes) =>
      readUnderlay(
        { name: 'a.png', bytes: pngOf(4, 4, [0, 0, 0]) },
        { name: 'a.pgw', bytes },
        { latitude: 0, longitude: 15 },
      ),
  ],
  position: ['49°33\'36"N 16°4\'12"E', text(parsePosition)],
  band: ['216-220 MHz', text(parseBand)],
  power: ['40.5 dBm ERP', text((typed) => parsePower(typed, 7, 1))],
  duty: ['50 %', text(parseDuty)],
};

/** Half of the edits fall in the first 200 bytes, where the headers are. */
const edits = fc.array(
  fc.record({ at: fc.noBias(fc.nat(1e6)), early: fc.boolean(), length: fc.nat(6), token: fc.constantFrom(...TOKENS) }),
  { minLength: 1, maxLength: 4 },
);

function mutated(bytes, { at, early, length, token }) {
  const start = at % (Math.min(bytes.length, early ? 200 : Infinity) + 1);
  return Buffer.concat([bytes.subarray(0, start), Buffer.from(token), bytes.subarray(start + length)]);
}

function isFinite(value) {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value !== 'object' || value === null || Object.values(value).every(isFinite);
}

it.each(Object.entries(PARSERS))('a spoilt %s gives a result or a refusal', async (_, [clean, parse]) => {
  expect((await parse(Buffer.from(clean))).refusals ?? []).toEqual([]);
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      try {
        return isFinite(await parse(changes.reduce(mutated, Buffer.from(clean))));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return !/undefined|\[object/.test(error.message);
      }
    }),
    { ...SEEDED, numRuns: 300 },
  );
});
