import { expect, it } from 'vitest';
import { parseCoordinate, parsePosition } from './coordinates';
import { toPoint, toPosition } from './frame';

// 33' 36" is 0.56°, and 4' 12" is 0.07°.
it.each([
  '49.56, 16.07',
  '49.56,16.07',
  '49.56 16.07',
  '49,56; 16,07',
  '49,56 16,07',
  '49,56, 16,07',
  '(49.56, 16.07)',
  '49.56N 16.07E',
  'N49.56 E16.07',
  '49.560000° N, 16.070000° E',
  `49°33'36"N 16°04'12"E`,
  '49° 33′ 36″ N, 16° 4′ 12″ E',
  `16°04'12"E 49°33'36"N`,
  "N 49° 33.6' E 16° 4.2'",
  '49 33 36 16 4 12',
  '49:33:36\t16:04:12',
])('reads the pair %s', (text) => {
  const { latitude, longitude } = parsePosition(text);
  expect([latitude, longitude]).toEqual([expect.closeTo(49.56, 9), expect.closeTo(16.07, 9)]);
});

it('keeps the sign of an angle under one degree', () => {
  expect(parseCoordinate("-0°30'", 'longitude')).toBe(-0.5);
  expect(parseCoordinate('0 30 0 S', 'latitude')).toBe(-0.5);
});

it.each([
  ['91', /within ±85/],
  ['16 E', /is a longitude/],
  ['49 61', /below 60/],
  ['-49 S', /twice/],
  ['49.5 16', /fraction/],
  ['49d33m36s', /not a coordinate/], // The s could be seconds or south.
  ['here', /not a coordinate/],
])('refuses the latitude %s', (text, cause) => expect(() => parseCoordinate(text, 'latitude')).toThrow(cause));

it('measures true metres at 78° N and across the 180th meridian', () => {
  // A degree of longitude on WGS 84 is π a cos φ / (180 √(1 − e² sin² φ)): 23 219.15 m at 78°, 111 319.49 m at 0°.
  expect(toPoint({ latitude: 78, longitude: 15 }, { latitude: 78, longitude: 15.001 })[0]).toBeCloseTo(23.219, 3);
  expect(toPoint({ latitude: 0, longitude: 179.9995 }, { latitude: 0, longitude: -179.9995 })[0]).toBeCloseTo(
    111.319,
    3,
  );
  expect(toPosition({ latitude: 0, longitude: 179.9995 }, [111.31949, 0]).longitude).toBeCloseTo(180.0005, 8);
});
