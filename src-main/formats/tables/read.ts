import readExcelFile from 'read-excel-file/node';
import { InputError, messageOf } from '../../model/errors';
import { LIMITS, refuseOversize } from '../../model/size-limits';
import { decodeText, encodingWarnings } from '../text';
import { checkZip, isZip } from '../zip';
import { readDelimited } from './delimited';
import type { Cell, Table } from './table';

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  return value instanceof Date ? (value.toJSON() ?? '') : String(value ?? '').trim();
}

async function readWorkbook(bytes: Uint8Array): Promise<Table[]> {
  checkZip(bytes);
  const sheets = await readExcelFile(Buffer.from(bytes)).catch((error: unknown) => {
    throw new InputError(`it cannot be read as an XLSX workbook (${messageOf(error).slice(0, 100)})`);
  });
  return sheets.map(({ sheet, data }) => {
    if (data.length > LIMITS.tableRows) throw new InputError(`it has over ${LIMITS.tableRows} rows, the limit`);
    const rows = data.map((row, i) => {
      const cells = row.slice(0, LIMITS.tableColumns).map(cellOf);
      while (cells.at(-1) === '') cells.pop();
      return { line: i + 1, cells };
    });
    return { name: sheet, rows: rows.filter(({ cells }) => cells.length > 0) };
  });
}

/** The sheets of a workbook, or the one table of a CSV or TSV file. */
export async function readTables(
  bytes: Uint8Array,
  encoding?: string,
): Promise<{ tables: Table[]; warnings: string[] }> {
  refuseOversize(bytes.length);
  if (isZip(bytes)) return { tables: await readWorkbook(bytes), warnings: [] };
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw new InputError('it is an old or a password-protected Excel file: save it as plain XLSX or CSV');
  const decoded = decodeText(bytes, encoding);
  return { tables: [readDelimited(decoded.text)], warnings: encodingWarnings(decoded) };
}
