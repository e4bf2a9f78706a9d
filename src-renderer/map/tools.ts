import { Building2, Crosshair, Fence, MousePointer2, PersonStanding, RadioTower, Ruler } from '@lucide/svelte';
import type { Component } from 'svelte';
import { boxOf, cornersOf, distanceM, type Point, type Ring } from '$model/geometry/geometry';
import { addBuilding, addFence, addMast, addPlace } from '../state/actions';
import type { AppState } from '../state/app';
import type { Editor } from '../state/editor.svelte';
import type { ToolName } from '../state/view.svelte';
import type { MapScene } from './content/content';

interface Tool {
  name: string;
  icon: Component;
  key: string;
  hint?: string;
  /** What one click does. A tool with none collects its clicks in the sketch. */
  click?: (app: AppState, at: Point) => void;
  /** What becomes of a finished outline. */
  close?: (editor: Editor, outline: Ring) => void;
}

const OUTLINE_HINT = 'Click each corner, then Enter. Two opposite corners make a rectangle.';
/** A click this near to the first corner, or to the last, closes the outline. */
const CLOSING_PX = 9;

const once =
  (add: (editor: Editor, at: Point) => void): Tool['click'] =>
  ({ editor, view }, at) => {
    add(editor, at);
    view.use('select');
  };

export const TOOLS: Record<ToolName, Tool> = {
  select: { name: 'Select', icon: MousePointer2, key: 'V', click: () => undefined },
  mast: { name: 'Mast', icon: RadioTower, key: 'M', hint: 'Click where the mast stands.', click: once(addMast) },
  building: { name: 'Building', icon: Building2, key: 'B', hint: OUTLINE_HINT, close: addBuilding },
  place: {
    name: 'Place',
    icon: PersonStanding,
    key: 'P',
    hint: 'Click a balcony, a window or a path.',
    click: once(addPlace),
  },
  fence: { name: 'Fence', icon: Fence, key: 'F', hint: OUTLINE_HINT, close: addFence },
  measure: { name: 'Measure', icon: Ruler, key: 'R', hint: 'Click from point to point.' },
  spot: {
    name: 'Contributions',
    icon: Crosshair,
    key: 'W',
    hint: 'Click any spot to list its transmitters.',
    click: ({ view }, point) => Object.assign(view, { showVerdict: true, spot: { point } }),
  },
};

/** Says whether there was an outline to close. */
export function closeOutline({ view, editor, messages }: AppState): boolean {
  const [{ close }, { sketch }] = [TOOLS[view.tool], view];
  if (!close || sketch.length < 2) return false;
  void messages.attempt('add it', () => {
    close(editor, sketch.length === 2 ? cornersOf(boxOf(sketch)) : sketch);
    view.putDown();
  });
  return true;
}

/** The corner of an outline that a point is at on the screen, or else the point. */
export function snapped({ site, metresPerPixel }: MapScene, at: Point, exceptId?: string): Point {
  let [best, apartM] = [at, CLOSING_PX * metresPerPixel];
  for (const { id, outlineM } of [...site.buildings, ...site.fences])
    for (const corner of id === exceptId ? [] : outlineM)
      if (distanceM(corner, at) < apartM) [best, apartM] = [corner, distanceM(corner, at)];
  return best;
}

export function clickWithTool(scene: MapScene, at: Point): void {
  const { app, metresPerPixel } = scene;
  const { view, messages } = app;
  const { click, close } = TOOLS[view.tool];
  const isAt = (corner: Point | undefined): boolean =>
    corner !== undefined && distanceM(corner, at) < CLOSING_PX * metresPerPixel;
  if (view.tool !== 'select' && view.tool !== 'mast') view.following = false;
  if (click) void messages.attempt('add it there', () => click(app, at));
  else if (close && view.sketch.length > 2 && (isAt(view.sketch[0]) || isAt(view.sketch.at(-1)))) closeOutline(app);
  else if (!isAt(view.sketch.at(-1))) view.sketch = [...view.sketch, snapped(scene, at)];
}
