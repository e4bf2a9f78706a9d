import { type Point, type Point3, sum } from '../../model/geometry/geometry';
import { FREE_SPACE_OHMS } from '../../model/quantities/units';
import type { Share } from '../../model/results/shares';
import type { Slice } from '../../model/results/slice';
import type { Scenario } from '../../model/site/scenarios';
import { byClass, type ByClass } from '../../model/site/standard';
import type { Radiator } from '../field/radiator';
import type { Scene } from '../scene/scene';
import { highestBehind } from '../zones/planes';
import { levelOf, planPlane, sliceField } from '../zones/zones';
import { radiatorsIn } from './exposure';

export interface Spot extends ByClass<number> {
  at: Point3;
  fieldVm: number;
  /** Largest first. */
  shares: Share[];
}

export function spotAt(radiators: readonly Radiator[], at: Point3, reflection: number): Spot {
  let totalWm2 = 0;
  const shares = radiators.map((radiator): Share => {
    const { transmitter } = radiator.emitter;
    const densityWm2 = reflection * radiator.feedW * radiator.perWatt(...at, 0, 0);
    totalWm2 += densityWm2;
    return {
      transmitterId: transmitter.id,
      transmitter: transmitter.name,
      antenna: radiator.source.antenna.name,
      operator: transmitter.operator,
      ...byClass((exposureClass) => densityWm2 * radiator.perWm2[exposureClass]),
    };
  });
  return {
    at,
    fieldVm: Math.sqrt(FREE_SPACE_OHMS * totalWm2),
    ...byClass((exposureClass) => sum(shares.map((share) => share[exposureClass]))),
    shares: shares.sort((a, b) => b.public - a.public),
  };
}

/** Exposure at a point of one area, behind its walls if it has any. */
export function spotIn(
  whole: Scene,
  { areaId, at, scenario }: { areaId: string; at: Point3; scenario?: Scenario },
): Spot {
  const scene = (scenario && whole.inState?.(scenario)) ?? whole;
  const space = scene.spaces.find(({ id }) => id === areaId);
  return spotAt(space ? radiatorsIn(space, scene.radiators) : scene.radiators, at, scene.rules.surfaceReflection);
}

/** The worst height is found to within this. */
const HEIGHT_STEP_M = 0.002;

/** Exposure at a point of the plan, at the slice's worst height. */
export function worstOfSlice(scene: Scene, { slice, point }: { slice: Slice; point: Point }): Spot {
  const { reflection, surfaceReflection } = scene.rules;
  const field = sliceField(scene, slice, 'public');
  const plane = planPlane(field, levelOf(scene, slice), 1);
  const at: Point3 = [
    ...point,
    highestBehind(plane, ...point, HEIGHT_STEP_M).depth + (plane.ground?.at(...point) ?? 0),
  ];
  return spotAt(scene.radiators, at, slice.kind === 'standing' ? surfaceReflection : reflection * field.raisedAt(at));
}
