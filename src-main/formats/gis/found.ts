import type { Position } from '../../model/geometry/frame';
import { InputError } from '../../model/input/errors';
import { isRecord } from '../json';
import type { NamedFile } from '../zip';
import type { Grid } from './grid';

/** Longitude, latitude and perhaps altitude. */
export type Coordinate = [number, number, number?];

/** One point, open line or outline of a GIS file. */
export interface Found {
  kind: 'point' | 'line' | 'outline';
  coordinates: Coordinate[];
  properties: Record<string, unknown>;
  /** Set if its lengths may be in feet. */
  isInFeet?: boolean;
  /** The holes of an outline. */
  courtyards?: Coordinate[][];
  /** The faces of a pitched roof, each corner with its depth under the top in metres. */
  roofFaces?: Required<Coordinate>[][];
  /** The level of its top above the sea, and of its foot. */
  topAmslM?: number;
  footAmslM?: number;
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The shapes of GeoJSON, whatever format it was made from. */
export function flatten(json: unknown, grid: Grid): Found[] {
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
      isInFeet: grid.heightUnitM ? grid.heightUnitM < 1 : grid.isInFeet,
    });
    const line = (points: unknown): Found => {
      const found = one('line', points);
      const [first, last] = [found.coordinates[0], found.coordinates.at(-1)];
      return found.coordinates.length > 3 && first![0] === last![0] && first![1] === last![1]
        ? { ...found, kind: 'outline' }
        : found;
    };
    const polygon = (rings: unknown): Found => ({
      ...one('outline', listOf(rings)[0]),
      courtyards: listOf(rings)
        .slice(1)
        .map((ring) => listOf(ring).map(coordinateOf)),
    });
    const readers: Record<string, (coordinates: unknown) => Found> = {
      Point: (point) => one('point', [point]),
      LineString: line,
      Polygon: polygon,
    };
    const [, multi, type] = /^(Multi)?(Point|LineString|Polygon)$/.exec(String(node.type)) ?? [];
    if (type) return (multi ? listOf(node.coordinates) : [node.coordinates]).map(readers[type]!);
    const stated = isRecord(node.properties) ? node.properties : properties;
    const own = node.type === 'Feature' && node.id !== undefined ? { id: node.id, ...stated } : stated;
    return [node.geometry, ...listOf(node.features), ...listOf(node.geometries)].flatMap((inner) => visit(inner, own));
  }
  return visit(json, {});
}

/** What a reader may need besides its file. */
export interface Setting {
  origin: Position;
  /** The files that came with it. */
  others: readonly NamedFile[];
  /** In place of the coordinate system that a Shapefile, a drawing or GeoJSON names or lacks. */
  grid?: Grid;
  warnings: string[];
}
