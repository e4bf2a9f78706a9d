import { along, boxOf, type Point } from '$model/geometry/geometry';
import { round } from '$model/quantities/numbers';
import { formatStretch } from '$model/results/climb';
import { LEVEL_IDS, LEVELS } from '$model/results/levels';
import { signPlace, signStyle } from '$model/results/signs';
import { type Content, dragging, emptyContent, type MapScene } from './content';

/** Signs on a mast would all lie on one point, so they are fanned out around it. */
const FAN_PX = 34;

/** Each mast's bands of its highest level, the work zones on roofs, and the signs, which can be dragged. */
export function maintenance(scene: MapScene): Content {
  const { app, site, toMap, metresPerPixel } = scene;
  const { results, session, view, editor } = app;
  const content = emptyContent();
  const { masts = [], signs = [] } = results.maintenance.value ?? {};
  for (const { mastId, bands } of results.maintenance.stale ? [] : masts) {
    const mast = site.masts.find(({ id }) => id === mastId);
    const level = LEVEL_IDS.findLast((id) => bands.some((band) => band.level === id));
    if (!mast || !level || !(view.layers.signs || mastId === editor.selectedId || masts.length <= 2)) continue;
    const over = bands.filter((band) => LEVELS[band.level].exposureClass === LEVELS[level].exposureClass);
    const stretch = formatStretch({ fromM: over[0]!.fromM, toM: over.at(-1)!.toM }, session.units);
    content.labels.push({
      at: toMap([mast.eastM, mast.northM]),
      text: `${LEVELS[level].signalWord} on the mast, ${stretch}`,
      className: `level-${level}`,
      sides: ['below', 'above'],
      gapPx: 14,
    });
  }
  for (const { id, name, outlineM } of site.roofZones) {
    content.shapes.push({
      points: [[outlineM.map(toMap)]],
      className: 'map-work-zone',
      onclick: () => view.tool === 'select' && editor.select(id),
    });
    const { minX, maxY } = boxOf(outlineM);
    content.labels.push({ at: toMap([minX, maxY]), text: name, className: 'quiet', sides: ['above'] });
  }
  (view.layers.signs ? signs : []).forEach((sign, i) => {
    const moved = site.signPositions[sign.key];
    const [east, north, upM] = moved ?? sign.at;
    const isFanned = !moved && (sign.post === 'foot' || sign.post === 'band');
    const at = toMap(isFanned ? along([east, north], 150 + 47 * i, FAN_PX * metresPerPixel) : [east, north]);
    const move = (draft: typeof site, to: Point): unknown =>
      (draft.signPositions[sign.key] = [round(to[0], 2), round(to[1], 2), upM]);
    const name = `S${i + 1} ${signStyle(sign.level).signalWord}: ${signPlace(sign, session.units)}`;
    content.handles.push({
      id: sign.key,
      at,
      name,
      className: `sign level-${sign.level}`,
      sizePx: 18,
      rank: 4,
      ondrag: dragging(scene, `Move sign S${i + 1}`, move),
    });
    content.labels.push({ at, text: `S${i + 1}`, className: 'quiet', sides: ['right', 'left', 'below'], gapPx: 6 });
  });
  return content;
}
