import type { Point3 } from '../../model/geometry/geometry';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { ExposureClass } from '../../model/site/standard';
import { type Field, ratioField, weightedField } from '../field/field';
import type { Radiator } from '../field/radiator';
import { strictestIn } from '../limits/limits';
import type { Rules } from '../scene/rules';
import { behind } from '../scene/shell';
import type { Space } from '../scene/spaces';
import { type Bounded, boundOf, type Effort, type Peak, searchPeak } from '../search/search';

/** A body is averaged in so many slices, each at its highest, so that no thin beam passes between samples. */
const SLICES = 20;

/** Takes the height of the middle of the body. One field is averaged over it, and the other taken at its peak. */
function overBody(averaged: Field, peaked: Field): Bounded {
  const half = PERSON_HEIGHT_M / SLICES / 2;
  return (east, north, middleM, radius, halfHeight) => {
    let [total, highest] = [0, 0];
    for (let i = 0; i < SLICES; i++) {
      const upM = middleM + (2 * i + 1 - SLICES) * half;
      total += averaged.bound(east, north, upM, radius, half + halfHeight);
      highest = Math.max(highest, peaked.bound(east, north, upM, radius, half + halfHeight));
    }
    return total / SLICES + highest;
  };
}

export function isAveraged({ averaging, standard }: Rules, exposureClass: ExposureClass, radiator: Radiator): boolean {
  const { frequencyMhz, frequencyMaxMhz = frequencyMhz } = radiator.emitter.transmitter;
  return averaging === 'body' && !radiator.isInstant && frequencyMaxMhz <= standard.bodyAverageToMhz[exposureClass];
}

/** The radiators as they are felt in a space, in the same order. */
export function radiatorsIn({ shell }: Pick<Space, 'shell'>, radiators: readonly Radiator[]): readonly Radiator[] {
  return shell?.wallLossDb || shell?.roofLossDb ? radiators.map((radiator) => behind(shell, radiator)) : radiators;
}

/** The worst spot of a space for a person in it, as a ratio to one class's limits. */
export function worstIn(
  rules: Rules,
  all: readonly Radiator[],
  space: Space,
  exposureClass: ExposureClass,
  effort: Effort,
): Peak {
  const { surfaceReflection: reflection, standard } = rules;
  const radiators = radiatorsIn(space, all);
  const averaged = radiators.filter((radiator) => isAveraged(rules, exposureClass, radiator));
  if (averaged.length === 0 || space.toM - space.fromM < PERSON_HEIGHT_M - 1e-9)
    return searchPeak(boundOf(ratioField(radiators, exposureClass, reflection)), space, effort);

  const peaked = radiators.filter((radiator) => !averaged.includes(radiator));
  const fromM = space.fromM + PERSON_HEIGHT_M / 2;
  const average = searchPeak(
    overBody(ratioField(averaged, exposureClass, reflection), ratioField(peaked, exposureClass, reflection)),
    { ...space, fromM, toM: Math.max(fromM, space.toM - PERSON_HEIGHT_M / 2) },
    { ...effort, boxes: effort.boxes / 5, mostBoxes: effort.mostBoxes ?? 30_000 },
  );
  const { localBands } = standard;
  if (!localBands) return average;
  // The average is held to the whole-body level, and the peak must still meet the local one.
  const local = weightedField(
    radiators,
    ({ feedW, emitter }) =>
      (reflection * feedW) / strictestIn(localBands, emitter.transmitter)![exposureClass].limitWm2,
  );
  const peak = searchPeak(boundOf(local), space, effort);
  return { ...(peak.value > average.value ? peak : average), upper: Math.max(peak.upper, average.upper) };
}

/** Each radiator's part of a space's ratio at a spot that a search has found, in their order and with no reflection. */
export function partsAt(
  all: readonly Radiator[],
  space: Pick<Space, 'shell'>,
  exposureClass: ExposureClass,
  at: Point3,
): number[] {
  return radiatorsIn(space, all).map(
    (radiator) => radiator.feedW * radiator.perWm2[exposureClass] * radiator.perWatt(...at, 0, 0),
  );
}
