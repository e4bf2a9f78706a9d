import type { Point3 } from '../../model/geometry/geometry';
import { FREE_SPACE_OHMS } from '../../model/quantities/units';
import { EXPOSURE_CLASSES } from '../../model/site/standard';
import { refuseGaps, type Scene } from '../scene/scene';
import { weightedField } from './field';
import { withoutClearance } from './radiator';

export interface Reading {
  densityWm2: number;
  publicRatio: number;
  occupationalRatio: number;
  fieldVm: number;
  /** Null with no terrain, or no data in it. */
  groundAmslM: number | null;
}

export function probe(scene: Scene, points: readonly Point3[]): Reading[] {
  refuseGaps(scene);
  const { radiators, rules, ground, terrain } = scene;
  const density = weightedField(withoutClearance(radiators), ({ feedW }) => rules.reflection * feedW);
  const [forPublic, forWorkers] = EXPOSURE_CLASSES.map((each) => density.radiators.map(({ perWm2 }) => perWm2[each]));
  const shares = new Float64Array(density.radiators.length);
  return points.map((point) => {
    const reading = { densityWm2: 0, publicRatio: rules.ambient.public, occupationalRatio: rules.ambient.occupational };
    density.shares(point, shares);
    for (let i = 0; i < shares.length; i++) {
      reading.densityWm2 += shares[i]!;
      reading.publicRatio += shares[i]! * forPublic![i]!;
      reading.occupationalRatio += shares[i]! * forWorkers![i]!;
    }
    const isKnown = ground && terrain && !ground.hasGap(point[0], point[1]);
    return {
      ...reading,
      fieldVm: Math.sqrt(FREE_SPACE_OHMS * reading.densityWm2),
      groundAmslM: isKnown ? ground.datumM + ground.at(point[0], point[1]) : null,
    };
  });
}
