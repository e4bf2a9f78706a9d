import L from 'leaflet';
import { toPosition } from '$model/geometry/frame';
import { along, boxOf, middleOf, type MultiPolygon, type Point, sizeOf } from '$model/geometry/geometry';
import type { Site } from '$model/site/site';
import { type Underlay, underlaySchema } from '$model/site/surroundings';
import type { OpenMap } from '../../state/base-maps.svelte';
import { themeColours } from '../../ui/theme';
import { Painter } from './painter';

const WIDTH_PX = 1600;
const SHARPNESS = 2;
/** A plan's round scale and its margins show up to about this many times the site's own size. */
const AROUND = 4;

/** The base maps around a site as one image in light colours, to lay under its plan. */
export async function snapshotOf(maps: readonly OpenMap[], site: Site, zone: MultiPolygon): Promise<Underlay> {
  const points = [...site.masts, ...site.places].map(({ eastM, northM }): Point => [eastM, northM]);
  const box = boxOf([
    [0, 0],
    ...points,
    ...zone.flat(2),
    ...[...site.buildings, ...site.fences].flatMap(({ outlineM }) => outlineM),
  ]);
  const [middle, widthM] = [middleOf(box), AROUND * Math.max(10, sizeOf(box))];
  const pixelAt = (point: Point, zoom: number): L.Point => {
    const { latitude, longitude } = toPosition(site, point);
    return L.CRS.EPSG3857.latLngToPoint(L.latLng(latitude, longitude), zoom);
  };
  const metreAt = (bearing: number, zoom: number): number =>
    pixelAt(middle, zoom).distanceTo(pixelAt(along(middle, bearing, 1), zoom));
  const zoom = Math.log2(WIDTH_PX / widthM / metreAt(90, 0));
  const size = L.point(WIDTH_PX, 0.8 * WIDTH_PX);

  const canvas = Object.assign(document.createElement('canvas'), {
    width: SHARPNESS * size.x,
    height: SHARPNESS * size.y,
    hidden: true,
  });
  canvas.dataset.theme = 'light';
  document.body.append(canvas);
  const context = canvas.getContext('2d')!;
  context.scale(SHARPNESS, SHARPNESS);
  const surface = { context, size, zoom, corner: pixelAt(middle, zoom).subtract(size.divideBy(2)) };
  let failure: unknown;
  const painter = new Painter((error) => (failure ??= error));
  let labels;
  do {
    context.fillStyle = '#ffffff';
    context.fillRect(0, 0, size.x, size.y);
    labels = painter.paint(surface, maps, themeColours(canvas));
  } while (await painter.arrived());
  canvas.remove();
  if (failure) throw failure;

  Object.assign(context, { font: '8px Inter', fillStyle: '#56606e', textAlign: 'center' });
  for (const { at, text } of labels) {
    const { x, y } = L.CRS.EPSG3857.latLngToPoint(at, zoom).subtract(surface.corner);
    context.fillText(text, x, y);
  }
  const attribution = maps
    .map(({ info }) => info.attribution)
    .filter(Boolean)
    .join(' · ')
    .slice(0, 200);
  const [eastM, northM] = middle;
  return underlaySchema.parse({
    name: 'Base map',
    image: canvas.toDataURL('image/jpeg', 0.85),
    eastM,
    northM,
    widthM,
    heightM: size.y / metreAt(0, zoom),
    opacity: 1,
    attribution,
  });
}
