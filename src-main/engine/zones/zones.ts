import { inSection } from '../../model/geometry/elevation';
import {
  type Box,
  boxOf,
  commonBox,
  cornersOf,
  grown,
  type MultiPolygon,
  overlap,
  sizeOf,
} from '../../model/geometry/geometry';
import { closedRings, union } from '../../model/geometry/polygons';
import { byLevel, type ByLevel } from '../../model/results/levels';
import { type Section, type Slice } from '../../model/results/slice';
import { type ExposureClass } from '../../model/site/standard';
import { type BoundedField } from '../field/field';
import type { FieldSource } from '../field/field-source';
import { SpatialAverage } from '../field/spatial-average';
import type { Rules } from '../scene/rules';
import type { Scene } from '../scene/scene';
import { boxOfRegion } from '../search/region';
import { isCrowded } from '../search/search';
import type { Occupied } from '../verdict/exposure';
import { type Fineness, outline } from './outline';
import { Plane } from './planes';
import { planesOf, standingPlanes, wholeField } from './slices';

export type Zones = ByLevel<MultiPolygon>;

/** The margins across a small zone, the widest margin for a middling one, the margins across a large one, and how many transmitters count as many. */
const STEPS = {
  flat: { smallAcross: 600, mostM: 0.044, largeAcross: 2000, many: 40 },
  deep: { smallAcross: 400, mostM: 0.3, largeAcross: 220, many: 24 },
};

/** The margins across a rough zone of one transmitter. */
const ROUGH_ACROSS = { flat: 500, deep: 155 };
const COARSEST_SMALL_M = 0.2;
const SIZE_STEP = 1.2;

/** A point of a plane that stands for a range of heights costs many looks at the field. */
function depthOf({ span }: Plane): 'deep' | 'flat' {
  return span.half > 0 || span.field instanceof SpatialAverage ? 'deep' : 'flat';
}

/** Work grows with transmitters, so sites with many get coarser outlines. Coarser only ever means larger. */
function coarsenessOf(plane: Plane, many = STEPS[depthOf(plane)].many): number {
  return Math.max(1, plane.span.field.sources.length / many) ** 0.65;
}

function finenessOf(plane: Plane, { smallAcross, mostM, largeAcross, many } = STEPS[depthOf(plane)]): Fineness {
  const { length } = plane.span.field.sources;
  const [forSmall, forAll] = [Math.sqrt(Math.max(1, length / 2)), coarsenessOf(plane, many)];
  return (sizeM) =>
    forAll * (sizeM > mostM * largeAcross ? sizeM / largeAcross : Math.min(mostM, (forSmall * sizeM) / smallAcross));
}

/** How far out a rough outline stands. It is quick enough to follow a drag, and misses nothing either. */
function roughnessOf(plane: Plane, outerSizeM: number, reach: readonly Box[]): Fineness {
  const across = ROUGH_ACROSS[depthOf(plane)] / Math.sqrt(Math.max(4, plane.span.field.sources.length));
  if (outerSizeM === 0) return (sizeM) => sizeM / across;
  // Within a larger zone there is one margin, a little finer than that zone's, whatever the size.
  const marginM = Math.max(0.6 * outerSizeM, ...reach.map((box) => sizeOf(box) / 20)) / across;
  return () => marginM;
}

/** Holds every point at which any of the planes reaches the ratio. */
export function planOutline(
  planes: readonly Plane[],
  ratio: number,
  rough = false,
  outerSizeM = 0,
  window?: Box,
): MultiPolygon {
  const outlines = planes.map((exact) => {
    const plane = rough ? exact.roughly() : isCrowded(exact.span.field.sources) ? exact.folded() : exact;
    const { boxes } = exact.span.field.reach(ratio);
    const within = window ? boxes.filter((box) => overlap(box, window)).map((box) => commonBox(box, window)) : boxes;
    if (rough) return outline(plane, ratio, within, roughnessOf(plane, outerSizeM, within), true);
    const marginOf = finenessOf(plane);
    // Within a larger zone, a small one need not be drawn much more finely than that.
    const leastM = Math.min(marginOf(outerSizeM) / 2, COARSEST_SMALL_M * coarsenessOf(plane));
    return outline(plane, ratio, within, (sizeM) => Math.max(leastM, marginOf(sizeM)));
  });
  const found = outlines.filter((each) => each.length > 0);
  return found.length > 1 ? closedRings(union(found.flat())) : found.flat();
}

/** From above, where a person in a space is over a ratio. It may stand out of the space. */
export function standingOutline(
  rules: Rules,
  sources: readonly FieldSource[],
  space: Occupied,
  exposureClass: ExposureClass,
  ratio: number,
): MultiPolygon {
  return planOutline(
    standingPlanes(rules, sources, space, exposureClass),
    ratio,
    false,
    0,
    grown(boxOfRegion(space.region), 1),
  );
}

/** Outlines in metres east and north. No point of the slice that is over a level lies outside that level's. */
export function planZones(scene: Scene, { slice, rough }: { slice: Slice; rough?: boolean }): Zones {
  let outerSizeM = 0;
  return byLevel(({ exposureClass, ratio }) => {
    const zone = planOutline(planesOf(scene, slice, exposureClass, ratio), ratio, rough, outerSizeM);
    // In steps, so that a small change to one zone leaves those within it drawn on the same lattice.
    const sizesM = zone.map(
      ([outer]) => SIZE_STEP ** Math.round(Math.log(sizeOf(boxOf(outer!))) / Math.log(SIZE_STEP)),
    );
    outerSizeM = Math.max(outerSizeM, ...sizesM);
    return zone;
  });
}

/** In metres along the section and up. A window leaves out what a drawing does not show. */
export function sectionOutline(
  field: BoundedField,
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
    sectionOutline(wholeField(scene, exposureClass, ratio), section, ratio, undefined, window),
  );
}
