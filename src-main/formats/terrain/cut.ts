import { basename } from 'node:path';
import { compile } from '../../engine/scene/scene';
import { reachOf } from '../../engine/verdict/assess';
import { type Position, toPosition } from '../../model/geometry/frame';
import { clamp, distanceM, type Point } from '../../model/geometry/geometry';
import { InputError } from '../../model/input/errors';
import { listed } from '../../model/quantities/format';
import { homeOf } from '../../model/site/neighbours';
import type { Site } from '../../model/site/site';
import { groundAmslM } from '../../model/terrain/ground';
import {
  MOST_GRIDS,
  MOST_SIDE,
  packHeights,
  spacingM,
  type Terrain,
  type TerrainGrid,
} from '../../model/terrain/terrain';
import { withFile } from '../files';
import type { Grid } from '../gis/grid';
import { joined } from './mosaic';
import { openRasters } from './open';
import { isPossible, OffTerrain, type Raster } from './raster';

/** A site keeps at least the first of these about its origin, and up to the second where that takes few cells. */
const KEPT_M = { least: 250, ample: 2000 };
/** Room for the zones to grow before the file is needed again. */
const HEADROOM = 1.5;
const FINEST_M = 0.5;
const COARSEST_M = 5000;
const HALF_CELLS = MOST_SIDE / 2 - 4;
/** A mast further than this many cells from the middle of any fine grid gets one of its own. */
const OFF_MIDDLE = 80;
/** Ground does not drop to exactly 0 by so much in one cell, and so many times the cell's side. */
const SHEER = { leastM: 10, slope: 3 };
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

/** Whether a file's zeros are the fill that a tool left outside its data. */
function isZeroFilled(heights: Float32Array, columns: number, apartM: number): boolean {
  const sheerM = Math.max(SHEER.leastM, SHEER.slope * apartM);
  const isSheer = (one: number, other = NaN): boolean => (one === 0 || other === 0) && Math.abs(one - other) > sheerM;
  return heights.some(
    (metres, i) => ((i + 1) % columns > 0 && isSheer(metres, heights[i + 1])) || isSheer(metres, heights[i + columns]),
  );
}

/** The cells within a radius of a point, and of those every `step`th. Nothing if none of them has data. */
async function gridOf(
  raster: Raster,
  [a, b, c, d, e, f]: TerrainGrid['toCell'],
  [east, north]: Point,
  radiusM: number,
  step: number,
  warnings: Set<string>,
): Promise<TerrainGrid | undefined> {
  const span = (middle: number, perMetre: number, count: number): Point => {
    const [half, nearest] = [clamp(Math.ceil((radiusM * perMetre) / step), 2, HALF_CELLS), Math.round(middle)];
    const first = Math.max(nearest - half * step, ((nearest % step) + step) % step);
    return [first, Math.floor((Math.min(count - 1, nearest + half * step) - first) / step) + 1];
  };
  const [[column, columns], [row, rows]] = [
    span(a * east + b * north + c, Math.hypot(a, b), raster.columns),
    span(d * east + e * north + f, Math.hypot(d, e), raster.rows),
  ];
  if (!(columns >= 2 && rows >= 2)) return undefined;
  const heights = (await raster.read({ column, row, columns, rows, step })).map((metres) =>
    isPossible(metres) ? metres : NaN,
  );
  if (isZeroFilled(heights, columns, step / Math.hypot(a, b))) {
    heights.forEach((metres, i) => (heights[i] = metres || NaN));
    warnings.add('The terrain drops sheer to exactly 0 m in places. Those are taken as having no data.');
  }
  if (heights.every(Number.isNaN)) return undefined;
  return {
    columns,
    rows,
    toCell: [a, b, c - column, d, e, f - row].map((value) => value / step) as TerrainGrid['toCell'],
    heights: packHeights(heights),
  };
}

/** Grids as fine as the data about the origin and the masts, and where they do not reach far enough, a coarser one. */
async function gridsOf(
  raster: Raster,
  origin: Position,
  neededM: number,
  feet: readonly Point[],
  warnings: Set<string>,
): Promise<TerrainGrid[]> {
  const toCell = toCellOf(raster, origin);
  const perMetre = Math.max(Math.hypot(toCell[0], toCell[1]), Math.hypot(toCell[3], toCell[4]));
  if (!toCell.every(Number.isFinite)) throw new OffTerrain('its coordinates do not fit the site');
  if (!(spacingM({ toCell }) < COARSEST_M))
    throw new OffTerrain(
      `its heights are ${COARSEST_M / 1000} km or more apart: it is too coarse, or its coordinates do not fit the site`,
    );
  const fine = Math.max(1, Math.floor(FINEST_M * perMetre + 0.01));
  const radiusM = Math.max(neededM, Math.min(KEPT_M.ample, (HALF_CELLS * fine) / perMetre));
  const coarse = Math.max(fine, Math.ceil((radiusM * perMetre) / HALF_CELLS - 1e-9));
  const middles: Point[] = [[0, 0]];
  for (const foot of coarse > fine ? feet : [])
    if (middles.every((middle) => (distanceM(middle, foot) * perMetre) / fine > OFF_MIDDLE)) middles.push(foot);
  const grids = [];
  for (const middle of middles) grids.push(await gridOf(raster, toCell, middle, radiusM, fine, warnings));
  if (coarse > fine) grids.push(await gridOf(raster, toCell, [0, 0], radiusM, coarse, warnings));
  return grids.filter((grid) => grid !== undefined);
}

export interface Cut {
  terrain: Terrain;
  warnings: string[];
}

/** The piece of some files that is within a radius of a position. Neighbouring tiles are joined. */
export async function cutTerrain(
  paths: readonly string[],
  origin: Position,
  radiusM = 0,
  { grid, feet = [] }: { grid?: Grid; feet?: readonly Point[] } = {},
): Promise<Cut> {
  const [grids, rasters, warnings, names] = [[] as TerrainGrid[], [] as Raster[], new Set<string>(), [] as string[]];
  let cause = 'it has no heights near the site';
  async function reading(path: string, work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (error instanceof OffTerrain) cause = error.message;
      else
        withFile(path, () => {
          throw error;
        });
    }
  }
  try {
    for (const path of paths)
      await reading(path, async () => {
        const own = await openRasters(path, origin, grid);
        rasters.push(...own);
        names.push(basename(path));
        for (const warning of own.flatMap((raster) => raster.warnings)) warnings.add(`${basename(path)}: ${warning}`);
      });
    for (const raster of joined(rasters, origin))
      await reading(listed([...paths]), async () =>
        grids.push(...(await gridsOf(raster, origin, Math.max(KEPT_M.least, radiusM), feet, warnings))),
      );
  } finally {
    for (const raster of rasters) await raster.close?.();
  }
  if (grids.length === 0) throw new OffTerrain(`${listed([...paths])}: ${cause}`);
  if (grids.length > MOST_GRIDS)
    throw new InputError(
      'the site needs too many pieces of terrain: merge the files, or split the site where its masts are far apart',
    );
  const { latitude, longitude } = origin;
  grids.sort((a, b) => spacingM(a) - spacingM(b));
  const terrain = { name: names.join(', ').slice(0, 200), latitude, longitude, grids };
  if (groundAmslM({ ...origin, terrain }, [0, 0]) === null)
    warnings.add(`${terrain.name}: it has no height at the site's origin.`);
  return { terrain, warnings: [...warnings] };
}

/** The piece that a site needs: under all its parts, and as far as its zones could reach. */
export function terrainFor(site: Site, paths: readonly string[], grid?: Grid): Promise<Cut> {
  const feet = site.masts.map(({ eastM, northM }): Point => [eastM, northM]);
  return cutTerrain(paths, site, Math.max(homeOf(site).radiusM, HEADROOM * reachOf(compile(site))), { grid, feet });
}
