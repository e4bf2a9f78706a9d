import type { FeatureCollection, MultiPolygon } from 'geojson';
import { feature } from 'topojson-client';
import topology from 'world-atlas/land-110m.json';
import type { Position } from '../../model/geometry/frame';
import { distanceM, distanceToRingM, type Point, type Ring } from '../../model/geometry/geometry';

/** In degrees: further than this from the coarse coastline is open sea, and further than that from the rest is astray. */
const OFFSHORE = 2;
const ASTRAY = 5;

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1]!;
}

/** The positions that would make far more sense with latitude and longitude changed over. */
export function likelySwapped<T extends Position>(positions: readonly T[]): T[] {
  const world = topology as unknown as Parameters<typeof feature>[0];
  const coasts = (feature(world, world.objects.land!) as FeatureCollection<MultiPolygon>).features.flatMap(
    ({ geometry }) => geometry.coordinates.map(([outer]) => outer as Ring),
  );
  const known = new Map<string, number>();
  function fromLand(point: Point): number {
    const cell = point.map(Math.round) as Point;
    if (!known.has(cell.join()))
      known.set(cell.join(), Math.min(...coasts.map((coast) => distanceToRingM(cell, coast))));
    return known.get(cell.join())!;
  }
  const middle: Point = [
    median(positions.map(({ longitude }) => longitude)),
    median(positions.map(({ latitude }) => latitude)),
  ];
  return positions.filter(({ latitude, longitude }) => {
    const [given, swapped]: [Point, Point] = [
      [longitude, latitude],
      [latitude, longitude],
    ];
    if (distanceM(given, middle) > ASTRAY && distanceM(swapped, middle) < ASTRAY) return true;
    return Math.abs(longitude) <= 85 && fromLand(given) > OFFSHORE && fromLand(swapped) === 0;
  });
}
