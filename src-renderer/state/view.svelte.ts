import type { Position } from '$model/frame';
import type { Point } from '$model/geometry';
import type { Site } from '$model/site';
import type { Slice } from '$model/slice';

export type DialogName = 'export' | 'catalogue' | 'settings' | 'standard';
export type ToolName = 'select' | 'mast';

/** What the window shows, as opposed to what is stored. */
export class View {
  dialog = $state<DialogName>();
  tool = $state<ToolName>('select');
  /** Set while the form for a new site is open; a click on the map gives its position. */
  newSite = $state.raw<Partial<Position>>();
  catalogueEntryId = $state('');
  slice = $state.raw<Slice>({ kind: 'widest' });
  /** `circles` is left to the site's model until the user chooses. */
  layers = $state<{ circles?: boolean; heat: boolean }>({ heat: false });
  showElevation = $state(false);
  /** Where the pointer is on the map, in site metres. */
  pointer = $state.raw<Point>();
  /** Whether the map keeps the site's zones in view. */
  following = $state(true);

  showsCircles(site: Site): boolean {
    return this.layers.circles ?? site.model === 'circle';
  }

  fit(): void {
    this.following = true;
  }
}
