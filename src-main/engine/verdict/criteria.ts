import { cached } from '../../model/app/cache';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { Basis } from '../../model/results/terms';
import type { ExposureClass } from '../../model/site/standard';
import { type Field, ratioField, type SummedField, weightedField } from '../field/field';
import type { FieldSource } from '../field/field-source';
import { ReflectedField } from '../field/reflected-field';
import type { Footing } from '../field/reflection';
import { SpatialAverage } from '../field/spatial-average';
import { strictestIn } from '../limits/limits';
import type { Rules } from '../scene/rules';

// What a person's exposure is compared with. Every verdict, standing zone and job goes by these criteria.

/** The heights that a body may take up over a footing. */
export interface Stance {
  footing: Footing;
  fromM: number;
  toM: number;
  /** A climber leans and reaches, so no spatial average is taken. */
  isClimbing?: boolean;
}

/** A ratio that may not exceed 1 anywhere between two heights. For an average, those are of the body's middle. */
export interface Criterion {
  basis: Basis;
  field: SummedField;
  fromM: number;
  toM: number;
}

export function isAveraged({ averaging, standard }: Rules, exposureClass: ExposureClass, source: FieldSource): boolean {
  const { frequencyMhz, frequencyMaxMhz = frequencyMhz } = source.carrier.transmitter;
  return averaging === 'body' && !source.isInstant && frequencyMaxMhz <= standard.bodyAverageToMhz[exposureClass];
}

/** The ratio that a mean density of 1 W/m² gives to the cap on the peak, which is never stricter than the limit itself. */
export function inverseLocalLimit(rules: Rules, exposureClass: ExposureClass, source: FieldSource): number {
  const whole = source.inverseLimits[exposureClass];
  const local =
    isAveraged(rules, exposureClass, source) && strictestIn(rules.standard.localBands, source.carrier.transmitter);
  return local ? Math.min(whole, 1 / local[exposureClass].limitWm2) : whole;
}

/** The direct fields that the criteria of every area share. */
interface Split {
  averaged: readonly FieldSource[];
  peaked: readonly FieldSource[];
  local: Field;
}

const splits = new WeakMap<Rules, WeakMap<readonly FieldSource[], Map<ExposureClass, Split>>>();

function splitOf(rules: Rules, sources: readonly FieldSource[], exposureClass: ExposureClass): Split {
  const known = cached(
    cached(splits, rules, () => new WeakMap()),
    sources,
    () => new Map(),
  );
  return cached(known, exposureClass, () => ({
    averaged: sources.filter((source) => isAveraged(rules, exposureClass, source)),
    peaked: sources.filter((source) => !isAveraged(rules, exposureClass, source)),
    local: weightedField(sources, (source) => source.feedW * inverseLocalLimit(rules, exposureClass, source)),
  }));
}

/** The peak alone; or the spatial average, and the cap on the peak. `mostRuns` makes the average a quicker upper bound. */
export function criteriaOf(
  rules: Rules,
  sources: readonly FieldSource[],
  { footing, fromM, toM, isClimbing }: Stance,
  exposureClass: ExposureClass,
  mostRuns?: number,
): Criterion[] {
  const ambient = rules.ambient[exposureClass];
  const isFactorAlone = !footing.surface && (footing.isAnyLevel || toM <= footing.floorM + PERSON_HEIGHT_M + 1e-9);
  const peakOf = (some: readonly FieldSource[], plus: number): SummedField =>
    isFactorAlone
      ? ratioField(some, exposureClass, rules.surfaceReflection).plus(plus)
      : new ReflectedField(ratioField(some, exposureClass, 1).plus(plus), footing, rules);
  if (isClimbing || !sources.some((source) => isAveraged(rules, exposureClass, source)))
    return [{ basis: 'peak', field: peakOf(sources, ambient), fromM, toM }];

  const { averaged, peaked, local } = splitOf(rules, sources, exposureClass);
  const heightM = Math.min(PERSON_HEIGHT_M, toM - fromM);
  const average = new SpatialAverage(
    ratioField(averaged, exposureClass, 1).plus(ambient),
    peaked.length > 0 ? peakOf(peaked, 0) : undefined,
    { heightM, footing, factors: rules, mostRuns },
  );
  return [
    {
      basis: 'average',
      field: average,
      fromM: fromM + heightM / 2,
      toM: Math.max(fromM + heightM / 2, toM - heightM / 2),
    },
    { basis: 'local', field: new ReflectedField(local.plus(ambient), footing, rules), fromM, toM },
  ];
}
