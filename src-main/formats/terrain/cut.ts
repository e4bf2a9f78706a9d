import { basename } from 'node:path';
import { reachOf } from '../../engine/assess';
import { compile } from '../../engine/scene/scene';
import { InputError } from '../../model/errors';
import { listed } from '../../model/format';
import { type Position, toPosition } from '../../model/frame';
import { clamp, type Point } from '../../model/geometry';
import { homeOf } from '../../model/neighbours';
import type { Site } from '../../model/site';
import { groundAmslM } from '../../model/terrain/ground';
import { MOST_SIDE, packHeights, spacingM, type Terrain, type TerrainGrid } from '../../model/terrain/terrain';
import { withFile } from '../files';
import type { Grid } from '../gis/grid';
import { openRasters } from './open';
import { isPossible, OffTerrain, type Raster } from './raster';

/** A site keeps at least the first of these about its origin, and up to the second where that takes few cells. */
const KEPT_M = { least: 250, ample: 2000 };
/** Room for the zones to grow before the file is needed again. */
const HEADROOM = 1.5;
const FINEST_M = 0.5;
const COARSEST_M = 5000;
const HALF_CELLS = MOST_SIDE / 2 - 4;
const MOST_GRIDS = 8;
const PROBE_M = 50;

/** Near a site, any projection is as good as a straight stretch and turn. */
function toCellOf(raster: Raster, origin: Position): TerrainGrid['toCell'] {
  const at = (point: Point): Point => raster.cellOf(toPosition(origin, point));
  const [middle, east, west, north, south] = (
    [
      [0, 0],
      [PROBE_M, 0],
      [-PROBE_M, 0],
      [0, PROBE_M],
      [0, -PROBE_M],
    ] as Point[]
  ).map(at) as [Point, Point, Point, Point, Point];
  return [0, 1].flatMap((axis) => [
    (east[axis]! - west[axis]!) / (2 * PROBE_M),
    (north[axis]! - south[axis]!) / (2 * PROBE_M),
    middle[axis]!,
  ]) as TerrainGrid['toCell'];
}

/** The cells within a radius, and of those every `step`th. Nothing if none of them has data. */
async function gridOf(
  raster: Raster,
  [a, b, c, d, e, f]: TerrainGrid['toCell'],
  radiusM: number,
  step: number,
): Promise<TerrainGrid | undefined> {
  const span = (middle: number, perMetre: number, count: number): Point => {
    const [half, nearest] = [clamp(Math.ceil((radiusM * perMetre) / step), 2, HALF_CELLS), Math.round(middle)];
    const first = Math.max(nearest - half * step, ((nearest % step) + step) % step);
    return [first, Math.floor((Math.min(count - 1, nearest + half * step) - first) / step) + 1];
  };
  const [[column, columns], [row, rows]] = [
    span(c, Math.hypot(a, b), raster.columns),
    span(f, Math.hypot(d, e), raster.rows),
  ];
  if (!(columns >= 2 && rows >= 2)) return undefined;
  const heights = (await raster.read({ column, row, columns, rows, step })).map((metres) =>
    isPossible(metres) ? metres : NaN,
  );
  if (heights.every(Number.isNaN)) return undefined;
  return {
    columns,
    rows,
    toCell: [a, b, c - column, d, e, f - row].map((value) => value / step) as TerrainGrid['toCell'],
    heights: packHeights(heights),
  };
}

/** One grid as fine as the data, and where that does not reach far enough, a coarser one around it. */
async function gridsOf(raster: Raster, origin: Position, neededM: number): Promise<TerrainGrid[]> {
  const toCell = toCellOf(raster, origin);
  const perMetre = Math.max(Math.hypot(toCell[0], toCell[1]), Math.hypot(toCell[3], toCell[4]));
  if (!toCell.every(Number.isFinite) || !(spacingM({ toCell }) < COARSEST_M))
    throw new OffTerrain('its coordinates do not fit the site');
  const fine = Math.max(1, Math.floor(FINEST_M * perMetre + 0.01));
  const radiusM = Math.max(neededM, Math.min(KEPT_M.ample, (HALF_CELLS * fine) / perMetre));
  const grids = [];
  for (const step of new Set([fine, Math.max(fine, Math.ceil((radiusM * perMetre) / HALF_CELLS - 1e-9))]))
    grids.push(await gridOf(raster, toCell, radiusM, step));
  return grids.filter((grid) => grid !== undefined);
}

export interface Cut {
  terrain: Terrain;
  warnings: string[];
}

/** The piece of some files that is within a radius of a position. Neighbouring tiles are joined. */
export async function cutTerrain(paths: readonly string[], origin: Position, radiusM = 0, grid?: Grid): Promise<Cut> {
  const [grids, warnings, names] = [[] as TerrainGrid[], [] as string[], new Set<string>()];
  let cause = 'it has no heights near the site';
  for (const path of paths) {
    try {
      for (const raster of await openRasters(path, origin, grid)) {
        const own = await gridsOf(raster, origin, Math.max(KEPT_M.least, radiusM)).finally(raster.close);
        if (own.length === 0) continue;
        grids.push(...own);
        names.add(basename(path));
        warnings.push(...raster.warnings.map((warning) => `${basename(path)}: ${warning}`));
      }
    } catch (error) {
      if (error instanceof OffTerrain) cause = error.message;
      else
        withFile(path, () => {
          throw error;
        });
    }
  }
  if (grids.length === 0) throw new OffTerrain(`${listed([...paths])}: ${cause}`);
  if (grids.length > MOST_GRIDS) throw new InputError('the site lies on too many terrain files: merge them into one');
  const { latitude, longitude } = origin;
  grids.sort((a, b) => spacingM(a) - spacingM(b));
  const terrain = { name: [...names].join(', ').slice(0, 200), latitude, longitude, grids };
  if (groundAmslM({ ...origin, terrain }, [0, 0]) === null)
    warnings.push(`${terrain.name}: it has no height at the site's origin.`);
  return { terrain, warnings };
}

/** The piece that a site needs: under all its parts, and as far as its zones could reach. */
export function terrainFor(site: Site, paths: readonly string[], grid?: Grid): Promise<Cut> {
  return cutTerrain(paths, site, Math.max(homeOf(site).radiusM, HEADROOM * reachOf(compile(site))), grid);
}
