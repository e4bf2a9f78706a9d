import type { Point } from '$model/geometry';
import type { Site } from '$model/site';
import type L from 'leaflet';
import type { AppState } from '../../state/app';
import type { Handle } from '../layers/handles';
import type { MapLabel } from '../layers/labels';
import type { MapShape } from '../layers/shapes';
import type { Projection } from '../projection';

/** What one feature of the app puts on the map. */
export interface Content {
  shapes: MapShape[];
  handles: Handle[];
  labels: MapLabel[];
}

/** What content is made from. */
export interface Scene extends Projection {
  app: AppState;
  site: Site;
  metresPerPixel: number;
}

export function emptyContent(): Content {
  return { shapes: [], handles: [], labels: [] };
}

/** The handle follows every move. The rest is drawn no more often than this, which leaves time for the outlines. */
const PREVIEW_MS = 36;
let shownAt = 0;
let nextPreview: ReturnType<typeof setTimeout> | undefined;

/** A drag that previews a change to the site all the way, and stores it as one edit at the end. */
export function dragging(
  { app, toSite }: Scene,
  label: string,
  move: (site: Site, to: Point) => unknown,
): (at: L.LatLng, finished: boolean) => void {
  return (at, finished) => {
    const recipe = (site: Site): unknown => move(site, toSite(at));
    clearTimeout(nextPreview);
    if (finished) void app.messages.attempt('move it there', () => app.editor.edit(label, recipe));
    else {
      const show = (): void => ((shownAt = performance.now()), app.editor.preview(recipe));
      const dueMs = shownAt + PREVIEW_MS - performance.now();
      if (dueMs > 0) nextPreview = setTimeout(show, dueMs);
      else show();
    }
  };
}
