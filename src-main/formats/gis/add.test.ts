import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { plainImage } from '../../documents/drawing/plain-image';
import { siteWith } from '../../engine/testing';
import { siteSchema } from '../../model/site/site';
import { pngOf, ROOF_DXF, shapefileOf } from '../testing';
import { zip } from '../zip';
import { addFiles } from './add';

const named = (files) => Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) }));
function add(files, choices?, origin = { latitude: 47, longitude: 8 }) {
  const added = addFiles(siteWith([], origin), named(files), choices);
  expect(added.refusals).toEqual([]);
  return { ...added, ...added.site };
}
const RING = [
  [8, 47],
  [8.0002, 47],
  [8.0002, 47.0002],
  [8, 47.0002],
  [8, 47],
];
const geoJson = (properties, ring = RING) =>
  JSON.stringify({ type: 'Feature', properties, geometry: { type: 'Polygon', coordinates: [ring] } });

it("takes each KML shape's own altitude mode, and the ground where it has none", () => {
  const polygon = (mode) =>
    `<Placemark><Polygon>${mode}<outerBoundaryIs><LinearRing><coordinates>${RING.map((at) => `${at},24`).join(' ')}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`;
  const modes = ['relativeToGround', 'absolute'].map((mode) => `<altitudeMode>${mode}</altitudeMode>`);
  const { buildings, places } = add({
    'a.kml': `<kml>${[...modes, ''].map(polygon).join('')}<Placemark><Point><coordinates>8,47,412</coordinates></Point></Placemark></kml>`,
  });
  expect(buildings).toMatchObject([
    { heightM: 24, heightAssumed: false },
    { heightAssumed: true },
    { heightAssumed: true },
  ]);
  expect(places).toMatchObject([{ floorM: 0 }]);
});

it.each([
  [{ render_height: 5 }, undefined, 5, true],
  [{ render_height: 21 }, undefined, 21, false],
  [{ num_story: 4, avg_height: 41, ground_height: 300 }, undefined, 12, true],
  [{ num_story: 4, avg_height: 50 }, { attribute: 'avg_height', scale: 'ft' }, 15.24, false],
])('reads the height of %o', (properties, height, heightM, heightAssumed) =>
  expect(add({ 'a.geojson': geoJson(properties) }, { height }).buildings).toMatchObject([{ heightM, heightAssumed }]),
);

it('offers the likely attributes', () =>
  expect(add({ 'a.geojson': geoJson({ NB_ETAGES: 4, HAUTEUR: 13, Z_MIN: 300, ID: 7 }) }).offers).toMatchObject([
    { attribute: 'NB_ETAGES', scale: 'storeys' },
    { attribute: 'HAUTEUR', scale: 'm' },
  ]));

it('splits an outline that crosses itself, and puts one with no area on record', () => {
  expect(add({ 'a.geojson': geoJson({}, [RING[0], RING[2], RING[1], RING[3]]) }).buildings).toHaveLength(2);
  expect(add({ 'a.geojson': geoJson({ name: 'School' }, [RING[0], RING[1], RING[0]]) }).missing).toEqual([
    expect.stringContaining('School'),
  ]);
});

it('leaves out what is beyond a distance', () =>
  expect(
    add(
      {
        'a.geojson': geoJson({}),
        'b.geojson': geoJson(
          {},
          RING.map(([x, y]) => [x, y + 0.01]),
        ),
      },
      { withinM: 300 },
    ).counts,
  ).toEqual(['1 building']));

it('reads a Shapefile loose, zipped, or with no .prj', () => {
  // The origin of the Dutch grid, as its survey office gives it in WGS 84.
  const origin = { latitude: 52.155_17, longitude: 5.387_21 };
  const { shp, dbf } = shapefileOf(
    [
      [155_000, 463_000],
      [155_000, 463_010],
      [155_020, 463_010],
      [155_000, 463_000],
    ],
    { NAME: 'Église', HEIGHT: '14' },
  );
  const prj =
    'PROJCS["RD_New",GEOGCS["GCS_Amersfoort",DATUM["D_Amersfoort",SPHEROID["Bessel_1841",6377397.155,299.1528128]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Double_Stereographic"],PARAMETER["False_Easting",155000.0],PARAMETER["False_Northing",463000.0],PARAMETER["Central_Meridian",5.38763888888889],PARAMETER["Scale_Factor",0.9999079],PARAMETER["Latitude_Of_Origin",52.1561605555556],UNIT["Meter",1.0]]';
  const loose = { 'a.shp': shp, 'A.DBF': dbf, 'a.prj': prj };
  for (const files of [loose, { 'all.zip': zip(named(loose)) }, { 'a.shp': shp, 'a.dbf': dbf }]) {
    const [building] = add(files, {}, origin).buildings;
    expect(building).toMatchObject({ name: 'Église', heightM: 14 });
    expect(Math.hypot(...building.outlineM[0])).toBeLessThan(1);
  }
});

it("takes a drawing's roof as a building, and the rest as a picture", () =>
  expect(add({ 'roof.dxf': ROOF_DXF })).toMatchObject({
    buildings: [
      {
        outlineM: [
          [0, 0],
          [20, 0],
          [20, 10],
          [0, 10],
        ],
        heightM: 12,
        heightAssumed: false,
      },
    ],
    underlays: [{ eastM: 10, northM: 5, widthM: expect.closeTo(20, 0) }],
  }));

it('places a world file of the neighbouring UTM zone', () => {
  // By gdaltransform, 47° N 12.2° E is at 743273.1, 5210135.0 in zone 32, though it lies in 33.
  const { underlays } = add(
    { 'a.png': pngOf(3, 3, [0, 0, 0]), 'a.pgw': '1 0 0 -1 743272.14 5210136.05' },
    {},
    { latitude: 47, longitude: 12.2 },
  );
  expect(Math.hypot(underlays[0].eastM, underlays[0].northM)).toBeLessThan(0.1);
});

it('hands a PDF its PNG plans at 8 bits', () => {
  const deep = PNG.sync.write(
    { width: 1, height: 1, data: Buffer.from(new Uint16Array([65_535, 0, 32_896, 65_535]).buffer) },
    { bitDepth: 16 },
  );
  const plain = PNG.sync.read(
    Buffer.from(plainImage(`data:image/png;base64,${deep.toString('base64')}`).split(',')[1], 'base64'),
  );
  expect([plain.depth, ...plain.data]).toEqual([8, 255, 0, 128, 255]);
});

it('is incomplete while its radius leaves out what a zone could reach', () => {
  // By the far-field formula with reflection, this dipole's public zone reaches 12.9 m, and the building is 11 m off.
  const antenna = { heightM: 5, gainDbi: 2.15, transmitters: [{ name: 'T', frequencyMhz: 216, powerW: 1000 }] };
  const masts = [{ name: 'M', heightM: 5, antennas: [{ name: 'A', ...antenna }] }];
  const site = siteSchema.parse({ name: 'S', latitude: 46.9999, longitude: 8, masts });
  const files = named({ 'a.geojson': geoJson({ height: 9 }) });
  const short = addFiles(site, files, { withinM: 10 }).site;
  expect(short.missing).toEqual([expect.stringContaining('a zone could reach')]);
  expect(addFiles(short, files, { withinM: 50 }).site.missing).toEqual([]);
});
