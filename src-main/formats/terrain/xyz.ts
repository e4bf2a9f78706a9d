import type { Position } from '../../model/geometry/frame';
import { InputError, quoted } from '../../model/input/errors';
import { type Grid, unitIn } from '../gis/grid';
import { likelyGrid } from '../gis/likely-grids';
import { decodeText } from '../text';
import { likelyUnitM, type Raster, sampled } from './raster';

const MOST_CELLS = 25_000_000;
const MOST_HEADINGS = 5;
/** Coordinates may be rounded by this share of a step. */
const OFF_LATTICE = 0.1;

function numbersIn(text: string): number[] {
  const numbers: number[] = [];
  let line = 0;
  for (const [row] of text.matchAll(/[^\n]*\S[^\n]*/g)) {
    const clean = row.slice(0, 200).replaceAll('"', '').trim();
    const spaced = clean.split(/,?\s+|\s*;\s*/);
    const values = (spaced.length >= 3 ? spaced.map((each) => each.replace(',', '.')) : clean.split(','))
      .slice(0, 3)
      .map(Number);
    line++;
    if (values.length === 3 && Number.isFinite(values[0]! + values[1]!)) numbers.push(...values);
    else if (numbers.length > 0 || line > MOST_HEADINGS)
      throw new InputError(`${quoted(clean)} is not an x, a y and a height`);
  }
  return numbers;
}

/** The lattice that one coordinate lies on. */
function axisOf(numbers: readonly number[], axis: 0 | 1): { from: number; step: number; count: number } {
  const values = [...new Set(numbers.filter((_, i) => i % 3 === axis))].sort((a, b) => a - b);
  const least = values.reduce((step, value, i) => (i > 0 ? Math.min(step, value - values[i - 1]!) : step), Infinity);
  const [from = 0, span] = [values[0], values.at(-1)! - values[0]!];
  const count =
    1 + values.reduce((steps, value, i) => steps + (i > 0 ? Math.round((value - values[i - 1]!) / least) : 0), 0);
  const step = span / (count - 1);
  if (
    !(count > 1) ||
    values.some((value) => Math.abs((value - from) / step - Math.round((value - from) / step)) > OFF_LATTICE)
  )
    throw new InputError('its points are not on a regular grid: convert it to a GeoTIFF');
  return { from, step, count };
}

/** A point of a regular grid on each line, in any order. A point that is left out has no data. */
export function openXyz(bytes: Uint8Array, origin: Position, stated: Grid | undefined): Raster {
  const { text } = decodeText(bytes);
  const numbers = numbersIn(text);
  const headedM = unitIn(
    /[[(_ ](ft|feet|m|met\w+)[\])]?"?\s*$/im.exec(/^\D*(?=[\d-])/.exec(text.slice(0, 1000))?.[0] ?? '')?.[1],
  );
  const [x, y] = [axisOf(numbers, 0), axisOf(numbers, 1)];
  if (x.count * y.count > Math.min(MOST_CELLS, 100 * numbers.length))
    throw new InputError('its points are not on a regular grid: convert it to a GeoTIFF');
  const warnings: string[] = [];
  const box = {
    minX: x.from,
    minY: y.from,
    maxX: x.from + x.step * (x.count - 1),
    maxY: y.from + y.step * (y.count - 1),
  };
  const grid = stated ?? likelyGrid(origin, box, warnings);
  const cellOf = ([east, north]: readonly number[]): [number, number] => [
    (east! - box.minX) / x.step,
    (box.maxY - north!) / y.step,
  ];
  const [heights, unitM] = [new Float32Array(x.count * y.count).fill(NaN), headedM ?? likelyUnitM(grid, warnings)];
  for (let i = 0; i < numbers.length; i += 3) {
    const [column, row] = cellOf([numbers[i]!, numbers[i + 1]!]);
    heights[Math.round(row) * x.count + Math.round(column)] = numbers[i + 2]! * unitM;
  }
  return {
    columns: x.count,
    rows: y.count,
    cellOf: (position) => cellOf(grid.fromPosition(position)),
    read: async (window) => sampled(window, (column, row) => heights[row * x.count + column]!),
    warnings,
  };
}
