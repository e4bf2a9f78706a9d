import geodesic from 'geographiclib-geodesic';
import { along, bearingDeg, type Point } from './geometry';

export interface Position {
  latitude: number;
  longitude: number;
}

const { Geodesic } = geodesic;

// A site's frame is the azimuthal equidistant projection of WGS 84 about its origin: distances and bearings
// from the origin are exact at any latitude.

/** The longitude runs on past ±180° rather than jumping, so that shapes across that meridian stay whole. */
export function toPosition(origin: Position, point: Point): Position {
  const { lat2, lon2 } = Geodesic.WGS84.Direct(
    origin.latitude,
    origin.longitude,
    bearingDeg([0, 0], point),
    Math.hypot(point[0], point[1]),
    Geodesic.STANDARD | Geodesic.LONG_UNROLL,
  );
  return { latitude: lat2!, longitude: lon2! };
}

export function toPoint(origin: Position, position: Position): Point {
  const { s12, azi1 } = Geodesic.WGS84.Inverse(
    origin.latitude,
    origin.longitude,
    position.latitude,
    position.longitude,
  );
  return along([0, 0], azi1!, s12!);
}

export function wrapLongitude(longitude: number): number {
  return longitude - 360 * Math.round(longitude / 360);
}
