import { clamp, type Point3, RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import { fromDb } from '../../model/quantities/units';
import type { Dish } from '../antenna/describe';

// A dish's power density for each watt fed, as plain formulas at one point. The tests hold `DishKernel` to these.
// Points are in the dish's own frame: x to the right, y along the axis, z up.

/** OET 65 equation 18, with 32 − 25 log θ from 47 CFR 25.209. The main lobe and the disc's side lobes are our addition. */
function farField({ gain, size, wavelengthM }: Dish, offM: number, aheadM: number, alongM: number): number {
  const angleDeg = aheadM > 0 ? Math.atan2(offM, aheadM) / RADIANS_PER_DEGREE : 90;
  const wavelengths = size.widthM / wavelengthM;
  const towards = Math.max(
    gain * fromDb(-12 * ((angleDeg * wavelengths) / 70) ** 2),
    (8 * gain) / (Math.PI * (Math.PI * wavelengths * Math.sin(angleDeg * RADIANS_PER_DEGREE)) ** 3),
    fromDb(Math.max(-10, 32 - 25 * Math.log10(Math.max(1, angleDeg)))),
  );
  return Math.min(gain, towards) / (4 * Math.PI * (offM ** 2 + alongM ** 2));
}

/** For a dish without a pattern file. */
export function dishDensity(dish: Dish, [x, y, z]: Point3): number {
  const [diameter, off] = [dish.size.widthM, Math.hypot(x, z)];
  const range = Math.hypot(off, y);
  const nearField = (16 * dish.efficiency) / (Math.PI * diameter ** 2); // OET 65 equation 13
  const surface = Math.max(nearField, 16 / (Math.PI * diameter ** 2)); // 11
  const nearFieldEnd = diameter ** 2 / (4 * dish.shortestWavelengthM); // 12
  const farFieldStart = (0.6 * diameter ** 2) / dish.shortestWavelengthM; // 16
  const onAxis = (distance: number): number => nearField * (distance <= nearFieldEnd ? 1 : nearFieldEnd / distance); // 17
  const [back, feed] = [-0.1 * diameter, 0.4 * diameter];
  const isInBeam = off < diameter && y >= back && y < Math.max(farFieldStart, feed);
  return Math.max(
    isInBeam ? (off <= diameter / 2 && y <= feed ? surface : onAxis(y)) : 0,
    // OET 65 takes 20 dB off at one diameter from the axis. That it falls further behind the dish is our own.
    range < farFieldStart ? (onAxis(range) / 100) * (y >= back ? 1 : Math.min(1, (diameter / range) ** 2)) : 0,
    y >= farFieldStart || off >= diameter || y < back ? farField(dish, off, y, y) : 0,
  );
}

/** Our own: a level dish that can be steered is taken as aimed as near to the point as its range allows. */
export function steeredDishDensity(dish: Dish, [x, y, z]: Point3): number {
  const { steerSideDeg, steerUpDeg, steerDownDeg } = dish.steering!;
  const azimuth = clamp(Math.atan2(x, y), -steerSideDeg * RADIANS_PER_DEGREE, steerSideDeg * RADIANS_PER_DEGREE);
  const ahead = x * Math.sin(azimuth) + y * Math.cos(azimuth);
  const [lowest, highest] = [-steerDownDeg * RADIANS_PER_DEGREE, steerUpDeg * RADIANS_PER_DEGREE];
  const along = Math.max(
    ...[lowest, highest, clamp(Math.atan2(z, ahead), lowest, highest)].map(
      (elevation) => ahead * Math.cos(elevation) + z * Math.sin(elevation),
    ),
  );
  return dishDensity(dish, [Math.sqrt(Math.max(0, x ** 2 + y ** 2 + z ** 2 - along ** 2)), along, 0]);
}
