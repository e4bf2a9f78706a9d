import { type Point3, sum } from '../model/geometry';
import type { Site } from '../model/site';
import { refuseGaps, sourcesOf } from './sources';

export interface Reading {
  densityWm2: number;
  publicRatio: number;
  occupationalRatio: number;
}

/** Keeps the value at an antenna's own centre finite. */
const NEAREST_M = 0.001;

export function probe(site: Site, points: readonly Point3[]): Reading[] {
  refuseGaps(site);
  const emitters = sourcesOf(site).flatMap(({ centre, emitters }) =>
    emitters.map((emitter) => ({ ...emitter, centre })),
  );
  return points.map(([x, y, z]) => {
    const densities = emitters.map(({ centre, eirpW }) => {
      const rangeM = Math.max(NEAREST_M, Math.hypot(x - centre[0], y - centre[1], z - centre[2]));
      return (site.reflection * eirpW) / (4 * Math.PI * rangeM ** 2);
    });
    return {
      densityWm2: sum(densities),
      publicRatio: sum(densities.map((density, i) => density / emitters[i]!.limits.public.limitWm2)),
      occupationalRatio: sum(densities.map((density, i) => density / emitters[i]!.limits.occupational.limitWm2)),
    };
  });
}
