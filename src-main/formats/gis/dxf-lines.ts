import { distanceM, type Point, RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import { METRES_PER_SURVEY_FOOT } from '../../model/quantities/units';
import { type Entity, numberOf, readDrawing, textOf } from './dxf-entities';

/** A run of straight lines in a drawing's own units. */
export interface Stroke {
  points: Point[];
  isClosed: boolean;
  layer: string;
  /** How far a polyline is drawn upward, and the level that it is drawn at. */
  thickness?: number;
  elevation?: number;
}

/** By the header's $INSUNITS. */
const METRES_PER_UNIT: Record<number, number> = {
  1: 0.0254,
  2: 0.3048,
  4: 0.001,
  5: 0.01,
  6: 1,
  10: 0.9144,
  14: 0.1,
  21: METRES_PER_SURVEY_FOOT,
};
const MOST_POINTS = 2_000_000;
const DEEPEST = 8;
const ARC_STEP = 10 * RADIANS_PER_DEGREE;

function arc([x, y]: Point, radius: number, from: number, sweep: number): Point[] {
  const steps = Math.min(72, Math.ceil(Math.abs(sweep) / ARC_STEP)) || 1;
  return Array.from({ length: steps + 1 }, (_, i) => [
    x + radius * Math.cos(from + (sweep * i) / steps),
    y + radius * Math.sin(from + (sweep * i) / steps),
  ]);
}

/** A bulge is the tangent of a quarter of the angle that a side turns through. */
function bulged(from: Point, to: Point, bulge: number): Point[] {
  const offset = (1 - bulge ** 2) / (4 * bulge);
  const centre: Point = [
    (from[0] + to[0]) / 2 - offset * (to[1] - from[1]),
    (from[1] + to[1]) / 2 + offset * (to[0] - from[0]),
  ];
  return arc(
    centre,
    distanceM(centre, from),
    Math.atan2(from[1] - centre[1], from[0] - centre[0]),
    4 * Math.atan(bulge),
  ).slice(0, -1);
}

interface Corner {
  at: Point;
  bulge: number;
}

function pointOf(entity: Entity, code = 10): Point {
  return [numberOf(entity, code), numberOf(entity, code + 10)];
}

/** The groups of a hatch's first boundary, if that is a polyline. GDAL writes its polygons so. */
function boundaryOf({ groups }: Entity): Entity['groups'] {
  const from = groups.findIndex(([code]) => code === 92);
  const to = groups.findIndex(([code], i) => i > from && (code === 97 || code === 92 || code === 75));
  return from >= 0 && Number(groups[from]![1]) & 2 ? groups.slice(from, to) : [];
}

function cornersOf(entity: Entity): Corner[] {
  const { type, groups, vertices } = entity;
  if (type === 'LINE') return [10, 11].map((code) => ({ at: pointOf(entity, code), bulge: 0 }));
  // Flags of 16 and 64 mark meshes, whose vertices are in no order.
  if (type === 'POLYLINE')
    return numberOf(entity, 70) & 80 ? [] : vertices.map((each) => ({ at: pointOf(each), bulge: numberOf(each, 42) }));
  const corners: Corner[] = [];
  for (const [code, value] of type === 'HATCH'
    ? boundaryOf(entity)
    : type === 'LWPOLYLINE' || type === 'SPLINE'
      ? groups
      : []) {
    const last = corners.at(-1);
    if (code === 10) corners.push({ at: [Number(value), 0], bulge: 0 });
    else if (last && code === 20) last.at[1] = Number(value);
    else if (last && code === 42) last.bulge = Number(value);
  }
  return corners;
}

function strokeOf(entity: Entity): Omit<Stroke, 'layer'> {
  if (entity.type === 'ARC' || entity.type === 'CIRCLE') {
    const [from, to] = [50, 51].map((code) => numberOf(entity, code) * RADIANS_PER_DEGREE) as [number, number];
    const points = arc(pointOf(entity), numberOf(entity, 40), from, to - from + (to > from ? 0 : 2 * Math.PI));
    return { points, isClosed: entity.type === 'CIRCLE' };
  }
  const [corners, isLoop] = [cornersOf(entity), entity.type === 'HATCH' || (numberOf(entity, 70) & 1) === 1];
  const points = corners.flatMap(({ at, bulge }, i) => {
    const next = corners[i + 1] ?? (isLoop ? corners[0] : undefined);
    return bulge && next ? bulged(at, next.at, bulge) : [at];
  });
  const isClosed = points.length > 2 && (isLoop || points[0]!.join() === points.at(-1)!.join());
  return {
    points,
    isClosed,
    thickness: numberOf(entity, 39),
    elevation: numberOf(entity, entity.type === 'POLYLINE' ? 30 : 38),
  };
}

/** The lines of a DXF drawing, with its blocks put in place. Text, hatching within outlines and the paper's frames are left out. */
export function readStrokes(text: string): { strokes: Stroke[]; metresPerUnit?: number; lostBlocks: string[] } {
  const drawing = readDrawing(text);
  const strokes: Stroke[] = [];
  const hasPolylines = drawing.entities.some(({ type }) => type.endsWith('POLYLINE'));
  const lostBlocks = new Set<string>();
  let count = 0;
  function visit(entities: readonly Entity[], outside: (point: Point) => Point, depth: number, outer: string): void {
    for (const entity of entities) {
      if (++count > MOST_POINTS) throw new InputError(`it has over ${MOST_POINTS} points, the limit`);
      if (numberOf(entity, 67) === 1 || (entity.type === 'HATCH' && hasPolylines)) continue;
      const layer = (textOf(entity, 8) ?? '0') === '0' ? outer : textOf(entity, 8)!;
      // What has been mirrored is stored as seen from below.
      const isMirrored = numberOf(entity, 230, 1) < 0 && entity.type !== 'LINE' && entity.type !== 'SPLINE';
      const place = ([x, y]: Point): Point => outside([isMirrored ? -x : x, y]);
      const block = entity.type === 'INSERT' && depth < DEEPEST && drawing.blocks.get(textOf(entity, 2) ?? '');
      if (entity.type === 'INSERT' && !block) lostBlocks.add(textOf(entity, 2) ?? '');
      if (block) {
        const [at, base, turn] = [pointOf(entity), pointOf(block.head), numberOf(entity, 50) * RADIANS_PER_DEGREE];
        const inner = (point: Point): Point => {
          const [x, y] = [
            numberOf(entity, 41, 1) * (point[0] - base[0]),
            numberOf(entity, 42, 1) * (point[1] - base[1]),
          ];
          return place([
            at[0] + x * Math.cos(turn) - y * Math.sin(turn),
            at[1] + x * Math.sin(turn) + y * Math.cos(turn),
          ]);
        };
        visit(block.entities, inner, depth + 1, layer);
      }
      const stroke = strokeOf(entity);
      const points = stroke.points.map(place);
      count += points.length;
      if (!points.flat().every((value) => Math.abs(value) < 1e12))
        throw new InputError(`a ${entity.type} has a coordinate that is not a number`);
      if (points.length > 1) strokes.push({ ...stroke, points, layer });
    }
  }
  visit(drawing.entities, (point) => point, 0, '0');
  if (strokes.length === 0) throw new InputError('the drawing has no lines');
  return { strokes, metresPerUnit: METRES_PER_UNIT[drawing.units ?? 0], lostBlocks: [...lostBlocks] };
}
