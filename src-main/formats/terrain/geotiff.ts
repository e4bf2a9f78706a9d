import { fromFile, type GeoTIFFImage } from 'geotiff';
import { toProj4 } from 'geotiff-geokeys-to-proj4';
import type { Position } from '../../model/geometry/frame';
import { boxOf, type Point } from '../../model/geometry/geometry';
import { InputError, messageOf } from '../../model/input/errors';
import { METRES_PER_FOOT } from '../../model/quantities/units';
import { type Grid, gridFrom } from '../gis/grid';
import { gridOf } from '../gis/grids';
import { likelyGrid } from '../gis/likely-grids';
import { likelyUnitM, type Raster, type Window } from './raster';
import { checkDirectory } from './tiff-directory';

type Keys = NonNullable<ReturnType<GeoTIFFImage['getGeoKeys']>>;
/** x = a × column + b × row + c, and y = d × column + e × row + f, from the corner of the first cell. */
type Placing = [number, number, number, number, number, number];

const USER_DEFINED = 32_767;
const UNSIGNED = 1;
const PIXEL_IS_POINT = 2;
const UNITS_M: Record<number, number> = { 9001: 1, 9002: METRES_PER_FOOT, 9003: METRES_PER_FOOT };
/** Cells to read at once. */
const STRIP_CELLS = 4_000_000;
const NOT_TERRAIN = 'To lay a picture under the site, save it as PNG or JPEG';

/** The library's own errors mean that the file is not as it should be. */
async function reading<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = error instanceof TypeError || /undefined/.test(messageOf(error)) ? 'it is damaged' : messageOf(error);
    throw new InputError(`it cannot be read as a GeoTIFF (${cause.slice(0, 100)})`);
  }
}

function gridIn(keys: Keys): Grid | undefined {
  const isProjected = keys.GTModelTypeGeoKey === 1 || keys.ProjectedCSTypeGeoKey !== undefined;
  const code = Number(isProjected ? keys.ProjectedCSTypeGeoKey : keys.GeographicTypeGeoKey);
  if (code > 0 && code !== USER_DEFINED) return gridOf(`EPSG:${code}`);
  if ((isProjected ? (keys.ProjCoordTransGeoKey ?? keys.ProjectionGeoKey) : keys.GTModelTypeGeoKey) === undefined)
    return undefined;
  const { proj4 } = toProj4(keys as Parameters<typeof toProj4>[0]);
  const unitM = UNITS_M[Number(keys.ProjLinearUnitsGeoKey)] ?? 1;
  const units = unitM === 1 ? '' : `+units=${keys.ProjLinearUnitsGeoKey === 9003 ? 'us-' : ''}ft`;
  return gridFrom('its own system', `${proj4.replace(/\+(axis|to_meter|units)=\S+/g, '')} ${units}`);
}

/** Stated outright, or by the code of a vertical system. */
function verticalUnitM({ VerticalUnitsGeoKey, VerticalCSTypeGeoKey }: Keys): number | undefined {
  const stated = UNITS_M[Number(VerticalUnitsGeoKey)];
  if (stated || !VerticalCSTypeGeoKey || VerticalCSTypeGeoKey === USER_DEFINED) return stated;
  const { conversionParameters, errors } = toProj4({
    GTModelTypeGeoKey: 1,
    ProjectedCSTypeGeoKey: 32_633,
    VerticalCSTypeGeoKey,
  } as unknown as Parameters<typeof toProj4>[0]);
  return Object.keys(errors).length === 0 ? conversionParameters.z : undefined;
}

async function placingOf({ fileDirectory }: GeoTIFFImage, keys: Keys): Promise<Placing> {
  const [matrix, tie, scale] = (await Promise.all(
    (['ModelTransformation', 'ModelTiepoint', 'ModelPixelScale'] as const).map((tag) => fileDirectory.loadValue(tag)),
  )) as (number[] | undefined)[];
  const stated = matrix
    ? [0, 1, 3, 4, 5, 7].map((i) => matrix[i]!)
    : tie && scale && [scale[0]!, 0, tie[3]! - tie[0]! * scale[0]!, 0, -scale[1]!, tie[4]! + tie[1]! * scale[1]!];
  if (!stated) throw new InputError(`it is a TIFF image that does not say where it lies. ${NOT_TERRAIN}`);
  const [a, b, c, d, e, f] = stated as Placing;
  const half = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0.5 : 0;
  return [a, b, c - half * (a + b), d, e, f - half * (d + e)];
}

async function readWindow(image: GeoTIFFImage, { column, row, columns, rows, step }: Window): Promise<Float32Array> {
  const heights = new Float32Array(columns * rows);
  const width = (columns - 1) * step + 1;
  const atOnce = Math.ceil(STRIP_CELLS / (width * step));
  for (let first = 0; first < rows; first += atOnce) {
    const count = Math.min(atOnce, rows - first);
    const top = row + first * step;
    const [cells] = await image.readRasters({
      window: [column, top, column + width, top + (count - 1) * step + 1],
      samples: [0],
    });
    for (let i = 0; i < count * columns; i++)
      heights[first * columns + i] = cells![step * (Math.floor(i / columns) * width + (i % columns))]!;
  }
  return heights;
}

async function rasterOf(image: GeoTIFFImage, origin: Position, stated: Grid | undefined): Promise<Raster> {
  if (!(image.getWidth() > 0)) throw new Error('it holds no image');
  if (image.getSamplesPerPixel() > 2 || image.getBitsPerSample() <= 8)
    throw new InputError(`it is a TIFF picture, not heights. ${NOT_TERRAIN}`);
  const keys = image.getGeoKeys() ?? {};
  const [a, b, c, d, e, f] = await placingOf(image, keys);
  const [columns, rows, warnings] = [image.getWidth(), image.getHeight(), [] as string[]];
  const corners = [0, columns].flatMap((i) => [0, rows].map((j): Point => [a * i + b * j + c, d * i + e * j + f]));
  const grid = stated ?? gridIn(keys) ?? likelyGrid(origin, boxOf(corners), warnings);
  const { SCALE = 1, OFFSET = 0, UNITTYPE = '' } = (await image.getGDALMetadata(0)) ?? {};
  const namedM = /^(us.survey.)?f(oo|ee)?t/i.test(String(UNITTYPE))
    ? METRES_PER_FOOT
    : /^m(et|$)/i.test(String(UNITTYPE))
      ? 1
      : undefined;
  const unitM = namedM ?? verticalUnitM(keys) ?? likelyUnitM(grid, warnings);
  const given = image.getGDALNoData();
  // The library fills a tile that the file leaves out with this value, or with 0 if that is NaN or not given.
  const none =
    given === null || Number.isNaN(given)
      ? image.getSampleFormat() === UNSIGNED
        ? 2 ** 16 - 1
        : -(2 ** 15)
      : Math.fround(given);
  image.getGDALNoData = () => none;
  return {
    columns,
    rows,
    cellOf(position) {
      const [x, y] = grid.fromPosition(position);
      const area = a * e - b * d;
      return [(e * (x - c) - b * (y - f)) / area - 0.5, (a * (y - f) - d * (x - c)) / area - 0.5];
    },
    read: async (window) =>
      (await reading(() => readWindow(image, window))).map((value) =>
        value === none ? NaN : (value * Number(SCALE) + Number(OFFSET)) * unitM,
      ),
    warnings,
  };
}

export async function openGeoTiff(path: string, origin: Position, stated: Grid | undefined): Promise<Raster> {
  const file = await reading(async () => (checkDirectory(path), fromFile(path)));
  try {
    return {
      ...(await reading(async () => rasterOf(await file.getImage(), origin, stated))),
      close: () => file.close(),
    };
  } catch (error) {
    await file.close();
    throw error;
  }
}
