import { bearingDeg, distanceM, type Point, sum } from '$model/geometry/geometry';
import { formatLength } from '$model/quantities/format';
import { snapped, TOOLS } from '../tools';
import { type Content, emptyContent, type MapScene } from './content';

/** The line that is being drawn or measured, out to the pointer, and the spot that the verdict is about. */
export function sketch(scene: MapScene): Content {
  const {
    app: { view, session },
    toMap,
  } = scene;
  const content = emptyContent();
  const dot = (id: string, point: Point, name: string, className: string, sizePx: number): void =>
    void content.handles.push({ id, at: toMap(point), name, className: `${className} inert`, sizePx, rank: 6 });
  if (view.spot && view.showVerdict) dot('spot', view.spot.point, 'The spot', 'spot', 16);
  if (view.sketch.length === 0) return content;

  const points = view.pointer ? [...view.sketch, snapped(scene, view.pointer)] : view.sketch;
  content.shapes.push({
    points: [...points, ...(TOOLS[view.tool].close ? [points[0]!] : [])].map(toMap),
    className: 'map-sketch',
  });
  view.sketch.forEach((point, i) => dot(`corner ${i}`, point, '', 'corner', 8));
  const legs = points
    .slice(1)
    .map((to, i): [Point, Point] => [points[i]!, to])
    .filter((leg) => distanceM(...leg) > 0.005);
  for (const [from, to] of legs) {
    const text = `${formatLength(distanceM(from, to), session.units)}, ${Math.round(bearingDeg(from, to))}°`;
    content.labels.push({ at: toMap([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]), text, sides: ['above', 'below'] });
  }
  if (view.tool === 'measure' && legs.length > 1) {
    const text = `Total ${formatLength(sum(legs.map((leg) => distanceM(...leg))), session.units)}`;
    content.labels.unshift({ at: toMap(points.at(-1)!), text, sides: ['right', 'left'], gapPx: 12 });
  }
  return content;
}
