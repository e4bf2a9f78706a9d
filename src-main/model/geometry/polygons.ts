import {
  booleanOpWithPolyTree,
  ClipType,
  EndType,
  FillRule,
  inflatePaths,
  JoinType,
  type Paths64,
  type PolyPath64,
  PolyTree64,
} from 'clipper2-ts';
import { type MultiPolygon, type Point, ringAreaM2 } from './geometry';

// Operations on polygons. They work on whole numbers, so edges that nearly coincide cannot make them fail.
// Rings come back open: outer ones anticlockwise, holes clockwise.

/** Steps to a metre. */
const TENTHS_OF_MM = 10_000;

function toPaths(polygons: MultiPolygon, scale: number): Paths64 {
  return polygons.flatMap((rings) =>
    rings.map((ring, i) =>
      (ringAreaM2(ring) > 0 === (i === 0) ? ring : [...ring].reverse()).map(([x, y]) => ({
        x: Math.round(x * scale),
        y: Math.round(y * scale),
      })),
    ),
  );
}

function childrenOf(node: PolyPath64): PolyPath64[] {
  return Array.from({ length: node.count }, (_, i) => node.child(i));
}

function combined(operation: ClipType, subject: Paths64, clip: Paths64, scale: number): MultiPolygon {
  const tree = new PolyTree64();
  booleanOpWithPolyTree(operation, subject, clip, tree, FillRule.NonZero);
  const polygonsIn = (node: PolyPath64): MultiPolygon =>
    childrenOf(node).flatMap((outer) => [
      [outer, ...childrenOf(outer)].map(({ poly }) => poly!.map(({ x, y }): Point => [x / scale, y / scale])),
      ...childrenOf(outer).flatMap(polygonsIn),
    ]);
  return polygonsIn(tree);
}

/** `scale` is the number of steps to a unit, for coordinates that are not metres. */
export function intersection(a: MultiPolygon, b: MultiPolygon, scale = TENTHS_OF_MM): MultiPolygon {
  return combined(ClipType.Intersection, toPaths(a, scale), toPaths(b, scale), scale);
}

export function difference(a: MultiPolygon, b: MultiPolygon): MultiPolygon {
  return combined(ClipType.Difference, toPaths(a, TENTHS_OF_MM), toPaths(b, TENTHS_OF_MM), TENTHS_OF_MM);
}

/** Also takes a ring that crosses itself apart into ones that do not. */
export function union(polygons: MultiPolygon): MultiPolygon {
  return combined(ClipType.Union, toPaths(polygons, TENTHS_OF_MM), [], TENTHS_OF_MM);
}

/** Grown by a distance, or shrunk by a negative one, with corners kept sharp. */
export function offset(polygons: MultiPolygon, byM: number, corners: 'sharp' | 'round' = 'sharp'): MultiPolygon {
  const [join, by] = [corners === 'round' ? JoinType.Round : JoinType.Miter, byM * TENTHS_OF_MM];
  const paths = inflatePaths(toPaths(polygons, TENTHS_OF_MM), by, join, EndType.Polygon, 2, Math.abs(by) / 20);
  return combined(ClipType.Union, paths, [], TENTHS_OF_MM);
}
