import { inSection } from '../../model/geometry/elevation';
import {
  type Box,
  boxOf,
  cornersOf,
  grown,
  mergeBoxes,
  type MultiPolygon,
  overlap,
  sizeOf,
} from '../../model/geometry/geometry';
import { byLevel, type ByLevel } from '../../model/results/levels';
import { PERSON_HEIGHT_M, type Section, type Slice } from '../../model/results/slice';
import { byClass, type ExposureClass } from '../../model/site/standard';
import type { Ground } from '../../model/terrain/ground';
import { type Field, ratioField } from '../field/field';
import { Surfaces } from '../field/surfaces';
import type { Scene } from '../scene/scene';
import { behind } from '../scene/shell';
import { boxOfRegion, type Prism } from '../search/region';
import { type Fineness, outline } from './outline';
import { Plane } from './planes';

export type Zones = ByLevel<MultiPolygon>;

/** The margins across a small zone, the widest margin for a middling one, the margins across a large one, and how many transmitters count as many. */
const STEPS = {
  flat: { smallAcross: 600, mostM: 0.044, largeAcross: 2000, many: 40 },
  deep: { smallAcross: 400, mostM: 0.3, largeAcross: 220, many: 24 },
};

/** The margins across a rough zone of one transmitter. */
const ROUGH_ACROSS = { flat: 500, deep: 170 };
const COARSEST_SMALL_M = 0.2;
/** Over a surface, its reflection fades out in this height above people's heads. */
const FADE_M = 2;

/** Work grows with transmitters, so sites with many get coarser outlines. Coarser only ever means larger. */
function finenessOf(
  plane: Plane,
  { smallAcross, mostM, largeAcross, many } = STEPS[plane.span.half > 0 ? 'deep' : 'flat'],
): Fineness {
  const { length } = plane.span.field.radiators;
  const [forSmall, forAll] = [Math.sqrt(Math.max(1, length / 2)), Math.max(1, length / many) ** 0.65];
  return (sizeM) =>
    forAll * (sizeM > mostM * largeAcross ? sizeM / largeAcross : Math.min(mostM, (forSmall * sizeM) / smallAcross));
}

/**
 * The field in all of space, as the verdict sees it: with the surface reflection wherever a person can be. So whatever
 * is over its limit lies in this field's zone. A building's loss counts only as far as it holds for every antenna.
 */
export function wholeField({ radiators, rules, spaces }: Scene, exposureClass: ExposureClass): Field {
  const open = ratioField(radiators, exposureClass, rules.reflection);
  const factor = rules.surfaceReflection / rules.reflection;
  // A heat map goes down to a hundredth of the limit.
  const boxes = mergeBoxes(open.reach(0.01 / factor).boxes);
  const prisms = spaces
    .filter(({ kind, access }) => kind !== 'inside' || access !== 'none')
    .map((space) => ({ ...space, box: boxOfRegion(space.region) }))
    .filter((space) => boxes.some((box) => overlap(box, space.box)))
    .map(({ shell, ...prism }) => {
      const through =
        shell?.wallLossDb || shell?.roofLossDb
          ? Math.max(...open.radiators.map((each) => behind(shell, each).feedW / each.feedW))
          : 1;
      return { ...prism, factor: factor * through, fadeM: prism.kind === 'inside' || shell ? 0 : FADE_M };
    });
  return open.raisedOn(Surfaces.of(prisms));
}

/** The field whose zones a slice shows. */
export function sliceField(scene: Scene, slice: Slice, exposureClass: ExposureClass): Field {
  if (slice.kind === 'widest') return wholeField(scene, exposureClass);
  const { reflection, surfaceReflection } = scene.rules;
  return ratioField(scene.radiators, exposureClass, slice.kind === 'standing' ? surfaceReflection : reflection);
}

/** A slice, with the ground that it follows if it does. */
export type Level = Slice & { ground?: Ground };

export function levelOf({ ground }: Scene, slice: Slice): Level {
  return slice.kind === 'standing' && slice.onGround ? { ...slice, ground } : slice;
}

/** The field from above: at each point its highest value over the slice's heights, where it reaches the threshold. */
export function planPlane(field: Field, slice: Level, threshold: number): Plane {
  if (slice.kind === 'height') return new Plane(field, [slice.heightM, slice.heightM]);
  if (slice.kind === 'standing') return new Plane(field, [slice.floorM, slice.floorM + PERSON_HEIGHT_M], slice.ground);
  const { bottomM, topM } = field.reach(threshold);
  return new Plane(field, field.radiators.length > 0 ? [bottomM, topM] : [0, 0]);
}

/** How far out a rough outline stands. It is quick enough to follow a drag, and misses nothing either. */
function roughnessOf(plane: Plane): Fineness {
  const across =
    (plane.span.half > 0 ? ROUGH_ACROSS.deep : ROUGH_ACROSS.flat) /
    Math.sqrt(Math.max(4, plane.span.field.radiators.length));
  return (sizeM) => sizeM / across;
}

export function planOutline(field: Field, slice: Level, ratio: number, rough = false, outerSizeM = 0): MultiPolygon {
  const plane = planPlane(rough ? field.roughly() : field, slice, ratio);
  const marginOf = rough ? roughnessOf(plane) : finenessOf(plane);
  // Within a larger zone, a small one need not be drawn much more finely than that.
  const leastM = rough ? marginOf(outerSizeM) / 2 : Math.min(marginOf(outerSizeM) / 2, COARSEST_SMALL_M);
  return outline(plane, ratio, field.reach(ratio).boxes, (sizeM) => Math.max(leastM, marginOf(sizeM)));
}

/** From above, where a field is over a ratio at any height of an upright space. It may stand out of the space. */
export function outlineIn(field: Field, { region, fromM, toM }: Prism, ratio: number): MultiPolygon {
  const plane = new Plane(field, [fromM, toM]);
  return outline(plane, ratio, [grown(boxOfRegion(region), 1)], finenessOf(plane));
}

/** Outlines in metres east and north. No point of the slice that is over a level lies outside that level's. */
export function planZones(scene: Scene, { slice, rough }: { slice: Slice; rough?: boolean }): Zones {
  const fields = byClass((exposureClass) => sliceField(scene, slice, exposureClass));
  let outerSizeM = 0;
  return byLevel(({ exposureClass, ratio }) => {
    const zone = planOutline(fields[exposureClass], levelOf(scene, slice), ratio, rough, outerSizeM);
    outerSizeM = Math.max(outerSizeM, ...zone.map(([outer]) => sizeOf(boxOf(outer!))));
    return zone;
  });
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
