import { gpx, kml } from '@tmcw/togeojson';
import { chunksOf } from '../../model/app/parallel';
import { InputError, within } from '../../model/input/errors';
import { isRecord, parseJson } from '../json';
import { decodeText } from '../text';
import { parseXml, xmlText } from '../xml';
import { isZip, type NamedFile, unzip } from '../zip';
import { fromCityJson } from './city-json';
import { flatten, type Found, type Setting } from './found';
import { DEGREES, type Grid } from './grid';
import { gridOf } from './grids';
import { isShapefile, readShapefile } from './shapefile';

/** Added to an altitude above the sea, to tell it from a height above the ground. */
const ABOVE_SEA = -1e6;

/** A shape's own altitude mode, or that of the group that it is in. */
function modeOf(coordinates: Element): string | undefined {
  for (let node = coordinates.parentNode; node && node.nodeName !== 'Placemark'; node = node.parentNode) {
    const mode = [...node.childNodes].find(({ nodeName }) => /(^|:)altitudeMode$/.test(nodeName));
    if (mode) return mode.textContent?.trim();
  }
  return undefined;
}

function fromKml(document: Document): Found[] {
  // Only in this mode is an altitude a height above the ground.
  for (const element of [...document.getElementsByTagName('coordinates')]) {
    if (modeOf(element) === 'relativeToGround') continue;
    const points = (element.textContent ?? '')
      .replace(/\s*,\s*/g, ',')
      .trim()
      .split(/\s+/);
    const mark = (altitude?: string): number[] =>
      modeOf(element) === 'absolute' && Number(altitude) ? [ABOVE_SEA + Number(altitude)] : [];
    element.textContent = points
      .map((point) => point.split(','))
      .map(([x, y, z]) => [x, y, ...mark(z)].join())
      .join(' ');
  }
  return flatten(kml(document), gridOf(DEGREES))
    .filter(({ properties }) => properties['@geometry-type'] !== 'groundoverlay')
    .map((found) => {
      const height = found.properties.coordinateProperties
        ? 0
        : found.coordinates.reduce((top, [, , z]) => Math.max(top, z ?? 0), 0);
      const marked = found.coordinates.flatMap(([, , z = 0]) => (z < ABOVE_SEA / 2 ? z - ABOVE_SEA : []));
      const topAmslM = marked.length > 0 ? Math.max(...marked) : undefined;
      return height > 0 ? { ...found, properties: { height, ...found.properties } } : { ...found, topAmslM };
    });
}

const PLACEMARKS_AT_ONCE = 500;
/** A comment or a CDATA section, which are passed over, or a whole placemark. */
const PLACEMARK =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:]]>|$)|<Placemark(?:\s[^<>]*)?(?<!\/)>[^]*?(?:<\/Placemark\s*>|$)/g;

function fromXml(bytes: Uint8Array): Found[] {
  // As one document, a town's KML takes a hundred times its size in memory, so its placemarks are parsed in batches.
  const placemarks: string[] = [];
  const frame = xmlText(bytes).replace(PLACEMARK, (text) =>
    text.startsWith('<!') ? text : (placemarks.push(text), ''),
  );
  const document = parseXml(frame);
  const root = document.documentElement.localName;
  if (root === 'kml') {
    const spaces = [
      ...new Map(
        [...frame.matchAll(/\s(xmlns(?::[\w.-]+)?)=(?:"[^"]*"|'[^']*')/g)].map(([text, name]) => [name, text]),
      ).values(),
    ];
    const batches = chunksOf(placemarks, PLACEMARKS_AT_ONCE);
    return [
      ...fromKml(document),
      ...batches.flatMap((batch) => fromKml(parseXml(`<kml${spaces.join('')}>${batch.join('')}</kml>`))),
    ];
  }
  if (root !== 'gpx') throw new InputError(`it is XML, but its root is <${root}>, not <kml> or <gpx>`);
  // A route's points are places in their own right; a recorded track is only a line.
  const isRoute = ({ properties }: Found): boolean => properties._gpxType === 'rte';
  return flatten(gpx(document), gridOf(DEGREES)).flatMap((found) =>
    isRoute(found) ? found.coordinates.map((at): Found => ({ ...found, kind: 'point', coordinates: [at] })) : found,
  );
}

function fromGeoJson(json: unknown, given: Grid | undefined): Found[] {
  const crs = isRecord(json) && isRecord(json.crs) && isRecord(json.crs.properties) ? json.crs.properties : {};
  return flatten(json, given ?? gridOf(String(crs.name ?? crs.code ?? DEGREES)));
}

/** GeoJSON with a feature on each line, which RFC 8142 begins with a record separator. */
function featuresByLine(text: string): object | undefined {
  const lines = text
    .replaceAll('\x1e', '')
    .split('\n')
    .map((line) => line.trim());
  const [first = '', second = ''] = lines.filter(Boolean);
  if (!/^\{.*\},?$/.test(first) || !(second.startsWith('{') || text.startsWith('\x1e')) || /"CityJSON"/.test(first))
    return undefined;
  return {
    features: lines.flatMap((line, i) =>
      line ? within(`line ${i + 1}`, () => [parseJson(line.replace(/,$/, ''))]) : [],
    ),
  };
}

/** Reads GeoJSON, CityJSON, KML, KMZ, GPX or a Shapefile, told apart by content. */
export function readFeatures(file: NamedFile, setting: Setting): Found[] {
  const { origin, others, grid, warnings } = setting;
  if (isZip(file.bytes)) {
    const entries = unzip(file.bytes);
    const layers = entries.filter(({ name, bytes }) => /\.(kml|shp|geojson|city\.json)$/i.test(name) && !isZip(bytes));
    if (layers.length === 0) throw new InputError('the archive holds no KML file and no Shapefile');
    return layers.flatMap((layer) => within(layer.name, () => readFeatures(layer, { ...setting, others: entries })));
  }
  if (isShapefile(file) || /\.shp$/i.test(file.name)) return readShapefile(file, others, origin, grid, warnings);
  const { text } = decodeText(file.bytes);
  if (text.trimStart().startsWith('<')) return fromXml(file.bytes);
  const json = featuresByLine(text) ?? parseJson(text);
  return isRecord(json) && json.type === 'CityJSON' ? fromCityJson(json, setting) : fromGeoJson(json, grid);
}
