import { contours } from 'd3-contour';
import { along, bearingDeg, type Box, distanceM, type MultiPolygon, type Point } from '../../model/geometry/geometry';
import { heatLevel } from '../../model/results/heat';
import type { Slice } from '../../model/results/slice';
import type { Scene } from '../scene/scene';
import { distanceToRegionM } from '../search/region';
import { crowdingOf } from '../search/search';
import { heatMap } from './heat';
import { highestBehind } from './planes';
import { planesOf } from './slices';

// Exposure under the limit, for the evaluation's pictures. These are sampled; only the keep-out zones are proved.

const SAMPLES = 4000;

/** Where a slice exceeds each of some shares of the public limit. */
export function contoursOf(scene: Scene, slice: Slice, box: Box, ratios: readonly number[]): MultiPolygon[] {
  const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
  const stepM = Math.sqrt((width * height * Math.sqrt(crowdingOf(scene.sources))) / SAMPLES);
  const [columns, rows] = [Math.ceil(width / stepM), Math.ceil(height / stepM)];
  const levels = [...heatMap(scene, { slice, box, columns, rows })];
  // A byte is rounded up, so half a step is added to each level.
  const trace = contours().size([columns, rows]);
  return ratios.map((ratio) =>
    trace
      .contour(levels, heatLevel(ratio) + 0.5)
      .coordinates.map((rings) =>
        rings.map((ring) =>
          ring.map(([x, y]): Point => [box.minX + (x! * width) / columns, box.maxY - (y! * height) / rows]),
        ),
      ),
  );
}

const PROFILE = { distances: 60, bearings: 36 };

/** At each distance from a point, the highest share of the public limit on the open ground. It passes through `worst`. */
export function groundProfile(scene: Scene, from: Point, toM: number, worst: Point): [metres: number, ratio: number][] {
  const planes = planesOf(scene, { kind: 'standing', floorM: 0, onGround: true }, 'public');
  const quick = planes.map((plane) => plane.roughly());
  const grounds = scene.spaces.filter(({ kind }) => kind === 'ground');
  const bearings = new Set([
    ...Array.from({ length: PROFILE.bearings }, (_, i) => (360 * i) / PROFILE.bearings),
    ...scene.mountedAntennas.map(({ antenna }) => antenna.azimuthDeg),
    bearingDeg(from, worst),
  ]);
  const distances = Array.from({ length: PROFILE.distances + 1 }, (_, i) => (toM * i) / PROFILE.distances);
  return [...distances, distanceM(from, worst)]
    .sort((a, b) => a - b)
    .flatMap((metres): [number, number][] => {
      const points = [...bearings]
        .map((bearing) => along(from, bearing, metres))
        .filter((point) => grounds.some(({ region }) => distanceToRegionM(point, region) < 0.01));
      const candidates = points.flatMap((point) =>
        planes.map((plane, i) => {
          const { field, depth, half } = quick[i]!.span;
          return { point, plane, upper: plane.bound(field, ...point, 0, depth, half) };
        }),
      );
      let most = 0;
      for (const { point, plane, upper } of candidates.sort((a, b) => b.upper - a.upper))
        if (upper > most) most = highestBehind(plane, ...point, 0.05, most).value;
      return points.length > 0 ? [[metres, most]] : [];
    });
}
