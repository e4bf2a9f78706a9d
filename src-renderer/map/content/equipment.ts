import { pathOf } from '$model/equipment/wires';
import { along, distanceM, type Point } from '$model/geometry/geometry';
import { type Antenna, antennasOf, centreOf, type Mast } from '$model/site/site';
import { toCentimetres } from '../../state/actions';
import { locate } from '../../state/parts';
import { common } from '../../state/several';
import { type Content, dragging, emptyContent, moving, type MapScene } from './content';

const MAST_PX = 20;
const ANTENNA_PX = 12;
const FAN_M_PER_PIXEL = 1;

/** An HF antenna's conductor, whose ends can be dragged. */
function addWire(content: Content, scene: MapScene, mast: Mast, antenna: Antenna): void {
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

/** Where an antenna is drawn. Those that would hide each other on a pole fan out along their beams, the highest innermost. */
function shownAt({ metresPerPixel }: MapScene, mast: Mast, antenna: Antenna): Point {
  const crowded = mast.antennas.filter(
    ({ eastM, northM }) => Math.hypot(eastM, northM) / metresPerPixel < MAST_PX / 2 + ANTENNA_PX / 2,
  );
  if (crowded.length < 2 || !crowded.includes(antenna) || metresPerPixel > FAN_M_PER_PIXEL)
    return centreOf(mast, antenna).slice(0, 2) as Point;
  const alike = crowded
    .filter(({ azimuthDeg }) => Math.abs(((azimuthDeg - antenna.azimuthDeg + 540) % 360) - 180) < 40)
    .sort((a, b) => b.heightM - a.heightM);
  return along(
    [mast.eastM, mast.northM],
    antenna.azimuthDeg,
    (MAST_PX - 2 + ANTENNA_PX * alike.indexOf(antenna)) * metresPerPixel,
  );
}

function addAntenna(content: Content, scene: MapScene, mast: Mast, antenna: Antenna): void {
  const { editor, results } = scene.app;
  const foot: Point = [mast.eastM, mast.northM];
  const at = shownAt(scene, mast, antenna);
  const selected = editor.selectedIds.includes(antenna.id);
  const status = common(antenna.transmitters.map((each) => each.status)) ?? '';
  const onMast = distanceM(foot, at) / scene.metresPerPixel < MAST_PX / 2;
  const unknown = results.antenna(antenna.id)?.radiiM === null;
  content.shapes.push({ points: [foot, at].map(scene.toMap), className: 'map-arm' });
  addWire(content, scene, mast, antenna);
  content.handles.push({
    id: antenna.id,
    at: scene.toMap(at),
    name: antenna.name,
    // Where the two coincide, a drag takes the mast unless the antenna has been chosen.
    className: `antenna ${selected ? 'selected' : onMast ? 'inert' : ''} ${unknown ? 'unknown' : status}`,
    sizePx: ANTENNA_PX,
    rank: selected ? 3 : 2,
    onclick: (picking) => editor.select(antenna.id, picking),
    ondrag: moving(scene, antenna, () => {
      const stored = antennasOf(editor.edited!).find((each) => each.antenna.id === antenna.id)!;
      return shownAt(scene, stored.mast, stored.antenna);
    }),
  });
  const isCrowded =
    mast.antennas.length > 1 && Math.hypot(antenna.eastM, antenna.northM) / scene.metresPerPixel < MAST_PX;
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
export function equipment(scene: MapScene): Content {
  const { editor } = scene.app;
  const content = emptyContent();
  for (const mast of scene.site.masts) {
    const at = scene.toMap([mast.eastM, mast.northM]);
    content.handles.push({
      id: mast.id,
      at,
      name: mast.name,
      className: `mast ${editor.selectedIds.includes(mast.id) ? 'selected' : ''}`,
      sizePx: MAST_PX,
      rank: 1,
      onclick: (picking) => editor.select(mast.id, picking),
      ondrag: moving(scene, mast, (site) => {
        const { eastM, northM } = locate(site, mast.id)!.part as Mast;
        return [eastM, northM];
      }),
    });
    const isFanned = mast.antennas.length > 1 && scene.metresPerPixel <= FAN_M_PER_PIXEL;
    content.labels.push({
      at,
      text: mast.name,
      sides: isFanned ? ['below', 'left', 'right', 'above'] : ['left', 'below', 'above'],
      gapPx: MAST_PX / 2 + (isFanned ? 16 : 4),
    });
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
