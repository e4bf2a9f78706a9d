import { cached } from '../../model/app/cache';
import { mergeBoxes, overlap } from '../../model/geometry/geometry';
import { PERSON_HEIGHT_M, type Slice } from '../../model/results/slice';
import type { ExposureClass } from '../../model/site/standard';
import type { Surface } from '../../model/site/surroundings';
import { type BoundedField, ratioField } from '../field/field';
import { type FieldSource, withoutClearance } from '../field/field-source';
import type { Reflector } from '../field/reflectors';
import { SiteField } from '../field/site-field';
import type { Rules } from '../scene/rules';
import type { Scene } from '../scene/scene';
import { withPenetrationLoss } from '../scene/shell';
import type { Space } from '../scene/spaces';
import { boxOfRegion } from '../search/region';
import { criteriaOf, isAveraged } from '../verdict/criteria';
import { type Occupied, sourcesIn } from '../verdict/exposure';
import { Plane } from './planes';

// The fields that a plan or an elevation shows.

/** A heat map goes down to this share of the limit. */
const FAINTEST = 0.01;
const SAME_LEVEL_M = 1e-6;
/** With more transmitters, a zone's whole extent is drawn with each antenna's bands as one. */
const MOST_UNFOLDED = 24;

const wholeFields = new WeakMap<Scene, Map<string, BoundedField>>();

function fieldOver(
  { sources, rules }: Scene,
  exposureClass: ExposureClass,
  spaces: readonly Space[],
  level?: number,
  isFolded = false,
): BoundedField {
  const exact = ratioField(withoutClearance(sources), exposureClass, rules.reflection).plus(
    rules.ambient[exposureClass],
  );
  const direct = isFolded ? exact.folded() : exact;
  const boxes = mergeBoxes(direct.reach(level ?? FAINTEST, rules.mostReflection / rules.reflection).boxes);
  const reflectors = spaces
    .filter(({ kind, access }) => kind !== 'inside' || access !== 'none')
    .filter(({ footing }) => footing.surface || rules.surfaceReflection > rules.reflection)
    .map((space) => ({ space, box: boxOfRegion(space.region) }))
    .filter(({ box }) => boxes.some((each) => overlap(each, box)))
    .map(({ space: { footing, region, shell, toM }, box }): Reflector => {
      const hasLoss = shell?.wallLossDb || shell?.roofLossDb;
      const through = hasLoss
        ? Math.max(...direct.sources.map((each) => withPenetrationLoss(shell, each).feedW / each.feedW))
        : 1;
      return { footing, region, box, ceilingM: footing.isAnyLevel || shell ? toM : Infinity, through };
    });
  const bodyM = sources.every((source) => isAveraged(rules, exposureClass, source)) ? PERSON_HEIGHT_M : 0;
  return reflectors.length > 0 ? SiteField.of(direct, reflectors, { ...rules, bodyM }, level) : direct;
}

/**
 * Where the field in all of space reaches a level, with the reflection of every surface. So whatever is over its limit
 * lies in this field's zone. A building's loss counts only as far as it holds for every antenna.
 */
export function wholeField(scene: Scene, exposureClass: ExposureClass, level: number): BoundedField {
  const known = cached(wholeFields, scene, () => new Map());
  return cached(known, `${exposureClass} ${level}`, () =>
    fieldOver(scene, exposureClass, scene.spaces, level, scene.sources.length > MOST_UNFOLDED),
  );
}

/** A person at a slice's level, on each kind of surface that the site has there. */
export function stancesAt(
  { spaces, ground }: Scene,
  { floorM, onGround }: Extract<Slice, { kind: 'standing' }>,
): Omit<Occupied, 'region'>[] {
  const level = spaces.filter(({ kind, levelM }) =>
    onGround ? kind === 'ground' : kind !== 'inside' && Math.abs(levelM - floorM) < SAME_LEVEL_M,
  );
  const on = onGround ? ground : undefined;
  const flat = (surface?: Surface): Omit<Occupied, 'region'> => ({
    footing: { surface, floorM, ground: on },
    ground: on,
    fromM: floorM,
    toM: floorM + PERSON_HEIGHT_M,
  });
  const isPitched = ({ kind, ground, footing }: Space): boolean =>
    kind === 'roof' && Boolean(ground ?? footing.isAnyLevel);
  const stances = [
    ...[...new Set(level.filter((space) => !isPitched(space)).map(({ footing }) => footing.surface))].map(flat),
    ...new Map(level.filter(isPitched).map((space) => [space.footing, space])).values(),
  ];
  return stances.length > 0 ? stances : [flat()];
}

/** From above, a plane for each criterion that a person is held to. */
export function standingPlanes(
  rules: Rules,
  sources: readonly FieldSource[],
  space: Omit<Occupied, 'region'>,
  exposureClass: ExposureClass,
): Plane[] {
  return criteriaOf(rules, sourcesIn(space, sources), space, exposureClass).map(
    ({ field, fromM, toM }) => new Plane(field, [fromM, toM], space.ground),
  );
}

/** A field from above: at one height, or at each point its highest over the heights at which it reaches the threshold. */
export function planPlane(field: BoundedField, slice: Exclude<Slice, { kind: 'standing' }>, threshold: number): Plane {
  if (slice.kind === 'height') return new Plane(field, [slice.heightM, slice.heightM]);
  const { bottomM, topM } = field.reach(threshold);
  return new Plane(field, field.sources.length > 0 ? [bottomM, topM] : [0, 0]);
}

/**
 * A slice's value is the highest of these. One at a height has the surfaces of a stated material, and no factor. With a
 * level they tell only where that is reached.
 */
export function planesOf(scene: Scene, slice: Slice, exposureClass: ExposureClass, level?: number): Plane[] {
  if (slice.kind === 'standing')
    return stancesAt(scene, slice).flatMap((stance) =>
      standingPlanes(scene.rules, scene.sources, stance, exposureClass),
    );
  if (slice.kind === 'widest' && level) return [planPlane(wholeField(scene, exposureClass, level), slice, level)];
  const spaces = scene.spaces.filter(({ footing }) => slice.kind === 'widest' || footing.surface);
  return [planPlane(fieldOver(scene, exposureClass, spaces, level), slice, level ?? 1)];
}
