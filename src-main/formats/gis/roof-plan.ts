import { PNG } from 'pngjs';
import { toPoint, toPosition } from '../../model/geometry/frame';
import { boxOf, edgesOf, insideRing, middleOf, type Point, ringAreaM2, sizeOf } from '../../model/geometry/geometry';
import { InputError, quoted } from '../../model/input/errors';
import { validate } from '../../model/input/validate';
import { figures, listed } from '../../model/quantities/format';
import { MAX_OFFSET_M } from '../../model/site/fields';
import { type Underlay, underlaySchema } from '../../model/site/surroundings';
import { decodeText } from '../text';
import type { NamedFile } from '../zip';
import { readStrokes, type Stroke } from './dxf-lines';
import type { Found, Setting } from './found';
import type { Grid } from './grid';
import { bestFit } from './likely-grids';
import { gridBeside } from './shapefile';

const BUILDING_LAYER = /build|bldg|roof|parapet|outline|dach|geb|bati|toit|edific|gebouw|budov/i;
const OTHER_LAYER = /zone|circle|fence|place|frame|border|bound|parcel|plot|grid|title|dim|road|tree|zaun|flur/i;
const SMALLEST_BUILDING_M2 = 4;
/** A drawing this near to its own zero is in the site's frame. One with no unit that is larger than that is in millimetres. */
const LOCAL_M = 1000;
const LARGEST_PLAN_M = 2000;
const PICTURE_PIXELS = 2400;

/** The way from the drawing's units to site metres. */
function placing(
  file: NamedFile,
  strokes: readonly Stroke[],
  stated: number | undefined,
  setting: Setting,
): { toSite(point: Point): Point; scale: number } {
  const { origin, others, warnings } = setting;
  const box = boxOf(strokes.flatMap(({ points }) => points));
  const middle = middleOf(box);
  const given = setting.grid ?? gridBeside(file, others);
  const fitOf = (grid: Grid): { grid: Grid; awayM: number } => ({
    grid,
    awayM: Math.hypot(...toPoint(origin, grid.toPosition(middle))),
  });
  const isFar = Math.hypot(...middle) > Math.max(20 * LOCAL_M, 10 * sizeOf(box));
  const grid = given ?? (isFar ? bestFit(origin, fitOf)?.grid : undefined);
  if (grid) {
    if (!given)
      warnings.push(`It names no coordinate system, and is read as ${grid.code}, which puts it on this site.`);
    return { toSite: (point) => toPoint(origin, grid.toPosition(point)), scale: grid.isInFeet ? 0.3048 : 1 };
  }
  const scale = stated ?? (sizeOf(box) > LARGEST_PLAN_M ? 0.001 : 1);
  const isLocal = scale * Math.hypot(...middle) < LOCAL_M;
  const [east, north] = isLocal ? [0, 0] : middle;
  const unit = stated ? '' : ` It names no unit, and is read in ${scale === 1 ? 'metres' : 'millimetres'}.`;
  warnings.push(
    `Its ${isLocal ? 'zero' : 'middle'} is put at the site's origin, with its Y to the north; it is ${figures(scale * sizeOf(box), 3)} m across.${unit} Check that against the map.`,
  );
  return { toSite: ([x, y]) => [scale * (x - east), scale * (y - north)], scale };
}

const MOST_OUTLINES = 5000;

/** The closed outlines on layers that are named for buildings, and the outermost of those that may be buildings too. */
function outlinesAmong(strokes: readonly Stroke[]): Stroke[] {
  const area = ({ points }: Stroke): number => Math.abs(ringAreaM2(points));
  const closed = strokes.filter((stroke) => stroke.isClosed && area(stroke) >= SMALLEST_BUILDING_M2);
  const named = closed.filter(({ layer }) => BUILDING_LAYER.test(layer));
  const holds = ({ points }: Stroke, inner: Stroke): boolean =>
    inner.points.every((point) => insideRing(point, points));
  const others = closed.filter(
    (stroke) =>
      !BUILDING_LAYER.test(stroke.layer) &&
      !OTHER_LAYER.test(stroke.layer) &&
      !named.some((inner) => holds(stroke, inner)),
  );
  if (named.length + others.length > MOST_OUTLINES)
    throw new InputError(`it has over ${MOST_OUTLINES} closed outlines, the limit: save only the layers near the site`);
  const kept: Stroke[] = [];
  // What is drawn on a roof is no building, unless it has a height of its own.
  for (const stroke of [...named, ...others].sort((a, b) => area(b) - area(a))) {
    if (stroke.thickness || stroke.elevation || !kept.some((outer) => holds(outer, stroke))) kept.push(stroke);
  }
  return kept;
}

function pictureOf(name: string, strokes: readonly Stroke[]): Underlay {
  const box = boxOf(strokes.flatMap(({ points }) => points));
  const pixelM = Math.max(0.01, sizeOf(box) / PICTURE_PIXELS);
  const [width, height] = [box.maxX - box.minX, box.maxY - box.minY].map(
    (metres) => Math.ceil(metres / pixelM) + 4,
  ) as Point;
  const [eastM, northM] = middleOf(box);
  const picture = new PNG({ width, height });
  picture.data.fill(255);
  for (const { points, isClosed } of strokes) {
    const pixels = points.map(([x, y]): Point => [
      (x - eastM) / pixelM + width / 2,
      (northM - y) / pixelM + height / 2,
    ]);
    for (const [[x1, y1], [x2, y2]] of edgesOf(pixels).slice(0, isClosed ? undefined : -1)) {
      const steps = Math.ceil(Math.hypot(x2 - x1, y2 - y1)) || 1;
      for (let i = 0; i <= steps; i++) {
        const corner =
          Math.round(y1 + ((y2 - y1) * i) / steps - 1) * width + Math.round(x1 + ((x2 - x1) * i) / steps - 1);
        for (const at of [corner, corner + 1, corner + width, corner + width + 1])
          picture.data.writeUInt32BE(0x28_28_28_ff, 4 * at);
      }
    }
  }
  const image = `data:image/png;base64,${PNG.sync.write(picture, { colorType: 0, filterType: 0 }).toString('base64')}`;
  return validate(underlaySchema, {
    name: name.slice(-200),
    image,
    eastM,
    northM,
    widthM: width * pixelM,
    heightM: height * pixelM,
  });
}

/** A DXF drawing's building outlines, and a picture of all of it if it holds more than those. */
export function readRoofPlan(file: NamedFile, setting: Setting): { features: Found[]; underlays: Underlay[] } {
  const { strokes: drawn, metresPerUnit, lostBlocks } = readStrokes(decodeText(file.bytes).text);
  if (lostBlocks.length > 0)
    setting.warnings.push(
      `Left out blocks that are not in the file, or are nested too deep: ${listed(lostBlocks.map(quoted))}.`,
    );
  const { toSite, scale } = placing(file, drawn, metresPerUnit, setting);
  const strokes = drawn.map((stroke) => ({ ...stroke, points: stroke.points.map(toSite) }));
  if (!strokes.every(({ points }) => points.every((point) => Math.hypot(...point) < MAX_OFFSET_M)))
    throw new InputError('some of it is over 50 km from the site');
  const outlines = outlinesAmong(strokes);
  const features = outlines.map(({ points, thickness = 0, elevation = 0 }): Found => ({
    kind: 'outline',
    coordinates: points
      .map((point) => toPosition(setting.origin, point))
      .map(({ longitude, latitude }) => [longitude, latitude]),
    // A level may be above the sea, so it is only offered.
    properties:
      thickness > 0 && elevation === 0
        ? { height: scale * thickness }
        : { 'drawn height': scale * (elevation + thickness) },
  }));
  return { features, underlays: outlines.length < strokes.length ? [pictureOf(file.name, strokes)] : [] };
}
