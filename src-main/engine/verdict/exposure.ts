import type { Site } from '../../model/site';
import { PERSON_HEIGHT_M } from '../../model/slice';
import type { ExposureClass } from '../../model/standard';
import { type Field, type Radiator, ratioField, weightedField } from '../field';
import { standardOf, strictestIn } from '../limits';
import { type Bounded, boundOf, type Effort, type Peak, searchPeak } from '../search';
import { surfaceReflectionOf } from '../zones/zones';
import type { Area } from './areas';

/** A body is averaged in so many slices, each at its highest, so that no thin beam passes between samples. */
const SLICES = 20;

/** Takes the height of the middle of the body. */
function overBody(field: Field): Bounded {
  const half = PERSON_HEIGHT_M / SLICES / 2;
  return (east, north, middleM, radius) => {
    let total = 0;
    for (let i = 0; i < SLICES; i++)
      total += field.bound(east, north, middleM + (2 * i + 1 - SLICES) * half, radius, half);
    return total / SLICES;
  };
}

export function isAveraged(site: Site, exposureClass: ExposureClass): boolean {
  return site.averaging === 'body' && standardOf(site).bodyAverage[exposureClass];
}

/** The worst spot of an area for a standing person, as a ratio to one class's limits. */
export function worstStanding(
  site: Site,
  radiators: readonly Radiator[],
  { region, floorM }: Area,
  exposureClass: ExposureClass,
  effort: Effort,
): Peak {
  const reflection = surfaceReflectionOf(site);
  const field = ratioField(radiators, exposureClass, reflection);
  const body = { region, fromM: floorM, toM: floorM + PERSON_HEIGHT_M };
  if (!isAveraged(site, exposureClass)) return searchPeak(boundOf(field), body, effort);

  const middleM = floorM + PERSON_HEIGHT_M / 2;
  const average = searchPeak(
    overBody(field),
    { region, fromM: middleM, toM: middleM },
    { ...effort, boxes: effort.boxes / 5 },
  );
  const { localBands } = standardOf(site);
  if (!localBands) return average;
  // The average is held to the whole-body level, and the peak must still meet the local one.
  const local = weightedField(
    radiators,
    ({ feedW, transmitter }) => (reflection * feedW) / strictestIn(localBands, transmitter)![exposureClass].limitWm2,
  );
  const peak = searchPeak(boundOf(local), body, effort);
  return peak.value > average.value ? peak : average;
}
