import { refuseOversize } from '../../model/input/size-limits';
import { decodeText } from '../text';
import { isZip } from '../zip';
import { readDelimited } from './delimited';
import type { Table } from './table';

/** The sheets of a workbook, or the one table of a CSV or TSV file. */
export async function readTables(
  bytes: Uint8Array,
  encoding?: string,
): Promise<{ tables: Table[]; guessedEncoding?: string }> {
  refuseOversize(bytes.length);
  const workbook = async (content: Uint8Array | string): Promise<Table[]> =>
    (await import('./workbook')).readWorkbook(content);
  if (isZip(bytes) || (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11))
    return { tables: await workbook(bytes) };
  const { text, guessedEncoding } = decodeText(bytes, encoding);
  const isMarkup = /^\s*</.test(text) && /<table\b/i.test(text.slice(0, 100_000));
  return { tables: isMarkup ? await workbook(text) : [readDelimited(text)], guessedEncoding };
}
