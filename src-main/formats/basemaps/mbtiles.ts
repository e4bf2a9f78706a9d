import Database from 'better-sqlite3';
import { basename } from 'node:path';
import { fromTileSquare, isImage, type TileSetInfo } from '../../model/geometry/tiles';
import { InputError, messageOf } from '../../model/input/errors';
import { type TileSet, unzipped, wordsOf } from './tile-set';

const ZOOMS = Array.from({ length: 25 }, (_, zoom) => zoom);

/** The metadata often lacks the format or claims zooms that are not there, so the tiles themselves are asked. */
function infoOf(db: Database.Database, path: string): TileSetInfo {
  const sample = db.prepare<[number], Buffer>('SELECT tile_data FROM tiles WHERE zoom_level = ? LIMIT 1').pluck();
  const zooms = ZOOMS.filter((zoom) => sample.get(zoom));
  const [minZoom] = zooms;
  if (minZoom === undefined) throw new InputError('it holds no tiles');
  const hasMetadata = db.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'metadata'").get();
  const metadata = Object.fromEntries(
    hasMetadata ? db.prepare<[], [string, unknown]>('SELECT name, value FROM metadata').raw().all() : [],
  );
  const [left, right, bottom, top] = db
    .prepare<[number], number[]>(
      'SELECT min(tile_column), max(tile_column) + 1, min(tile_row), max(tile_row) + 1 FROM tiles WHERE zoom_level = ?',
    )
    .raw()
    .get(minZoom)!
    .map((edge) => edge / 2 ** minZoom);
  const held = [...fromTileSquare(left!, 1 - bottom!), ...fromTileSquare(right!, 1 - top!)];
  const stated = String(metadata.bounds).split(',').map(Number);
  const both = held.map((edge, i) => (i < 2 ? Math.max : Math.min)(edge, stated[i] ?? NaN));
  return {
    name: wordsOf(metadata.name) || basename(path),
    isVector: !isImage(sample.get(minZoom)!),
    minZoom,
    maxZoom: zooms.at(-1)!,
    bounds: (both[0]! < both[2]! && both[1]! < both[3]! ? both : held) as TileSetInfo['bounds'],
    attribution: wordsOf(metadata.attribution),
  };
}

export function openMbtiles(path: string): TileSet {
  const db = new Database(path, { readonly: true, fileMustExist: true });
  try {
    const select = db
      .prepare<number[], Buffer>(
        'SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?',
      )
      .pluck();
    return {
      info: infoOf(db, path),
      async tile(zoom, column, row) {
        // MBTiles counts rows from the south.
        const bytes = select.get(zoom, column, 2 ** zoom - 1 - row);
        return bytes && unzipped(bytes);
      },
      close: () => void db.close(),
    };
  } catch (error) {
    db.close();
    throw error instanceof InputError ? error : new InputError(`it is not an MBTiles file (${messageOf(error)})`);
  }
}
