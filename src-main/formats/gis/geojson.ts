import type { FeatureCollection, Geometry as GeoJsonGeometry } from 'geojson';
import type { Position } from '../../model/geometry/frame';
import { type Geometry, type Plan, polygonsOf } from './features';
import { toLonLat, toLonLatPolygons } from './geographic';

function geometryOf(origin: Position, geometry: Geometry): GeoJsonGeometry {
  if (geometry.type === 'point') return { type: 'Point', coordinates: toLonLat(origin, geometry.at) };
  const polygons = toLonLatPolygons(origin, polygonsOf(geometry));
  return polygons.length === 1
    ? { type: 'Polygon', coordinates: polygons[0]! }
    : { type: 'MultiPolygon', coordinates: polygons };
}

/** RFC 7946, with the site's name and notes as foreign members. */
export function writeGeoJson({ name, origin, features, notes }: Plan): string {
  const collection: FeatureCollection = {
    type: 'FeatureCollection',
    features: features.map((feature) => ({
      type: 'Feature',
      properties: { kind: feature.kind, name: feature.name, site: name, ...feature.properties },
      geometry: geometryOf(origin, feature.geometry),
    })),
  };
  return `${JSON.stringify({ ...collection, site: name, notes })}\n`;
}
