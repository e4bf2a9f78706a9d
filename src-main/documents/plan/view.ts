import type { Feature, Geometry } from '../../formats/gis/features';
import {
  type Box,
  boxAround,
  boxOf,
  clamp,
  cornersOf,
  distanceM,
  grown,
  middleOf,
  overlap,
  type Point,
  sizeOf,
} from '../../model/geometry/geometry';
import { formatLength, listed } from '../../model/quantities/format';
import type { UnitSystem } from '../../model/quantities/units';
import { LEVEL_IDS } from '../../model/results/levels';
import type { Underlay } from '../../model/site/surroundings';
import { type Label, placeLabels } from '../drawing/labels';
import { grid, labelArea, scaleBar, type Viewport } from '../drawing/scale';
import { boxAt, circle, line, MUTED, polygon, type Shape, text } from '../drawing/shapes';
import { circleDimensions, type Marks, zoneDimensions } from './dimensions';
import {
  antennaSymbol,
  AREA_PAINTS,
  BARRIER,
  levelPaint,
  mastSymbol,
  northArrow,
  placeSymbol,
  signSymbol,
} from './symbols';

/** A building smaller than this on the page has no room for its name. */
export const SMALLEST_NAMED = 26;
/** Points nearer than this on the page share one label. */
const SAME_SPOT = 12;

function pointsOf(geometry: Geometry): Point[] {
  if (geometry.type === 'area') return geometry.polygons.flatMap((rings) => rings[0]!);
  return geometry.type === 'circle' ? cornersOf(boxAround(geometry.at, geometry.radiusM)) : [geometry.at];
}

export function extentOf(features: readonly Feature[]): Box {
  const box = boxOf(features.flatMap((feature) => pointsOf(feature.geometry)));
  if (features.length === 0) return boxAround([0, 0], 5);
  return sizeOf(box) > 0 ? box : boxAround([box.minX, box.minY], 5);
}

/** The zones and the equipment, with the near part of whatever they touch. */
export function extentOfZones(features: readonly Feature[]): Box {
  const core = extentOf(
    features.filter(
      ({ kind, properties }) =>
        ['zone', 'circle', 'antenna'].includes(kind) || (kind === 'mast' && !properties.neighbour),
    ),
  );
  const widest = grown(core, Math.max(6, sizeOf(core) / 5));
  const signs = features
    .filter(({ kind, properties }) => kind === 'sign' && properties.post !== 'door')
    .flatMap(({ geometry }) => pointsOf(geometry));
  const near = features
    .filter(({ geometry }) => geometry.type === 'area')
    .map((feature) => extentOf([feature]))
    .filter((box) => overlap(box, core));
  const within = ([east, north]: Point): Point => [
    clamp(east, widest.minX, widest.maxX),
    clamp(north, widest.minY, widest.maxY),
  ];
  return boxOf([...[core, ...near].flatMap(cornersOf).map(within), ...signs]);
}

function shapesOf({ kind, geometry, level, runs, properties }: Feature, { toPage, pointsPerM }: Viewport): Shape[] {
  if (runs) return runs.map((run) => line(run.map(toPage), BARRIER));
  if (geometry.type === 'circle')
    return [circle(toPage(geometry.at), geometry.radiusM * pointsPerM, levelPaint(level!, 0.45, 0))];
  if (geometry.type === 'area') {
    const rings = geometry.polygons.flat().map((ring) => ring.map(toPage));
    return [polygon(rings, level ? levelPaint(level) : AREA_PAINTS[kind as keyof typeof AREA_PAINTS])];
  }
  const at = toPage(geometry.at);
  if (kind === 'antenna') return antennaSymbol(at, properties.aimed ? Number(properties.azimuthDeg) : undefined);
  // Signs on a mast are listed at its label instead.
  if (kind === 'sign') return properties.post === 'foot' || properties.post === 'band' ? [] : signSymbol(at);
  return kind === 'mast' ? mastSymbol(at) : placeSymbol(at);
}

/** S1, S2 and S3 as S1–S3. */
function signRuns(names: readonly string[]): string {
  const follows = (i: number): boolean => Number(names[i]?.slice(1)) === Number(names[i - 1]?.slice(1)) + 1;
  return names
    .map((name, i) => (!follows(i) ? `${i > 0 ? ', ' : ''}${name}` : follows(i + 1) ? '' : `–${name}`))
    .join('');
}

function pointLabels(features: readonly Feature[], { toPage }: Viewport): Label[] {
  const spots: { at: Point; group: Feature[] }[] = [];
  for (const feature of features) {
    const at = toPage(pointsOf(feature.geometry)[0]!);
    const spot = spots.find((other) => distanceM(other.at, at) < SAME_SPOT);
    if (spot) spot.group.push(feature);
    else spots.push({ at, group: [feature] });
  }
  return spots.map(({ at, group }) => {
    const names = (kind: Feature['kind']): string =>
      listed(
        group.filter((feature) => feature.kind === kind).map(({ name }) => name),
        6,
      );
    const equipment = [names('mast'), names('antenna')].filter(Boolean).join(': ');
    return {
      at,
      text: [equipment, names('place'), signRuns(group.filter(({ kind }) => kind === 'sign').map(({ name }) => name))]
        .filter(Boolean)
        .join('\n'),
      sideDeg: 300,
      style: { size: 7.5, bold: equipment !== '' },
    };
  });
}

function areaLabels(features: readonly Feature[], { toPage, pointsPerM }: Viewport, units: UnitSystem): Label[] {
  return features.flatMap(({ kind, name, geometry, properties }): Label[] => {
    const points = pointsOf(geometry);
    const style = { size: 7, colour: MUTED };
    if (sizeOf(boxOf(points)) * pointsPerM < SMALLEST_NAMED) return [];
    if (kind !== 'building') return [{ at: toPage(points[0]!), text: name, sideDeg: 200, style }];
    const height = `${formatLength(Number(properties.heightM), units, 1)}${properties.heightAssumed ? ', assumed' : ''}`;
    return [{ at: toPage(middleOf(boxOf(points))), text: `${name}\n${height}`, centred: true, style }];
  });
}

function imageOf(
  { image, eastM, northM, widthM, heightM, rotationDeg, opacity }: Underlay,
  { toPage, pointsPerM }: Viewport,
): Shape {
  return {
    kind: 'image',
    address: image,
    at: toPage([eastM, northM]),
    width: widthM * pointsPerM,
    height: heightM * pointsPerM,
    turnDeg: rotationDeg,
    opacity,
  };
}

export interface PlanContent {
  features: readonly Feature[];
  underlays: readonly Underlay[];
  units: UnitSystem;
  /** What one kind of sheet adds. */
  extra?: Marks;
  /** Drawn on the buildings, and under the zones. */
  ground?: Shape[];
  /** Without the grid, the dimensions and all names but the masts', for a reader who is not an engineer. */
  isPlain?: boolean;
  /** Without the zones' dimensions and the antennas' names. */
  isMap?: boolean;
  /** "Scale", in the reader's language. */
  scaleWord?: string;
}

/** The features from above, with grid, labels, dimensions, scale bar and north arrow. */
export function planView(
  { features: all, underlays, units, extra, ground = [], isPlain, isMap, scaleWord }: PlanContent,
  view: Viewport,
): Shape[] {
  const features = all.filter((feature) => overlap(boxOf(pointsOf(feature.geometry)), view.shown));
  const of = (...kinds: Feature['kind'][]): Feature[] =>
    kinds.flatMap((kind) => features.filter((feature) => feature.kind === kind));
  const zones = of('zone').sort((a, b) => LEVEL_IDS.indexOf(a.level!) - LEVEL_IDS.indexOf(b.level!));
  const points = of('mast', 'antenna', 'place', 'sign');
  const isOneSphere = of('antenna').length === 1 && of('circle').length > 0;
  const marks = [
    extra,
    circleDimensions(of('circle'), view, units),
    isOneSphere || isPlain || isMap ? undefined : zoneDimensions(zones, view, units),
  ].filter((each) => each !== undefined);
  const furniture = [scaleBar(view, units, scaleWord), northArrow(view)];
  const remark = boxAt(view.frame.maxX - 280, view.frame.maxY - 24, 276, 10);
  const onPage = zones
    .flatMap(({ geometry }) => (geometry.type === 'area' ? geometry.polygons : []))
    .map(([outer]) => [outer!.map(view.toPage)]);
  const labels = placeLabels(
    [
      ...pointLabels(isPlain ? of('mast') : isMap ? of('mast', 'place', 'sign') : points, view),
      ...marks.flatMap((each) => each.labels),
      ...areaLabels(isPlain ? [] : of('fence', 'work-zone', 'building'), view, units),
    ],
    labelArea(view),
    [
      ...furniture.map(({ box }) => box),
      ...points.map(({ geometry }) => boxAround(view.toPage(pointsOf(geometry)[0]!), 4)),
      remark,
    ],
    onPage,
  );
  const credits = underlays.map(({ attribution }) => attribution).filter(Boolean);
  const outlinesAgain = of('building')
    .flatMap((feature) => shapesOf(feature, view))
    .map((shape) => ({ ...shape, fill: undefined }));
  const shapes = [
    ...underlays.map((underlay) => imageOf(underlay, view)),
    ...(isPlain ? [] : grid(view, units)),
    ...of('building').flatMap((feature) => shapesOf(feature, view)),
    ...ground,
    ...zones.flatMap((feature) => shapesOf(feature, view)),
    ...outlinesAgain,
    ...of('fence', 'work-zone', 'circle').flatMap((feature) => shapesOf(feature, view)),
    ...marks.flatMap((each) => each.shapes),
    ...points.flatMap((feature) => shapesOf(feature, view)),
    ...labels,
    ...furniture.flatMap((piece) => piece.shapes),
    text([remark.maxX - 2, remark.maxY - 2], [...new Set(credits)].join(' · '), {
      size: 6.5,
      colour: MUTED,
      anchor: 'end',
    }),
  ];
  return [{ kind: 'clip', box: view.frame, shapes }];
}
