import type { FeatureCollection, MultiPolygon, Polygon, Position } from 'geojson';
import L from 'leaflet';
import { feature } from 'topojson-client';
import worldAddress from 'world-atlas/countries-50m.json?url';

/** Closer in, outlines drawn for 1:50 million would put a coastal site in the sea. */
const LAST_ZOOM = 9;

/** A ring that crosses the 180th meridian runs on past it, and Antarctica's is closed over the pole. */
function unwrapped(ring: Position[]): L.LatLngTuple[] {
  let previous = ring[0]![0]!;
  const points = ring.map(([longitude, latitude]): L.LatLngTuple => {
    previous = longitude! - 360 * Math.round((longitude! - previous) / 360);
    return [latitude!, previous];
  });
  const start = points[0]![1];
  return Math.abs(previous - start) > 180 ? [...points, [-90, previous], [-90, start]] : points;
}

/** The bundled outline of the world's countries (Natural Earth), shown when far out. */
export async function showWorld(map: L.Map): Promise<void> {
  let isGone = false;
  map.on('unload', () => (isGone = true));
  const topology = (await (await fetch(worldAddress)).json()) as Parameters<typeof feature>[0];
  if (isGone) return;
  const { features } = feature(topology, topology.objects.countries!) as FeatureCollection<Polygon | MultiPolygon>;
  const rings = features
    .flatMap(({ geometry }) => (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates))
    .flat()
    .map(unwrapped);
  const renderer = L.svg({ pane: 'world', padding: 0.5 });
  const layer = L.polygon(
    rings.map((ring) => [ring]),
    { renderer, className: 'map-land', interactive: false, fillRule: 'nonzero' },
  );
  const update = (): void => {
    const isFar = map.getZoom() <= LAST_ZOOM;
    map.getContainer().classList.toggle('close-up', !isFar);
    if (isFar) layer.addTo(map);
    else layer.remove();
  };
  map.on('zoomend', update);
  update();
}
