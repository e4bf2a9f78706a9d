import type L from 'leaflet';
import { messageOf } from '$model/input/errors';
import type { AppState } from '../../state/app';
import { themeColours } from '../../ui/theme';
import { CanvasLayer } from '../layers/canvas';
import type { MapLabel } from '../layers/labels';
import { Painter } from './painter';

/** Keeps the base maps painted. Returns their labels, which share the map with the site's own. */
export function showBaseMaps(map: L.Map, { maps, session }: AppState): () => MapLabel[] {
  let labels = $state.raw<MapLabel[]>([]);
  const painter = new Painter((error) => {
    if (error) maps.tileError = messageOf(error);
    layer.redraw();
  });
  const layer: CanvasLayer = new CanvasLayer(map, 'base', (surface) => {
    const painted = painter.paint(surface, maps.shown, themeColours(map.getContainer()));
    if (painted.length + labels.length > 0) labels = painted;
    return maps.shown.length > 0;
  });
  $effect(() => {
    void [maps.shown, session.dark];
    painter.forget();
    layer.redraw();
  });
  return () => labels;
}
