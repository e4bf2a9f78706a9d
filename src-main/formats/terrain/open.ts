import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { Position } from '../../model/geometry/frame';
import { InputError } from '../../model/input/errors';
import { LIMITS, refuseOversize } from '../../model/input/size-limits';
import { isAsciiGrid, prjOf } from '../../model/terrain/file-names';
import { readInput } from '../files';
import { type Grid, unitIn } from '../gis/grid';
import { gridOfText } from '../gis/grids';
import { decodeText } from '../text';
import { isZip, type NamedFile, unzip } from '../zip';
import { openAsciiGrid } from './ascii-grid';
import { openHgt } from './hgt';
import type { Raster } from './raster';
import { openXyz } from './xyz';

const PIECE_BYTES = 2 ** 20;

function* piecesOf(path: string): Iterable<Uint8Array> {
  const [file, piece] = [openSync(path, 'r'), Buffer.alloc(PIECE_BYTES)];
  try {
    for (let length; (length = readSync(file, piece)) > 0;) yield piece.subarray(0, length);
  } finally {
    closeSync(file);
  }
}

function headOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, 200)).toString('latin1');
}

function gunzipped(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.unpackedBytes });
  } catch {
    throw new InputError('it is damaged, or too large to unpack here: unpack it first');
  }
}

/** A grid that the user has named replaces the file's, but not the unit of height that the file states. */
function gridInPrj(bytes: Uint8Array, given?: Grid): Grid {
  const { text } = decodeText(bytes);
  return given
    ? { ...given, heightUnitM: unitIn(/^\s*zunits\s+(\w+)/im.exec(text)?.[1]) ?? given.heightUnitM }
    : gridOfText(text);
}

function openUnpacked(files: NamedFile[], origin: Position, grid: Grid | undefined): Raster[] {
  const rasters = files.flatMap(({ name, bytes }) => {
    if (/\.hgt(\.gz)?$/i.test(name)) return openHgt(name, bytes);
    const prj = files.find((other) => other.name.toLowerCase() === prjOf(name).toLowerCase());
    const isGrid = isAsciiGrid(headOf(bytes));
    if (!isGrid && !/\.xyz(\.gz)?$/i.test(name)) return [];
    const stated = prj ? gridInPrj(prj.bytes, grid) : grid;
    return isGrid ? openAsciiGrid(() => [bytes], origin, stated) : openXyz(bytes, origin, stated);
  });
  if (files.some(({ name }) => /\.tiff?$/i.test(name))) throw new InputError('a GeoTIFF must be unpacked first');
  if (rasters.length === 0) throw new InputError('it holds no SRTM tile and no ASCII grid');
  return rasters;
}

function startOf(path: string): Uint8Array {
  if (!statSync(path).isFile()) throw new InputError('it is not an ordinary file');
  const [first] = piecesOf(path);
  if (!first) throw new InputError('it is empty');
  return first;
}

/** Tells a terrain file's kind by its content. Only an SRTM tile or a packed file is read whole. */
export async function openRasters(path: string, origin: Position, given?: Grid): Promise<Raster[]> {
  const start = startOf(path);
  const head = headOf(start);
  const prj = [prjOf(path), prjOf(path).replace(/prj$/, 'PRJ')].find(existsSync);
  const grid = (): Grid | undefined => (prj ? readInput(prj, (bytes) => gridInPrj(bytes, given)) : given);
  if (/^(II[*+]\0|MM\0[*+])/.test(head)) return [await (await import('./geotiff')).openGeoTiff(path, origin, given)];
  if (/^(PMTiles|SQLite )/.test(head)) {
    const [{ openTileFile }, { openTerrainTiles }] = await Promise.all([import('../basemaps/open'), import('./tiles')]);
    const set = await openTileFile(path);
    return [await openTerrainTiles(set, origin).catch((error: unknown) => (set.close(), Promise.reject(error)))];
  }
  if (isAsciiGrid(head)) return [openAsciiGrid(() => piecesOf(path), origin, grid())];
  const isGzip = head.startsWith('\x1f\x8b');
  if (!isGzip && !isZip(start) && !/\.(hgt|xyz)$/i.test(path))
    throw new InputError('it is not a GeoTIFF, an SRTM tile, an ASCII or XYZ grid, or MBTiles or PMTiles');
  refuseOversize(statSync(path).size);
  const bytes = readFileSync(path);
  return openUnpacked(
    isZip(bytes) ? unzip(bytes) : [{ name: path, bytes: isGzip ? gunzipped(bytes) : bytes }],
    origin,
    grid(),
  );
}
