import L from 'leaflet';
import { cached, Recent } from '$model/app/cache';
import { matches } from '$model/app/search';
import type { Position } from '$model/geometry/frame';
import { clamp } from '$model/geometry/geometry';
import { fromTileSquare } from '$model/geometry/tiles';
import { loadTile } from '../map/basemap/tiles';
import type { OpenMap } from '../state/base-maps.svelte';
import type { Named } from './towns-list';

/** Tiles each way from the middle one, at each zoom. */
const AROUND = 2;
const kept = new Recent<string, Promise<Named[]>>(500);

async function namesIn(map: OpenMap, zoom: number, column: number, row: number): Promise<Named[]> {
  const tile = await loadTile(map, { zoom, column, row });
  return (Array.isArray(tile) ? tile : []).flatMap(({ tags, rings: [ring = []] }) => {
    const [name, at] = [tags.name ?? tags.NAME, ring[ring.length >> 1]];
    if (typeof name !== 'string' || !at) return [];
    const [longitude, latitude] = fromTileSquare((column + at[0]) / 2 ** zoom, (row + at[1]) / 2 ** zoom);
    return { name, detail: map.info.name, latitude, longitude };
  });
}

/** A tile file has no index of names, so this looks around a point: for streets near it, and for larger things further off. */
export async function findOnMap(map: OpenMap, near: Position, query: string, most: number): Promise<Named[]> {
  const {
    bounds: [west, south, east, north],
    minZoom,
    maxZoom,
  } = map.info;
  const middle = L.latLng(clamp(near.latitude, south, north), clamp(near.longitude, west, east));
  const found = new Map<string, Named>();
  for (let zoom = maxZoom; zoom >= minZoom && found.size < most; zoom -= 2) {
    const { x, y } = L.CRS.EPSG3857.latLngToPoint(middle, zoom).divideBy(256).floor();
    const side = 2 * AROUND + 1;
    const tiles = Array.from(
      { length: side ** 2 },
      (_, i) => [x - AROUND + (i % side), y - AROUND + Math.floor(i / side)] as const,
    )
      .filter((tile) => tile.every((index) => index >= 0 && index < 2 ** zoom))
      .map(([column, row]) => {
        const key = [map.id, map.source, zoom, column, row].join();
        return cached(kept, key, () => namesIn(map, zoom, column, row));
      });
    for (const named of (await Promise.all(tiles)).flat())
      if (matches(named.name, query) && !found.has(named.name)) found.set(named.name, named);
  }
  return [...found.values()].slice(0, most);
}
