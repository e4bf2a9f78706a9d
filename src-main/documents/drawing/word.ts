import {
  Document,
  Footer,
  HeadingLevel,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  Table,
  TableCell as WordCell,
  TableRow,
  TextRun,
} from 'docx';
import { xmlSafe } from '../../formats/markup';
import type { PaperSize } from '../../model/app/export-options';
import { PRODUCER } from '../producer';
import { type Block, columnWidths, type Content, drawBlocks, heightOf, type Meaning, type TableCell } from './flow';
import { BODY } from './letterhead';
import { paperOf } from './paper';
import { writePng } from './png';
import { MUTED, RULE, type TextStyle, textsOf, TINT } from './shapes';

// The same content as a Word document. It uses Word's own styles, so that a firm's template can restyle it.

const MARGIN = 50;
const TALLEST_JOINED = 240;
const TWIPS_PER_POINT = 20;
const PIXELS_PER_POINT = 96 / 72;

type Part = Paragraph | Table;

const twips = (points: number): number => Math.round(points * TWIPS_PER_POINT);
const hex = (colour: string): string => colour.slice(1);

function runsOf(text: string, { size, bold, colour }: Partial<TextStyle>): TextRun[] {
  return text.split('\n').map(
    (row, i) =>
      new TextRun({
        text: xmlSafe(row),
        break: i > 0 ? 1 : undefined,
        bold,
        size: size && size !== BODY.size ? Math.round(2 * size) : undefined,
        color: colour && hex(colour),
      }),
  );
}

function tableOf({ columns, rows, size, leastRowHeight }: Extract<Meaning, { kind: 'table' }>, width: number): Table {
  const widths = columnWidths(columns, rows, size, width).map(twips);
  const [rule, none] = [{ style: 'single', size: 4, color: hex(RULE) } as const, { style: 'none' } as const];
  const rowOf = (cells: readonly TableCell[], isHeader: boolean): TableRow =>
    new TableRow({
      tableHeader: isHeader || undefined,
      cantSplit: true,
      height: isHeader ? undefined : { value: twips(leastRowHeight), rule: 'atLeast' },
      children: columns.map(({ numeric }, i) => {
        const cell = cells[i] ?? '';
        const { text, ...style } = typeof cell === 'string' ? { text: cell } : cell;
        return new WordCell({
          width: { size: widths[i]!, type: 'dxa' },
          shading: isHeader ? { fill: hex(TINT) } : undefined,
          verticalAlign: 'center',
          children: [
            new Paragraph({
              style: 'TableText',
              keepNext: isHeader,
              alignment: numeric ? 'right' : undefined,
              children: runsOf(text, { size, bold: isHeader || undefined, ...style }),
            }),
          ],
        });
      }),
    });
  const titles = columns.map(({ title }) => title);
  return new Table({
    layout: 'fixed',
    width: { size: twips(width), type: 'dxa' },
    columnWidths: widths,
    margins: { top: 30, bottom: 30, left: 60, right: 60 },
    borders: { top: none, left: none, right: none, insideVertical: none, bottom: rule, insideHorizontal: rule },
    rows: [...(titles.some(Boolean) ? [rowOf(titles, true)] : []), ...rows.map((cells) => rowOf(cells, false))],
  });
}

/** A long figure becomes several pictures, so that it can break across pages. */
async function picturesOf(content: Content, width: number): Promise<Paragraph[]> {
  const runs: Block[][] = [];
  for (const block of content(width))
    if (runs.length > 0 && heightOf([...runs.at(-1)!, block]) <= TALLEST_JOINED) runs.at(-1)!.push(block);
    else runs.push([block]);
  const pictures: Paragraph[] = [];
  for (const blocks of runs) {
    const [shapes, height] = [drawBlocks(blocks, 1, 1), heightOf(blocks) + 2];
    if (shapes.length === 0) continue;
    const image = new ImageRun({
      type: 'png',
      data: await writePng({ width: width + 2, height, shapes }),
      transformation: { width: width * PIXELS_PER_POINT, height: height * PIXELS_PER_POINT },
      altText: { name: 'Figure', description: xmlSafe(textsOf(shapes).join(', ').slice(0, 300)) },
    });
    pictures.push(new Paragraph({ children: [image], spacing: { after: 20 } }));
  }
  return pictures;
}

async function partsOf(content: Content, width: number, tint?: string): Promise<Part[]> {
  const { meaning } = content;
  switch (meaning?.kind) {
    case undefined:
      return picturesOf(content, width);
    case 'stack': {
      const parts: Part[] = [];
      for (const each of meaning.contents) parts.push(...(await partsOf(each, width, tint)));
      return parts;
    }
    case 'panel':
      return partsOf(meaning.content, width, meaning.tint);
    case 'heading': {
      const heading = meaning.size >= 12 ? HeadingLevel.HEADING_1 : HeadingLevel.HEADING_2;
      return [new Paragraph({ heading, children: runsOf(meaning.text, {}) })];
    }
    case 'bullets':
      return meaning.items.map((item) => new Paragraph({ bullet: { level: 0 }, children: runsOf(item, {}) }));
    case 'table':
      return [tableOf(meaning, width), new Paragraph({ style: 'TableText' })];
    case 'paragraph': {
      const { text, style } = meaning;
      const alignment = style.anchor === 'middle' ? 'center' : undefined;
      const shading = tint ? { fill: hex(tint) } : undefined;
      return text ? [new Paragraph({ alignment, shading, children: runsOf(text, style) })] : [];
    }
  }
}

export async function writeDocx(
  { kind, subject, head, content }: { kind: string; subject: string; head: Content; content: Content },
  paper: PaperSize,
): Promise<Uint8Array> {
  const { width, height } = paperOf(paper, 'portrait');
  const column = width - 2 * MARGIN;
  const headingStyle = (size: number): object => ({
    run: { size: 2 * size, bold: true, color: '1B2028' },
    paragraph: { keepNext: true, spacing: { before: twips(size), after: twips(size / 3) } },
  });
  const footer = new TextRun({
    size: 14,
    color: hex(MUTED),
    children: [
      xmlSafe(`${kind}: ${subject} · ${PRODUCER} · Page `),
      PageNumber.CURRENT,
      ' of ',
      PageNumber.TOTAL_PAGES,
    ],
  });
  const document = new Document({
    title: xmlSafe(`${subject}: ${kind}`),
    creator: PRODUCER,
    styles: {
      default: {
        document: { run: { font: 'Arial', size: 2 * BODY.size }, paragraph: { spacing: { after: 100 } } },
        title: headingStyle(19),
        heading1: headingStyle(12),
        heading2: headingStyle(10),
      },
      paragraphStyles: [{ id: 'TableText', name: 'Table Text', paragraph: { spacing: { after: 0 } } }],
    },
    sections: [
      {
        properties: {
          page: {
            size: { width: twips(width), height: twips(height) },
            margin: Object.fromEntries(['top', 'right', 'bottom', 'left'].map((side) => [side, twips(MARGIN)])),
          },
        },
        footers: { default: new Footer({ children: [new Paragraph({ children: [footer] })] }) },
        children: [
          ...(await partsOf(head, column)),
          new Paragraph({ heading: HeadingLevel.TITLE, children: runsOf(`${kind}: ${subject}`, {}) }),
          ...(await partsOf(content, column)),
        ],
      },
    ],
  });
  return Packer.toBuffer(document);
}
