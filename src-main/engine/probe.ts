import type { Point3 } from '../model/geometry';
import { ratioField, weightedField } from './field';
import { refuseGaps, type Scene } from './scene/scene';

export interface Reading {
  densityWm2: number;
  publicRatio: number;
  occupationalRatio: number;
}

export function probe(scene: Scene, points: readonly Point3[]): Reading[] {
  refuseGaps(scene);
  const { radiators, rules } = scene;
  const density = weightedField(radiators, ({ feedW }) => rules.reflection * feedW);
  const forPublic = ratioField(radiators, 'public', rules.reflection);
  const forWorkers = ratioField(radiators, 'occupational', rules.reflection);
  return points.map((point) => ({
    densityWm2: density.bound(...point),
    publicRatio: forPublic.bound(...point),
    occupationalRatio: forWorkers.bound(...point),
  }));
}
