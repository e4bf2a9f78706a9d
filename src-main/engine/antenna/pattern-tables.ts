import { signedDeg } from '../../model/equipment/cuts';
import { RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import type { Tables } from '../simd/kernel';
import { AROUND_NODES, CONE_COUNT, UP_COUNT, UP_NODES } from '../simd/layout';
import { anglesOf, angleTable, fullSlant, valueIn } from './angle-table';
import type { Cuts } from './checks';
import type { ArrayAntenna } from './describe';
import { coneGain, profileOf, sideLobeGain } from './profile';

/** Relative gain at an angle from the boresight or further off, never above `ceiling`. */
export function coneTable(cuts: Cuts, ceiling: number): Float32Array {
  const corners = [...cuts.horizontal, ...cuts.vertical].map(([angle]) => Math.abs(signedDeg(angle)));
  const nodes = angleTable((offDeg) => Math.min(ceiling, coneGain(cuts, offDeg)), [0, 2], AROUND_NODES, corners);
  for (let i = nodes.length - 2; i >= 0; i--) nodes[i] = Math.max(nodes[i]!, nodes[i + 1]!);
  return nodes;
}

export function coneBeyond(cone: Float32Array, ahead: number, aside: number): number {
  return valueIn(cone, fullSlant(ahead, aside) * AROUND_NODES);
}

/** Of a table of pairs by elevation: from the nadir, over radians. */
function integralsOf(up: Float32Array): Float32Array {
  const [angles, totals] = [anglesOf([-1, 1], UP_NODES), [0, 0]];
  return up.map((gain, at) => {
    const i = at >> 1;
    return i === 0
      ? 0
      : (totals[at & 1]! += ((angles[i]! - angles[i - 1]!) * RADIANS_PER_DEGREE * (up[at - 2]! + gain)) / 2);
  });
}

function upTable(cuts: Cuts): Float32Array {
  const profile = profileOf(cuts);
  const elevations = cuts.vertical
    .map(([angle]) => 90 - Math.abs(90 - (angle % 180)))
    .flatMap((angle) => [angle, -angle]);
  const up = new Float32Array(2 * UP_COUNT);
  [profile.inBeam, profile.allRound].forEach((gainAt, which) =>
    angleTable(gainAt, [-1, 1], UP_NODES, elevations).forEach((gain, i) => (up[2 * i + which] = gain)),
  );
  return up;
}

export function tablesOf({ cuts, meanCuts, endFire }: ArrayAntenna): Tables {
  const up = upTable(cuts);
  return {
    up,
    integrals: integralsOf(meanCuts ? upTable(meanCuts) : up),
    around: angleTable(
      profileOf(cuts).across,
      [-2, 4],
      AROUND_NODES,
      cuts.horizontal.flatMap(([angle]) => [angle, angle - 360]),
    ),
    cone: endFire ? coneTable(cuts, sideLobeGain(cuts)) : new Float32Array(CONE_COUNT),
  };
}
