import { InputError, within } from '../../model/input/errors';
import { parseNumber } from '../../model/quantities/numbers';
import { parseQuantity } from '../../model/quantities/units';
import { readDelimited } from '../tables/delimited';
import type { RawPattern, Sample } from './samples';

/** The count of cuts, and the first one's plane, offset and count of samples. */
const START = String.raw`[12] +[01] +0 +\d{1,4}( +-?[\d.,]+){8}`;

export function isAtoll(text: string): boolean {
  return new RegExp(String.raw`[\t,;\n] ?"?${START}`).test(text.slice(0, 64_000));
}

function cutsIn(cell: string): Pick<RawPattern, 'horizontal' | 'vertical'> {
  const [count, ...numbers] = cell
    .trim()
    .split(/\s+/)
    .map((word) => parseNumber(word.replace(',', '.')));
  const cuts: [Sample[], Sample[]] = [[], []];
  for (let i = 0; i < count!; i++) {
    const [plane, , samples = Infinity] = numbers.splice(0, 3);
    if (plane !== 0 && plane !== 1) throw new InputError(`cut ${i + 1} is neither horizontal nor vertical`);
    if (numbers.length < 2 * samples) throw new InputError(`a cut announces ${samples} samples, but fewer follow`);
    const pairs = numbers.splice(0, 2 * samples);
    cuts[plane] = pairs.flatMap((angle, at): Sample[] => (at % 2 === 0 ? [[angle, pairs[at + 1]!]] : []));
  }
  return { horizontal: cuts[0], vertical: cuts[1] };
}

/** Atoll's table of antennas: a row a pattern, with both its cuts in one cell as angles and losses. */
export function readAtoll(text: string): RawPattern[] {
  const { rows } = readDelimited(text);
  const isPattern = (cell: unknown): boolean => new RegExp(`^${START}`).test(String(cell));
  const first = rows.findIndex(({ cells }) => cells.some(isPattern));
  if (first < 0) throw new InputError('no cell holds a pattern');
  const headers =
    rows
      .slice(0, first)
      .findLast(({ cells }) => cells.some((cell) => /^(name|gain)/i.test(String(cell))))
      ?.cells.map(String) ?? [];
  const column = rows[first]!.cells.findIndex(isPattern);
  return rows.slice(first).map(({ cells, line }) =>
    within(`row ${line}`, () => {
      const at = (header: RegExp): number => headers.findIndex((each) => header.test(each));
      const cell = (header: RegExp): string | undefined => String(cells[at(header)] ?? '') || undefined;
      const gain = cell(/^gain/i);
      const unit = /dbd/i.test(headers[at(/^gain/i)] ?? '') ? 'dBd' : 'dBi';
      const bands = [/^freq/i, /^min.*freq|^fmin/i, /^max.*freq|^fmax/i].flatMap(
        (header) => parseFloat(cell(header) ?? '') || [],
      );
      return {
        name: cell(/^name/i),
        antenna: cell(/^physical.?antenna/i),
        gainDbi: gain === undefined ? undefined : parseQuantity('gain', gain.replace(',', '.'), { unit }),
        frequencyMhz: bands.length === 2 ? (bands[0]! + bands[1]!) / 2 : bands[0],
        ...cutsIn(String(cells[column] ?? '')),
        warnings: [],
      };
    }),
  );
}
