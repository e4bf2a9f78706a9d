import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { boxOf, ringAreaM2, ringAroundCircle } from '../../model/geometry/geometry';
import { siteSchema } from '../../model/site/site';
import { placedOnTerrain } from '../../model/terrain/standing';
import { terrainWith } from '../../model/terrain/testing';
import { pngOf } from '../testing';
import { toLonLatPolygons } from './geographic';
import { gridOf } from './grids';
import { readSurroundings } from './surroundings';
import { readUnderlay } from './underlay';

// On the equator 0.0001° is 11.132 m east and 11.057 m north.
const EQUATOR = { latitude: 0, longitude: 0 };
const RING = [
  [0, 0],
  [0.0001, 0],
  [0.0001, 0.0001],
  [0, 0],
];
const OUTLINE = [
  [0, 0],
  [11.132, 0],
  [11.132, 11.057],
];
const read = (content) => readSurroundings(Buffer.from(content), EQUATOR);
const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  geometry: { type, coordinates },
  properties,
});
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });
const KML = `<kml xmlns="http://www.opengis.net/kml/2.2"><Placemark><name>&lt;b&gt;Hall</name><Polygon><altitudeMode>relativeToGround</altitudeMode>
  <outerBoundaryIs><LinearRing><coordinates>${RING.map((at) => `${at},12`).join(' ')}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`;

describe('surroundings', () => {
  it('come from GeoJSON, with each missing height marked and each unused feature counted', () => {
    const { buildings, places, warnings } = read(
      collection(
        feature('Polygon', [RING], { name: 'Hall', height: '40 ft' }),
        feature('MultiPolygon', [[RING]], { 'building:levels': '4' }),
        feature('LineString', RING),
        feature('LineString', RING.slice(0, 2)),
        feature('Point', [0.0001, 0]),
        feature('Point', [10, 10]),
      ),
    );
    expect(buildings).toMatchObject([
      { name: 'Hall', outlineM: OUTLINE, heightM: 12.192, heightAssumed: false },
      { heightM: 12, heightAssumed: true },
      { heightM: 10, heightAssumed: true },
    ]);
    expect(places).toMatchObject([{ eastM: 11.132, floorM: 0, access: 'public' }]);
    expect(warnings.join(' ')).toMatch(/2 buildings is assumed.*1 open line.*1 feature over 50 km/);
  });

  it.each([KML, zipSync({ 'doc.kml': Buffer.from(KML) })])('come from KML and KMZ (%#)', (content) => {
    expect(read(content).buildings).toMatchObject([
      { name: '<b>Hall', outlineM: OUTLINE, heightM: 12, heightAssumed: false },
    ]);
  });

  it("come from GPX, whose elevations are above the sea and so are no floor's height", () => {
    expect(read('<gpx><wpt lat="0.0001" lon="0"><ele>420</ele><name>Bench</name></wpt></gpx>').places).toMatchObject([
      { name: 'Bench', northM: 11.057, floorM: 0 },
    ]);
  });

  it.each([
    [collection(feature('Point', [155_000, 463_000])), 'not a longitude and a latitude'],
    [collection(feature('Point', [10, 10])), 'lies near 10.000000° N'],
    [collection(), 'no outline and no point'],
    ['<html></html>', 'root is <html>'],
    [`<kml>${'<a>'.repeat(5000)}`, 'nested'],
  ])('are refused with the cause (%#)', (content, cause) => expect(() => read(content)).toThrow(cause));
});

it.each([
  // The Amersfoort tower and the Bern observatory, as the Dutch and Swiss survey offices give them in WGS 84.
  ['EPSG:28992', [155_000, 463_000], 52.155_17, 5.387_21],
  ['EPSG:2056', [2_600_000, 1_200_000], 46.951_08, 7.438_63],
  ['UTM 33N', [500_000, 0], 0, 15],
])('converts %s', (name, point, latitude, longitude) => {
  expect(gridOf(name).toPosition(point)).toEqual({
    latitude: expect.closeTo(latitude, 4),
    longitude: expect.closeTo(longitude, 4),
  });
});

describe('an image', () => {
  const image = { name: 'roof.png', bytes: pngOf(200, 100, [200, 0, 0]) };
  const placed = (world, origin) => readUnderlay(image, { name: 'roof.pgw', bytes: Buffer.from(world) }, origin);

  it('is placed by a world file in whichever system fits the site', () => {
    // On a zone's central meridian a UTM metre is 1 / 0.9996 true metres. The file names the middle of a pixel.
    const { underlay, warnings } = placed('0.5\n0\n0\n-0.5\n500000.25\n49.75\n', { latitude: 0, longitude: 15 });
    expect([underlay.eastM, underlay.northM, underlay.widthM, underlay.heightM]).toEqual(
      [50.02, 25.01, 100.04, 50.02].map((metres) => expect.closeTo(metres, 2)),
    );
    expect(warnings[0]).toContain('EPSG:32633');
  });

  it('is refused if it is no image, or its world file is for elsewhere', () => {
    expect(() => readUnderlay({ name: 'a.png', bytes: Buffer.from('<svg/>') }, undefined, EQUATOR)).toThrow(
      'not a PNG or JPEG',
    );
    expect(() => placed('0.5 0 0 -0.5 9e6 9e6', EQUATOR)).toThrow('within 50 km');
  });
});

it('cuts a circle in two at the 180th meridian, with both halves anticlockwise', () => {
  const halves = toLonLatPolygons({ latitude: 0, longitude: 180 }, [[ringAroundCircle([0, 0], 11.132)]]);
  expect(halves.map(([ring]) => boxOf(ring).minX)).toEqual([expect.closeTo(179.9999, 6), -180]);
  expect(halves.every(([ring]) => ringAreaM2(ring) > 0)).toBe(true);
});

it("keeps a lift room's level above the sea, though its height counts from the building under it", () => {
  const site = siteSchema.parse({
    name: 'S',
    latitude: 49.56,
    longitude: 16.07,
    terrain: terrainWith((_, north) => 500 + north / 5),
  });
  const roof = (north, half, upM) => {
    const [[ring]] = toLonLatPolygons(site, [[ringAroundCircle([0, north], half)]]);
    const corners = ring.map((corner) => `${corner},${upM}`).join(' ');
    return `<Placemark><Polygon><altitudeMode>absolute</altitudeMode><outerBoundaryIs><LinearRing><coordinates>${corners}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`;
  };
  const { buildings } = readSurroundings(
    Buffer.from(`<kml><Document>${roof(10, 2, 518)}${roof(0, 15, 515)}</Document></kml>`),
    site,
  );
  expect(placedOnTerrain({ ...site, buildings }).buildings.map(({ heightM }) => heightM)).toEqual([
    expect.closeTo(18, 1),
    expect.closeTo(15, 1),
  ]);
});
