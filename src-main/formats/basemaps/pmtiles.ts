import { closeSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { Compression, PMTiles, type Source, TileType } from 'pmtiles';
import { InputError, messageOf } from '../../model/input/errors';
import { isRecord } from '../json';
import { LARGEST_TILE_BYTES, type TileSet, wordsOf } from './tile-set';

async function unpack(packed: ArrayBuffer, compression: Compression): Promise<ArrayBuffer> {
  if (compression === Compression.Zstd) throw new InputError('its zstd compression is not supported');
  const inflate =
    compression === Compression.Gzip
      ? gunzipSync
      : compression === Compression.Brotli
        ? brotliDecompressSync
        : undefined;
  return inflate ? new Uint8Array(inflate(packed, { maxOutputLength: LARGEST_TILE_BYTES })).buffer : packed;
}

export async function openPmtiles(path: string): Promise<TileSet> {
  const file = openSync(path, 'r');
  const source: Source = {
    getKey: () => path,
    async getBytes(offset, length) {
      const bytes = new Uint8Array(Math.min(length, LARGEST_TILE_BYTES));
      return { data: bytes.buffer.slice(0, readSync(file, bytes, 0, bytes.length, offset)) };
    },
  };
  try {
    const archive = new PMTiles(source, undefined, unpack);
    const { minZoom, maxZoom, minLon, minLat, maxLon, maxLat, tileType } = await archive.getHeader();
    if (tileType === TileType.Mlt) throw new Error('its tiles are MLT: use a file with MVT tiles');
    const found = await archive.getMetadata();
    const metadata = isRecord(found) ? found : {};
    return {
      info: {
        name: wordsOf(metadata.name) || basename(path),
        isVector: tileType === TileType.Mvt,
        minZoom,
        maxZoom,
        bounds: minLon < maxLon ? [minLon, minLat, maxLon, maxLat] : [-180, -85, 180, 85],
        attribution: wordsOf(metadata.attribution),
      },
      async tile(zoom, column, row) {
        const answer = await archive.getZxy(zoom, column, row);
        return answer && new Uint8Array(answer.data);
      },
      close: () => closeSync(file),
    };
  } catch (error) {
    closeSync(file);
    throw new InputError(`it cannot be read as PMTiles (${messageOf(error)})`);
  }
}
