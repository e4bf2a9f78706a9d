import { attempt } from '../../model/input/errors';
import { isNumeric, type Line, numbersIn } from './samples';

/** A run of rows of numbers, with the lines of text above it. */
export interface Block {
  heading: string[];
  /** Of each column. All are empty if the heading has no line that fits them. */
  headers: string[];
  rows: number[][];
}

const LEAST_ROWS = 7;
const MOST = { headings: 40, columns: 12 };
/** A word that belongs to the header before it, where only spaces divide the headers. */
const TRAILING = /^([[(].*|db[a-z]?|deg\w*\.?|angle|field|gain|pol\w*|%|kw|w|ratio|phase)$/i;

const UNIT = /[[(%]|\b(db|deg|k?w\b)/i;

function headersIn(line: string, width: number): string[] | undefined {
  // CST pads its headers inside their brackets.
  const text = line.replace(/ +(?=[[\])])/g, '');
  const joined = text
    .split(/\s+/)
    .reduce<string[]>(
      (all, word) => (all.length > 0 && TRAILING.test(word) ? all.with(-1, `${all.at(-1)} ${word}`) : [...all, word]),
      [],
    );
  return [text.split(/\s*[;|\t]\s*/), text.split(/\s*,\s*/), text.split(/\s{2,}/), text.split(/\s+/), joined].find(
    ({ length }) => length === width,
  );
}

/** Nothing if the lines are not tables of numbers under a few lines of text. */
export function blocksOf(lines: readonly Line[]): Block[] | undefined {
  const blocks: Block[] = [];
  for (const line of lines) {
    const row = isNumeric(line) ? attempt(() => numbersIn(line)).value : undefined;
    if (blocks.length === 0 || (!row && blocks.at(-1)!.rows.length > 0))
      blocks.push({ heading: [], headers: [], rows: [] });
    const block = blocks.at(-1)!;
    if (row) block.rows.push(row);
    else if (block.heading.push(line.text) > MOST.headings) return undefined;
  }
  const tables = blocks.filter(({ rows }, i) => rows.length > 0 || i < blocks.length - 1);
  for (const block of tables) {
    const width = block.rows[0]!.length;
    // The last rows of a table that is set in several pairs of columns may be shorter.
    const fits = ({ length }: number[]): boolean =>
      length === width || (length < width && length % 2 === 0 && width > 3);
    if (block.rows.length < LEAST_ROWS || width < 2 || width > MOST.columns || !block.rows.every(fits))
      return undefined;
    const found = block.heading
      .filter((text) => /\p{L}/u.test(text))
      .slice(-2)
      .flatMap((text) => [headersIn(text, width) ?? []])
      .filter(({ length }) => length > 0);
    // A second line of headers holds the units.
    const hasUnits =
      found.length > 1 && found[1]!.every((header) => TRAILING.test(header)) && UNIT.test(found[1]!.join());
    block.headers = block.rows[0]!.map((_, i) => (hasUnits ? found : found.slice(-1)).map((each) => each[i]).join(' '));
  }
  return tables.length > 0 ? tables : undefined;
}
