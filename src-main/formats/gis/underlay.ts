import { type Position, toPoint } from '../../model/geometry/frame';
import { bearingDeg, clamp, type Point, wrapDeg } from '../../model/geometry/geometry';
import { InputError, within } from '../../model/input/errors';
import { validate } from '../../model/input/validate';
import { parseNumber } from '../../model/quantities/numbers';
import { type Underlay, underlaySchema } from '../../model/site/surroundings';
import { measured, refuseCutShort } from '../images';
import { decodeText } from '../text';
import type { NamedFile } from '../zip';
import { DEGREES, type Grid } from './grid';
import { bestFit } from './likely-grids';

/** An image with no world file starts this wide, until a known length on it is marked. */
const UNSCALED_WIDTH_M = 40;
const MOST_SKEW_DEG = 1;

type Placement = Pick<Underlay, 'eastM' | 'northM' | 'widthM' | 'heightM' | 'rotationDeg'>;

/** A world file names no coordinate system, so each likely one is tried, and that which puts the image on the site wins. */
function placeByWorldFile(
  text: string,
  width: number,
  height: number,
  origin: Position,
  given: Grid | undefined,
): { placement: Placement; code: string } {
  const numbers = text
    .trim()
    .split(/\s+/)
    .map((word) => parseNumber(word.replace(',', '.')));
  if (numbers.length !== 6) throw new InputError(`a world file has six numbers, and this has ${numbers.length}`);
  const [a, d, b, e, c, f] = numbers as [number, number, number, number, number, number];
  const fitOf = (grid: Grid): { code: string; placement: Placement; awayM: number; skewDeg: number } | [] => {
    const { code } = grid;
    const [x, y] = grid.fromPosition(origin);
    const determinant = a * e - b * d;
    // The image is laid flat about the pixel nearest to the site, which is where it must be right.
    const column = clamp((e * (x - c) - b * (y - f)) / determinant, 0, width);
    const row = clamp((a * (y - f) - d * (x - c)) / determinant, 0, height);
    if (!Number.isFinite(column + row) || (code === DEGREES && Math.hypot(a, d) > 0.1)) return [];
    const at = (i: number, j: number): Point =>
      toPoint(origin, grid.toPosition([a * i + b * j + c, d * i + e * j + f]));
    const anchor = at(column, row);
    const [right, down] = [at(column + 1, row), at(column, row + 1)].map((point): Point => [
      point[0] - anchor[0],
      point[1] - anchor[1],
    ]) as [Point, Point];
    const centre = (axis: 0 | 1): number =>
      anchor[axis] + ((width - 1) / 2 - column) * right[axis] + ((height - 1) / 2 - row) * down[axis];
    const rotationDeg = bearingDeg(down, [0, 0]);
    const placement = {
      eastM: centre(0),
      northM: centre(1),
      widthM: width * Math.hypot(...right),
      heightM: height * Math.hypot(...down),
      rotationDeg,
    };
    return {
      code,
      placement,
      awayM: Math.hypot(...anchor),
      skewDeg: Math.abs(wrapDeg(bearingDeg([0, 0], right) - rotationDeg) - 90),
    };
  };
  const best = bestFit(origin, fitOf, given);
  if (!best) throw new InputError('in no known coordinate system does it put the image within 50 km of the site');
  if (best.skewDeg > MOST_SKEW_DEG)
    throw new InputError('it shears or mirrors the image; place the image by hand instead');
  return best;
}

export function readUnderlay(
  image: NamedFile,
  worldFile: NamedFile | undefined,
  origin: Position,
  grid?: Grid,
): { underlay: Underlay; warnings: string[] } {
  const { width, height, type } = within(image.name, () => measured(image.bytes));
  within(image.name, () => refuseCutShort(image.bytes));
  const placed =
    worldFile &&
    within(worldFile.name, () => placeByWorldFile(decodeText(worldFile.bytes).text, width, height, origin, grid));
  const underlay = within(image.name, () =>
    validate(underlaySchema, {
      name: image.name.slice(-200),
      image: `data:image/${type};base64,${Buffer.from(image.bytes).toString('base64')}`,
      ...(placed?.placement ?? { widthM: UNSCALED_WIDTH_M, heightM: (UNSCALED_WIDTH_M * height) / width }),
    }),
  );
  const warning = placed
    ? `${worldFile.name} names no coordinate system, and is read as ${placed.code}, which puts it on this site.`
    : `${image.name} has no scale yet. Measure a known length on it to set one.`;
  return { underlay, warnings: placed && grid ? [] : [warning] };
}
