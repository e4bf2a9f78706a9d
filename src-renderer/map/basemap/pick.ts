import L from 'leaflet';
import { type Position, toPoint, toPosition } from '$model/geometry/frame';
import {
  type Box,
  boxAround,
  boxOf,
  cornersOf,
  distanceToRingM,
  insidePolygons,
  overlap,
  type Point,
  type Ring,
  ringAreaM2,
} from '$model/geometry/geometry';
import { union } from '$model/geometry/polygons';
import { fromTileSquare } from '$model/geometry/tiles';
import type { OpenMap } from '../../state/base-maps.svelte';
import { loadTile, type VectorFeature } from './tiles';
import { roleOf } from './vector-style';

/** A building of a map, in site metres: its outline and then its courtyards. */
export interface MapBuilding {
  rings: Ring[];
  tags: VectorFeature['tags'];
}

interface Piece extends MapBuilding {
  tile: string;
  /** The same for the pieces of one building in neighbouring tiles. */
  kind: string;
  box: Box;
}

const MOST_TILES = 400;
/** A building that begins within a radius may reach this far beyond it. */
const OVERHANG_M = 80;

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
    .flatMap(({ id, tags, rings }) => {
      // A ring that turns the other way from the first is a hole in the last one that does not.
      const polygons: Ring[][] = [];
      for (const ring of rings) {
        if (ringAreaM2(ring) > 0 === ringAreaM2(rings[0]!) > 0) polygons.push([]);
        polygons.at(-1)!.push(ring.map(inSite));
      }
      return polygons.map((own) => ({
        rings: own,
        tags,
        tile: `${column} ${row}`,
        kind: JSON.stringify([id, tags]),
        box: boxOf(own[0]!),
      }));
    });
}

/** Joins the pieces that a tile's edge has cut apart, or that two tiles both hold. */
function joined(pieces: readonly Piece[]): MapBuilding[] {
  const groups = new Map<string, Piece[][]>();
  for (const piece of pieces) {
    const alike = groups.get(piece.kind) ?? [];
    const meets = (group: Piece[]): boolean =>
      group.some(({ tile, box }) => tile !== piece.tile && overlap(box, piece.box));
    groups.set(piece.kind, [...alike.filter((group) => !meets(group)), [piece, ...alike.filter(meets).flat()]]);
  }
  return [...groups.values()]
    .flat()
    .flatMap((group) => union(group.map(({ rings }) => rings)).map((rings) => ({ rings, tags: group[0]!.tags })));
}

/** The buildings of the topmost vector base map that has any within a radius of a point. */
export async function buildingsAround(
  maps: readonly OpenMap[],
  origin: Position,
  at: Point,
  radiusM: number,
): Promise<MapBuilding[]> {
  const around = boxAround(at, radiusM + OVERHANG_M);
  for (const map of maps.filter(({ info }) => info.isVector).reverse()) {
    const { minX, maxX, minY, maxY } = boxOf(
      cornersOf(around).map((corner): Point => {
        const { latitude, longitude } = toPosition(origin, corner);
        const { x, y } = L.CRS.EPSG3857.latLngToPoint(L.latLng(latitude, longitude), map.info.maxZoom)
          .divideBy(256)
          .floor();
        return [x, y];
      }),
    );
    const [columns, rows] = [maxX - minX + 1, maxY - minY + 1];
    if (columns * rows > MOST_TILES) throw new Error('that radius covers too much of the map');
    const tiles = await Promise.all(
      Array.from({ length: columns * rows }, (_, i) =>
        piecesOf(map, origin, minX + (i % columns), minY + Math.floor(i / columns)),
      ),
    );
    const found = joined(tiles.flat().filter(({ box }) => overlap(box, around))).filter(
      ({ rings }) => distanceToRingM(at, rings[0]!) <= radiusM,
    );
    if (found.length > 0) return found;
  }
  return [];
}

export async function buildingAt(maps: readonly OpenMap[], origin: Position, at: Point): Promise<MapBuilding> {
  const found = (await buildingsAround(maps, origin, at, 0)).find(({ rings }) => insidePolygons(at, [rings]));
  if (!found) throw new Error('the base map has no building there');
  return found;
}
