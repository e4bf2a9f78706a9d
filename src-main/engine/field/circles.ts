import { byClass, type ByClass } from '../../model/site/standard';
import type { Carrier } from '../scene/mounted';
import { farFieldDistanceM } from './far-field';

/**
 * Radii at which the transmitters of one antenna, added as fractions of their own limits, reach the limit.
 * Each fraction is (Rᵢ / R)², so the radii add as squares.
 */
export function circleRadiiM(carriers: readonly Carrier[], reflection: number): ByClass<number> {
  return byClass((exposureClass) =>
    Math.hypot(
      ...carriers.map(({ eirpW, limits }) => farFieldDistanceM(eirpW, limits[exposureClass].limitWm2, reflection)),
    ),
  );
}
