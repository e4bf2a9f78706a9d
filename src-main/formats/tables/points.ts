import type { Point3 } from '../../model/geometry/geometry';
import { InputError, within } from '../../model/input/errors';
import { parseQuantity } from '../../model/quantities/units';
import { decodeText } from '../text';
import { readDelimited } from './delimited';
import { type Cell, decimalMarks } from './table';

const COLUMNS = ['eastM', 'northM', 'upM'];
const FARTHEST_M = 1e7;
/** Reads the same under any decimal mark, and most cells of a long list are like this. */
const PLAIN = /^-?\d+(\.(\d\d?|\d{4,}))?$/;

function keyOf(header: Cell): string {
  return String(header)
    .toLowerCase()
    .replace(/[^a-z]/g, '');
}

/** Reads a list of points: the columns eastM, northM and upM of a table, in any order. */
export function readPoints(bytes: Uint8Array): Point3[] {
  const table = readDelimited(decodeText(bytes).text);
  const headerAt = table.rows.findIndex((row) => row.cells.some((cell) => COLUMNS.map(keyOf).includes(keyOf(cell))));
  const header = table.rows[headerAt]?.cells.map(keyOf) ?? [];
  const columns = COLUMNS.map((name) => {
    const column = header.indexOf(keyOf(name));
    if (column < 0) throw new InputError(`the column ${name} is missing: ${COLUMNS.join(', ')} are needed`);
    if (column !== header.lastIndexOf(keyOf(name))) throw new InputError(`the column ${name} is given twice`);
    return column;
  });
  const markOf = decimalMarks(table);
  return table.rows.slice(headerAt + 1).map(({ line, cells }) => {
    if (cells.length > header.length) {
      throw new InputError(
        `row ${line} has ${cells.length} cells under ${header.length} headers: quote any decimal commas`,
      );
    }
    return columns.map((column, axis) =>
      within(`row ${line}, ${COLUMNS[axis]}`, () => {
        const text = String(cells[column] ?? '');
        const metres = PLAIN.test(text)
          ? Number(text)
          : parseQuantity('length', text, { decimalMark: markOf(text, column) });
        if (Math.abs(metres) > FARTHEST_M) throw new InputError(`must be within ±${FARTHEST_M} m`);
        return metres;
      }),
    ) as Point3;
  });
}
