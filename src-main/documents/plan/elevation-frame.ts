import { type Box, boxOf, clamp, cornersOf, insideRing, overlap } from '../../model/geometry/geometry';
import { formatRound } from '../../model/quantities/format';
import type { Section } from '../../model/results/slice';
import { byClass, EXPOSURE_CLASSES } from '../../model/site/standard';
import { textWidth } from '../drawing/fonts';
import { type Furniture, type Viewport, viewportFor } from '../drawing/scale';
import { boxAt, PAPER, rectangle, text } from '../drawing/shapes';
import type { Report } from '../report';

const MARGIN = 14;
/** A mast that is drawn smaller than this share of the frame's height has bands too small to read. */
const LEAST_SHARE = 0.22;
const NOTICE = { size: 7, bold: true };

export interface ElevationFrame {
  view: Viewport;
  /** What the view does not show: how far the zones go that it cuts off, and on terrain where its scale begins. */
  notices: Furniture[];
}

function notice(words: string, row: number, frame: Box): Furniture {
  const width = textWidth(words, NOTICE) + 8;
  const box = boxAt(frame.maxX - width - 3, frame.minY + 3 + 11 * row, width, 11);
  return { box, shapes: [rectangle(box, { fill: PAPER }), text([box.minX + 4, box.minY + 8], words, NOTICE)] };
}

/** Shows as much of the zones around a mast as leaves the mast large enough to read. */
export function elevationFrame(
  { scene, roughSection, options: { units } }: Report,
  section: Section,
  mast: { box: Box; groundM: number },
  frame: Box,
): ElevationFrame {
  const pieces = byClass((exposureClass) =>
    roughSection(section, exposureClass).map(([outer]) => {
      const box = boxOf(outer!);
      return { ...box, minY: clamp(mast.groundM, box.minY, box.maxY) };
    }),
  );
  const withMast = (boxes: Box[]): Box => boxOf([mast.box, ...boxes].flatMap(cornersOf));
  const atMast = (boxes: Box[]): Box => withMast(boxes.filter((box) => overlap(box, mast.box)));
  const leastPointsPerM = (LEAST_SHARE * (frame.maxY - frame.minY)) / (mast.box.maxY - mast.box.minY);
  const view =
    [withMast(pieces.public), atMast(pieces.public), atMast(pieces.occupational)]
      .map((extent) => viewportFor(extent, frame, MARGIN, units))
      .find(({ pointsPerM }) => pointsPerM >= leastPointsPerM) ?? viewportFor(mast.box, frame, MARGIN, units);
  const remarks = EXPOSURE_CLASSES.flatMap((exposureClass) => {
    const zone = withMast(pieces[exposureClass]);
    if (cornersOf(zone).every((corner) => insideRing(corner, cornersOf(view.shown)))) return [];
    const reach = formatRound(Math.max(-zone.minX, zone.maxX), units);
    return `The ${exposureClass} zone goes past this drawing: in this cut, to ${reach} from the mast.`;
  });
  if (scene.ground) remarks.push("The scale at the left counts from the ground at the site's origin.");
  return { view, notices: remarks.map((words, row) => notice(words, row, frame)) };
}
