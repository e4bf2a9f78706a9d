import { along, boxAround, type Point } from '../../model/geometry/geometry';
import { type LevelId, LEVELS } from '../../model/results/levels';
import type { Furniture, Viewport } from '../drawing/scale';
import {
  ALERT,
  boxAt,
  circle,
  INK,
  line,
  MUTED,
  type Paint,
  PAPER,
  polygon,
  rectangle,
  type Shape,
  text,
} from '../drawing/shapes';

/** Line style as well as colour tells the levels apart, so that a plan reads in black and white. */
export function levelPaint(id: LevelId, width = 1.2, fillOpacity = 0.75): Paint {
  const { ink, tint, dash } = LEVELS[id];
  return {
    stroke: ink,
    width,
    dash: dash.map((length) => length * 1.1),
    fill: fillOpacity ? tint : undefined,
    fillOpacity,
  };
}

export function mastSymbol(at: Point): Shape[] {
  // It is hollow, so that it hides no small zone.
  return [rectangle(boxAround(at, 3.6), { stroke: INK, width: 0.9 })];
}

/** A dot, with an arrow along the beam if it has one. */
export function antennaSymbol(at: Point, azimuthDeg?: number): Shape[] {
  const dot = circle(at, 1.9, { fill: INK });
  if (azimuthDeg === undefined) return [dot];
  // The page's y runs down, which mirrors bearings about the east-west line.
  const toward = (length: number, turnDeg = 0): Point => along(at, 180 - azimuthDeg + turnDeg, length);
  return [
    line([at, toward(14)], { stroke: INK, width: 0.8 }),
    polygon([[toward(18), toward(13, 9), toward(13, -9)]], { fill: INK }),
    dot,
  ];
}

export function northArrow({ frame }: Viewport): Furniture {
  const [x, y] = [frame.maxX - 24, frame.minY + 22];
  const half = (side: number, fill: string): Shape =>
    polygon(
      [
        [
          [x, y],
          [x + 7 * side, y + 26],
          [x, y + 20],
        ],
      ],
      { stroke: INK, fill },
    );
  return {
    box: boxAt(x - 12, y - 15, 24, 44),
    shapes: [half(-1, INK), half(1, PAPER), text([x, y - 4], 'N', { size: 10, bold: true, anchor: 'middle' })],
  };
}

export const AREA_PAINTS = {
  building: { stroke: MUTED, width: 0.8, fill: '#dfe3e8', fillOpacity: 0.6 },
  fence: { stroke: INK, width: 1.1, dash: [9, 2.5] },
  'work-zone': { stroke: INK, width: 0.6, dash: [2, 2] },
} satisfies Record<string, Paint>;

export function placeSymbol([x, y]: Point): Shape[] {
  return [
    polygon(
      [
        [
          [x, y - 4],
          [x + 4, y],
          [x, y + 4],
          [x - 4, y],
        ],
      ],
      { stroke: INK, width: 0.8, fill: PAPER },
    ),
  ];
}

export function signSymbol([x, y]: Point): Shape[] {
  return [
    polygon(
      [
        [
          [x, y - 4.5],
          [x + 4.5, y + 3.5],
          [x - 4.5, y + 3.5],
        ],
      ],
      { stroke: PAPER, fill: INK },
    ),
  ];
}

export function worstSpotSymbol(at: Point, isCompliant = false): Shape[] {
  return [circle(at, 4, { stroke: isCompliant ? INK : ALERT, width: 1.6 })];
}

export const BARRIER = { stroke: INK, width: 2.6 };

export function accessSymbol(at: Point): Shape[] {
  return [circle(at, 6, { fill: INK }), circle(at, 2.6, { fill: PAPER })];
}
