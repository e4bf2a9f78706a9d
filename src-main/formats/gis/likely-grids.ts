import { MAX_OFFSET_M } from '../../model/fields';
import type { Position } from '../../model/frame';
import { NATIONAL_GRIDS } from '../../model/grids';
import { DEGREES, type Grid, utmGrid } from './grid';
import { gridOf, gridsAt } from './grids';

const ON_SITE_M = 1000;

/**
 * For a file that names no coordinate system: the fit of that which puts it nearest to the site. The usual systems
 * come before all the others that are meant for the place, since many of those differ by only a few metres.
 */
export function bestFit<Fit extends { awayM: number }>(
  origin: Position,
  fitOf: (grid: Grid) => Fit | [],
  given?: Grid,
): Fit | undefined {
  const nearest = (grids: Grid[]): Fit[] =>
    (grids.flatMap(fitOf) as Fit[])
      .filter(({ awayM }) => awayM < MAX_OFFSET_M)
      .sort((one, other) => Math.round(one.awayM - other.awayM));
  if (given) return nearest([given])[0];
  const zones = [0, -1, 1].map((eastward) => utmGrid(origin, eastward));
  const [usual] = nearest([gridOf(DEGREES), ...zones, ...Object.keys(NATIONAL_GRIDS).map(gridOf)]);
  if (usual && usual.awayM < ON_SITE_M) return usual;
  const [other] = nearest(gridsAt(origin).reverse());
  return other && other.awayM < ON_SITE_M ? other : usual;
}
