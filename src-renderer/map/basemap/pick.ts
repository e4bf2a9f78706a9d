import { type Position, toPoint, toPosition } from '$model/frame';
import { boxOf, insideRing, overlap, type Point, type Ring } from '$model/geometry';
import { union } from '$model/polygons';
import { fromTileSquare } from '$model/tiles';
import L from 'leaflet';
import type { OpenMap } from '../../state/base-maps.svelte';
import { loadTile, type VectorFeature } from './tiles';
import { roleOf } from './vector-style';

type Piece = Pick<VectorFeature, 'id' | 'tags'> & { ring: Ring };

/** The building outlines of one tile, in site metres. */
async function piecesOf(map: OpenMap, origin: Position, column: number, row: number): Promise<Piece[]> {
  const zoom = map.info.maxZoom;
  const features =
    row >= 0 && row < 2 ** zoom ? ((await loadTile(map, { zoom, column, row })) as VectorFeature[] | null) : null;
  const inSite = ([x, y]: L.PointTuple): Point => {
    const [longitude, latitude] = fromTileSquare((column + x) / 2 ** zoom, (row + y) / 2 ** zoom);
    return toPoint(origin, { latitude, longitude });
  };
  return (features ?? [])
    .filter((feature) => feature.type === 'area' && roleOf(feature) === 'building')
    .flatMap(({ id, tags, rings }) => rings.map((ring) => ({ id, tags, ring: ring.map(inSite) })));
}

/** The building of a vector base map at a point, joined with its parts in the tiles around. */
export async function buildingAt(
  maps: readonly OpenMap[],
  origin: Position,
  at: Point,
): Promise<{ outline: Ring; tags: Piece['tags'] }> {
  const { latitude, longitude } = toPosition(origin, at);
  for (const map of maps.filter(({ info }) => info.isVector).reverse()) {
    const { x, y } = L.CRS.EPSG3857.latLngToPoint(L.latLng(latitude, longitude), map.info.maxZoom)
      .divideBy(256)
      .floor();
    const hit = (await piecesOf(map, origin, x, y)).find(({ ring }) => insideRing(at, ring));
    if (!hit) continue;
    const around = await Promise.all(
      [-1, 0, 1].flatMap((i) => [-1, 0, 1].filter((j) => i || j).map((j) => piecesOf(map, origin, x + i, y + j))),
    );
    const parts = around
      .flat()
      .filter(
        ({ id, tags, ring }) =>
          id === hit.id && overlap(boxOf(ring), boxOf(hit.ring)) && JSON.stringify(tags) === JSON.stringify(hit.tags),
      );
    const [outer] = union([hit, ...parts].map(({ ring }) => [ring])).find(([ring]) => insideRing(at, ring!))!;
    return { outline: outer!, tags: hit.tags };
  }
  throw new Error('the base map has no building there');
}
