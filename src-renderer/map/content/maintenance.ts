import { along, boxOf, type Point } from '$model/geometry/geometry';
import { round } from '$model/quantities/numbers';
import type { UnitSystem } from '$model/quantities/units';
import { type Band, formatStretch } from '$model/results/climb';
import { LEVEL_IDS, LEVELS } from '$model/results/levels';
import { signPlace, signStyle } from '$model/results/signs';
import { type Content, dragging, emptyContent, type MapScene } from './content';

/** Signs on a mast would all lie on one point, so they are fanned out around it. */
const FAN_PX = 34;

const IN_DOUBT = { text: 'Unresolved input: do not climb', className: 'unknown' };

function bandsLabel(bands: readonly Band[], units: UnitSystem): typeof IN_DOUBT | undefined {
  const level = LEVEL_IDS.findLast((id) => bands.some((band) => band.level === id));
  if (!level) return undefined;
  const over = bands.filter((band) => LEVELS[band.level].exposureClass === LEVELS[level].exposureClass);
  const stretch = formatStretch({ fromM: over[0]!.fromM, toM: over.at(-1)!.toM }, units);
  return { text: `${LEVELS[level].signalWord} on the mast, ${stretch}`, className: `level-${level}` };
}

/** Each mast's doubt or its bands of the highest level, the work zones on roofs, and the signs, which can be dragged. */
export function maintenance(scene: MapScene): Content {
  const { app, site, toMap, metresPerPixel } = scene;
  const { results, session, view, editor } = app;
  const content = emptyContent();
  const { masts = [], signs = [] } = results.maintenance.value ?? {};
  for (const { mastId, bands, doubts } of results.maintenance.stale ? [] : masts) {
    const mast = site.masts.find(({ id }) => id === mastId);
    const isInDoubt = doubts.length > 0;
    const label = isInDoubt ? IN_DOUBT : bandsLabel(bands, session.units);
    if (!mast || !label || !(isInDoubt || view.layers.signs || mastId === editor.selectedId || masts.length <= 2))
      continue;
    content.labels.push({ ...label, at: toMap([mast.eastM, mast.northM]), sides: ['below', 'above'], gapPx: 14 });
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
