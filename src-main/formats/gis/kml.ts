import { toPoint } from '../../model/geometry/frame';
import type { Point } from '../../model/geometry/geometry';
import { round } from '../../model/quantities/numbers';
import { LEVELS } from '../../model/results/levels';
import { element, type Element, xmlDocument } from '../markup';
import { type Feature, layerOf, type Plan, polygonsOf } from './features';
import { toLonLat, toLonLatPolygons } from './geographic';

const tag = (name: string, ...children: (Element | string)[]): Element => element(name, {}, ...children);
const ABOVE_GROUND = tag('altitudeMode', 'relativeToGround');

function coordinates(points: readonly (readonly [...Point, number])[]): Element {
  return tag(
    'coordinates',
    points
      .map(([longitude, latitude, upM]) => `${longitude.toFixed(10)},${latitude.toFixed(10)},${round(upM, 3)}`)
      .join(' '),
  );
}

function face([outer, ...holes]: [...Point, number][][]): Element {
  const ring = (points: [...Point, number][]): Element => tag('LinearRing', coordinates(points));
  return tag(
    'Polygon',
    ABOVE_GROUND,
    tag('outerBoundaryIs', ring(outer!)),
    ...holes.map((hole) => tag('innerBoundaryIs', ring(hole))),
  );
}

/** An area with two heights is a solid: its top, its bottom and a wall on every side. */
function geometryOf({ origin, ground }: Plan, { geometry, heightsM }: Feature): Element {
  const [fromM, toM] = heightsM ?? [0, 0];
  const raised = ([longitude, latitude]: Point, upM: number): [...Point, number] => [
    longitude,
    latitude,
    ground && heightsM ? upM - ground.at(...toPoint(origin, { latitude, longitude })) : upM,
  ];
  if (geometry.type === 'point') {
    const at = toLonLat(origin, geometry.at);
    if (fromM === toM) return tag('Point', ABOVE_GROUND, coordinates([raised(at, toM)]));
    return tag('LineString', ABOVE_GROUND, coordinates([raised(at, fromM), raised(at, toM)]));
  }
  const faces = toLonLatPolygons(origin, polygonsOf(geometry)).flatMap((rings) => {
    const level = (upM: number): Element => face(rings.map((ring) => ring.map((point) => raised(point, upM))));
    const walls = rings.flatMap((ring) =>
      ring
        .slice(1)
        .map((to, i) =>
          face([
            [
              raised(ring[i]!, fromM),
              raised(to, fromM),
              raised(to, toM),
              raised(ring[i]!, toM),
              raised(ring[i]!, fromM),
            ],
          ]),
        ),
    );
    return fromM === toM ? [level(toM)] : [level(toM), level(fromM), ...walls];
  });
  return faces.length === 1 ? faces[0]! : tag('MultiGeometry', ...faces);
}

function styleOf(id: string, { kind, level }: Feature): Element {
  // KML writes a colour as alpha, blue, green, red.
  const colour = (alpha: string): Element =>
    tag('color', alpha + (level ? LEVELS[level].colour : '#9aa3ae').match(/\w\w/g)!.reverse().join(''));
  const isOutline = kind === 'circle' || kind === 'fence' || kind === 'work-zone';
  return element(
    'Style',
    { id },
    tag('LineStyle', colour('ff'), tag('width', '2')),
    tag(
      'PolyStyle',
      colour(kind === 'building' ? 'cc' : '55'),
      tag('fill', isOutline ? '0' : '1'),
      tag('outline', kind === 'zone' ? '0' : '1'),
    ),
  );
}

export function writeKml(plan: Plan): string {
  const { name, features, notes } = plan;
  const layers = [...new Set(features.map(layerOf))].map((id) => ({
    id,
    members: features.filter((feature) => layerOf(feature) === id),
  }));
  const data = (values: Feature['properties']): Element =>
    tag(
      'ExtendedData',
      ...Object.entries(values).map(([key, value]) => element('Data', { name: key }, tag('value', String(value)))),
    );
  const placemark = (feature: Feature): Element =>
    tag(
      'Placemark',
      tag('name', feature.name),
      tag('styleUrl', `#${layerOf(feature)}`),
      data({ kind: feature.kind, ...feature.properties }),
      geometryOf(plan, feature),
    );
  // Viewers show a description as HTML, so its text is escaped for that as well.
  const description = tag('description', notes.map((note) => tag('p', note).xml).join(''));
  const folders = layers.map(({ id, members }) => tag('Folder', tag('name', id), ...members.map(placemark)));
  const document = tag(
    'Document',
    tag('name', name),
    description,
    ...layers.map(({ id, members }) => styleOf(id, members[0]!)),
    ...folders,
  );
  return xmlDocument(element('kml', { xmlns: 'http://www.opengis.net/kml/2.2' }, document));
}
