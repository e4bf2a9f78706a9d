import { type Point, type Point3, sum } from '../../model/geometry/geometry';
import { FREE_SPACE_OHMS } from '../../model/quantities/units';
import type { Share } from '../../model/results/shares';
import type { Slice } from '../../model/results/slice';
import type { Scenario } from '../../model/site/scenarios';
import { byClass, type ByClass } from '../../model/site/standard';
import { ratioField } from '../field/field';
import { withoutClearance } from '../field/field-source';
import type { Scene } from '../scene/scene';
import { highestBehind, type Plane } from '../zones/planes';
import { planesOf, stancesAt, standingPlanes } from '../zones/slices';
import { type Occupied, partsAt } from './exposure';

export interface Spot extends ByClass<number> {
  at: Point3;
  fieldVm: number;
  /** The part of each ratio that is the background's. */
  ambient: ByClass<number>;
  /** Largest first. */
  shares: Share[];
}

/** From each radiator's part of each class's ratio, and the density that it gives. */
function spotOf({ rules, sources }: Scene, at: Point3, parts: ByClass<number[]>, densitiesWm2: number[]): Spot {
  const shares = sources.map(({ mounted, carrier: { transmitter } }, i): Share => ({
    transmitterId: transmitter.id,
    transmitter: transmitter.name,
    antenna: mounted.antenna.name,
    operator: transmitter.operator,
    ...byClass((exposureClass) => parts[exposureClass][i]!),
  }));
  return {
    at,
    fieldVm: Math.sqrt(FREE_SPACE_OHMS * sum(densitiesWm2)),
    ...byClass((exposureClass) => rules.ambient[exposureClass] + sum(parts[exposureClass])),
    ambient: rules.ambient,
    shares: shares.sort((a, b) => b.public - a.public),
  };
}

function personAt(scene: Scene, space: Omit<Occupied, 'region'>, at: Point3): Spot {
  const { rules, sources } = scene;
  const parts = byClass((exposureClass) => partsAt(rules, sources, space, exposureClass, { at }));
  const onBody = partsAt(rules, sources, space, 'public', { at, basis: 'average' });
  return spotOf(
    scene,
    at,
    parts,
    sources.map(({ inverseLimits }, i) => onBody[i]! / inverseLimits.public),
  );
}

function pointAt(scene: Scene, at: Point3, reflection: number): Spot {
  const densities = scene.sources.map((source) => reflection * source.feedW * source.perWatt(...at, 0, 0));
  const parts = byClass((each) => scene.sources.map(({ inverseLimits }, i) => densities[i]! * inverseLimits[each]));
  return spotOf(scene, at, parts, densities);
}

/** A person's exposure at a spot of one area, behind its walls if it has any. */
export function spotIn(
  whole: Scene,
  { areaId, at, scenario }: { areaId: string; at: Point3; scenario?: Scenario },
): Spot {
  const scene = (scenario && whole.inState?.(scenario)) ?? whole;
  const space = scene.spaces.find(({ id }) => id === areaId);
  return space ? personAt(scene, space, at) : pointAt(scene, at, scene.rules.surfaceReflection);
}

/** The worst height is found to within this. */
const HEIGHT_STEP_M = 0.002;

/** Exposure at a point of the plan, at the slice's worst height. */
export function worstOfSlice(scene: Scene, { slice, point }: { slice: Slice; point: Point }): Spot {
  const highest = (plane: Plane): Point3 => [
    ...point,
    highestBehind(plane, ...point, HEIGHT_STEP_M).depth + (plane.ground?.at(...point) ?? 0),
  ];
  if (slice.kind === 'standing')
    return stancesAt(scene, slice)
      .flatMap((stance) =>
        standingPlanes(scene.rules, scene.sources, stance, 'public').map((plane) =>
          personAt(scene, stance, highest(plane)),
        ),
      )
      .reduce((worst, spot) => (spot.public > worst.public ? spot : worst));
  const [plane] = planesOf(scene, slice, 'public');
  const at = highest(plane!);
  const direct = ratioField(withoutClearance(scene.sources), 'public', 1).bound(...at);
  return pointAt(scene, at, (plane!.span.field.bound(...at) - scene.rules.ambient.public) / direct || 1);
}
