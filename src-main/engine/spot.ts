import { type Point, type Point3, sum } from '../model/geometry';
import type { Share } from '../model/shares';
import type { Site } from '../model/site';
import type { Slice } from '../model/slice';
import { byClass, type ByClass } from '../model/standard';
import { type Radiator, radiatorsOf, ratioField } from './field';
import { highestBehind } from './zones/planes';
import { planPlane, reflectionFor } from './zones/zones';

export interface Spot extends ByClass<number> {
  at: Point3;
  /** Largest first. */
  shares: Share[];
}

export function spotAt(radiators: readonly Radiator[], at: Point3, reflection: number): Spot {
  const shares = radiators.map((radiator): Share => {
    const { transmitter, feedW, limits } = radiator.emitter;
    const densityWm2 = reflection * feedW * radiator.perWatt(...at, 0, 0);
    return {
      transmitterId: transmitter.id,
      transmitter: transmitter.name,
      antenna: radiator.source.antenna.name,
      operator: transmitter.operator,
      ...byClass((exposureClass) => densityWm2 / limits[exposureClass].limitWm2),
    };
  });
  return {
    at,
    ...byClass((exposureClass) => sum(shares.map((share) => share[exposureClass]))),
    shares: shares.sort((a, b) => b.public - a.public),
  };
}

/** The worst height is found to within this. */
const HEIGHT_STEP_M = 0.002;

/** Exposure at a point of the plan, at the slice's worst height. */
export function worstOfSlice({ site, slice, point }: { site: Site; slice: Slice; point: Point }): Spot {
  const radiators = radiatorsOf(site);
  const reflection = reflectionFor(site, slice);
  const plane = planPlane(ratioField(radiators, 'public', reflection), slice, 1);
  return spotAt(radiators, [...point, highestBehind(plane, ...point, HEIGHT_STEP_M).depth], reflection);
}
