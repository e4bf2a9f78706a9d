import { clamp, type Point3, sum } from '../../model/geometry/geometry';
import type { Basis } from '../../model/results/terms';
import type { ExposureClass } from '../../model/site/standard';
import type { BoundedField } from '../field/field';
import type { FieldSource } from '../field/field-source';
import type { Rules } from '../scene/rules';
import { withPenetrationLoss } from '../scene/shell';
import type { Space } from '../scene/spaces';
import type { Prism } from '../search/region';
import { boundOf, type Effort, isCrowded, type Peak, searchPeak, SLIGHT } from '../search/search';
import { criteriaOf, type Criterion, type Stance } from './criteria';

/** Anywhere that people stand or climb. */
export type Occupied = Prism & Stance & Partial<Pick<Space, 'shell' | 'surfaceId'>>;

export interface Worst extends Peak {
  basis: Basis;
}

/** The sources as they are felt in a space, in the same order. */
export function sourcesIn({ shell }: Pick<Space, 'shell'>, sources: readonly FieldSource[]): readonly FieldSource[] {
  return shell?.wallLossDb || shell?.roofLossDb ? sources.map((source) => withPenetrationLoss(shell, source)) : sources;
}

/** An average is smooth, and gains nothing by a finer search than this. */
const AVERAGE_FINEST_M = 0.01;

function search(
  { basis, field, fromM, toM }: Omit<Criterion, 'field'> & { field: BoundedField },
  { region, ground }: Prism,
  effort: Effort,
): Worst {
  // Each look at an average costs many at a point.
  const own =
    basis === 'average'
      ? { boxes: effort.boxes / 3, finestM: AVERAGE_FINEST_M, tryEvery: 5, mostBoxes: effort.mostBoxes ?? 30_000 }
      : {};
  return { ...searchPeak(boundOf(field), { region, ground, fromM, toM }, { ...effort, ...own }), basis };
}

/** Finds the spot in the rough field, and takes the exact value there, if that proves the area well under its limit. */
function glance(criterion: Criterion, prism: Prism, effort: Effort): Worst | undefined {
  if (!effort.isOneOfMany) return undefined;
  const under = isCrowded(criterion.field.sources) ? 0.9 : SLIGHT;
  const found = search({ ...criterion, field: criterion.field.roughly() }, prism, { ...effort, givenUpOver: under });
  if (effort.onlyDecide && found.upper <= 1) return found;
  if (found.upper >= under) return undefined;
  return found.upper <= (effort.ignoredUnder ?? -1) ? found : { ...found, value: criterion.field.bound(...found.at) };
}

/**
 * Finds the spot in the folded field, and climbs from there in the exact one. Only where 1 lies between the two is the
 * exact field searched.
 */
function searchFolded(criterion: Criterion, prism: Prism, effort: Effort): Worst {
  const folded = criterion.field.folded();
  const found = search({ ...criterion, field: folded }, prism, effort);
  if (effort.mayErrHigh || found.upper <= (effort.onlyDecide ? 1 : (effort.ignoredUnder ?? -1))) return found;
  const hints = [found.at, ...(effort.hints ?? [])];
  const climbed = search(criterion, prism, { ...effort, hints, mostBoxes: 0, provedUnder: found.upper });
  const isOver = Math.max(effort.ignoredUnder ?? 0, criterion.field.bound(...climbed.at)) > 1;
  if (isOver || climbed.upper <= 1) return climbed;
  return search(criterion, prism, { ...effort, hints: [climbed.at], guide: boundOf(folded), tryEvery: 5 });
}

function worstBy(criterion: Criterion, prism: Prism, effort: Effort): Worst {
  if (!effort.isOneOfMany && !isCrowded(criterion.field.sources)) return search(criterion, prism, effort);
  return glance(criterion, prism, effort) ?? searchFolded(criterion, prism, effort);
}

/** The worst spot of a space for a person in it, as a ratio to one class's limits. */
export function worstIn(
  rules: Rules,
  all: readonly FieldSource[],
  space: Occupied,
  exposureClass: ExposureClass,
  given: Effort,
): Worst {
  const effort = { ...given, ambient: rules.ambient[exposureClass] };
  const [first, cap] = criteriaOf(rules, sourcesIn(space, all), space, exposureClass);
  const worst = worstBy(first!, space, effort);
  if (!cap || (effort.onlyDecide && worst.value > 1)) return worst;
  const local = worstBy(cap, space, { ...effort, ignoredUnder: worst.value });
  return { ...(local.value > worst.value ? local : worst), upper: Math.max(local.upper, worst.upper) };
}

/**
 * Each radiator's part of a person's exposure at a spot of a space, in their order. With the ambient level they add up
 * to the ratio. Without a basis, it is by the criterion that is highest there.
 */
export function partsAt(
  rules: Rules,
  all: readonly FieldSource[],
  space: Omit<Occupied, 'region'>,
  exposureClass: ExposureClass,
  { at: [east, north, up], basis }: { at: Point3; basis?: Basis },
): number[] {
  const sources = sourcesIn(space, all);
  const groundM = space.ground?.at(east, north) ?? 0;
  const criteria = criteriaOf(rules, sources, space, exposureClass);
  const chosen = criteria.filter((each) => each.basis === basis);
  return (chosen.length > 0 ? chosen : criteria)
    .map(({ field, fromM, toM }) => {
      const contributions = field.contributions([east, north, clamp(up, groundM + fromM, groundM + toM)]);
      const parts = new Map(field.sources.map((source, i) => [source, contributions[i]!]));
      return sources.map((source) => parts.get(source) ?? 0);
    })
    .reduce((most, parts) => (sum(parts) > sum(most) ? parts : most));
}
