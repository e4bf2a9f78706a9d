import L from 'leaflet';
import { Recent } from '$model/app/cache';
import { isAddress } from '$model/app/settings';
import { clamp } from '$model/geometry/geometry';
import type { OpenMap } from '../../state/base-maps.svelte';
import type { Surface } from '../layers/canvas';
import type { MapLabel } from '../layers/labels';
import { type Address, loadTile, type Tile } from './tiles';
import { labelOf, paintVectors } from './vector-style';

const TILE_PX = 256;
/** A map that would take more tiles than this to fill the view is too far away to show; its extent still is. */
const MOST_TILES = 160;
const MOST_CACHED = 500;
const MOST_LABELS = 150;

/** Paints base maps from their tiles, enlarged as far as the view needs, and fetches those that it lacks. */
export class Painter {
  /** Undefined while on its way. */
  #tiles = new Recent<string, Tile | undefined>(MOST_CACHED);
  #loading = new Set<Promise<void>>();
  #onSettled: (error?: unknown) => void;

  constructor(onSettled: (error?: unknown) => void) {
    this.#onSettled = onSettled;
  }

  /** Waits for the tiles that are on their way. False if there were none, and so the last painting was complete. */
  async arrived(): Promise<boolean> {
    return (await Promise.all(this.#loading)).length > 0;
  }

  forget(): void {
    this.#tiles = new Recent(MOST_CACHED);
  }

  /** Returns the names that the maps would like to have shown. */
  paint(surface: Surface, maps: readonly OpenMap[], colour: (token: string) => string): MapLabel[] {
    const labels = new Map<string, MapLabel>();
    for (const map of maps)
      for (const address of addressesFor(surface, map)) this.#paintTile(surface, map, address, colour, labels);
    return [...labels.values()].slice(0, MOST_LABELS);
  }

  #tile(map: OpenMap, address: Address): Tile | undefined {
    const [key, tiles] = [`${map.id} ${address.zoom} ${address.column} ${address.row}`, this.#tiles];
    if (tiles.has(key)) return tiles.get(key);
    tiles.set(key, undefined);
    const settle = (tile: Tile, error?: unknown): void => {
      tiles.set(key, tile);
      this.#onSettled(error);
    };
    // The whole world's tile is asked for only when no closer one was there.
    const lack =
      isAddress(map.source) && address.zoom === 0 ? `${map.info.name} has no tiles here; check its address` : undefined;
    const loading = loadTile(map, address).then(
      (tile) => settle(tile, tile ? undefined : lack),
      (error: unknown) => settle(null, error),
    );
    this.#loading.add(loading);
    void loading.then(() => this.#loading.delete(loading));
    return undefined;
  }

  #paintTile(
    surface: Surface,
    map: OpenMap,
    wanted: Address,
    colour: (token: string) => string,
    labels: Map<string, MapLabel>,
  ): void {
    const { context, size, zoom } = surface;
    // Where a map has no tile at this zoom, a coarser one stands in.
    let [address, tile] = [wanted, this.#tile(map, wanted)];
    while (tile === null && address.zoom > map.info.minZoom) {
      address = { zoom: address.zoom - 1, column: address.column >> 1, row: address.row >> 1 };
      tile = this.#tile(map, address);
    }
    if (!tile) return;
    const own = placeOf(surface, wanted);
    const { corner, side } = placeOf(surface, address);
    const inCanvas = ({ x, y }: L.Point): L.Point => L.point(clamp(x, 0, size.x), clamp(y, 0, size.y)).round();
    const clip = L.bounds(inCanvas(own.corner), inCanvas(own.corner.add([own.side, own.side])));
    const [{ x, y }, { x: width, y: height }] = [clip.min!, clip.getSize()];
    const positionOf = (point: L.Point): L.LatLng => L.CRS.EPSG3857.pointToLatLng(point.add(surface.corner), zoom);
    if (!Array.isArray(tile)) {
      const scale = tile.width / side;
      return context.drawImage(
        tile,
        (x - corner.x) * scale,
        (y - corner.y) * scale,
        width * scale,
        height * scale,
        x,
        y,
        width,
        height,
      );
    }
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    paintVectors(
      context,
      tile,
      { corner, side, clip, metresPerPixel: positionOf(clip.min!).distanceTo(positionOf(clip.min!.add([1, 0]))) },
      colour,
    );
    context.restore();
    for (const label of tile.map(labelOf)) {
      const point = label && corner.add(L.point(label.at).multiplyBy(side));
      if (!point || !clip.contains(point) || labels.has(label.text)) continue;
      labels.set(label.text, {
        at: positionOf(point),
        text: label.text,
        className: 'quiet',
        sides: ['above'],
        gapPx: 0,
      });
    }
  }
}

function placeOf(surface: Surface, { zoom, column, row }: Address): { corner: L.Point; side: number } {
  const side = TILE_PX * 2 ** (surface.zoom - zoom);
  return { corner: L.point(column * side, row * side).subtract(surface.corner), side };
}

function addressesFor({ corner, size, zoom: viewZoom }: Surface, { info }: OpenMap): Address[] {
  // Vector tiles are made to be shown at twice the size.
  const zoom = clamp(Math.round(viewZoom) - (info.isVector ? 1 : 0), info.minZoom, info.maxZoom);
  const side = TILE_PX * 2 ** (viewZoom - zoom);
  const [west, south, east, north] = info.bounds;
  const [from, to] = [L.latLng(north, west), L.latLng(south, east)].map((at) =>
    L.CRS.EPSG3857.latLngToPoint(at, viewZoom),
  ) as [L.Point, L.Point];
  const wraps = east - west > 359;
  const span = (low: number, high: number): number[] =>
    Array.from(
      { length: clamp(Math.ceil(high / side) - Math.floor(low / side), 0, MOST_TILES + 1) },
      (_, i) => Math.floor(low / side) + i,
    );
  const columns = span(
    Math.max(corner.x, wraps ? -Infinity : from.x),
    Math.min(corner.x + size.x, wraps ? Infinity : to.x),
  );
  const rows = span(Math.max(corner.y, from.y, 0), Math.min(corner.y + size.y, to.y)).filter((row) => row < 2 ** zoom);
  return columns.length * rows.length > MOST_TILES
    ? []
    : rows.flatMap((row) => columns.map((column) => ({ zoom, column, row })));
}
