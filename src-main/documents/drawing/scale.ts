import { type Box, middleOf, type Point } from '../../model/geometry/geometry';
import { LENGTH_UNITS } from '../../model/quantities/format';
import { niceStep, stepsBetween } from '../../model/quantities/numbers';
import type { UnitSystem } from '../../model/quantities/units';
import { textWidth } from './fonts';
import { boxAt, INK, line, MUTED, PAPER, POINTS_PER_MM, rectangle, type Shape, text } from './shapes';

/** Shows metres, with y up, in a frame on a page. */
export interface Viewport {
  frame: Box;
  /** The part of the site that the frame shows. */
  shown: Box;
  /** The n of 1:n. */
  scale: number;
  pointsPerM: number;
  toPage(point: Point): Point;
}

const decades = (bases: number[]): number[] =>
  [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8].flatMap((decade) => bases.map((base) => base * decade));

/** The scales found on a scale rule: decimal, and so many feet to the inch. */
const SCALES: Record<UnitSystem, number[]> = {
  metric: [1, 2, 5, ...decades([10, 15, 20, 25, 30, 40, 50, 75])],
  us: [1, 2, 4, 6, ...[1, 2, 4, 8, ...decades([10, 20, 30, 40, 50, 60])].map((feet) => feet * 12)],
};

/** The largest round scale at which `extent` fits the frame with a margin of so many points. */
export function viewportFor(extent: Box, frame: Box, margin: number, units: UnitSystem): Viewport {
  const [width, height] = [frame.maxX - frame.minX, frame.maxY - frame.minY];
  const fitting = Math.min(
    (width - 2 * margin) / (extent.maxX - extent.minX),
    (height - 2 * margin) / (extent.maxY - extent.minY),
  );
  const scale = SCALES[units].find((n) => (1000 * POINTS_PER_MM) / n <= fitting) ?? SCALES[units].at(-1)!;
  const pointsPerM = (1000 * POINTS_PER_MM) / scale;
  const [[x0, y0], [pageX, pageY]] = [middleOf(extent), middleOf(frame)];
  return {
    frame,
    shown: boxAt(x0 - width / 2 / pointsPerM, y0 - height / 2 / pointsPerM, width / pointsPerM, height / pointsPerM),
    scale,
    pointsPerM,
    toPage: ([x, y]) => [pageX + (x - x0) * pointsPerM, pageY - (y - y0) * pointsPerM],
  };
}

export function scaleText(scale: number, units: UnitSystem): string {
  return units === 'us' && scale >= 12 ? `1:${scale} (1 in = ${scale / 12} ft)` : `1:${scale}`;
}

/** Shapes that labels must keep clear of. */
export interface Furniture {
  box: Box;
  shapes: Shape[];
}

export function scaleBar({ frame, pointsPerM, scale }: Viewport, units: UnitSystem, word = 'Scale'): Furniture {
  const [title, style] = [`${word} ${scaleText(scale, units)}`, { size: 7.5, bold: true }];
  const { unit, metres } = LENGTH_UNITS[units];
  const length = niceStep(130 / pointsPerM / metres);
  const width = length * metres * pointsPerM;
  const parts = String(length).includes('2') ? 4 : 5;
  const box = boxAt(frame.minX + 30, frame.maxY - 48, Math.max(width + 26, textWidth(title, style) + 12), 34);
  const [x, y] = [box.minX + 6, box.minY + 16];
  return {
    box,
    shapes: [
      rectangle(box, { fill: PAPER, fillOpacity: 0.9 }),
      text([x, y - 5], title, style),
      ...Array.from({ length: parts }, (_, i) =>
        rectangle(boxAt(x + (i * width) / parts, y, width / parts, 4), { stroke: INK, fill: i % 2 ? PAPER : INK }),
      ),
      text([x, y + 13], '0', { size: 7, anchor: 'middle' }),
      text([x + width, y + 13], `${length} ${unit}`, { size: 7, anchor: 'middle' }),
    ],
  };
}

/** Faint lines at round distances from the origin, numbered along the left and bottom edges. */
export function grid({ frame, shown, pointsPerM, toPage }: Viewport, units: UnitSystem): Shape[] {
  const { unit, metres } = LENGTH_UNITS[units];
  const step = niceStep(90 / pointsPerM / metres);
  const marks = (fromM: number, toM: number): number[] =>
    stepsBetween((fromM + 22 / pointsPerM) / metres, (toM - 22 / pointsPerM) / metres, step);
  const faint = { stroke: '#e3e7ec', width: 0.35 };
  const style = { size: 6, colour: MUTED };
  return [
    ...marks(shown.minX, shown.maxX).flatMap((mark) => {
      const [x] = toPage([mark * metres, 0]);
      return [
        line(
          [
            [x, frame.minY],
            [x, frame.maxY - 11],
          ],
          faint,
        ),
        text([x, frame.maxY - 4], `${mark} ${unit}`, { ...style, anchor: 'middle' }),
      ];
    }),
    ...marks(shown.minY, shown.maxY).flatMap((mark) => {
      const [, y] = toPage([0, mark * metres]);
      return [
        line(
          [
            [frame.minX, y],
            [frame.maxX, y],
          ],
          faint,
        ),
        text([frame.minX + 3, y - 2], `${mark} ${unit}`, style),
      ];
    }),
  ];
}

/** The frame less the strips that the grid's numbers take. */
export function labelArea({ frame }: Viewport): Box {
  return { minX: frame.minX + 28, minY: frame.minY + 3, maxX: frame.maxX - 3, maxY: frame.maxY - 13 };
}
