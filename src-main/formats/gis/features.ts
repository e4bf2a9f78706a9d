import type { Position } from '../../model/geometry/frame';
import { type MultiPolygon, type Point, ringAroundCircle } from '../../model/geometry/geometry';
import type { LevelId } from '../../model/results/levels';
import type { Ground } from '../../model/terrain/ground';

export type Geometry =
  | { type: 'point'; at: Point }
  | { type: 'circle'; at: Point; radiusM: number }
  | { type: 'area'; polygons: MultiPolygon };

export type FeatureKind =
  'mast' | 'antenna' | 'circle' | 'zone' | 'building' | 'place' | 'fence' | 'work-zone' | 'sign';

/** One thing on a site plan, in site metres. Every drawing and GIS format is written from the same list of these. */
export interface Feature {
  kind: FeatureKind;
  name: string;
  geometry: Geometry;
  /** From and to, above the ground at the origin. */
  heightsM?: [number, number];
  /** Of a proposed barrier: the parts of its outline that are to be built. */
  runs?: [Point, Point][];
  /** For circles and zones. */
  level?: LevelId;
  properties: Record<string, string | number | boolean>;
}

export interface Plan {
  name: string;
  origin: Position;
  ground?: Ground;
  features: Feature[];
  /** What a reader must know, as sentences. */
  notes: string[];
}

export function polygonsOf(geometry: Exclude<Geometry, { type: 'point' }>): MultiPolygon {
  return geometry.type === 'area' ? geometry.polygons : [[ringAroundCircle(geometry.at, geometry.radiusM)]];
}

/** The name of a feature's layer in a CAD drawing, or its folder in KML. */
export function layerOf({ kind, level }: Feature): string {
  return [kind, level].filter(Boolean).join('_').replace('-', '_').toUpperCase();
}
