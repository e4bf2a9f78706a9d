import type L from 'leaflet';
import type { Point } from '$model/geometry/geometry';
import { round } from '$model/quantities/numbers';
import type { Site } from '$model/site/site';
import { moveParts } from '../../state/actions';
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
export interface MapScene extends Projection {
  app: AppState;
  site: Site;
  metresPerPixel: number;
}

export function emptyContent(): Content {
  return { shapes: [], handles: [], labels: [] };
}

/** The handle follows every move. The rest is drawn no more often than this, which leaves time for the outlines. */
const PREVIEW_MS = 30;
let shownAt = 0;
let nextPreview: ReturnType<typeof setTimeout> | undefined;

/** A drag that previews a change to the site all the way, and stores it as one edit at the end. */
export function dragging(
  { app, toSite }: MapScene,
  label: string,
  move: (site: Site, to: Point) => unknown,
): (at: L.LatLng, finished: boolean) => void {
  return (at, finished) => {
    const recipe = (site: Site): unknown => move(site, toSite(at));
    clearTimeout(nextPreview);
    if (finished) void app.messages.attempt('move it there', () => app.editor.drop(label, recipe));
    else {
      const show = (): void => ((shownAt = performance.now()), app.editor.preview(recipe));
      const dueMs = shownAt + PREVIEW_MS - performance.now();
      if (dueMs > 0) nextPreview = setTimeout(show, dueMs);
      else show();
    }
  };
}

/** A drag that moves a part, and with it the rest of the selection. `from` is where its handle is in the stored site. */
export function moving(
  scene: MapScene,
  { id, name }: { id: string; name: string },
  from: (site: Site) => Point,
): ReturnType<typeof dragging> {
  const { editor } = scene.app;
  return dragging(scene, `Move ${name}`, (site, to) => {
    const [east, north] = from(site);
    moveParts(site, editor.selectedIds.includes(id) ? editor.selectedIds : [id], [
      round(to[0] - east, 2),
      round(to[1] - north, 2),
    ]);
  });
}
