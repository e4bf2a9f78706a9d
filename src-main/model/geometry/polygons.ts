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
import { edgesOf, insidePolygons, type MultiPolygon, type Point, ringAreaM2, sideOf, sum } from './geometry';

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

/** The parts of some lines that lie inside polygons. */
export function linesInside(lines: readonly [Point, Point][], polygons: MultiPolygon): [Point, Point][] {
  const edges = polygons.flat().flatMap(edgesOf);
  return lines.flatMap(([a, b]) => {
    const at = (share: number): Point => [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
    const crossings = edges.flatMap(([c, d]) => {
      const [from, to] = [sideOf(c, d, a), sideOf(c, d, b)];
      return from * to < 0 && sideOf(a, b, c) * sideOf(a, b, d) <= 0 ? from / (from - to) : [];
    });
    const shares = [0, ...crossings.sort((x, y) => x - y), 1];
    return shares.slice(1).flatMap((to, i): [Point, Point][] => {
      const from = shares[i]!;
      return to - from > 1e-9 && insidePolygons(at((from + to) / 2), polygons) ? [[at(from), at(to)]] : [];
    });
  });
}

/** All within a distance of a line through some points. */
export function corridor(points: readonly Point[], halfWidthM: number): MultiPolygon {
  const path = points.map(([x, y]) => ({ x: Math.round(x * TENTHS_OF_MM), y: Math.round(y * TENTHS_OF_MM) }));
  const by = halfWidthM * TENTHS_OF_MM;
  return combined(
    ClipType.Union,
    inflatePaths([path], by, JoinType.Round, EndType.Round, 2, by / 20),
    [],
    TENTHS_OF_MM,
  );
}

export function areaM2(polygons: MultiPolygon): number {
  return sum(polygons.flatMap((rings) => rings.map((ring, i) => Math.abs(ringAreaM2(ring)) * (i === 0 ? 1 : -1))));
}

/** As GeoJSON has them: each ring ends on its first point. */
export function closedRings(polygons: MultiPolygon): MultiPolygon {
  return polygons.map((rings) => rings.map((ring) => [...ring, ring[0]!]));
}
