import { type CellObject, read, SSF, type WorkSheet } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { InputError, messageOf, quoted } from '../../model/input/errors';
import { LIMITS } from '../../model/input/size-limits';
import { isZip, unzip } from '../zip';
import { type Cell, NO_VALUE, refuseLong, type Row, type Table } from './table';

const ERRORS: Record<number, string> = { 7: '#DIV/0!', 15: '#VALUE!', 23: '#REF!', 29: '#NAME?', 42: '#N/A' };
/** A unit that a number's format writes after it, as in `0.0 "kW"`. */
const FORMAT_UNIT = /^[#0.,]+[\\ _]*"\s*([a-z/]{1,8})\s*"(;|$)/i;

/** A sheet's XML without its blank rows, of which a formatted column leaves a million. Too many others are refused. */
function withoutBlankRows(xml: Buffer): Buffer {
  const kept: Buffer[] = [];
  let [from, rows, value] = [0, 0, 0];
  for (let at = xml.indexOf('<row '); at >= 0;) {
    const next = xml.indexOf('<row ', at + 5);
    if (next < 0) break;
    if (value >= 0 && value < at) value = nextValue(xml, at);
    if (value >= 0 && value < next) refuseLong(++rows);
    else {
      if (from < at) kept.push(xml.subarray(from, at));
      from = next;
    }
    at = next;
  }
  return from === 0 ? xml : Buffer.concat([...kept, xml.subarray(from)]);
}

/** Where the next value, inline string or formula starts. */
function nextValue(xml: Buffer, from: number): number {
  const [open, starts] = ['<'.charCodeAt(0), Buffer.from('vif')];
  for (let at = from; at < xml.length; at++) if (xml[at] === open && starts.includes(xml[at + 1]!)) return at;
  return -1;
}

function slimmed(bytes: Uint8Array): Uint8Array {
  const parts = unzip(bytes).map(({ name, bytes: content }): [string, Uint8Array] => {
    const xml = Buffer.from(content.buffer, content.byteOffset, content.length);
    if (name === 'content.xml') {
      let rows = 0;
      for (let at = 0; (at = xml.indexOf('</table:table-row>', at + 1)) >= 0;) refuseLong(++rows);
      // The library passes over a number that has no text to show, as GDAL writes them.
      const shown = xml
        .toString()
        .replace(
          /(<table:table-cell [^<>]*office:value="([^"<>]*)"[^<>]*)\/>/g,
          '$1><text:p>$2</text:p></table:table-cell>',
        );
      return [name, Buffer.from(shown)];
    }
    return [name, /worksheets\/[^/]+\.xml$/.test(name) ? withoutBlankRows(xml) : content];
  });
  return zipSync(Object.fromEntries(parts), { level: 0 });
}

/** A number with a unit, written so that its decimal mark cannot be taken for a thousands mark. */
function withUnit(value: number, unit: string): string {
  return `${String(Number(value.toPrecision(14))).replace(/\.\d{3}$/, '$&0')} ${unit}`;
}

function cellOf(cell: CellObject | undefined): Cell {
  if (!cell) return '';
  if (cell.t === 'e') return ERRORS[Number(cell.v)] ?? '#NUM!';
  if (cell.t === 'z' || cell.v === undefined || Number.isNaN(cell.v)) return cell.f ? NO_VALUE : '';
  if (cell.v instanceof Date) return cell.v.toJSON() ?? '';
  if (typeof cell.v !== 'number') return String(cell.v).trim();
  const format = String(cell.z ?? 'General');
  if (format === 'General') return cell.v;
  const unit = FORMAT_UNIT.exec(format)?.[1];
  if (unit) return withUnit(cell.v, unit);
  if (SSF.is_date(format)) return SSF.format('yyyy-mm-dd', cell.v) || '#NUM!';
  return format.replace(/"[^"]*"|\\./g, '').includes('%') ? withUnit(100 * cell.v, '%') : cell.v;
}

function rowsOf(sheet: WorkSheet): Row[] {
  const grid: Cell[][] = [];
  (sheet['!data'] as (CellObject[] | undefined)[] | undefined)?.forEach((row, i) => {
    if (row?.slice(LIMITS.tableColumns).some((cell) => cellOf(cell) !== ''))
      throw new InputError(`it has over ${LIMITS.tableColumns} columns, the limit`);
    const cells = Array.from(row?.slice(0, LIMITS.tableColumns) ?? [], cellOf);
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0) grid[i] = cells;
  });
  // A cell merged over several rows holds for each of them that has anything else in it.
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const value = grid[first.r]?.[first.c] ?? '';
    for (let r = first.r + 1; value !== '' && r <= Math.min(last.r, grid.length); r++)
      if (grid[r]) grid[r]![first.c] = value;
  }
  const rows = grid.flatMap((cells, i) => ({ line: i + 1, cells: Array.from(cells, (cell) => cell ?? '') }));
  refuseLong(rows.length);
  return rows;
}

function commentsOf(sheet: WorkSheet): string[] {
  return ((sheet['!data'] ?? []) as CellObject[][]).flatMap(
    (row) => row?.flatMap((cell) => cell?.c?.map(({ t }) => t) ?? []) ?? [],
  );
}

/** Reads XLSX, XLS and ODS, and the HTML and XML tables that programs save under those names. */
export function readWorkbook(content: Uint8Array | string): Table[] {
  const data = typeof content !== 'string' && isZip(content) ? slimmed(content) : content;
  let book: ReturnType<typeof read>;
  try {
    const type = typeof data === 'string' ? 'string' : 'array';
    book = read(data, {
      type,
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    });
  } catch (error) {
    throw new InputError(
      /password|encrypt/i.test(messageOf(error))
        ? 'it is protected by a password: save a copy without one'
        : `it cannot be read as a workbook (${messageOf(error).slice(0, 100)})`,
    );
  }
  return book.SheetNames.map((name) => {
    // The library passes over a sheet that it cannot parse.
    const sheet = book.Sheets[name];
    if (!sheet) throw new InputError(`its sheet ${quoted(name)} is damaged: open it and save it again`);
    return { name, rows: rowsOf(sheet), comments: commentsOf(sheet) };
  });
}
