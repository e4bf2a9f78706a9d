import { searchKey } from '../../model/app/search';
import type { Cell, Row } from '../tables/table';

const NOTHING = /^(-+|–|n\/?a|none|null|nan|unknown|\?)?$/i;

export function isNothing(cell: Cell | undefined): boolean {
  return NOTHING.test(String(cell ?? ''));
}

export function isZero(cell: Cell): boolean {
  return /^[-+]?[0.,]+$/.test(String(cell));
}

export function startsWithNumber(cell: Cell): boolean {
  return /^[-+−±~<>≤≥x×]? ?[.,]?\d/.test(String(cell));
}

/** The different values of a column, in the order in which they first come. */
export function valuesIn(rows: readonly Row[], index: number): Cell[] {
  const values = new Set<Cell>();
  for (const { cells } of rows) values.add(cells[index] ?? '');
  return [...values].filter((cell) => !isNothing(cell));
}

export function samplesOf(values: readonly Cell[]): string[] {
  return values.slice(0, 4).map((cell) => String(cell).slice(0, 40));
}

export function isSameHeader(one: string, other: string): boolean {
  return searchKey(one) === searchKey(other);
}

/** The same for names that differ only in letter case, spacing or Unicode form. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/[\s\p{Cf}]/gu, '')
    .toLowerCase();
}
