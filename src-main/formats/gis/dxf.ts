import { DxfWriter, LWPolylineFlags, point2d, point3d, Units } from '@tarikjabiri/dxf';
import { toPosition } from '../../model/geometry/frame';
import { along, boxOf, distanceM, middleOf, type Point, sizeOf } from '../../model/geometry/geometry';
import { type Feature, layerOf, type Plan, polygonsOf } from './features';
import { utmGrid } from './grid';

/** AutoCAD's colour numbers. */
const COLOURS = { public: 5, occupational: 2, tenfold: 30, other: 7 };

/** Readers disagree about a DXF's encoding, so all but plain ASCII is written as a code. GDAL reads those in MTEXT only. */
function dxfText(text: string): string {
  return text
    .replace(/\p{Cc}/gu, ' ')
    .replace(
      /[^ -~]|[\\^{}]|%(?=%)/g,
      (character) => `\\U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
    );
}

/** In metres, on named layers: about the site's origin with y to true north, or in the site's UTM zone. */
export function writeDxf({ name, origin, features, notes }: Plan, coordinates: 'site' | 'utm'): string {
  const utm = coordinates === 'utm' ? utmGrid(origin) : undefined;
  const placed = (point: Point): Point => (utm ? utm.fromPosition(toPosition(origin, point)) : point);
  const outlineOf = ({ geometry }: Feature): Point[] =>
    geometry.type === 'point' ? [geometry.at] : polygonsOf(geometry).flat(2);
  const extent = boxOf([[0, 0], ...features.flatMap(outlineOf)]);
  const textHeight = Math.max(0.05, sizeOf(extent) / 100);

  const dxf = new DxfWriter();
  dxf.setUnits(Units.Meters);
  dxf.addLType('DASHED', 'Dashed', [2 * textHeight, -textHeight]);
  for (const [layer, { level }] of new Map(features.map((feature) => [layerOf(feature), feature]))) {
    dxf.addLayer(layer, COLOURS[level ?? 'other'], level === 'public' ? 'DASHED' : 'Continuous');
  }
  for (const layer of ['LABEL', 'NOTE']) dxf.addLayer(layer, COLOURS.other, 'Continuous');
  const write = (at: Point, row: number, words: string, layerName: string): unknown =>
    dxf.addMText(point3d(...placed(along(at, 180, 1.5 * textHeight * row)), 0), textHeight, dxfText(words), {
      layerName,
    });

  const rowsAt = new Map<string, number>();
  for (const feature of features) {
    const { geometry, kind } = feature;
    const options = { layerName: layerOf(feature) };
    if (geometry.type === 'area') {
      for (const ring of geometry.polygons.flat()) {
        dxf.addLWPolyline(
          ring.map((point) => ({ point: point2d(...placed(point)) })),
          { ...options, flags: LWPolylineFlags.Closed },
        );
      }
    } else if (geometry.type === 'circle') {
      // A UTM metre is not quite a true one; the circle is never drawn smaller than its radius in either.
      const radius = Math.max(
        geometry.radiusM,
        utm ? distanceM(placed(geometry.at), placed(along(geometry.at, 90, geometry.radiusM))) : 0,
      );
      dxf.addCircle(point3d(...placed(geometry.at), 0), radius, options);
    } else {
      dxf.addPoint(...placed(geometry.at), 0, options);
    }
    if (kind === 'zone' || kind === 'circle') continue;
    const at = middleOf(boxOf(outlineOf(feature)));
    rowsAt.set(at.join(), (rowsAt.get(at.join()) ?? 0) + 1);
    write(at, rowsAt.get(at.join())!, feature.name, 'LABEL');
  }
  const frame = utm
    ? `Metres, WGS 84 / UTM, ${utm.code}`
    : `Metres east and north of ${origin.latitude}, ${origin.longitude} (WGS 84)`;
  [name, frame, ...notes].forEach((line, i) => write([extent.minX, extent.minY], i + 3, line, 'NOTE'));
  return dxf.stringify();
}
