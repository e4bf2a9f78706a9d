import type { Position } from '../../model/geometry/frame';
import { InputError, quoted } from '../../model/input/errors';
import type { Grid } from '../gis/grid';
import { likelyGrid } from '../gis/likely-grids';
import { likelyUnitM, type Raster, type Window } from './raster';

/** A file's bytes from the start, in pieces. A piece is only good until the next is asked for. */
export type Pieces = () => Iterable<Uint8Array>;

const SPACE = 32;
const LONGEST_WORD = 100;
const HEAD_BYTES = 2000;

function headerOf(pieces: Pieces): { values: Map<string, number>; words: number } {
  const [first = new Uint8Array()] = pieces();
  const words = Buffer.from(first.subarray(0, HEAD_BYTES)).toString().trim().split(/\s+/);
  const values = new Map<string, number>();
  let at = 0;
  for (; /^(?!nan$)[a-z_]+$/i.test(words[at] ?? ''); at += 2)
    values.set(words[at]!.toLowerCase(), Number(words[at + 1]?.replace(',', '.')));
  return { values, words: at };
}

/** Goes through the file's words only as far as the window, and makes numbers only of those in it. */
function readWindow(
  pieces: Pieces,
  skip: number,
  width: number,
  { column, row, columns, rows, step }: Window,
): Float32Array {
  const heights = new Float32Array(columns * rows);
  const placeOf = (n: number): number =>
    skip + (row + step * Math.floor(n / columns)) * width + column + step * (n % columns);
  let [count, found, wanted, word, isInWord] = [0, 0, placeOf(0), '', false];
  function endWord(): void {
    isInWord = false;
    if (count++ !== wanted) return;
    const value = Number(word.replace(',', '.'));
    if (Number.isNaN(value) && !/^(-?nan|null|\*)$/i.test(word))
      throw new InputError(`${quoted(word)} is not a height`);
    [heights[found++], word] = [value, ''];
    wanted = placeOf(found);
  }
  for (const piece of pieces()) {
    for (let i = 0; i < piece.length && found < heights.length; i++) {
      if (piece[i]! <= SPACE) {
        if (isInWord) endWord();
        continue;
      }
      isInWord = true;
      if (count === wanted && word.length < LONGEST_WORD) word += String.fromCharCode(piece[i]!);
    }
    if (found === heights.length) return heights;
  }
  if (isInWord) endWord();
  if (found < heights.length) throw new InputError('it has fewer heights than its header says; it may be cut short');
  return heights;
}

/** ESRI's ASCII grid. */
export function openAsciiGrid(pieces: Pieces, origin: Position, stated: Grid | undefined): Raster {
  const { values, words } = headerOf(pieces);
  function needed(...keys: string[]): number {
    const value = keys.map((key) => values.get(key)).find(Number.isFinite);
    if (value === undefined) throw new InputError(`its header lacks ${keys[0]}, so it is no ASCII grid`);
    return value;
  }
  const [columns, rows, across, down] = [
    needed('ncols'),
    needed('nrows'),
    needed('cellsize', 'dx'),
    needed('cellsize', 'dy'),
  ];
  if (![columns, rows].every((count) => Number.isInteger(count) && count > 1) || Math.min(across, down) <= 0)
    throw new InputError('its header gives no usable size');
  const minX = needed('xllcorner', 'xllcenter') - (values.has('xllcorner') ? 0 : across / 2);
  const minY = needed('yllcorner', 'yllcenter') - (values.has('yllcorner') ? 0 : down / 2);
  const maxY = minY + rows * down;
  const warnings: string[] = [];
  const grid = stated ?? likelyGrid(origin, { minX, minY, maxX: minX + columns * across, maxY }, warnings);
  const [unitM, none] = [likelyUnitM(grid, warnings), Math.fround(values.get('nodata_value') ?? NaN)];
  return {
    columns,
    rows,
    cellOf(position) {
      const [x, y] = grid.fromPosition(position);
      return [(x - minX) / across - 0.5, (maxY - y) / down - 0.5];
    },
    read: async (window) =>
      readWindow(pieces, words, columns, window).map((value) => (value === none ? NaN : value * unitM)),
    warnings,
  };
}
