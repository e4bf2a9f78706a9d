/** What is known of a base map once it is open. */
export interface TileSetInfo {
  name: string;
  isVector: boolean;
  /** The zooms that it really holds. */
  minZoom: number;
  maxZoom: number;
  bounds: [west: number, south: number, east: number, north: number];
  /** As plain text. */
  attribution: string;
}

/** A place in the square of all tiles, from 0 to 1 eastward and southward, as degrees. */
export function fromTileSquare(x: number, y: number): [longitude: number, latitude: number] {
  return [360 * x - 180, (Math.atan(Math.sinh(Math.PI * (1 - 2 * y))) * 180) / Math.PI];
}

/** PNG, JPEG, WebP, GIF or AVIF, by a tile's first bytes. */
export function isImage(bytes: Uint8Array): boolean {
  return /^(.PNG|\xff\xd8|RIFF|GIF8|....ftyp)/s.test(String.fromCharCode(...bytes.subarray(0, 8)));
}
