import { searchKey } from '../../model/app/search';
import { InputError, quoted } from '../../model/input/errors';
import type { Mapping } from '../../model/input/mapping';
import type { Cell, Row, Table } from '../tables/table';
import { type Column, type Columns, columnsOf } from './columns';
import { phrase, wordsOf } from '../../model/input/header-words';
import { guessOf } from '../../model/input/headers';

/** Where a table's data is, and which column holds what. */
export interface Layout {
  /** The rows under the header, of every sheet that has that header. */
  table: Table & { rows: (Row & { label: string })[] };
  headers: string[];
  /** What is written about the table: above its header, in lines of its own, in comments and on other sheets. */
  titles: string[];
  columns: Columns;
  /** The most cells, empty ones included, that a row can have without some having slipped sideways. */
  width: number;
  /** Sheets that look like lists of antennas, under other headers. */
  skipped: string[];
}

const TITLE_ROWS = 30;
const TOTAL =
  /^((grand|sub)[ -]?)?(totals?|totale|totaal|sum|summe|gesamt|suma|razem|celkem|итого|[合总]计)(?!\p{L})/iu;
/** What a second row of headers is made of. */
const SUBHEADER = phrase('m|ft|[kmg]hz|[km]?w|db[midwk]?|deg|°|%|h|v|horizontal|vertical|agl|amsl|erp|eirp');

const textOf = (cell: Cell | undefined): string => String(cell ?? '').replace(/\s+/g, ' ');

/** An empty header takes the one before it, as under a merged cell, and every repeat is numbered. */
function labelled(upper: readonly Cell[], lower: readonly Cell[], width: number): string[] {
  const seen = new Map<string, number>();
  let above = 'Column';
  return Array.from({ length: width }, (_, i) => {
    const below = textOf(lower[i]);
    above = textOf(upper[i]) || (guessOf(below) && !SUBHEADER.test(below.toLowerCase()) ? '' : above);
    const name = (below && below !== above ? `${above} ${below}`.trim() : above || 'Column').slice(0, 200);
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return seen.get(name) === 1 ? name : `${name} #${seen.get(name)}`;
  });
}

/** Whether the second of two rows goes on with the first as one header: with units, or under cells merged over both. */
function continues(upper: Row | undefined, lower: Row | undefined): boolean {
  const isNumber = (cell: Cell): boolean => /^[-+−]?[\d.,]+/.test(String(cell));
  if (!upper || !lower || [...upper.cells, ...lower.cells].some(isNumber) || upper.cells.join() === lower.cells.join())
    return false;
  const filled = lower.cells.filter((cell) => cell !== '');
  const units = filled.filter(
    (cell) => wordsOf(String(cell)).length <= 2 && SUBHEADER.test(wordsOf(String(cell)).join(' ')),
  );
  return lower.cells.some((cell, i) => cell !== '' && cell === upper.cells[i]) || 2 * units.length >= filled.length;
}

function headerOf(
  table: Table,
  mapping: Mapping,
): { table: Table; from: number; to: number; score: number; key: string } {
  const { rows } = table;
  const named = Object.values(mapping.columns);
  const isHeader = (cell: Cell): boolean =>
    typeof cell === 'string' && /^\D/.test(cell) && (named.includes(cell) || guessOf(cell) !== undefined);
  const scores = rows.slice(0, TITLE_ROWS).map(({ cells }) => cells.filter(isHeader).length);
  const score = Math.max(0, ...scores);
  const at = Math.max(0, scores.indexOf(score));
  const sharesCell = rows[at - 1]?.cells.some((cell, i) => cell !== '' && cell === rows[at]!.cells[i]);
  const from = sharesCell && continues(rows[at - 1], rows[at]) ? at - 1 : at;
  const to = from === at && continues(rows[at], rows[at + 1]) ? at + 1 : at;
  const key = searchKey(
    rows
      .slice(from, to + 1)
      .flatMap(({ cells }) => cells)
      .join('\t'),
  );
  return { table, from, to, score, key };
}

export function layoutOf(all: readonly Table[], mapping: Mapping): Layout {
  const tables = all.filter(
    ({ name, rows }) => rows.length > 0 && (mapping.sheet === undefined || name === mapping.sheet),
  );
  if (tables.length === 0)
    throw new InputError(mapping.sheet === undefined ? 'it holds no rows' : `it has no sheet ${quoted(mapping.sheet)}`);
  const found = tables.map((table) => headerOf(table, mapping));
  const best = found.reduce((a, b) => (b.score > a.score ? b : a));
  const { cells: upper, width: savedWidth = 0 } = best.table.rows[best.from]!;
  const lower = best.to > best.from ? best.table.rows[best.to]!.cells : [];
  const used = found.filter(({ key }) => key === best.key);
  const rows = used.flatMap(({ table, to }) =>
    table.rows
      .slice(to + 1)
      .filter(({ cells }) => cells[0] !== upper[0] || cells.join() !== upper.join())
      .map((row) => ({ ...row, label: `${used.length > 1 ? `${table.name}, ` : ''}row ${row.line}` })),
  );
  const spans = guessOf(String(upper.at(-1)))?.id === 'position' && rows[0]?.cells.length === upper.length + 1;
  const headers = labelled(upper, lower, Math.max(upper.length + Number(spans), lower.length));
  const columns = columnsOf(headers, upper.map(textOf), rows, mapping);
  const placing = columns.latitude ?? columns.x ?? columns.position;
  // A site may be named Total too, but it has a position and a frequency of its own.
  const lacks = (cells: Cell[], column: Column | undefined): boolean =>
    Boolean(column) && !/[1-9]/.test(String(cells[column!.index] ?? ''));
  const isTotal = ({ cells }: Row): boolean =>
    TOTAL.test(String(cells.find((cell) => cell !== '') ?? '')) &&
    (placing ? lacks(cells, placing) : lacks(cells, columns.frequency));
  // Some programs end every row but the header with a delimiter.
  const narrowest = rows.length > 1 ? rows.reduce((least, row) => Math.min(least, row.width ?? 0), Infinity) : 0;
  return {
    table: { name: best.table.name, semicolons: best.table.semicolons, rows: rows.filter((row) => !isTotal(row)) },
    headers,
    titles: [
      ...best.table.rows.slice(0, best.from),
      ...rows.filter(({ cells }) => cells.filter((cell) => cell !== '').length === 1),
      ...found
        .filter(({ score }) => score <= 2)
        .flatMap(({ table }) => (table === best.table ? [] : table.rows.slice(0, 200))),
    ]
      .flatMap(({ cells }) => cells.map(String))
      .concat(used.flatMap(({ table }) => table.comments ?? []))
      .filter((text) => /\p{L}{3}/u.test(text))
      .slice(0, 2000),
    columns,
    width: Math.max(headers.length, savedWidth, narrowest),
    skipped: found.filter(({ key, score }) => key !== best.key && score > 2).map(({ table }) => table.name),
  };
}
