import { contours } from 'd3-contour';
import L from 'leaflet';
import { clamp, type Point } from '$model/geometry/geometry';
import { LENGTH_UNITS } from '$model/quantities/format';
import { niceStep, stepsBetween } from '$model/quantities/numbers';
import type { UnitSystem } from '$model/quantities/units';
import { type Ground, groundOf } from '$model/terrain/ground';
import type { AppState } from '../../state/app';
import { themeColours } from '../../ui/theme';
import type { MapScene } from '../content/content';
import { CanvasLayer } from './canvas';

const CELL_PX = 8;
const LINES = 24;
const LEAST_STEP = 0.25;
const LABELLED_EVERY = 5;

interface Samples {
  columns: number;
  rows: number;
  heights: number[];
  isKnown: boolean[];
}

/** Lit from the north-west, as maps are. Ground with no data is striped instead. */
function shade(context: CanvasRenderingContext2D, { columns, rows, heights, isKnown }: Samples, cellM: number): void {
  const image = new ImageData(columns, rows);
  heights.forEach((heightM, i) => {
    const slope =
      ((heights[i + columns + 1] ?? heightM) - (heights[i - columns - 1] ?? heightM)) / (2 * Math.SQRT2 * cellM);
    const isStripe = ((i % columns) + Math.floor(i / columns)) % 4 === 0;
    const light = slope > 0 ? 255 : 0;
    image.data.set(
      isKnown[i] ? [light, light, light, clamp(70 * Math.abs(slope), 0, 55)] : [190, 130, 20, isStripe ? 70 : 10],
      4 * i,
    );
  });
  const canvas = Object.assign(document.createElement('canvas'), { width: columns, height: rows });
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  context.drawImage(canvas, 0, 0, columns * CELL_PX, rows * CELL_PX);
}

function drawContours(
  context: CanvasRenderingContext2D,
  { columns, rows, heights, isKnown }: Samples,
  { datumM }: Ground,
  units: UnitSystem,
): void {
  const { unit, metres } = LENGTH_UNITS[units];
  const levels = heights.map((heightM) => (heightM + datumM) / metres);
  const [low, high] = [levels.reduce((a, b) => Math.min(a, b)), levels.reduce((a, b) => Math.max(a, b))];
  const step = niceStep(Math.max(LEAST_STEP, (high - low) / LINES) * 2);
  const colour = themeColours();
  Object.assign(context, {
    font: '10px Inter, sans-serif',
    textAlign: 'center',
    textBaseline: 'middle',
    fillStyle: colour('contour-ink'),
  });
  const isDrawn = ([x, y]: number[]): boolean =>
    x! > 1 && y! > 1 && x! < columns - 1 && y! < rows - 1 && isKnown[Math.floor(y!) * columns + Math.floor(x!)]!;
  for (const { value, coordinates } of contours()
    .size([columns, rows])
    .thresholds(stepsBetween(low, high, step))(levels)) {
    const isLabelled = Math.round(value / step) % LABELLED_EVERY === 0 || high - low < 2 * LABELLED_EVERY * step;
    const points = coordinates.flat();
    context.beginPath();
    for (const ring of points)
      ring.forEach((at, i) =>
        context[i > 0 && isDrawn(at) && isDrawn(ring[i - 1]!) ? 'lineTo' : 'moveTo'](
          at[0]! * CELL_PX,
          at[1]! * CELL_PX,
        ),
      );
    Object.assign(context, {
      strokeStyle: colour('contour'),
      lineWidth: isLabelled ? 1.2 : 0.6,
    }).stroke();
    // Along a line from the middle of the view to its upper right, where no panel covers it.
    const off = ([x, y]: number[]): number => Math.abs(x! / columns + y! / rows - 1) + (x! < columns / 2 ? 0.3 : 0);
    const [at] = isLabelled
      ? points
          .flat()
          .filter(isDrawn)
          .sort((a, b) => off(a) - off(b))
      : [];
    if (!at) continue;
    const label = [`${value} ${unit}`, at[0]! * CELL_PX, at[1]! * CELL_PX] as const;
    Object.assign(context, { strokeStyle: colour('land'), lineWidth: 3 }).strokeText(...label);
    context.fillText(...label);
  }
}

/** Shades the open site's ground, and draws its contours. */
export function showTerrain(map: L.Map, { session }: AppState, sceneOf: () => MapScene | undefined): void {
  const ground = $derived.by(() => {
    const scene = sceneOf();
    return scene && groundOf(scene.site);
  });
  const layer = new CanvasLayer(map, 'terrain', ({ context, size, corner, zoom }) => {
    const scene = sceneOf();
    if (!scene || !ground) return false;
    const [columns, rows] = [size.x, size.y].map((side) => Math.ceil(side / CELL_PX)) as Point;
    const inSite = (column: number, row: number): Point =>
      scene.toSite(map.unproject(corner.add(L.point(column + 0.5, row + 0.5).multiplyBy(CELL_PX)), zoom));
    const points = Array.from({ length: rows }, (_, row) => {
      const [from, to] = [inSite(0, row), inSite(columns, row)];
      return Array.from({ length: columns }, (_, i): Point => [
        from[0] + ((to[0] - from[0]) * i) / columns,
        from[1] + ((to[1] - from[1]) * i) / columns,
      ]);
    }).flat();
    const samples = {
      columns,
      rows,
      heights: points.map((at) => ground.at(...at)),
      isKnown: points.map((at) => !ground.hasGap(...at)),
    };
    shade(context, samples, CELL_PX * scene.metresPerPixel);
    drawContours(context, samples, ground, session.units);
    return true;
  });
  $effect(() => {
    void [ground, session.units, session.dark];
    layer.redraw();
  });
}
