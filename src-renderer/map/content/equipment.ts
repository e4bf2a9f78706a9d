import { distanceM, type Point } from '$model/geometry';
import { type Antenna, centreOf, type Mast } from '$model/site';
import { pathOf } from '$model/wires';
import { moveMast, toCentimetres } from '../../state/actions';
import { locate } from '../../state/parts';
import { type Content, dragging, emptyContent, type Scene } from './content';

const MAST_PX = 20;
const ANTENNA_PX = 12;

/** An HF antenna's conductor, whose ends can be dragged. */
function addWire(content: Content, scene: Scene, mast: Mast, antenna: Antenna): void {
  const path = pathOf(mast, antenna).map(([east, north]) => scene.toMap([east, north]));
  if (path.length === 0) return;
  const { editor } = scene.app;
  const isSelected = editor.selectedId === antenna.id;
  content.shapes.push({
    points: path,
    className: `map-beam ${isSelected ? 'selected' : ''}`,
    onclick: () => editor.select(antenna.id),
  });
  for (const end of isSelected && antenna.wireEndsM ? ([0, 1] as const) : []) {
    content.handles.push({
      id: `${antenna.id} ${end}`,
      at: path.at(-end)!,
      name: `End ${end + 1} of ${antenna.name}`,
      className: 'corner',
      sizePx: ANTENNA_PX,
      rank: 4,
      ondrag: dragging(scene, `Move an end of ${antenna.name}`, (site, to) => {
        const { eastM, northM } = toCentimetres([to[0] - mast.eastM, to[1] - mast.northM]);
        (locate(site, antenna.id)!.part as Antenna).wireEndsM![end].splice(0, 2, eastM, northM);
      }),
    });
  }
}

function addAntenna(content: Content, scene: Scene, mast: Mast, antenna: Antenna): void {
  const { editor, results } = scene.app;
  const foot: Point = [mast.eastM, mast.northM];
  const at = centreOf(mast, antenna).slice(0, 2) as Point;
  const selected = editor.selectedId === antenna.id;
  const onMast = distanceM(foot, at) / scene.metresPerPixel < MAST_PX / 2;
  const unknown = results.antenna(antenna.id)?.radiiM === null;
  content.shapes.push({ points: [foot, at].map(scene.toMap), className: 'map-arm' });
  addWire(content, scene, mast, antenna);
  content.handles.push({
    id: antenna.id,
    at: scene.toMap(at),
    name: antenna.name,
    // Where the two coincide, a drag takes the mast unless the antenna has been chosen.
    className: `antenna ${selected ? 'selected' : onMast ? 'inert' : ''} ${unknown ? 'unknown' : ''}`,
    sizePx: ANTENNA_PX,
    rank: selected ? 3 : 2,
    onclick: () => editor.select(antenna.id),
    ondrag: dragging(scene, `Move ${antenna.name}`, (site, to) =>
      Object.assign(locate(site, antenna.id)!.part, toCentimetres([to[0] - foot[0], to[1] - foot[1]])),
    ),
  });
  const isCrowded = mast.antennas.length > 1 && distanceM(foot, at) / scene.metresPerPixel < MAST_PX;
  if (isCrowded && !selected && !unknown) return;
  content.labels[selected || unknown ? 'unshift' : 'push']({
    at: scene.toMap(at),
    text: unknown ? `${antenna.name}: zone unknown` : antenna.name,
    className: unknown ? 'unknown' : '',
    sides: ['right', 'above', 'below'],
    gapPx: onMast ? MAST_PX / 2 + 4 : ANTENNA_PX / 2 + 4,
  });
}

/** Masts and their antennas, which can be picked and dragged. */
export function equipment(scene: Scene): Content {
  const { editor } = scene.app;
  const content = emptyContent();
  for (const mast of scene.site.masts) {
    const at = scene.toMap([mast.eastM, mast.northM]);
    content.handles.push({
      id: mast.id,
      at,
      name: mast.name,
      className: `mast ${editor.selectedId === mast.id ? 'selected' : ''}`,
      sizePx: MAST_PX,
      rank: 1,
      onclick: () => editor.select(mast.id),
      ondrag: dragging(scene, `Move ${mast.name}`, (site, to) =>
        moveMast(site, locate(site, mast.id)!.part as Mast, to),
      ),
    });
    content.labels.push({ at, text: mast.name, sides: ['left', 'below', 'above'], gapPx: MAST_PX / 2 + 4 });
  }
  for (const mast of scene.app.results.site?.masts.filter((each) => each.neighbour && !locate(scene.site, each.id)) ??
    []) {
    const at = scene.toMap([mast.eastM, mast.northM]);
    content.handles.push({
      id: mast.id,
      at,
      name: `${mast.neighbour}: ${mast.name}`,
      className: 'mast neighbour',
      sizePx: 14,
    });
  }
  for (const mast of scene.site.masts) for (const antenna of mast.antennas) addAntenna(content, scene, mast, antenna);
  return content;
}
