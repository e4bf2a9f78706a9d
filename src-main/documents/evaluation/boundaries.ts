import type { Boundary, Extents } from '../../engine/zones/boundary';
import { cached } from '../../model/app/cache';
import type { Box, Point } from '../../model/geometry/geometry';
import { formatKeepOut, listed } from '../../model/quantities/format';
import type { UnitSystem } from '../../model/quantities/units';
import { EXPOSURE_CLASSES } from '../../model/site/standard';
import { across, type Content, figure, paragraph, space, stack, table, together } from '../drawing/flow';
import { lead, SMALL } from '../drawing/letterhead';
import { INK, line, MUTED, rectangle, type Shape, text } from '../drawing/shapes';
import { levelRow } from '../plan/legend';
import { antennaSymbol, levelPaint } from '../plan/symbols';
import type { Report } from '../report';
import { columnsOf } from '../tables';
import { TABLE_SIZE } from './method';

const WAYS = ['frontM', 'behindM', 'sideM', 'aboveM', 'belowM'] as const;

/** From above or from the side, with the beam to the right. */
function sketch(boundary: Boundary, isFromAbove: boolean, frame: Box, units: UnitSystem): Shape[] {
  const upDown = ({ sideM, aboveM, belowM }: Extents): Point => (isFromAbove ? [sideM, sideM] : [aboveM, belowM]);
  const outer = boundary.public;
  const [upM, downM] = upDown(outer);
  const scale = Math.min(
    (frame.maxX - frame.minX - 110) / (outer.frontM + outer.behindM),
    (frame.maxY - frame.minY - 44) / Math.max(2 * outer.sideM, outer.aboveM + outer.belowM),
  );
  const at: Point = [
    frame.minX + 52 + scale * outer.behindM,
    (frame.minY + frame.maxY + 12 + scale * (upM - downM)) / 2,
  ];
  const boxOf = (extents: Extents): Box => ({
    minX: at[0] - scale * extents.behindM,
    maxX: at[0] + scale * extents.frontM,
    minY: at[1] - scale * upDown(extents)[0],
    maxY: at[1] + scale * upDown(extents)[1],
  });
  const { minX, minY, maxX, maxY } = boxOf(outer);
  const label = (point: Point, way: string, metres: number, anchor: 'start' | 'end'): Shape[] =>
    [way, formatKeepOut(metres, units)].map((words, row) =>
      text([point[0], point[1] + 9 * row], words, { size: 7.5, anchor, bold: row > 0 }),
    );
  const beside = (y: number, way: string, metres: number): Shape =>
    text([at[0], y], `${way} ${formatKeepOut(metres, units)}`, { size: 7.5 });
  const axis = { stroke: MUTED, width: 0.4 };
  return [
    text([frame.minX, frame.minY + 8], isFromAbove ? 'From above' : 'From the side', {
      size: 8,
      bold: true,
      colour: INK,
    }),
    ...EXPOSURE_CLASSES.map((each) => rectangle(boxOf(boundary[each]), levelPaint(each, 0.9))),
    line(
      [
        [minX, at[1]],
        [maxX, at[1]],
      ],
      axis,
    ),
    line(
      [
        [at[0], minY],
        [at[0], maxY],
      ],
      axis,
    ),
    ...antennaSymbol(at, 90),
    ...label([maxX + 4, at[1] - 2], 'In front', outer.frontM, 'start'),
    ...label([minX - 4, at[1] - 2], 'Behind', outer.behindM, 'end'),
    beside(minY - 4, isFromAbove ? 'Beside' : 'Above', upM),
    beside(maxY + 10, isFromAbove ? 'Beside' : 'Below', downM),
  ];
}

export function boundaries(report: Report): Content | undefined {
  const [{ antennas, sectors }, { units }] = [report.boundaries(), report.options];
  if (antennas.length === 0) return undefined;
  const isShared = new Set(antennas.map(({ antenna }) => antenna)).size < antennas.length;
  const nameOf = ({ mast, antenna }: Boundary): string => (isShared ? `${mast} / ${antenna}` : antenna);
  const cellsOf = (extents: Extents): string[] => WAYS.map((way) => formatKeepOut(extents[way], units));
  const rowsOf = (some: Boundary[], kind: string): string[][] => {
    const alike = new Map<string, Boundary[]>();
    for (const each of some) cached(alike, String([each.public, each.occupational].map(cellsOf)), () => []).push(each);
    return [...alike.values()].flatMap((group) => [
      [`${kind} ${listed(group.map(nameOf), 12)}`, 'Public', ...cellsOf(group[0]!.public)],
      ['', 'Occupational', ...cellsOf(group[0]!.occupational)],
    ]);
  };
  const largest = [...antennas, ...sectors].reduce((most, each) =>
    each.public.frontM > most.public.frontM ? each : most,
  );
  const sketches = together(
    stack(
      across(
        2,
        [true, false].map((isFromAbove) => figure(130, (frame) => sketch(largest, isFromAbove, frame, units))),
      ),
      across(2, EXPOSURE_CLASSES.map(levelRow), 2),
      paragraph(`The largest boundary, that of ${nameOf(largest)}. The distances shown are the public's.`, SMALL),
    ),
  );
  return stack(
    lead(
      "Each boundary is the level box outside which the limit is met, for that antenna or sector alone, in the open. It is measured from the antenna's centre, or from the middle of a sector's antennas. Other antennas and reflections add to it: the maps and the results include those. Zero means that the limit is met right up to the antenna.",
    ),
    table(
      columnsOf(['', 'Limit'], ['In front', 'Behind', 'Beside', 'Above', 'Below']),
      [...rowsOf(antennas, 'Antenna'), ...rowsOf(sectors, 'Sector')],
      TABLE_SIZE,
    ),
    space(8),
    ...(largest.public.frontM > 0 ? [sketches] : []),
  );
}
