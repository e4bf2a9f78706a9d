import type { Position } from '$model/frame';

export type DialogName = 'export' | 'catalogue' | 'settings';
export type ToolName = 'select' | 'mast';

/** What the window shows, as opposed to what is stored. */
export class View {
  dialog = $state<DialogName>();
  tool = $state<ToolName>('select');
  /** Set while the form for a new site is open; a click on the map gives its position. */
  newSite = $state.raw<Partial<Position>>();
  /** Whether the map keeps the site's zones in view. */
  following = $state(true);

  fit(): void {
    this.following = true;
  }
}
