import {
  boxOf,
  insidePolygons,
  middleOf,
  type Point,
  type Ring,
  ringAroundCircle,
  sizeOf,
} from '$model/geometry/geometry';
import { formatLength } from '$model/quantities/format';
import { runsOf } from '$model/site/measures';
import { withNeighbours } from '$model/site/neighbours';
import type { Place } from '$model/site/surroundings';
import { toCentimetres } from '../../state/actions';
import type { Picking } from '../../state/editor.svelte';
import { locate } from '../../state/parts';
import { type Content, dragging, emptyContent, moving, type MapScene } from './content';

/** A building smaller than this on the screen has no room for its name. */
const SMALLEST_NAMED_PX = 50;

const labelPoints = new WeakMap<Ring, [Point]>();

/** A point that is on the roof whatever its shape, and south of its middle, where masts seldom stand. As a list, it is projected once. */
function labelPointOf(outline: Ring, courtyards: Ring[]): [Point] {
  if (!labelPoints.has(outline)) {
    const [box, rings] = [boxOf(outline), [outline, ...courtyards]];
    const tried = [0.2, 0.5, 0.8].flatMap((up) =>
      [0.5, 0.3, 0.7, 0.15, 0.85].map((across): Point => [
        box.minX + across * (box.maxX - box.minX),
        box.minY + up * (box.maxY - box.minY),
      ]),
    );
    labelPoints.set(outline, [tried.find((point) => insidePolygons(point, [rings])) ?? middleOf(box)]);
  }
  return labelPoints.get(outline)!;
}

/** Buildings, fences and places. Those that are over their limit, or whose assumed height could change the verdict, are marked. */
export function surroundings(scene: MapScene): Content {
  const { app, site, toMap, ringToMap, metresPerPixel } = scene;
  const { editor, results, session, view } = app;
  const content = emptyContent();
  const [over, doubted] = (JSON.parse(results.marked) as string[][]).map((ids) => new Set(ids)) as [
    Set<string>,
    Set<string>,
  ];
  const state = (id: string): string =>
    `${editor.selectedIds.includes(id) ? 'selected' : ''} ${over.has(id) ? 'over' : doubted.has(id) ? 'doubted' : ''}`;
  const select =
    (id: string) =>
    (picking: Picking): unknown =>
      view.tool === 'select' && !view.newSite && editor.select(id, picking);

  for (const { id, name, outlineM, courtyardsM = [], heightM, heightAssumed } of [...site.buildings].sort(
    (a, b) => a.heightM - b.heightM,
  )) {
    content.shapes.push({
      points: [[outlineM, ...courtyardsM].map(ringToMap)],
      className: `map-building ${state(id)}`,
      onclick: select(id),
    });
    const box = boxOf(outlineM);
    if (sizeOf(box) / metresPerPixel < SMALLEST_NAMED_PX && !over.has(id) && !doubted.has(id)) continue;
    const text = `${name}, ${formatLength(heightM, session.units, 1)}${heightAssumed ? ' assumed' : ''}`;
    content.labels.push({
      at: ringToMap(labelPointOf(outlineM, courtyardsM))[0]!,
      text,
      className: over.has(id) ? 'unknown' : 'quiet',
      sides: ['centre', 'below', 'above'],
      gapPx: 10,
    });
  }
  const own = new Set([...site.buildings, ...site.fences].map(({ id }) => id));
  const theirs = withNeighbours(site, results.neighbours.value ?? []);
  for (const { id, outlineM } of theirs.buildings)
    if (!own.has(id))
      content.shapes.push({ points: [[ringToMap(outlineM)]], className: `map-building neighbour ${state(id)}` });
  for (const { id, outlineM } of theirs.fences)
    if (!own.has(id))
      content.shapes.push({ points: [...outlineM, outlineM[0]!].map(toMap), className: 'map-fence neighbour' });

  for (const fence of site.fences) {
    const { id, name, outlineM, proposed } = fence;
    content.shapes.push({
      points: [...outlineM, outlineM[0]!].map(toMap),
      className: `map-fence ${proposed ? 'proposed' : ''} ${state(id)}`,
      onclick: select(id),
    });
    for (const run of proposed ? runsOf(fence, site.buildings) : [])
      content.shapes.push({ points: run.map(toMap), className: 'map-barrier', onclick: select(id) });
    const text = proposed ? `${name}, proposed` : name;
    content.labels.push({ at: toMap(outlineM[0]!), text, className: 'quiet', sides: ['below', 'above'] });
  }

  for (const { id, name, eastM, northM, radiusM } of site.places) {
    if (radiusM > 0) {
      const points = [[ringAroundCircle([eastM, northM], radiusM).map(toMap)]];
      content.shapes.push({ points, className: `map-building ${state(id)}`, onclick: select(id) });
    }
    const at = toMap([eastM, northM]);
    const ondrag = moving(scene, { id, name }, (draft) => {
      const stored = locate(draft, id)!.part as Place;
      return [stored.eastM, stored.northM];
    });
    content.handles.push({ id, at, name, className: `place ${state(id)}`, sizePx: 14, onclick: select(id), ondrag });
    content.labels.unshift({
      at,
      text: name,
      className: over.has(id) ? 'unknown' : 'quiet',
      sides: ['right', 'left'],
      gapPx: 8,
    });
  }
  site.spotHeights?.forEach(({ eastM, northM, heightM }, i) => {
    const at = toMap([eastM, northM]);
    const ondrag = dragging(scene, 'Move a spot height', (draft, to) =>
      Object.assign(draft.spotHeights![i]!, toCentimetres(to)),
    );
    content.handles.push({ id: `spot ${i}`, at, name: `Spot height ${i + 1}`, className: 'corner', sizePx: 9, ondrag });
    content.labels.push({
      at,
      text: formatLength(heightM, session.units, 1),
      className: 'quiet',
      sides: ['right', 'left'],
      gapPx: 6,
    });
  });
  return content;
}
