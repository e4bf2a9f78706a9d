import { formatPosition } from '../../model/geometry/coordinates';
import { type Box, grown, sum } from '../../model/geometry/geometry';
import { today } from '../../model/quantities/format';
import { METHODS } from '../../model/site/methods';
import { standardName } from '../../model/site/standard';
import { type Content, drawBlocks, heightOf, paragraph } from '../drawing/flow';
import type { Paper } from '../drawing/paper';
import { boxAt, INK, line, MUTED, type Page, rectangle, type Shape, text } from '../drawing/shapes';
import { PRODUCER } from '../producer';
import type { Report } from '../report';

/** One sheet of the plan before it gets its border and title block. */
export interface Sheet {
  title: string;
  scale: string;
  shapes: Shape[];
}

export interface SheetLayout {
  paper: Paper;
  /** All above the title block. */
  body: Box;
  /** The body divided into a drawing and a column beside it. */
  drawing: Box;
  column: Box;
}

const MARGIN = 24;
const TITLE_BLOCK = 58;
const COLUMN = 190;

export function layoutOf(paper: Paper): SheetLayout {
  const body = boxAt(MARGIN, MARGIN, paper.width - 2 * MARGIN, paper.height - 2 * MARGIN - TITLE_BLOCK);
  const divide = body.maxX - COLUMN;
  return { paper, body, drawing: { ...body, maxX: divide }, column: { ...body, minX: divide } };
}

/** Sets content in the column beside the drawing: the first of the versions that fits. */
export function sideColumn({ column }: SheetLayout, ...versions: Content[]): Shape[] {
  const { minX, minY, maxX, maxY } = grown(column, -11);
  const laid = versions.map((content) => content(maxX - minX));
  return [
    line(
      [
        [column.minX, column.minY],
        [column.minX, column.maxY],
      ],
      { stroke: INK },
    ),
    ...drawBlocks(laid.find((blocks) => heightOf(blocks) <= maxY - minY + 8) ?? laid.at(-1)!, minX, minY - 8),
  ];
}

function cell(box: Box, label: string, value: string, size: number, bold = false): Shape[] {
  const room = box.maxY - box.minY - 11;
  const laid = (at: number): ReturnType<Content> => paragraph(value, { size: at, bold })(box.maxX - box.minX - 10);
  let fitted = size;
  while (fitted > 3 && heightOf(laid(fitted)) > room) fitted -= 0.5;
  return [
    rectangle(box, { stroke: INK }),
    text([box.minX + 5, box.minY + 9], label.toUpperCase(), { size: 5.5, colour: MUTED }),
    ...drawBlocks(laid(fitted), box.minX + 5, box.minY + 11),
  ];
}

function titleBlock({ site, options }: Report, { body }: SheetLayout, sheet: Sheet, number: string): Shape[] {
  const nameWidth = (body.maxX - body.minX) * 0.24;
  const rows: [label: string, value: string, share: number][][] = [
    [
      ['Drawing', sheet.title, 2.6],
      ['Client', site.client ?? '', 2.2],
      ['Prepared by', [site.author, options.firm?.name].filter(Boolean).join(', '), 2.4],
      ['Standard', standardName(site), 2.3],
      ['Method', METHODS[site.model].name, 1.9],
    ],
    [
      ['Origin, WGS 84', formatPosition(site), 3.2],
      ['Scale', sheet.scale, 1.9],
      ['Date', today(), 1.3],
      ['Revision', site.drawingRevision, 1],
      ['Made with', PRODUCER, 1.5],
      ['Sheet', number, 1.1],
    ],
  ];
  return [
    ...cell(boxAt(body.minX, body.maxY, nameWidth, TITLE_BLOCK), 'RF exposure site plan', site.name, 14, true),
    ...rows.flatMap((row, down) => {
      const unit = (body.maxX - body.minX - nameWidth) / sum(row.map(([, , share]) => share));
      return row.flatMap(([label, value, share], i) => {
        const x = body.minX + nameWidth + unit * sum(row.slice(0, i).map(([, , before]) => before));
        return cell(boxAt(x, body.maxY + (down * TITLE_BLOCK) / 2, unit * share, TITLE_BLOCK / 2), label, value, 8);
      });
    }),
  ];
}

export function pagesOf(report: Report, layout: SheetLayout, sheets: readonly Sheet[]): Page[] {
  return sheets.map((sheet, i) => ({
    ...layout.paper,
    shapes: [
      ...sheet.shapes,
      ...titleBlock(report, layout, sheet, `${i + 1} of ${sheets.length}`),
      rectangle({ ...layout.body, maxY: layout.body.maxY + TITLE_BLOCK }, { stroke: INK, width: 1.1 }),
    ],
  }));
}
