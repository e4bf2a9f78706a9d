import { bearingDeg, boxOf, distanceM, edgesOf, middleOf, type Point, type Ring } from '$model/geometry/geometry';
import { round } from '$model/quantities/numbers';
import { onUnderlay, type Underlay } from '$model/site/surroundings';
import { toCentimetres } from '../../state/actions';
import { locate } from '../../state/parts';
import type { Handle } from '../layers/handles';
import { snapped } from '../tools';
import { type Content, dragging, emptyContent, moving, type MapScene } from './content';

/** A shorter side, on the screen, gets no handle for adding a corner. */
const SHORTEST_SPLIT_PX = 44;
const MOST_CORNERS = 200;

type Outlined = { id: string; name: string; outlineM: Ring };

function outlineHandles(scene: MapScene, { id, name, outlineM }: Outlined): Handle[] {
  const reshape = (verb: string, change: (ring: Ring, to: Point) => Ring): Handle['ondrag'] =>
    dragging(scene, `${verb} ${name}`, (site, to) => {
      const part = locate(site, id)!.part as Outlined;
      part.outlineM = change(part.outlineM, snapped(scene, to, id)).map(([east, north]) => [
        round(east, 2),
        round(north, 2),
      ]);
    });
  const move = moving(scene, { id, name }, (site) => middleOf(boxOf((locate(site, id)!.part as Outlined).outlineM)));
  const handles: Handle[] = [
    {
      id: 'move',
      at: scene.toMap(middleOf(boxOf(outlineM))),
      name: `Move ${name}`,
      className: 'move',
      sizePx: 16,
      // In front of a mast in the middle of the roof.
      rank: 5,
      ondrag: move,
    },
  ];
  edgesOf(outlineM.length > MOST_CORNERS ? [] : outlineM).forEach(([from, to], i) => {
    const ondrag = reshape('Reshape', (ring, at) => ring.map((corner, j) => (j === i ? at : corner)));
    handles.push({
      id: `corner ${i}`,
      at: scene.toMap(from),
      name: `Corner ${i + 1}`,
      className: 'corner',
      sizePx: 11,
      rank: 1,
      ondrag,
    });
    if (distanceM(from, to) / scene.metresPerPixel < SHORTEST_SPLIT_PX && !scene.app.editor.isPreviewing) return;
    const split = reshape('Reshape', (ring, at) => [...ring.slice(0, i + 1), at, ...ring.slice(i + 1)]);
    handles.push({
      id: `side ${i}`,
      at: scene.toMap(middleOf(boxOf([from, to]))),
      name: 'Drag to add a corner',
      className: 'corner faint',
      sizePx: 9,
      ondrag: split,
    });
  });
  return handles;
}

function underlayHandles(scene: MapScene, underlay: Underlay): Handle[] {
  const { id, name, eastM, northM, heightM } = underlay;
  const change = (verb: string, values: (to: Point) => Partial<Underlay>): Handle['ondrag'] =>
    dragging(scene, `${verb} ${name}`, (site, to) => Object.assign(locate(site, id)!.part, values(to)));
  const arm = onUnderlay(underlay, 0, Math.min(0.5, (110 * scene.metresPerPixel) / heightM));
  return [
    {
      id: 'move',
      at: scene.toMap([eastM, northM]),
      name: `Move ${name}`,
      className: 'move',
      sizePx: 16,
      rank: 5,
      ondrag: change('Move', toCentimetres),
    },
    {
      id: 'turn',
      at: scene.toMap(arm),
      name: `Turn ${name}`,
      className: 'grip active',
      sizePx: 20,
      rank: 5,
      ondrag: change('Turn', (to) => ({ rotationDeg: round(bearingDeg([eastM, northM], to), 1) })),
    },
  ];
}

/** The handles by which the selected outline or image is moved, turned and reshaped. */
export function selectionHandles(scene: MapScene): Content {
  const { selected } = scene.app.editor;
  const content = emptyContent();
  if (selected && 'outlineM' in selected.part) content.handles = outlineHandles(scene, selected.part);
  if (selected?.kind === 'underlay') {
    const corners = [
      [-0.5, -0.5],
      [0.5, -0.5],
      [0.5, 0.5],
      [-0.5, 0.5],
      [-0.5, -0.5],
    ] as const;
    content.shapes.push({
      points: corners.map(([right, up]) => scene.toMap(onUnderlay(selected.part, right, up))),
      className: 'map-sketch',
    });
    content.handles = underlayHandles(scene, selected.part);
  }
  return content;
}
