import { parseAngle } from '../../model/geometry/coordinates';
import { attempt, quoted } from '../../model/input/errors';
import { guessOf } from '../../model/input/headers';
import type { FieldId } from '../../model/input/mapping';
import { OLD_DATUM, positionMeaningOf } from '../../model/input/position-words';
import { valuesIn } from './cells';
import type { Column } from './columns';
import type { Layout } from './layout';

// The columns of a position are accounted for as the others are: every word is understood, and none is dropped unasked.

const NOT_CONVERTED = 'which is not converted to WGS 84';
const SEXAGESIMAL = /(?<![a-z])d\W?m\W?s(?![a-z])|deg\w*\W+min\w*\W+sec/i;
/** About 5 m. */
const SAME_DEG = 5e-5;
/** Beside a latitude, an X or a Y under this is an offset, and no coordinate of a grid. */
const LARGEST_OFFSET = 2000;

/** Why a column that gives the position cannot be relied on, if it cannot. */
export function doubtOfUsed(
  { titles, table }: Layout,
  id: FieldId,
  { header, index, unknown, packing }: Column,
): string | undefined {
  if (!/latitude|longitude|^position$/i.test(id)) return undefined;
  const [datum] = [header, ...(id.includes('ongitude') ? [] : titles)].flatMap(
    (text) => OLD_DATUM.exec(text.replaceAll('_', ' '))?.[0] ?? [],
  );
  if (datum) return `is in ${datum}, ${NOT_CONVERTED}`;
  const isDecimal = (cell: unknown): boolean => /^[-+]?\d{1,3}[.,]\d+$/.test(String(cell));
  if (!packing && SEXAGESIMAL.test(header) && valuesIn(table.rows, index).some(isDecimal))
    return 'says degrees, minutes and seconds, but holds decimal numbers: if they are DD.MMSS, say so in its header';
  return id !== 'position' && unknown.length > 0
    ? `says ${quoted(unknown.join(' '))}, which is not understood`
    : undefined;
}

/** For a column that is not used: why it may change a position, or null if it cannot. Undefined if it is of another kind. */
export function doubtOfSpare({ table: { rows }, headers, columns }: Layout, index: number): string | null | undefined {
  const [header, values] = [headers[index]!, valuesIn(rows, index)];
  const datum = values.map((cell) => OLD_DATUM.exec(String(cell))?.[0]).find(Boolean);
  if (datum && /datum|crs|srs|system|ref|coord/i.test(header)) return `names ${datum}, ${NOT_CONVERTED}`;
  const [meaning, id] = [positionMeaningOf(header), guessOf(header)?.id];
  const degreesIn = (cell: unknown): number => Math.abs(attempt(() => parseAngle(String(cell))).value?.degrees ?? NaN);
  if (id === 'x' || id === 'y') {
    const used = [columns.latitude, columns.longitude].flatMap((column) => column?.index ?? []);
    const isOffset = ({ cells }: (typeof rows)[number]): boolean =>
      degreesIn(cells[index]) > 0 &&
      degreesIn(cells[index]) < LARGEST_OFFSET &&
      !used.some((other) => Math.abs(degreesIn(cells[other]) - degreesIn(cells[index])) < SAME_DEG);
    return rows.some(isOffset) ? 'may be an offset from the position' : undefined;
  }
  if (!meaning || !id) return undefined;
  const used = columns[meaning.axis];
  // Another notation of the position that is read, or the same position on another datum.
  if (!used || OLD_DATUM.test(header.replaceAll('_', ' '))) return null;
  const agrees = ({ cells }: (typeof rows)[number]): boolean => {
    const [own, other] = [degreesIn(cells[used.index]), degreesIn(cells[index])];
    if ((cells[index] ?? '') === '') return true;
    if (meaning.part !== 'degrees') return !Number.isInteger(own) || other === 0;
    return Math.abs(own - other) < SAME_DEG || (Number.isInteger(other) && Math.floor(own) === other);
  };
  return meaning.packing || used.packing || rows.every(agrees) ? null : `differs from ${quoted(used.header)}`;
}
