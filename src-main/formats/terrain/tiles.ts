import { PNG } from 'pngjs';
import type { Position } from '../../model/geometry/frame';
import { type Point, RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import { InputError, messageOf } from '../../model/input/errors';
import type { TileSet } from '../basemaps/tile-set';
import { isPossible, OffTerrain, type Picture, type Raster, sampled } from './raster';

type Encoding = (red: number, green: number, blue: number) => number;

/** No height on earth is a possible one in both. */
const ENCODINGS: Encoding[] = [
  (red, green, blue) => (65_536 * red + 256 * green + blue) / 10 - 10_000,
  (red, green, blue) => 256 * red + green + blue / 256 - 32_768,
];
const WIDEST_TILE = 4096;

async function pictureOf(bytes: Uint8Array): Promise<Picture> {
  const buffer = Buffer.from(bytes);
  const isWebp = buffer.toString('latin1', 8, 12) === 'WEBP';
  if (!isWebp && buffer.toString('latin1', 1, 4) !== 'PNG')
    throw new InputError('its tiles are neither PNG nor WebP, so they hold no heights');
  try {
    if (isWebp) return await (await import('./webp')).decodeWebp(bytes);
    if (Math.max(buffer.readUInt32BE(16), buffer.readUInt32BE(20)) > WIDEST_TILE) throw new Error('it is too large');
    return PNG.sync.read(buffer);
  } catch (error) {
    throw new InputError(`a tile is damaged (${messageOf(error).slice(0, 80)})`);
  }
}

function heightIn({ data }: Picture, pixel: number, encoding: Encoding): number {
  return data[4 * pixel + 3] === 0 ? NaN : encoding(data[4 * pixel]!, data[4 * pixel + 1]!, data[4 * pixel + 2]!);
}

/** The heights of a Terrain-RGB or a Terrarium tile, whichever it is. */
function encodingOf(picture: Picture): Encoding {
  const pixels = Array.from({ length: picture.data.length / 4 }, (_, i) => i).filter(
    (i) => picture.data[4 * i + 3] !== 0,
  );
  const encoding = ENCODINGS.find((each) => {
    // The sea's floor is in some, and none has a picture's range of reds.
    const heights = pixels.map((i) => heightIn(picture, i, each));
    return heights.some(isPossible) && heights.every((metres) => Math.abs(metres) < 12_000 || metres === -32_768);
  });
  if (!encoding)
    throw new InputError('its tiles are a picture, not Terrain-RGB or Terrarium heights. Add it under Base maps');
  return encoding;
}

/** From 0 to 1 across the world, and down it. */
function inWorld({ latitude, longitude }: Position): Point {
  return [longitude / 360 + 0.5, 0.5 - Math.asinh(Math.tan(latitude * RADIANS_PER_DEGREE)) / (2 * Math.PI)];
}

/** The closest zoom that has a tile at the origin, as one raster. */
export async function openTerrainTiles(set: TileSet, origin: Position): Promise<Raster> {
  if (set.info.isVector) throw new InputError('it is a vector map, not terrain. Add it under Base maps');
  for (let zoom = set.info.maxZoom; zoom >= set.info.minZoom; zoom--) {
    const bytes = await set.tile(zoom, ...(inWorld(origin).map((at) => Math.floor(at * 2 ** zoom)) as Point));
    if (!bytes) continue;
    const first = await pictureOf(bytes);
    const [encoding, { width }] = [encodingOf(first), first];
    const side = width * 2 ** zoom;
    return {
      columns: side,
      rows: side,
      cellOf: (position) => inWorld(position).map((at) => at * side - 0.5) as Point,
      async read(window) {
        const keyOf = (column: number, row: number): string => [column, row].map((at) => Math.floor(at / width)).join();
        const pictures = new Map<string, Picture | undefined>();
        sampled(window, (column, row) => pictures.set(keyOf(column, row), undefined).size);
        for (const key of pictures.keys()) {
          const tile = await set.tile(zoom, ...(key.split(',').map(Number) as Point));
          pictures.set(key, tile && (await pictureOf(tile)));
        }
        return sampled(window, (column, row) => {
          const picture = pictures.get(keyOf(column, row));
          return picture?.width === width ? heightIn(picture, (row % width) * width + (column % width), encoding) : NaN;
        });
      },
      warnings: [],
      close: set.close,
    };
  }
  throw new OffTerrain('it has no tile at the site');
}
