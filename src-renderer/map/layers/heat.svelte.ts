import L from 'leaflet';
import { untrack } from 'svelte';
import { type Box, boxOf, clamp } from '$model/geometry/geometry';
import type { AppState } from '../../state/app';
import { answer, api } from '../../state/client';
import { about } from '../../state/drafts';
import { fromBase64 } from '../../state/files';
import { Live } from '../../state/live.svelte';
import type { MapScene } from '../content/content';
import { heatColour } from '../heat-colours';

/** Screen pixels to one of the heat map's. Over many heights each costs a search. */
const COARSENESS = { height: 3, standing: 7, widest: 9 };
const MOST_PIXELS = 400;

const FINER = 4;

/** The values are blended and then put in their steps, so that the steps' edges are curves and not stairs. */
function imageOf(bytes: Uint8Array, columns: number, rows: number, isDark: boolean): string {
  const [width, height] = [FINER * columns, FINER * rows];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const image = new ImageData(width, height);
  const colours = new Uint32Array(
    Uint8Array.from(Array.from({ length: 256 }, (_, byte) => heatColour(byte, isDark)).flat()).buffer,
  );
  const pixels = new Uint32Array(image.data.buffer);
  const between = (row: number, x: number): number => {
    const [left, right] = [bytes[row * columns + Math.floor(x)]!, bytes[row * columns + Math.ceil(x)]!];
    return left + (x % 1) * (right - left);
  };
  for (let i = 0; i < pixels.length; i++) {
    const x = clamp(((i % width) + 0.5) / FINER - 0.5, 0, columns - 1);
    const y = clamp((Math.floor(i / width) + 0.5) / FINER - 0.5, 0, rows - 1);
    const above = between(Math.floor(y), x);
    pixels[i] = colours[Math.ceil(above + (y % 1) * (between(Math.ceil(y), x) - above))]!;
  }
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** Colours what the map shows by its ratio to the public limit, while that layer is on. */
export function showHeat(
  map: L.Map,
  { view, editor, results, messages, session }: AppState,
  sceneOf: () => MapScene | undefined,
): void {
  const heat = new Live(
    () => {
      const scene = view.layers.heat ? sceneOf() : undefined;
      if (!scene || !results.shown) return undefined;
      const bounds = map.getBounds();
      const box: Box = boxOf([bounds.getSouthWest(), bounds.getNorthEast()].map(scene.toSite));
      const [columns, rows] = [map.getSize().x, map.getSize().y].map((side) =>
        Math.min(MOST_PIXELS, Math.ceil((side + 1) / COARSENESS[results.slice.kind])),
      );
      return {
        bounds,
        isDark: session.dark,
        json: { site: results.shown, slice: results.slice, box, columns: columns!, rows: rows! },
      };
    },
    async ({ bounds, isDark, json }) => {
      const { base64 } = await answer(about(json, api.results.heat.$post));
      return L.imageOverlay(imageOf(fromBase64(base64), json.columns, json.rows, isDark), bounds, {
        pane: 'heat',
        alt: 'Heat map',
      });
    },
    () => editor.id,
    () => (editor.isPreviewing ? 0 : 1),
  );
  $effect(() => {
    const overlay = heat.value?.addTo(map);
    $effect(() => overlay?.getElement()?.setAttribute('aria-busy', String(heat.stale)));
    return () => overlay?.remove();
  });
  $effect(() => {
    if (heat.error) untrack(() => messages.show('error', `Could not draw the heat map: ${heat.error}.`));
  });
}
