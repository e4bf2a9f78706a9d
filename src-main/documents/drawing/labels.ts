import {
  cornersOf,
  insidePolygons,
  middleOf,
  type MultiPolygon,
  along,
  type Box,
  clamp,
  distanceM,
  grown,
  overlap,
  type Point,
} from '../../model/geometry/geometry';
import { textWidth, wrap } from './fonts';
import { boxAt, line, MUTED, PAPER, rectangle, type Shape, text, type TextStyle } from './shapes';

export interface Label {
  at: Point;
  text: string;
  style: TextStyle;
  /** The side on which it would best stand, in degrees clockwise from the top of the page. */
  sideDeg?: number;
  /** Stands on its point if it can, as a building's name does. */
  centred?: boolean;
}

const WIDEST = 150;
const GAPS = [5, 14, 26, 42, 62, 90];
const TURNS_DEG = [0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180];

function* placesFor({ at, sideDeg = 60, centred }: Label, width: number, height: number): Generator<Box> {
  if (centred) yield boxAt(at[0] - width / 2, at[1] - height / 2, width, height);
  for (const gap of centred ? GAPS.slice(0, 2) : GAPS) {
    for (const turn of TURNS_DEG) {
      const [right, up] = along([0, 0], sideDeg + turn, 1);
      const reach = (part: number): number => clamp(part * 1.6, -1, 1) / 2 - 0.5;
      yield boxAt(at[0] + gap * right + width * reach(right), at[1] - gap * up + height * reach(-up), width, height);
    }
  }
}

/**
 * Sets each label, in order, at the first place near its point that is inside the frame and clear of the obstacles
 * and of the labels before it. One that finds no such place is left out.
 */
export function placeLabels(
  labels: readonly Label[],
  frame: Box,
  obstacles: readonly Box[],
  /** What a label should not cover, if it has another place. */
  zones: MultiPolygon = [],
): Shape[] {
  const taken = [...obstacles];
  const leaders: Shape[] = [];
  const shapes: Shape[] = [];
  const isFree = (box: Box): boolean =>
    box.minX > frame.minX &&
    box.maxX < frame.maxX &&
    box.minY > frame.minY &&
    box.maxY < frame.maxY &&
    !taken.some((other) => overlap(box, other));
  const covers = (box: Box): boolean =>
    [...cornersOf(box), middleOf(box)].some((point) => insidePolygons(point, zones));
  for (const label of labels) {
    const { at, style } = label;
    const rows = wrap(label.text, WIDEST, style);
    const step = style.size * 1.25;
    const free = [
      ...placesFor(label, Math.max(...rows.map((row) => textWidth(row, style))) + 4, rows.length * step + 2),
    ].filter(isFree);
    const box = (label.centred ? undefined : free.find((each) => !covers(each))) ?? free[0];
    if (!box) continue;
    taken.push(grown(box, 1));
    const nearest: Point = [clamp(at[0], box.minX, box.maxX), clamp(at[1], box.minY, box.maxY)];
    if (distanceM(at, nearest) > 7) leaders.push(line([at, nearest], { stroke: style.colour ?? MUTED, width: 0.4 }));
    shapes.push(
      rectangle(box, { fill: PAPER, fillOpacity: 0.75 }),
      ...rows.map((row, i) => text([box.minX + 2, box.minY + 1 + style.size * 0.98 + i * step], row, style)),
    );
  }
  return [...leaders, ...shapes];
}
