import { PbfWriter } from 'pbf';
import { zxyToTileId } from 'pmtiles';

/**
 * A vector tile, after version 2.1 of the MVT specification. Each feature is a point or a ring, in the tile's 4096 units,
 * with text tags.
 */
export function vectorTile(layer: string, features: { points: number[][]; tags: Record<string, string> }[]) {
  const zigzag = (n: number) => (n << 1) ^ (n >> 31);
  const pairs = features.flatMap(({ tags }) => Object.entries(tags));
  let pair = 0;
  const writer = new PbfWriter();
  writer.writeMessage(
    3,
    () => {
      writer.writeVarintField(15, 2);
      writer.writeStringField(1, layer);
      for (const { points, tags } of features) {
        const [first, ...rest] = points.map(([x, y], i) =>
          [x - (points[i - 1]?.[0] ?? 0), y - (points[i - 1]?.[1] ?? 0)].map(zigzag),
        );
        writer.writeMessage(
          2,
          () => {
            writer.writePackedVarint(
              2,
              Object.keys(tags).flatMap(() => [pair, pair++]),
            );
            writer.writeVarintField(3, rest.length > 0 ? 3 : 1);
            writer.writePackedVarint(4, [
              9,
              ...first,
              ...(rest.length > 0 ? [2 + 8 * rest.length, ...rest.flat(), 15] : []),
            ]);
          },
          null,
        );
      }
      for (const [key] of pairs) writer.writeStringField(3, key);
      for (const [, value] of pairs) writer.writeMessage(4, () => writer.writeStringField(1, value), null);
      writer.writeVarintField(5, 4096);
    },
    null,
  );
  return Buffer.from(writer.finish());
}

/** A PMTiles 3 archive of one tile, by default the whole world. The types are 1 for MVT, 2 for PNG and 6 for MLT. */
export function pmtilesOf(type: number, tile: Uint8Array, [zoom, column, row] = [0, 0, 0]) {
  const entry = new PbfWriter();
  for (const value of [1, zxyToTileId(zoom, column, row), 1, tile.length, 1]) entry.writeVarint(value);
  const [directory, metadata, header] = [entry.finish(), Buffer.from('{}'), Buffer.alloc(127)];
  header.write('PMTiles\x03');
  const [metadataAt, tileAt] = [127 + directory.length, 129 + directory.length];
  [127, directory.length, metadataAt, 2, tileAt, 0, tileAt, tile.length, 1, 1, 1].forEach((value, i) =>
    header.writeBigUInt64LE(BigInt(value), 8 + 8 * i),
  );
  header.set([1, 1, 1, type, zoom, zoom], 96);
  return Buffer.concat([header, directory, metadata, tile]);
}
