import { type Position, toPosition, wrapLongitude } from '../../model/geometry/frame';
import { boxOf, cornersOf, type MultiPolygon, type Point, type Ring, ringAreaM2 } from '../../model/geometry/geometry';
import { intersection } from '../../model/geometry/polygons';

/** Steps to a degree when a polygon is cut: about a tenth of a millimetre each. */
const NANODEGREES = 1e9;

function unwrapped(origin: Position, point: Point): Point {
  const { longitude, latitude } = toPosition(origin, point);
  return [longitude, latitude];
}

export function toLonLat(origin: Position, point: Point): Point {
  const [longitude, latitude] = unwrapped(origin, point);
  return [wrapLongitude(longitude), latitude];
}

/** Closed, and by the right-hand rule: outer rings anticlockwise, holes clockwise. */
function wound(ring: Ring, isOuter: boolean): Ring {
  const closed = ring[0]!.join() === ring.at(-1)!.join() ? ring : [...ring, ring[0]!];
  return ringAreaM2(closed) > 0 === isOuter ? closed : [...closed].reverse();
}

/** Polygons in longitude and latitude, cut in two where they cross the 180th meridian, as RFC 7946 asks. */
export function toLonLatPolygons(origin: Position, polygons: MultiPolygon): MultiPolygon {
  return polygons.flatMap((rings) => {
    const polygon = rings.map((ring, i) => wound(ring, i === 0).map((point) => unwrapped(origin, point)));
    const { minX, maxX } = boxOf(polygon[0]!);
    if (minX >= -180 && maxX <= 180) return [polygon];
    return [-360, 0, 360].flatMap((turn) =>
      intersection(
        [polygon],
        [[cornersOf({ minX: turn - 180, maxX: turn + 180, minY: -90, maxY: 90 })]],
        NANODEGREES,
      ).map((part) =>
        part.map((ring, i) =>
          wound(
            ring.map(([longitude, latitude]): Point => [longitude - turn, latitude]),
            i === 0,
          ),
        ),
      ),
    );
  });
}
