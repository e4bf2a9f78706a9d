import { gunzipSync } from 'node:zlib';
import type { TileSetInfo } from '../../model/geometry/tiles';

export interface TileSet {
  info: TileSetInfo;
  /** Rows count from the north. Unpacked, and undefined where there is none. */
  tile(zoom: number, column: number, row: number): Promise<Uint8Array | undefined>;
  close(): void;
}

/** No honest tile unpacks to more. */
export const LARGEST_TILE_BYTES = 32 * 2 ** 20;

export function unzipped(bytes: Uint8Array): Uint8Array {
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes, { maxOutputLength: LARGEST_TILE_BYTES }) : bytes;
}

const ENTITIES: Record<string, string> = { copy: '©', amp: '&', nbsp: ' ', lt: '<', gt: '>', quot: '"' };

/** Attributions are usually HTML. Only their words are kept, and those are only ever shown as text. */
export function wordsOf(html: unknown): string {
  const text = typeof html === 'string' ? html.slice(0, 5000) : '';
  return text
    .replace(/<[^<>]*>/g, '')
    .replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole)
    .trim()
    .slice(0, 200);
}
