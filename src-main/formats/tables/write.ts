import { stringify } from 'csv-stringify/sync';
import writeExcelFile from 'write-excel-file/node';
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

export async function writeXlsx(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const written = sheets.map(({ name, rows }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: rows[0]!.map((_, i) => ({
      width: Math.min(
        60,
        3 +
          Math.max(...rows.slice(0, 200).map((row) => (typeof row[i] === 'number' ? 9 : String(row[i] ?? '').length))),
      ),
    })),
    data: rows.map((row, line) =>
      row.map((value) =>
        typeof value === 'number'
          ? { type: Number, value }
          : value
            ? { type: String, value: xmlSafe(value), ...(line === 0 && { fontWeight: 'bold' as const }) }
            : null,
      ),
    ),
  }));
  return writeExcelFile(written).toBuffer();
}
