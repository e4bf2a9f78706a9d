import { inSection } from '../../model/elevation';
import { type Box, boxOf, cornersOf, type MultiPolygon, overlap } from '../../model/geometry';
import { byLevel, type ByLevel } from '../../model/levels';
import { PERSON_HEIGHT_M, type Section, type Slice } from '../../model/slice';
import type { ExposureClass } from '../../model/standard';
import { type Field, ratioField } from '../field';
import { boxOfRegion } from '../region';
import type { Scene } from '../scene/scene';
import { behind } from '../scene/shell';
import { Surfaces } from '../surfaces';
import { type Fineness, outline } from './outline';
import { Plane } from './planes';

export type Zones = ByLevel<MultiPolygon>;

/** The lattice step for a small zone, the most for a middling one, and the steps across a large one. */
const STEPS = {
  flat: { smallAcross: 500, mostM: 0.025, largeAcross: 3200 },
  deep: { smallAcross: 400, mostM: 0.14, largeAcross: 500 },
};

/** Work grows with transmitters, so sites with many get coarser outlines. Coarser only ever means larger. */
function finenessOf(
  plane: Plane,
  { smallAcross, mostM, largeAcross } = STEPS[plane.span.half > 0 ? 'deep' : 'flat'],
): Fineness {
  const { length } = plane.span.field.radiators;
  const [forSmall, forAll] = [Math.sqrt(Math.max(1, length / 2)), Math.sqrt(Math.max(1, length / 40))];
  return (sizeM) => forAll * Math.max(sizeM / largeAcross, Math.min(mostM, (forSmall * sizeM) / smallAcross));
}

/**
 * The field in all of space, as the verdict sees it: with the surface reflection wherever a person can be. So whatever
 * is over its limit lies in this field's zone. A building's loss counts only as far as it holds for every antenna.
 */
export function wholeField({ radiators, rules, spaces }: Scene, exposureClass: ExposureClass): Field {
  const open = ratioField(radiators, exposureClass, rules.reflection);
  const factor = rules.surfaceReflection / rules.reflection;
  // A heat map goes down to a hundredth of the limit.
  const { boxes } = open.reach(0.01 / factor);
  const prisms = spaces
    .filter(({ kind, access }) => kind !== 'inside' || access !== 'none')
    .filter(({ region }) => boxes.some((box) => overlap(box, boxOfRegion(region))))
    .map(({ shell, ...prism }) => {
      const through = shell ? Math.max(...open.radiators.map((each) => behind(shell, each).feedW / each.feedW)) : 1;
      return { ...prism, factor: factor * through };
    });
  return open.raisedOn(Surfaces.of(prisms));
}

/** The field whose zones a slice shows. */
export function sliceField(scene: Scene, slice: Slice, exposureClass: ExposureClass): Field {
  if (slice.kind === 'widest') return wholeField(scene, exposureClass);
  const { reflection, surfaceReflection } = scene.rules;
  return ratioField(scene.radiators, exposureClass, slice.kind === 'standing' ? surfaceReflection : reflection);
}

/** The field from above: at each point its highest value over the slice's heights, where it reaches the threshold. */
export function planPlane(field: Field, slice: Slice, threshold: number): Plane {
  if (slice.kind === 'height') return new Plane(field, [slice.heightM, slice.heightM]);
  if (slice.kind === 'standing') return new Plane(field, [slice.floorM, slice.floorM + PERSON_HEIGHT_M]);
  const { bottomM, topM } = field.reach(threshold);
  return new Plane(field, field.radiators.length > 0 ? [bottomM, topM] : [0, 0]);
}

/** A rough outline is quick enough to follow a drag. It misses nothing either: it only stands further out. */
export function planOutline(field: Field, slice: Slice, ratio: number, rough = false): MultiPolygon {
  const plane = planPlane(field, slice, ratio);
  const fineness = finenessOf(plane);
  const coarser: Fineness = (sizeM) => Math.max(fineness(sizeM), sizeM / (plane.span.half > 0 ? 100 : 200));
  return outline(plane, ratio, field.reach(ratio).boxes, rough ? coarser : fineness);
}

/** Outlines in metres east and north. No point of the slice that is over a level lies outside that level's. */
export function planZones(scene: Scene, { slice, rough }: { slice: Slice; rough?: boolean }): Zones {
  return byLevel(({ exposureClass, ratio }) =>
    planOutline(sliceField(scene, slice, exposureClass), slice, ratio, rough),
  );
}

/** In metres along the section and up. A window leaves out what a drawing does not show. */
export function sectionOutline(
  field: Field,
  section: Section,
  ratio: number,
  fineness?: Fineness,
  window?: Box,
): MultiPolygon {
  const { boxes, bottomM, topM } = field.reach(ratio);
  if (boxes.length === 0) return [];
  const seen = boxOf(boxes.flatMap(cornersOf).map((corner) => inSection(section, corner)));
  const plane = new Plane(field, section.wholeDepth ? [seen.minY, seen.maxY] : [0, 0], section);
  return outline(
    plane,
    ratio,
    [window ?? { ...seen, minY: bottomM, maxY: topM }],
    fineness ?? finenessOf(plane, STEPS.deep),
  );
}

export function sectionZones(scene: Scene, { section, window }: { section: Section; window?: Box }): Zones {
  return byLevel(({ exposureClass, ratio }) =>
    sectionOutline(wholeField(scene, exposureClass), section, ratio, undefined, window),
  );
}
