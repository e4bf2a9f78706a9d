import { type Box, sum } from '../../model/geometry/geometry';
import { textWidth, wrap } from './fonts';
import { boxAt, INK, line, MUTED, rectangle, RULE, type Shape, text, type TextStyle, TINT } from './shapes';

/** A strip across a column of a page, which is never broken. */
export interface Block {
  height: number;
  draw(x: number, y: number): Shape[];
  /** Stays on the same page as the block after it. */
  keepWithNext?: boolean;
  /** Drawn above it if it starts a page, as a table's header is. */
  header?: Block;
  startsPage?: boolean;
}

/** What some content is, for a format that lays it out by itself. */
export type Meaning =
  | { kind: 'stack'; contents: readonly Content[] }
  | { kind: 'paragraph'; text: string; style: TextStyle }
  | { kind: 'heading'; text: string; size: number }
  | { kind: 'bullets'; items: readonly string[] }
  | { kind: 'table'; columns: readonly Column[]; rows: readonly TableCell[][]; size: number; leastRowHeight: number }
  | { kind: 'panel'; tint: string; content: Content };

/** Content that becomes blocks once the column's width is known. Without a meaning, it is a picture. */
export type Content = ((width: number) => Block[]) & { meaning?: Meaning };

/** Content that is laid out as `laid`, and means what is given. */
export function meaning(meant: Meaning | undefined, laid: Content): Content {
  return Object.assign((width: number) => laid(width), { meaning: meant });
}

const NOTHING: Meaning = { kind: 'stack', contents: [] };

const LEADING = 1.38;

export function stack(...contents: Content[]): Content {
  return meaning({ kind: 'stack', contents }, (width) => contents.flatMap((content) => content(width)));
}

export function space(height: number): Content {
  return meaning(NOTHING, () => [{ height, draw: () => [] }]);
}

export const newPage: Content = meaning(NOTHING, () => [{ height: 0, draw: () => [], startsPage: true }]);

/** Something drawn in a box as wide as the column. */
export function figure(height: number, draw: (frame: Box) => Shape[]): Content {
  return (width) => [{ height, draw: (x, y) => draw(boxAt(x, y, width, height)) }];
}

/** Side by side, so many to a row. */
export function across(count: number, contents: readonly Content[], gap = 12): Content {
  return (width) =>
    Array.from({ length: Math.ceil(contents.length / count) }, (_, row) => {
      const each = (width + gap) / count;
      const cells = contents.slice(row * count, (row + 1) * count).map((content) => content(each - gap));
      return {
        height: Math.max(...cells.map(heightOf)) + gap / 2,
        draw: (x, y) => cells.flatMap((blocks, i) => drawBlocks(blocks, x + i * each, y)),
      };
    });
}

export function heightOf(blocks: readonly Block[]): number {
  return sum(blocks.map((block) => block.height));
}

export function drawBlocks(blocks: readonly Block[], x: number, top: number): Shape[] {
  let y = top;
  return blocks.flatMap((block) => block.draw(x, (y += block.height) - block.height));
}

export function paragraph(words: string, style: TextStyle): Content {
  return meaning({ kind: 'paragraph', text: words, style }, (width) =>
    wrap(words, width, style).map((row, i, rows) => ({
      height: style.size * LEADING,
      keepWithNext: rows.length > 1 && (i === 0 || i === rows.length - 2),
      draw: (x, y) => [
        text([x + { start: 0, middle: width / 2, end: width }[style.anchor ?? 'start'], y + style.size], row, style),
      ],
    })),
  );
}

/** Keeps the content on one page, and with what follows if `andNext`. */
export function together(content: Content, andNext = false): Content {
  return meaning(content.meaning, (width) =>
    content(width).map((block, i, all) => ({ ...block, keepWithNext: andNext || i < all.length - 1 })),
  );
}

export function heading(words: string, size: number): Content {
  return meaning(
    { kind: 'heading', text: words, size },
    together(stack(space(size * 0.9), paragraph(words, { size, bold: true }), space(size * 0.3)), true),
  );
}

/** Content set in from the left, with something drawn in the margin of its first line. */
export function hanging(indent: number, mark: Block['draw'], content: Content): Content {
  return (width) =>
    content(width - indent).map((block, i) => ({
      ...block,
      draw: (x, y) => [...(i === 0 ? mark(x, y) : []), ...block.draw(x + indent, y)],
    }));
}

export function bullets(items: readonly string[], style: TextStyle): Content {
  const mark: Block['draw'] = (x, y) => [text([x + 1, y + style.size], '•', style)];
  const laid = items.map((item) =>
    stack(hanging(style.size * 1.2, mark, paragraph(item, style)), space(style.size / 4)),
  );
  // No page gets one item alone.
  const kept = laid.map((item, i) =>
    i < laid.length - 1 && (i === 0 || i === laid.length - 2) ? together(item, true) : item,
  );
  return meaning({ kind: 'bullets', items }, stack(...kept));
}

export interface Column {
  title: string;
  numeric?: boolean;
  /** Its least width, for a column that is filled in by hand. */
  width?: number;
  boxed?: boolean;
  /** Takes none of the width that is left over. */
  isNarrow?: boolean;
}

export type TableCell = string | ({ text: string } & Partial<TextStyle>);

const PADDING = 4;
/** Between figures, which end at the right, and words in the next column, which begin at the left. */
const GUTTER = 10;
/** A table of so few rows is not broken across pages. */
const SHORT_TABLE = 6;

function indentOf(columns: readonly Column[], i: number): number {
  return columns[i - 1]?.numeric && !columns[i]!.numeric && !columns[i]!.boxed ? GUTTER : 0;
}

function styled(cell: TableCell, base: TextStyle): TextStyle & { text: string } {
  return typeof cell === 'string' ? { ...base, text: cell } : { ...base, ...cell };
}

/** Gives each column what its longest cell needs, or if they do not all fit, narrows the widest. */
export function columnWidths(
  columns: readonly Column[],
  rows: readonly TableCell[][],
  size: number,
  width: number,
): number[] {
  const wanted = columns.map(({ title, width: least = 0 }, i) => {
    const cells = [
      ...title.split(/\s/).map((word) => ({ text: word, size, bold: true })),
      ...rows.map((row) => styled(row[i] ?? '', { size })),
    ];
    const widest = (most: number, cell: TextStyle & { text: string }): number =>
      Math.max(most, ...cell.text.split('\n').map((row) => textWidth(row, cell)));
    return cells.reduce(widest, least) + 2 * PADDING + indentOf(columns, i);
  });
  const spare = width - sum(wanted);
  const share = spare / columns.filter(({ isNarrow }) => !isNarrow).length;
  if (spare >= 0) return wanted.map((each, i) => each + (columns[i]!.isNarrow ? 0 : share));
  let cap = width / columns.length;
  for (let round = 0; round < columns.length; round++) {
    const narrow = wanted.filter((each) => each <= cap);
    cap = (width - sum(narrow)) / (columns.length - narrow.length);
  }
  return wanted.map((each) => Math.min(each, cap));
}

/** A table that breaks between rows and repeats its header. Columns with no titles give no header. */
export function table(
  columns: readonly Column[],
  rows: readonly TableCell[][],
  size: number,
  leastRowHeight = 0,
): Content {
  return meaning({ kind: 'table', columns, rows, size, leastRowHeight }, (width) => {
    const widths = columnWidths(columns, rows, size, width);
    function rowBlock(cells: readonly TableCell[], isHeader: boolean): Block {
      const blocks = columns.map(({ numeric }, i) => {
        const cell = styled(cells[i] ?? '', {
          size,
          bold: isHeader,
          anchor: numeric ? 'end' : 'start',
          colour: isHeader ? MUTED : INK,
        });
        return paragraph(cell.text, cell)(widths[i]! - 2 * PADDING - indentOf(columns, i));
      });
      const textHeight = Math.max(...blocks.map(heightOf));
      const height = Math.max(isHeader ? 0 : leastRowHeight, textHeight + 1.2 * PADDING);
      return {
        height,
        keepWithNext: isHeader,
        draw: (x, y) => [
          ...(isHeader ? [rectangle(boxAt(x, y, width, height), { fill: TINT })] : []),
          ...blocks.flatMap((cell, i) =>
            drawBlocks(
              cell,
              x + sum(widths.slice(0, i)) + PADDING + indentOf(columns, i),
              y + (height - textHeight) / 2,
            ),
          ),
          ...columns.flatMap(({ boxed }, i) =>
            boxed && !isHeader
              ? rectangle(boxAt(x + sum(widths.slice(0, i)), y, widths[i]!, height), { stroke: MUTED })
              : [],
          ),
          line(
            [
              [x, y + height],
              [x + width, y + height],
            ],
            { stroke: isHeader ? MUTED : RULE, width: 0.4 },
          ),
        ],
      };
    }
    const header = columns.some(({ title }) => title)
      ? rowBlock(
          columns.map(({ title }) => title),
          true,
        )
      : undefined;
    return [
      ...(header ? [header] : []),
      ...rows.map((cells, i) => ({
        ...rowBlock(cells, false),
        header,
        keepWithNext: i < rows.length - 1 && (rows.length <= SHORT_TABLE || i === 0 || i === rows.length - 2),
      })),
    ];
  });
}

/** Pours content into the same area of as many pages as it needs. */
export function paginate(content: Content, area: Box): Shape[][] {
  const blocks = content(area.maxX - area.minX);
  const room = area.maxY - area.minY;
  const pages: Block[][] = [[]];
  for (let from = 0, to = 0; from < blocks.length; from = to) {
    while (blocks[to++]?.keepWithNext && to < blocks.length && heightOf(blocks.slice(from, to + 1)) < room * 0.9);
    const run = blocks.slice(from, to);
    if (run[0]!.startsPage && heightOf(pages.at(-1)!) > 0) pages.push([]);
    if (pages.at(-1)!.length > 0 && heightOf(pages.at(-1)!) + heightOf(run) > room) {
      if (drawBlocks(run, 0, 0).length === 0) continue;
      pages.push(run[0]!.header ? [run[0]!.header] : []);
    }
    pages.at(-1)!.push(...run);
  }
  return pages.map((page) => drawBlocks(page, area.minX, area.minY));
}
