import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../../model/input/errors';
import { LIMITS } from '../../model/input/size-limits';
import { refuseLong, type Row, type Table } from './table';

/** In order of preference: a comma also occurs in numbers, so it wins no tie. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 50;
const MAX_ROW_CHARACTERS = 1_000_000;

function split(text: string, delimiter: string, most: number): Row[] {
  const rows: Row[] = [];
  let line = 0;
  parse(text, {
    delimiter,
    record_delimiter: '\n',
    relax_quotes: true,
    relax_column_count: true,
    ltrim: delimiter !== '\t',
    max_record_size: MAX_ROW_CHARACTERS,
    to: most,
    on_record(record: string[]) {
      line++;
      refuseJoined(line, record, delimiter);
      const cells = record.map((cell) => cell.trim());
      while (cells.at(-1) === '') cells.pop();
      if (cells.length > 0) rows.push({ line, cells, width: record.length });
      return [];
    },
  });
  return rows;
}

/** How many of the first rows the delimiter divides; on a tie, how many it divides alike. */
function fitOf(text: string, delimiter: string): number {
  try {
    const widths = split(text, delimiter, SAMPLE_ROWS)
      .map((row) => row.cells.length)
      .filter((width) => width > 1);
    return (
      widths.length + Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length)) / 100
    );
  } catch {
    // A quotation mark that is never closed is reported once the delimiter is known.
    return text.includes('"') ? fitOf(text.replaceAll('"', ''), delimiter) : 0;
  }
}

/** Two stray quotation marks, such as dittos, make one cell of the rows between them. */
function refuseJoined(line: number, record: readonly string[], delimiter: string): void {
  const holdsRow = (cell: string): boolean =>
    cell.includes('\n') && !/^\s*[[{]/.test(cell) && cell.split(delimiter).length > Math.max(3, record.length - 2);
  if (record.some(holdsRow)) throw new InputError(`row ${line}: a quotation mark joins it to the rows after it`);
}

function countLines(text: string): number {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

function endOfContent(text: string): number {
  let end = text.length;
  while (end > 0 && '\t;|, \n'.includes(text[end - 1]!)) end--;
  const lineEnd = text.indexOf('\n', end);
  return lineEnd < 0 ? text.length : lineEnd + 1;
}

/** Reads CSV or TSV text with any common delimiter, Excel's `sep=` line included. */
export function readDelimited(saved: string): Table {
  // A spreadsheet saves its formatted rows too, as lines of bare delimiters.
  const whole = saved.slice(0, endOfContent(saved));
  refuseLong(countLines(whole));
  const declared = /^"?sep=(.)"?\n/i.exec(whole);
  const text = declared ? whole.slice(declared[0].length - 1) : whole;
  const fits = DELIMITERS.map((delimiter) => fitOf(text, delimiter));
  const delimiter = declared?.[1] ?? DELIMITERS[fits.indexOf(Math.max(...fits))]!;
  try {
    const rows = split(text, delimiter, LIMITS.tableRows + 1);
    const wide = rows.find((row) => row.cells.length > LIMITS.tableColumns);
    if (wide) throw new InputError(`row ${wide.line} has over ${LIMITS.tableColumns} columns, the limit`);
    return { name: '', rows, semicolons: delimiter === ';' };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark is never closed' : error.message;
    throw new InputError(`row ${Number(error.records ?? 0) + 1}: ${cause}`);
  }
}
