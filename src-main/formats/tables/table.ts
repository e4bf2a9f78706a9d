import { InputError, quoted } from '../../model/input/errors';
import { LIMITS } from '../../model/input/size-limits';
import { type DecimalMark, decimalMarkOf, isUnclear } from '../../model/quantities/numbers';
import { splitUnit } from '../../model/quantities/units';

/** A spreadsheet's cell keeps its number, so that no decimal mark has to be guessed for it. */
export type Cell = string | number;

/** Stands for a formula whose result the workbook does not store. */
export const NO_VALUE = '#NO VALUE';

/** Refuses what a spreadsheet shows for a formula that has failed. */
export function refuseFaulty(cell: Cell): void {
  if (cell === NO_VALUE)
    throw new InputError('it holds a formula with no stored value: open the workbook in a spreadsheet and save it');
  if (/^#(N\/A|DIV\/0!|NAME\?|[A-Z]{3,8}!)$/.test(String(cell))) throw new InputError(`it holds the error ${cell}`);
}

export function refuseLong(rows: number): void {
  if (rows > LIMITS.tableRows) throw new InputError(`it has over ${LIMITS.tableRows} rows, the limit`);
}

export interface Row {
  /** Its number in the file, from 1, as an editor or a spreadsheet shows it. */
  line: number;
  cells: Cell[];
  /** In a text file: how many cells it has, with the empty ones at its end. */
  width?: number;
}

/** The rows of one sheet that have anything in them. */
export interface Table {
  name: string;
  rows: Row[];
  /** Set where the file's layout hints at a locale with decimal commas. */
  semicolons?: boolean;
  /** Of its cells. */
  comments?: string[];
}

function marksIn(cells: Iterable<Cell | undefined>): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/^[+-]?[\d.,]+( ?[a-z%°]+)?$/i.test(cell)) continue;
    const mark = decimalMarkOf(splitUnit(cell)[0]);
    if (mark && /^[+-]?\d*([.,]\d{3})*[.,]\d+(?![\d.,])/.test(cell)) marks.add(mark);
  }
  return marks;
}

/**
 * Settles numbers like `1,250` and `1.250` by how the rest of the table writes decimals. Only a column's own
 * numbers can make a mark a thousands mark. The function returned refuses a number that nothing settles.
 */
export function decimalMarks(table: Table): (text: string, column: number) => DecimalMark | undefined {
  const byColumn = new Map<number, Set<DecimalMark>>();
  let inTable: Set<DecimalMark> | undefined;
  return (text, column) => {
    const [digits] = splitUnit(text);
    if (!isUnclear(digits)) return undefined;
    const own = digits.includes(',') ? ',' : '.';
    if (!byColumn.has(column)) byColumn.set(column, marksIn(table.rows.map((row) => row.cells[column])));
    const inColumn = byColumn.get(column)!;
    if (inColumn.size === 1) return [...inColumn][0];
    inTable ??= marksIn(table.rows.flatMap((row) => row.cells));
    if (inTable.size === 1 && inTable.has(own)) return own;
    if (inTable.size === 0 && own === '.' && !table.semicolons) return own;
    throw new UnclearNumber(
      `${quoted(digits)} may be ${digits.replace(own, '')} or ${Number(digits.replace(',', '.'))}`,
    );
  };
}

export class UnclearNumber extends InputError {}
