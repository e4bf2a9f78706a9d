import { utils, write } from '@e965/xlsx';
import { stringify } from 'csv-stringify/sync';
import { xmlSafe } from '../markup';

export interface Sheet {
  name: string;
  /** The first is the header. */
  rows: (string | number | null | undefined)[][];
}

/** A spreadsheet would run text that begins like a formula, so an apostrophe goes before it. `unguarded` undoes that. */
const NEEDS_GUARD = /^'*[=+\-@\t\r]/;

export function unguarded(text: string): string {
  return text.startsWith("'") && NEEDS_GUARD.test(text) ? text.slice(1) : text;
}

/** With a byte-order mark, by which Excel knows UTF-8. */
export function writeCsv({ rows }: Sheet): string {
  return stringify(rows, {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[\r\n;\t]/,
    cast: { string: (text) => (NEEDS_GUARD.test(text) ? `'${text}` : text) },
  });
}

export function writeXlsx(sheets: readonly Sheet[]): Uint8Array {
  const book = utils.book_new();
  for (const { name, rows } of sheets) {
    const sheet = utils.aoa_to_sheet(
      rows.map((row) => row.map((value) => (typeof value === 'string' ? xmlSafe(value) || null : value))),
    );
    const lengthsIn = (column: number): number[] =>
      rows.slice(0, 200).map((row) => (typeof row[column] === 'number' ? 9 : String(row[column] ?? '').length));
    sheet['!cols'] = rows[0]!.map((_, i) => ({ wch: Math.min(60, 4 + Math.max(...lengthsIn(i))) }));
    sheet['!autofilter'] = { ref: sheet['!ref']! };
    utils.book_append_sheet(book, sheet, name);
  }
  return write(book, { type: 'buffer', compression: true }) as Uint8Array;
}
