import { parseDbf, parseShp } from 'shpjs';
import type { Position } from '../../model/geometry/frame';
import { InputError, messageOf, within } from '../../model/input/errors';
import { guessCodePage } from '../code-pages';
import { companionOf } from '../file-names';
import { decodeText } from '../text';
import type { NamedFile } from '../zip';
import { flatten, type Found } from './found';
import type { Grid } from './grid';
import { gridOfText } from './grids';
import { likelyGrid } from './likely-grids';

const HEADER_BYTES = 100;

export function isShapefile({ bytes }: NamedFile): boolean {
  return bytes.length >= HEADER_BYTES && Buffer.from(bytes.subarray(0, 4)).readUInt32BE() === 9994;
}

/** The system of the `.prj` file beside a file, if there is one. */
export function gridBeside(file: NamedFile, others: readonly NamedFile[]): Grid | undefined {
  const prj = companionOf(file, /\.prj$/i, others);
  return prj && within(prj.name, () => gridOfText(decodeText(prj.bytes).text));
}

function parsing<T>(what: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw new InputError(`its ${what} are damaged (${messageOf(error).slice(0, 80)})`);
  }
}

/** The library believes a record's counts, so one that claims more than it holds is refused first. */
function checkRecords(view: Buffer): void {
  for (let at = HEADER_BYTES; at + 12 <= view.length;) {
    const [length, kind] = [2 * view.readInt32BE(at + 4), view.readInt32LE(at + 8) % 10];
    const counts =
      length < 44 || kind === 0 || kind === 1
        ? []
        : [44, 48].slice(0, kind === 8 ? 1 : 2).map((offset) => view.readUInt32LE(at + offset));
    if (length < 4 || counts.some((count) => 4 * count > length)) throw new Error('a record is longer than it says');
    at += 8 + length;
  }
}

function attributesOf({ bytes }: NamedFile): unknown[] {
  return parsing('attributes', () => {
    const view = Buffer.from(bytes);
    const [rows, start, width] = [view.readUInt32LE(4), view.readUInt16LE(8), view.readUInt16LE(10)];
    if (width === 0 || start + rows * width > bytes.length + 1) throw new Error('the table is cut short');
    const text = view.subarray(start);
    // A name that was cut off in the middle of a letter does not make the rest another code page.
    const faults = text.toString().match(/\ufffd[^ ]/)?.length;
    return parseDbf(
      view,
      Buffer.from(
        faults ? guessCodePage(Buffer.from(text.toString('latin1').replace(/ {2,}/g, ';'), 'latin1')) : 'utf-8',
      ),
    );
  });
}

export function readShapefile(
  file: NamedFile,
  others: readonly NamedFile[],
  origin: Position,
  given: Grid | undefined,
  warnings: string[],
): Found[] {
  const view = Buffer.from(file.bytes);
  if (!isShapefile(file) || 2 * view.readUInt32BE(24) > view.length)
    throw new InputError('it is not a whole Shapefile');
  const [minX, minY, maxX, maxY] = [36, 44, 52, 60].map((at) => view.readDoubleLE(at)) as [
    number,
    number,
    number,
    number,
  ];
  const grid =
    given ?? gridBeside(file, others) ?? likelyGrid(origin, { minX, minY, maxX, maxY }, warnings, 'has no .prj file');
  const table = companionOf(file, /\.dbf$/i, others);
  if (!table) warnings.push('It has no .dbf file, and so no names or heights.');
  const attributes = table ? attributesOf(table) : [];
  const features = parsing('shapes', () => (checkRecords(view), parseShp(view))).map((geometry, i) => ({
    geometry,
    properties: attributes[i],
  }));
  return flatten({ features }, grid);
}
