import type { Point3 } from '../model/geometry';
import type { Site } from '../model/site';
import { radiatorsOf, ratioField, weightedField } from './field';
import { refuseGaps } from './sources';

export interface Reading {
  densityWm2: number;
  publicRatio: number;
  occupationalRatio: number;
}

export function probe(site: Site, points: readonly Point3[]): Reading[] {
  refuseGaps(site);
  const radiators = radiatorsOf(site);
  const density = weightedField(radiators, (emitter) => site.reflection * emitter.feedW);
  const forPublic = ratioField(radiators, 'public', site.reflection);
  const forWorkers = ratioField(radiators, 'occupational', site.reflection);
  return points.map((point) => ({
    densityWm2: density.bound(...point),
    publicRatio: forPublic.bound(...point),
    occupationalRatio: forWorkers.bound(...point),
  }));
}
