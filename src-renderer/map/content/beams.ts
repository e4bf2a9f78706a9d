import { isDirectional } from '$model/equipment/equipment';
import { along, bearingDeg, type Point } from '$model/geometry/geometry';
import { antennasOf, centreOf } from '$model/site/site';
import { locate } from '../../state/parts';
import { type Content, dragging, emptyContent, type MapScene } from './content';

const ARROW_PX = 40;
const SELECTED_ARROW_PX = 72;
const HEAD_PX = 9;

/** An arrow along each aimed antenna's beam. Dragging its head turns the antenna. */
export function beams(scene: MapScene): Content {
  const { app, site, toMap, metresPerPixel } = scene;
  const content = emptyContent();
  for (const { mast, antenna } of antennasOf(site)) {
    if (!isDirectional(antenna.type) && antenna.patterns.length === 0) continue;
    const { id, name, azimuthDeg } = antenna;
    const selected = id === app.editor.selectedId;
    const centre = centreOf(mast, antenna).slice(0, 2) as Point;
    const tip = along(centre, azimuthDeg, (selected ? SELECTED_ARROW_PX : ARROW_PX) * metresPerPixel);
    const barb = (side: number): Point => along(tip, azimuthDeg + 180 + 25 * side, HEAD_PX * metresPerPixel);
    content.shapes.push({
      points: [centre, tip, barb(1), tip, barb(-1)].map(toMap),
      className: `map-beam ${selected ? 'selected' : ''}`,
    });
    content.handles.push({
      id,
      at: toMap(tip),
      name: `Turn ${name}`,
      className: `grip ${selected ? 'active' : ''}`,
      sizePx: 20,
      rank: selected ? 4 : 0,
      onclick: (picking) => app.editor.select(id, picking),
      ondrag: dragging(scene, `Turn ${name}`, (draft, to) =>
        Object.assign(locate(draft, id)!.part, { azimuthDeg: Math.round(bearingDeg(centre, to)) % 360 }),
      ),
    });
  }
  return content;
}
