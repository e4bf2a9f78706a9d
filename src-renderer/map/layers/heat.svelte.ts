import { type Box, boxOf } from '$model/geometry';
import L from 'leaflet';
import { untrack } from 'svelte';
import type { AppState } from '../../state/app';
import { answer, api } from '../../state/client';
import { about } from '../../state/drafts';
import { fromBase64 } from '../../state/files';
import { Live } from '../../state/live.svelte';
import type { Scene } from '../content/content';
import { heatColour } from '../heat-colours';

/** Screen pixels to one of the heat map's. Over many heights each costs a search. */
const COARSENESS = { height: 3, standing: 7, widest: 9 };
const MOST_PIXELS = 400;

function imageOf(bytes: Uint8Array, columns: number, rows: number): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: columns, height: rows });
  const image = new ImageData(columns, rows);
  bytes.forEach((byte, i) => image.data.set(heatColour(byte), 4 * i));
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** Colours what the map shows by its ratio to the public limit, while that layer is on. */
export function showHeat(
  map: L.Map,
  { view, editor, results, messages }: AppState,
  sceneOf: () => Scene | undefined,
): void {
  const heat = new Live(
    () => {
      const scene = view.layers.heat ? sceneOf() : undefined;
      if (!scene || !results.site) return undefined;
      const bounds = map.getBounds();
      const box: Box = boxOf([bounds.getSouthWest(), bounds.getNorthEast()].map(scene.toSite));
      const [columns, rows] = [map.getSize().x, map.getSize().y].map((side) =>
        Math.min(MOST_PIXELS, Math.ceil((side + 1) / COARSENESS[results.slice.kind])),
      );
      return { bounds, json: { site: results.site, slice: results.slice, box, columns: columns!, rows: rows! } };
    },
    async ({ bounds, json }) => {
      const { base64 } = await answer(about(json, api.results.heat.$post));
      return L.imageOverlay(imageOf(fromBase64(base64), json.columns, json.rows), bounds, {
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
