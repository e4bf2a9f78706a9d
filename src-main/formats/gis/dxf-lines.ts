import DxfParser, {
  type IArcEntity,
  type IDxf,
  type IEntity,
  type IInsertEntity,
  type ILwpolylineEntity,
  type ISplineEntity,
} from 'dxf-parser';
import { InputError, messageOf } from '../../model/errors';
import { distanceM, type Point, RADIANS_PER_DEGREE } from '../../model/geometry';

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
  21: 1200 / 3937,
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

function strokeOf(entity: IEntity): Omit<Stroke, 'layer'> | undefined {
  if (entity.type === 'ARC' || entity.type === 'CIRCLE') {
    const { center, radius, startAngle = 0, endAngle = 0 } = entity as Partial<IArcEntity>;
    const sweep = endAngle - startAngle + (endAngle > startAngle ? 0 : 2 * Math.PI);
    return (
      center && {
        points: arc([center.x, center.y], radius ?? 0, startAngle, sweep),
        isClosed: entity.type === 'CIRCLE',
      }
    );
  }
  const { vertices, shape = false, depth, elevation, extrusionDirectionZ = 1 } = entity as Partial<ILwpolylineEntity>;
  const { fitPoints, controlPoints } = entity as Partial<ISplineEntity>;
  const corners: { x: number; y: number; bulge?: number }[] = vertices ?? fitPoints ?? controlPoints ?? [];
  const points = corners.flatMap(({ x, y, bulge }, i): Point[] => {
    const next = corners[i + 1] ?? (shape ? corners[0] : undefined);
    return bulge && next ? bulged([x, y], [next.x, next.y], bulge) : [[x, y]];
  });
  const isClosed = points.length > 2 && (shape || points[0]!.join() === points.at(-1)!.join());
  // What has been mirrored is stored as seen from below.
  return {
    points: extrusionDirectionZ < 0 ? points.map(([x, y]) => [-x, y]) : points,
    isClosed,
    thickness: depth,
    elevation,
  };
}

/** The lines of an ASCII DXF drawing, with its blocks put in place. Text, hatching and the paper's frames are left out. */
export function readStrokes(text: string): { strokes: Stroke[]; metresPerUnit?: number } {
  let drawing: IDxf | null;
  try {
    drawing = new DxfParser().parseSync(text);
  } catch (error) {
    throw new InputError(
      `it is not a whole DXF drawing (${messageOf(error)
        .replace(/undefined/g, 'nothing')
        .slice(0, 80)})`,
    );
  }
  const strokes: Stroke[] = [];
  let count = 0;
  function visit(
    entities: readonly IEntity[] | undefined,
    place: (point: Point) => Point,
    depth: number,
    outer = '0',
  ): void {
    for (const entity of entities ?? []) {
      if (++count > MOST_POINTS) throw new InputError(`it has over ${MOST_POINTS} points, the limit`);
      if (entity.inPaperSpace) continue;
      const layer = entity.layer && entity.layer !== '0' ? entity.layer : outer;
      if (entity.type === 'INSERT') {
        const { name = '', position, rotation = 0, xScale = 1, yScale = 1 } = entity as Partial<IInsertEntity>;
        const block = drawing?.blocks?.[name];
        const [cos, sin] = [Math.cos(rotation * RADIANS_PER_DEGREE), Math.sin(rotation * RADIANS_PER_DEGREE)];
        const inner = (point: Point): Point => {
          const [x, y] = [
            xScale * (point[0] - (block?.position?.x ?? 0)),
            yScale * (point[1] - (block?.position?.y ?? 0)),
          ];
          return place([(position?.x ?? 0) + x * cos - y * sin, (position?.y ?? 0) + x * sin + y * cos]);
        };
        if (depth < DEEPEST) visit(block?.entities, inner, depth + 1, layer);
        continue;
      }
      const stroke = strokeOf(entity);
      const points = stroke?.points.map(place) ?? [];
      count += points.length;
      if (points.length > 1 && points.flat().every((value) => Math.abs(value) < 1e12))
        strokes.push({ ...stroke!, points, layer });
    }
  }
  visit(drawing?.entities, (point) => point, 0);
  if (strokes.length === 0) throw new InputError('the drawing has no lines');
  return { strokes, metresPerUnit: METRES_PER_UNIT[Number(drawing?.header?.$INSUNITS)] };
}
