import { type Position, toPoint } from '../../model/geometry/frame';
import { type Box, clamp } from '../../model/geometry/geometry';
import { NATIONAL_GRIDS } from '../../model/geometry/grids';
import { InputError } from '../../model/input/errors';
import { MAX_OFFSET_M } from '../../model/site/fields';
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

/** The same for a file with this extent, which is refused if nothing fits. */
export function likelyGrid(
  origin: Position,
  { minX, minY, maxX, maxY }: Box,
  warnings: string[],
  lack = 'names no coordinate system',
): Grid {
  const fit = bestFit(origin, (grid): { grid: Grid; awayM: number } | [] => {
    const [x, y] = grid.fromPosition(origin);
    const position = Number.isFinite(x + y) && grid.toPosition([clamp(x, minX, maxX), clamp(y, minY, maxY)]);
    return position && Math.abs(position.latitude) <= 90
      ? { grid, awayM: Math.hypot(...toPoint(origin, position)) }
      : [];
  });
  if (!fit) throw new InputError(`it ${lack}, and no likely coordinate system puts it near the site`);
  if (fit.grid.code !== DEGREES)
    warnings.push(`It ${lack}, and is read as ${fit.grid.code}, which puts it on this site.`);
  return fit.grid;
}
