import { gpx, kml } from '@tmcw/togeojson';
import { InputError, within } from '../../model/errors';
import { isRecord, parseJson } from '../json';
import { decodeText } from '../text';
import { parseXml } from '../xml';
import { isZip, unzip } from '../zip';
import { DEGREES } from './grid';
import { gridOf } from './grids';

/** Longitude, latitude and perhaps altitude. */
export type Coordinate = [number, number, number?];

/** One point, open line or outline of a GIS file. */
export interface Found {
  kind: 'point' | 'line' | 'outline';
  coordinates: Coordinate[];
  properties: Record<string, unknown>;
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function flatten(json: unknown): Found[] {
  const crs =
    isRecord(json) && isRecord(json.crs) && isRecord(json.crs.properties) ? json.crs.properties.name : undefined;
  const grid = gridOf(typeof crs === 'string' ? crs : DEGREES);

  function coordinateOf(value: unknown): Coordinate {
    const [x = NaN, y = NaN, z] = listOf(value).map((part) =>
      typeof part === 'number' ? part : parseFloat(String(part)),
    );
    const { latitude, longitude } = Number.isFinite(x + y)
      ? grid.toPosition([x, y])
      : { latitude: NaN, longitude: NaN };
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360))
      throw new InputError(`${x}, ${y} is not a longitude and a latitude`);
    return [longitude, latitude, z];
  }

  function visit(node: unknown, properties: Found['properties']): Found[] {
    if (!isRecord(node)) return [];
    const one = (kind: Found['kind'], points: unknown): Found => ({
      kind,
      coordinates: listOf(points).map(coordinateOf),
      properties,
    });
    const line = (points: unknown): Found => {
      const found = one('line', points);
      const [first, last] = [found.coordinates[0], found.coordinates.at(-1)];
      return found.coordinates.length > 3 && first![0] === last![0] && first![1] === last![1]
        ? { ...found, kind: 'outline' }
        : found;
    };
    // A courtyard is taken as part of the roof.
    const polygon = (rings: unknown): Found => one('outline', listOf(rings)[0]);
    const readers: Record<string, (coordinates: unknown) => Found> = {
      Point: (point) => one('point', [point]),
      LineString: line,
      Polygon: polygon,
    };
    const [, multi, type] = /^(Multi)?(Point|LineString|Polygon)$/.exec(String(node.type)) ?? [];
    if (type) return (multi ? listOf(node.coordinates) : [node.coordinates]).map(readers[type]!);
    const own = isRecord(node.properties) ? node.properties : properties;
    return [node.geometry, ...listOf(node.features), ...listOf(node.geometries)].flatMap((inner) => visit(inner, own));
  }
  return visit(json, {});
}

function fromXml(bytes: Uint8Array): Found[] {
  const document = parseXml(bytes);
  const root = document.documentElement.localName;
  if (root === 'gpx') {
    // A route's points are places in their own right; a recorded track is only a line.
    const isRoute = ({ properties }: Found): boolean => properties._gpxType === 'rte';
    return flatten(gpx(document)).flatMap((found) =>
      isRoute(found) ? found.coordinates.map((at): Found => ({ ...found, kind: 'point', coordinates: [at] })) : found,
    );
  }
  if (root !== 'kml') throw new InputError(`it is XML, but its root is <${root}>, not <kml> or <gpx>`);
  // Only then is a vertex's altitude a height above the ground.
  const isRelative = [...document.getElementsByTagName('altitudeMode')].every(
    (mode) => mode.textContent?.trim() === 'relativeToGround',
  );
  return flatten(kml(document))
    .filter(({ properties }) => properties['@geometry-type'] !== 'groundoverlay')
    .map((found) => {
      const height = isRelative ? found.coordinates.reduce((top, [, , z]) => Math.max(top, z ?? 0), 0) : 0;
      return height > 0 ? { ...found, properties: { height, ...found.properties } } : found;
    });
}

/** Reads GeoJSON, KML, KMZ or GPX, told apart by content. */
export function readFeatures(bytes: Uint8Array): Found[] {
  if (isZip(bytes)) {
    const documents = unzip(bytes).filter(({ name }) => /\.kml$/i.test(name));
    if (documents.length === 0) throw new InputError('the archive holds no KML file');
    return documents.flatMap((file) => within(file.name, () => fromXml(file.bytes)));
  }
  const { text } = decodeText(bytes);
  return text.trimStart().startsWith('<') ? fromXml(bytes) : flatten(parseJson(text));
}
