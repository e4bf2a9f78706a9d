import type { Point3 } from '../../model/geometry/geometry';
import { FREE_SPACE_OHMS } from '../../model/quantities/units';
import { EXPOSURE_CLASSES } from '../../model/site/standard';
import { refuseGaps, type Scene } from '../scene/scene';
import { weightedField } from './field';
import { withoutClearance } from './field-source';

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
  const { sources, rules, ground, terrain } = scene;
  const density = weightedField(withoutClearance(sources), ({ feedW }) => rules.reflection * feedW);
  const [forPublic, forWorkers] = EXPOSURE_CLASSES.map((each) =>
    density.sources.map(({ inverseLimits }) => inverseLimits[each]),
  );
  const contributions = new Float64Array(density.sources.length);
  return points.map((point) => {
    const reading = { densityWm2: 0, publicRatio: rules.ambient.public, occupationalRatio: rules.ambient.occupational };
    density.contributions(point, contributions);
    for (let i = 0; i < contributions.length; i++) {
      reading.densityWm2 += contributions[i]!;
      reading.publicRatio += contributions[i]! * forPublic![i]!;
      reading.occupationalRatio += contributions[i]! * forWorkers![i]!;
    }
    const isKnown = ground && terrain && !ground.hasGap(point[0], point[1]);
    return {
      ...reading,
      fieldVm: Math.sqrt(FREE_SPACE_OHMS * reading.densityWm2),
      groundAmslM: isKnown ? ground.datumM + ground.at(point[0], point[1]) : null,
    };
  });
}
