import { VectorTile } from '@mapbox/vector-tile';
import type L from 'leaflet';
import { PbfReader } from 'pbf';
import { isImage } from '$model/geometry/tiles';
import type { OpenMap } from '../../state/base-maps.svelte';
import { request } from '../../state/client';

export interface Address {
  zoom: number;
  column: number;
  row: number;
}

export interface VectorFeature {
  layer: string;
  id: number | undefined;
  type: 'point' | 'line' | 'area';
  tags: Record<string, unknown>;
  /** From 0 to 1 across the tile, and a little beyond. */
  rings: L.PointTuple[][];
}

/** Null where the map has no tile. */
export type Tile = ImageBitmap | VectorFeature[] | null;

const TYPES = [undefined, 'point', 'line', 'area'] as const;

function featuresOf(bytes: ArrayBuffer): VectorFeature[] {
  return Object.values(new VectorTile(new PbfReader(new Uint8Array(bytes))).layers).flatMap((layer) =>
    Array.from({ length: layer.length }, (_, i) => layer.feature(i)).flatMap((feature) => {
      const type = TYPES[feature.type];
      const rings = feature
        .loadGeometry()
        .map((ring) => ring.map(({ x, y }): L.PointTuple => [x / layer.extent, y / layer.extent]));
      return type ? { layer: layer.name, id: feature.id, type, tags: feature.properties, rings } : [];
    }),
  );
}

export async function loadTile({ id }: OpenMap, { zoom, column, row }: Address): Promise<Tile> {
  const side = 2 ** zoom;
  const bytes = await (
    await request(`/api/maps/${id}/${zoom}/${((column % side) + side) % side}/${row}`)
  ).arrayBuffer();
  if (bytes.byteLength === 0) return null;
  return isImage(new Uint8Array(bytes)) ? createImageBitmap(new Blob([bytes])) : featuresOf(bytes);
}
