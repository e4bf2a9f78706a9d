import { tsvFormatRows, tsvParseRows } from 'd3-dsv';
import { InputError, quoted } from '$model/input/errors';
import { guessOf, meaningOf } from '$model/input/headers';
import { listed } from '$model/quantities/format';
import type { Column } from './columns';
import type { Entry } from './entries';

const FORMULA = /^[=+\-@\t\r]/;
/** A list has these, and the table of one site has no use for them. */
const OF_THE_SITE = ['site', 'latitude', 'longitude'];

/** As a spreadsheet takes it. Text that it would run as a formula is marked as text. */
export function toClipboard(rows: string[][]): string {
  return tsvFormatRows(
    rows.map((cells) => cells.map((cell) => (FORMULA.test(cell) && Number.isNaN(Number(cell)) ? `'${cell}` : cell))),
  );
}

function fromClipboard(text: string): string[][] {
  return tsvParseRows(text.replace(/(\r?\n)+$/, '')).map((cells) =>
    cells.map((cell) => cell.replace(/^'(?=[=+\-@])/, '').trim()),
  );
}

/** A column that a header names, and what a bare number under that header is in. */
type Named = { column: Column; suffix: string };

function namedBy(header: string, columns: readonly Column[]): Named | undefined {
  const exact = columns.find(({ title }) => title === header);
  if (exact) return { column: exact, suffix: '' };
  const id = guessOf(header)?.id;
  const meaning = id && meaningOf(header, id);
  if (!meaning || meaning.unknown.join('') || meaning.perMhz || meaning.isPerCarrier || meaning.datum === 'sea')
    return undefined;
  const column = columns.find(
    (each) =>
      each.id ===
      (id === 'heightOnMast' ? 'height' : id === 'height' && meaning.datum === 'ground' ? 'aboveGround' : id),
  );
  const kind = meaning.powerKind === 'transmitter' ? undefined : meaning.powerKind?.toUpperCase();
  return column && { column, suffix: [meaning.unit, kind].filter(Boolean).join(' ') };
}

/** The columns of a first row that is made of headers. Throws if only some of them can be used. */
function headersIn([first = [], ...rest]: string[][], columns: readonly Column[]): (Named | undefined)[] | undefined {
  const named = first.map((header) => namedBy(header, columns));
  if (
    rest.length === 0 ||
    first.some((cell) => /^[-+]?\d/.test(cell)) ||
    2 * named.filter(Boolean).length < first.length
  )
    return undefined;
  // A lone "Operator" over names is a header, but "Mast 1" or "Antenna" among names may be one of them.
  if (named.some((each, i) => each && /\d$/.test(first[i]!))) return undefined;
  const unknown = first.filter((header, i) => header && !named[i] && !OF_THE_SITE.includes(guessOf(header)?.id ?? ''));
  if (unknown.length > 0)
    throw new InputError(
      `the table has no column for ${listed(unknown.map(quoted))}; leave that out, or import the rows as a list`,
    );
  const placing = first.flatMap((_, i) => (named[i] ? [] : [new Set(rest.map((cells) => cells[i]))]));
  if (placing.some(({ size }) => size > 1))
    throw new InputError('these rows are at several positions; import them as a list');
  return named;
}

/** The selected cells: the ids of their rows, of which the new row has none, and their columns. */
export interface Range {
  ids: (string | undefined)[];
  columns: Column[];
}

/**
 * From the range's first cell on, or under the columns that the first row names. What is smaller than the range repeats.
 * `shownIds` are those of all the rows, in the order in which they are shown.
 */
export function entriesFrom(text: string, range: Range, shownIds: readonly string[], all: readonly Column[]): Entry[] {
  const pasted = fromClipboard(text);
  if (range.ids.length === 0 || pasted.length === 0) return [];
  const headers = headersIn(pasted, all);
  const rows = pasted.slice(headers ? 1 : 0).filter((cells) => cells.length === 1 || cells.some(Boolean));
  const given = Math.max(...rows.map(({ length }) => length));
  const [first, width] = [all.indexOf(range.columns[0]!), given === 1 ? range.columns.length : given];
  const named = headers ?? all.slice(first, first + width).map((column) => ({ column, suffix: '' }));
  if (named.length < given)
    throw new InputError(`it has ${given} columns, and only ${named.length} are left from here`);
  const stored = range.ids.filter((id) => id !== undefined);
  const count = stored.length > 0 && stored.length % rows.length === 0 ? stored.length : rows.length;
  const start = stored.length > 0 ? shownIds.indexOf(stored[0]!) : shownIds.length;
  return Array.from({ length: count }, (_, i): Entry => ({
    id: shownIds[start + i],
    cells: named.flatMap((each, j): Entry['cells'] => {
      const cell = rows[i % rows.length]![given === 1 ? 0 : j] ?? '';
      return each ? [[each.column, each.suffix && /\d$/.test(cell) ? `${cell} ${each.suffix}` : cell]] : [];
    }),
  }));
}
