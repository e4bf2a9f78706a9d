import { existsSync } from 'node:fs';
import { type BaseMap, isAddress } from '../../model/app/settings';
import { InputError } from '../../model/input/errors';
import { signatureOf, withFile } from '../files';
import { openMbtiles } from './mbtiles';
import { openPmtiles } from './pmtiles';
import type { TileSet } from './tile-set';
import { openXyz } from './xyz';

export async function openTileSet(map: BaseMap): Promise<TileSet> {
  return isAddress(map.source) ? openXyz(map) : openTileFile(map.source);
}

/** Files are read in place, a tile at a time, so their size does not matter. */
export async function openTileFile(source: string): Promise<TileSet> {
  if (!existsSync(source))
    throw new InputError(`${source} is not there. It may have been moved, or its drive disconnected`);
  return withFile(source, () => {
    const signature = signatureOf(source);
    if (signature === 'PMTiles') return openPmtiles(source);
    if (signature === 'SQLite ') return openMbtiles(source);
    throw new InputError('it is neither an MBTiles nor a PMTiles file');
  });
}
