import type { Feature, Geometry } from '../../formats/gis/features';
import { type AntennaType, isDirectional } from '../../model/equipment';
import { formatKeepOut, listed, plural } from '../../model/format';
import { along, type Box, boxAround, boxOf, cornersOf, overlap, type Point, sizeOf } from '../../model/geometry';
import { LEVEL_IDS, LEVELS } from '../../model/levels';
import type { UnitSystem } from '../../model/units';
import { type Label, placeLabels } from '../drawing/labels';
import { grid, labelArea, scaleBar, type Viewport } from '../drawing/scale';
import { boxAt, circle, line, MUTED, polygon, type Shape, text } from '../drawing/shapes';
import { antennaSymbol, levelPaint, mastSymbol, northArrow } from './symbols';

/** Drawn smaller than this, in points, a circle has no room for its dimension. */
const SMALLEST_DIMENSIONED = 14;

function pointsOf(geometry: Geometry): Point[] {
  if (geometry.type === 'area') return geometry.polygons.flatMap((rings) => rings[0]!);
  return geometry.type === 'circle' ? cornersOf(boxAround(geometry.at, geometry.radiusM)) : [geometry.at];
}

export function extentOf(features: readonly Feature[]): Box {
  const box = boxOf(features.flatMap((feature) => pointsOf(feature.geometry)));
  if (features.length === 0) return boxAround([0, 0], 5);
  return sizeOf(box) > 0 ? box : boxAround([box.minX, box.minY], 5);
}

function shapesOf({ kind, geometry, level, properties }: Feature, { toPage, pointsPerM }: Viewport): Shape[] {
  if (geometry.type === 'circle')
    return [circle(toPage(geometry.at), geometry.radiusM * pointsPerM, levelPaint(level!, 0.45, 0))];
  if (geometry.type === 'area')
    return [
      polygon(
        geometry.polygons.flat().map((ring) => ring.map(toPage)),
        levelPaint(level!),
      ),
    ];
  if (kind === 'mast') return mastSymbol(toPage(geometry.at));
  const aimed = isDirectional(properties.type as AntennaType);
  return antennaSymbol(toPage(geometry.at), aimed ? Number(properties.azimuthDeg) : undefined);
}

/** Groups features that stand on the same spot of the page. */
function bySpot(features: readonly Feature[], { toPage }: Viewport): { at: Point; group: Feature[] }[] {
  const spots: { at: Point; group: Feature[] }[] = [];
  for (const feature of features) {
    if (!('at' in feature.geometry)) continue;
    const at = toPage(feature.geometry.at);
    const spot = spots.find((other) => Math.hypot(other.at[0] - at[0], other.at[1] - at[1]) < 9);
    if (spot) spot.group.push(feature);
    else spots.push({ at, group: [feature] });
  }
  return spots;
}

/** A radius line and its length, for the largest circle of each level about each spot. */
function dimensions(
  features: readonly Feature[],
  view: Viewport,
  units: UnitSystem,
): { shapes: Shape[]; labels: Label[] } {
  const drawn = LEVEL_IDS.flatMap((level, rank) =>
    bySpot(
      features.filter((feature) => feature.kind === 'circle' && feature.level === level),
      view,
    ).flatMap(({ group }) => {
      const { geometry, properties } = group.reduce((a, b) => (b.properties.radiusM! > a.properties.radiusM! ? b : a));
      if (geometry.type !== 'circle' || geometry.radiusM * view.pointsPerM < SMALLEST_DIMENSIONED) return [];
      const { ink, short } = LEVELS[level];
      const sideDeg = 55 + 70 * rank;
      const edge = view.toPage(along(geometry.at, sideDeg, geometry.radiusM));
      const words = `${short} R ${formatKeepOut(geometry.radiusM, units)}${group.length > 1 ? ` (${properties.antenna})` : ''}`;
      return {
        shapes: [line([view.toPage(geometry.at), edge], { stroke: ink, width: 0.5 }), circle(edge, 1.3, { fill: ink })],
        label: { at: edge, text: words, sideDeg, style: { size: 8, bold: true, colour: ink } },
      };
    }),
  );
  return { shapes: drawn.flatMap(({ shapes }) => shapes), labels: drawn.map(({ label }) => label) };
}

/** The features from above, with grid, labels, scale bar and north arrow. */
export function planView(all: readonly Feature[], view: Viewport, units: UnitSystem): Shape[] {
  const features = all.filter((feature) => overlap(boxOf(pointsOf(feature.geometry)), view.shown));
  const points = features.filter((feature) => feature.geometry.type === 'point');
  const rank = ({ kind, level }: Feature): number =>
    kind === 'circle' ? LEVEL_IDS.length : level ? LEVEL_IDS.indexOf(level) : -1;
  const areas = features.filter((feature) => feature.geometry.type !== 'point').sort((a, b) => rank(a) - rank(b));
  const spots = bySpot(points, view);
  const names = spots.map(({ at, group }): Label => {
    const rows = (['mast', 'antenna'] as const).map((kind) =>
      listed(
        group.filter((f) => f.kind === kind).map((f) => f.name),
        6,
      ),
    );
    return { at, text: rows.filter(Boolean).join(': '), sideDeg: 300, style: { size: 8, bold: true } };
  });
  const measured = dimensions(features, view, units);
  const furniture = [scaleBar(view, units), northArrow(view)];
  const remark = boxAt(view.frame.maxX - 200, view.frame.maxY - 26, 196, 12);
  const labels = placeLabels([...names, ...measured.labels], labelArea(view), [
    ...furniture.map(({ box }) => box),
    ...spots.map(({ at }) => boxAround(at, 5)),
    remark,
  ]);
  const shapes = [
    ...grid(view, units),
    ...areas.flatMap((feature) => shapesOf(feature, view)),
    ...measured.shapes,
    ...points.flatMap((feature) => shapesOf(feature, view)),
    ...labels.shapes,
    ...furniture.flatMap((piece) => piece.shapes),
  ];
  if (labels.leftOut > 0) {
    const words = `No room for ${plural(labels.leftOut, 'label')} at this scale`;
    shapes.push(text([remark.maxX - 4, remark.maxY - 3], words, { size: 6.5, colour: MUTED, anchor: 'end' }));
  }
  return [{ kind: 'clip', box: view.frame, shapes }];
}
