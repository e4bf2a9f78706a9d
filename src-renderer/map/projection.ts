import L from 'leaflet';
import { cached } from '$model/app/cache';
import { type Position, toPoint, toPosition } from '$model/geometry/frame';
import type { Point, Ring } from '$model/geometry/geometry';
import { quadraticOf } from './quadratic';

/** Between a site's metres and the map's degrees. */
export interface Projection {
  toMap(point: Point): L.LatLng;
  /** Remembered for as long as the outline is the same object. */
  ringToMap(ring: Ring): L.LatLng[];
  toSite(at: L.LatLng): Point;
}

/** So near to the origin, a quadratic is within a millimetre of the geodesic, and a drag draws thousands of points. */
const NEAR_M = 500;

export function projectionAbout(origin: Position): Projection {
  const rings = new WeakMap<Ring, L.LatLng[]>();
  const latitudeAt = quadraticOf((point) => toPosition(origin, point).latitude, NEAR_M);
  const longitudeAt = quadraticOf((point) => toPosition(origin, point).longitude, NEAR_M);
  function toMap(point: Point): L.LatLng {
    if (point[0] ** 2 + point[1] ** 2 <= NEAR_M ** 2) return L.latLng(latitudeAt(point), longitudeAt(point));
    const { latitude, longitude } = toPosition(origin, point);
    return L.latLng(latitude, longitude);
  }
  return {
    toMap,
    ringToMap: (ring) => cached(rings, ring, () => ring.map(toMap)),
    toSite: ({ lat, lng }) => toPoint(origin, { latitude: lat, longitude: lng }),
  };
}

const EQUATOR_M = 40_075_016.686;

export function metresPerPixel(map: L.Map): number {
  return (EQUATOR_M * Math.cos((map.getCenter().lat * Math.PI) / 180)) / 256 / 2 ** map.getZoom();
}
