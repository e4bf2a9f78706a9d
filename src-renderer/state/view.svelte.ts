import type { Calculation } from '$model/app/export-options';
import type { Position } from '$model/geometry/frame';
import type { Point } from '$model/geometry/geometry';
import type { TileSetInfo } from '$model/geometry/tiles';
import type { Slice } from '$model/results/slice';
import type { AreaResult } from '$model/results/verdict';
import type { HeightOffer } from '$model/site/building-height';
import { usesPattern } from '$model/site/methods';
import type { Scenario } from '$model/site/scenarios';
import type { Site } from '$model/site/site';

export type DialogName =
  'catalogue' | 'settings' | 'standard' | 'maps' | 'table' | 'heights' | 'shortcuts' | 'manual' | 'template';
export type Tab = 'plan' | 'climb' | 'documents' | 'sites';
export type ToolName = 'select' | 'mast' | 'building' | 'place' | 'fence' | 'measure' | 'spot';

/** A surface is named by its id, empty for the ground, and a building's inside by its area's, so that the outlines follow when its height changes. */
export type Level = Exclude<Slice, { kind: 'standing' }> | { kind: 'surface'; id: string };

/** What the window shows, as opposed to what is stored. */
export class View {
  tab = $state<Tab>('plan');
  document = $state('plan');
  calculation = $state.raw<Calculation>();
  /** The antenna list in the import wizard. */
  table = $state.raw<File>();
  heightOffers = $state.raw<HeightOffer[]>([]);
  dialog = $state<DialogName>();
  catalogueEntryId = $state('');
  /** Set while the form for a new site is open; a click on the map gives its position. */
  newSite = $state.raw<Partial<Position>>();

  tool = $state<ToolName>('select');
  /** The points clicked so far with each tool that takes several. */
  #sketches = $state.raw<Partial<Record<ToolName, Point[]>>>({});
  /** Where the pointer is on the map, in site metres. */
  pointer = $state.raw<Point>();

  level = $state.raw<Level>({ kind: 'widest' });
  /** `circles` is left to the site's model until the user chooses. */
  layers = $state<{ circles?: boolean; heat: boolean; signs: boolean }>({ heat: false, signs: false });
  /** Where the 3-D view is, while it is open. */
  three = $state<'beside' | 'alone'>();
  colours3d = $state(true);
  /** What is open under the map. */
  drawer = $state<'elevation' | 'equipment'>();
  /** Of a site with a proposal. `both` shows it as proposed, with today's outlines as well. */
  scenario = $state<Scenario | 'both'>('both');
  /** Where the menu for the selection is open, in the window's pixels, and on the map if it is over that. */
  menu = $state.raw<{ x: number; y: number; at?: Point }>();
  /** The mast whose form for three sectors is open. */
  sectorsOn = $state<string>();
  /** The middle of what the map shows. */
  centre = $state.raw<Position>();
  /** Whether the map keeps the site's zones in view, and an extent that it has yet to go to. */
  following = $state(true);
  bounds = $state.raw<TileSetInfo['bounds']>();

  showVerdict = $state(false);
  /** The spot whose causes the verdict lists: any point, or an area's worst. */
  spot = $state.raw<{ point: Point; areaId?: string }>();

  get sketch(): Point[] {
    return this.#sketches[this.tool] ?? [];
  }

  set sketch(points: Point[]) {
    this.#sketches = { ...this.#sketches, [this.tool]: points };
  }

  /** An outline that is half drawn waits until its tool is taken up again. */
  use(tool: ToolName): void {
    Object.assign(this, { tool, newSite: undefined, ...(tool !== 'select' && { tab: 'plan' }) });
  }

  putDown(): void {
    this.sketch = [];
    this.use('select');
  }

  /** For when another site is opened. */
  reset(): void {
    this.#sketches = {};
    Object.assign(this, { level: { kind: 'widest' }, scenario: 'both' });
  }

  toggleDrawer(drawer: View['drawer']): void {
    Object.assign(this, { tab: 'plan', drawer: this.drawer === drawer ? undefined : drawer });
  }

  showsCircles(site: Site): boolean {
    return this.layers.circles ?? !usesPattern(site);
  }

  toggleThree(): void {
    this.three = this.three ? undefined : 'beside';
  }

  fit(): void {
    this.following = true;
  }

  goTo({ id, kind, surfaceId, worstAt, scenario }: AreaResult): void {
    if (scenario && scenario !== (this.scenario === 'both' ? 'proposed' : this.scenario)) this.scenario = scenario;
    this.level = { kind: 'surface', id: kind === 'inside' ? id : surfaceId };
    Object.assign(this, {
      tab: 'plan',
      showVerdict: true,
      following: false,
      newSite: undefined,
      spot: { point: [worstAt.eastM, worstAt.northM], areaId: id },
    });
  }
}
