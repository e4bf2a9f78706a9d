import L from 'leaflet';
import Supercluster from 'supercluster';
import type { Handle } from '../map/layers/handles';

export interface Pin {
  id: string;
  name: string;
  latitude: number;
  longitude: number;
  tone: Tone;
}

/** From the best to the worst. A cluster takes its worst. */
const TONES = ['good', 'plain', 'warn', 'bad'] as const;
export type Tone = (typeof TONES)[number];

const CLUSTERED_UP_TO_ZOOM = 17;

/** The markers for whatever part of a map is in view. */
export function clusterer(pins: readonly Pin[], onpick?: (id: string) => void): (map: L.Map) => Handle[] {
  const index = new Supercluster<Pin, { rank: number }>({
    radius: 70,
    maxZoom: CLUSTERED_UP_TO_ZOOM,
    map: ({ tone }) => ({ rank: TONES.indexOf(tone) }),
    reduce: (cluster, { rank }) => void (cluster.rank = Math.max(cluster.rank, rank)),
  }).load(
    pins.map((pin) => ({
      type: 'Feature',
      properties: pin,
      geometry: { type: 'Point', coordinates: [pin.longitude, pin.latitude] },
    })),
  );
  return (map) => {
    const view = map.getBounds().pad(0.3);
    return index
      .getClusters([view.getWest(), view.getSouth(), view.getEast(), view.getNorth()], Math.floor(map.getZoom()))
      .map(({ geometry, properties }): Handle => {
        const at = L.latLng(geometry.coordinates[1]!, geometry.coordinates[0]!);
        if (!('cluster' in properties)) {
          return {
            id: properties.id,
            at,
            name: properties.name,
            className: `pin ${properties.tone}`,
            sizePx: 14,
            onclick: () => onpick?.(properties.id),
          };
        }
        const { cluster_id: id, point_count: count, point_count_abbreviated: text, rank } = properties;
        const onclick = (): unknown => map.setView(at, index.getClusterExpansionZoom(id));
        return {
          id: `cluster ${id}`,
          at,
          name: `${count} sites`,
          text: String(text),
          className: `pin ${TONES[rank]}`,
          sizePx: 32,
          onclick,
        };
      });
  };
}
