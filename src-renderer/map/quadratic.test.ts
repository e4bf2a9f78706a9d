import { expect, it } from 'vitest';
import { toPoint, toPosition } from '$model/geometry/frame';
import { along, distanceM } from '$model/geometry/geometry';
import { quadraticOf } from './quadratic';

// The expected positions are GeographicLib's.
it.each([
  [0, 10],
  [50, 179.999],
  [-85, -60],
])('is within a millimetre of the geodesic up to 500 m from %d°, %d°', (latitude, longitude) => {
  const origin = { latitude, longitude };
  const [latitudeAt, longitudeAt] = ['latitude', 'longitude'].map((key) =>
    quadraticOf((point) => toPosition(origin, point)[key], 500),
  );
  for (let n = 0; n <= 100; n++) {
    const point = along([0, 0], 37 * n, 5 * n);
    const drawn = toPoint(origin, { latitude: latitudeAt(point), longitude: longitudeAt(point) });
    expect(distanceM(point, drawn)).toBeLessThan(0.001);
  }
});
