import L from 'leaflet';
import { untrack } from 'svelte';
import { on } from 'svelte/events';
import { wrapLongitude } from '$model/geometry/frame';
import { type Box, clamp, cornersOf } from '$model/geometry/geometry';
import type { TileSetInfo } from '$model/geometry/tiles';
import { round } from '$model/quantities/numbers';
import { MAX_LATITUDE } from '$model/site/fields';
import type { Site } from '$model/site/site';
import type { AppState } from '../state/app';
import { showBaseMaps } from './basemap/show.svelte';
import { beams } from './content/beams';
import { circles } from './content/circles';
import { type Content, emptyContent, type MapScene } from './content/content';
import { equipment } from './content/equipment';
import { maintenance } from './content/maintenance';
import { selectionHandles } from './content/selection';
import { sites } from './content/sites';
import { sketch } from './content/sketch';
import { surroundings } from './content/surroundings';
import { survey } from './content/survey';
import { zones } from './content/zones';
import { createMap } from './create-map';
import { type Extent, extentOf, stillServes } from './extent';
import { GridLayer } from './layers/grid';
import { HandleLayer } from './layers/handles';
import { showHeat } from './layers/heat.svelte';
import { LabelLayer } from './layers/labels';
import { ShapeLayer } from './layers/shapes';
import { showTerrain } from './layers/terrain.svelte';
import { showUnderlays } from './layers/underlays.svelte';
import { showWorld } from './layers/world';
import { metresPerPixel, projectionAbout } from './projection';
import { clickWithTool } from './tools';

/** Farther out than this a site is a dot. */
const SITE_DETAIL_M_PER_PIXEL = 40;
/** Clear of the toolbar and the legend. */
const FIT_PADDING = { paddingTopLeft: L.point(130, 76), paddingBottomRight: L.point(50, 64) };

/** From the bottom up. */
const SITE_CONTENT = [zones, circles, beams, maintenance, survey, equipment, selectionHandles, sketch];

/** The Leaflet map, kept in step with the app's state. Make it while a component starts; it ends with it. */
export class SiteMap {
  readonly map: L.Map;
  metresPerPixel = $state(Infinity);
  /** Counts movements of the map, for what is drawn only where it looks. */
  #moves = $state(0);
  #resizes = $state(0);
  #app: AppState;

  #latitude = $derived.by(() => this.#app.editor.site?.latitude);
  #longitude = $derived.by(() => this.#app.editor.site?.longitude);
  readonly projection = $derived(
    this.#latitude === undefined
      ? undefined
      : projectionAbout({ latitude: this.#latitude, longitude: this.#longitude! }),
  );
  readonly #scene = $derived.by(() => this.#sceneOf(this.#app.editor.site));
  /** The same, but not renewed by a change to the masts alone. */
  readonly #around = $derived.by(() => this.#sceneOf(this.#aroundSite));
  #lastAround: Site | undefined;
  readonly #aroundSite = $derived.by(() => {
    const [{ site }, last] = [this.#app.editor, this.#lastAround];
    const keys = Object.keys({ ...site, ...last }) as (keyof Site)[];
    const isSame = site && last && keys.every((key) => key === 'masts' || site[key] === last[key]);
    return isSame ? last : (this.#lastAround = site);
  });

  constructor(element: HTMLElement, app: AppState) {
    this.#app = app;
    this.map = createMap(element)
      .on('moveend', () => untrack(() => this.#moved()))
      .on('resize', () => this.#resizes++)
      .on('mouseout', () => (app.view.pointer = undefined))
      .on('click', ({ latlng }) => this.#clicked(latlng))
      .on('contextmenu', (event) => (app.editor.select(''), this.#offerMenu(event)))
      .on('partmenu', (event) => this.#offerMenu(event as L.LeafletMouseEvent))
      .on('keypress', ({ originalEvent }) => originalEvent.key === ' ' && this.#clicked(this.map.getCenter()));
    // Leaflet's own event would lay the page out at every step of a drag, to find where the pointer is.
    $effect(() =>
      on(element, 'mousemove', (event) => {
        app.view.pointer = app.editor.isPreviewing
          ? undefined
          : this.#scene?.toSite(this.map.mouseEventToLatLng(event));
      }),
    );
    $effect(() => () => this.map.remove());
    void app.messages.attempt('draw the world outline', () => showWorld(this.map));
    this.#moved();
    this.#draw();
    this.#follow(element);
    showTerrain(this.map, app, () => this.#around);
    showUnderlays(this.map, () => this.#around);
    showHeat(this.map, app, () => (void this.#moves, this.#scene));
  }

  zoomBy(levels: number): void {
    this.#app.view.following = false;
    this.map.zoomIn(levels);
  }

  /** Whether any of some bounds is in view. */
  shows([west, south, east, north]: TileSetInfo['bounds']): boolean {
    void this.#moves;
    return this.map.wrapLatLngBounds(this.map.getBounds()).intersects([
      [south, west],
      [north, east],
    ]);
  }

  #offerMenu({ originalEvent: { clientX, clientY }, latlng }: L.LeafletMouseEvent): void {
    if (this.#scene) this.#app.view.menu = { x: clientX, y: clientY, at: this.#scene.toSite(latlng) };
  }

  #sceneOf(site: Site | undefined): MapScene | undefined {
    if (!site || this.metresPerPixel > SITE_DETAIL_M_PER_PIXEL) return undefined;
    return { app: this.#app, site, metresPerPixel: this.metresPerPixel, ...this.projection! };
  }

  #moved(): void {
    // Rounded, so that panning does not count as a change of scale.
    this.metresPerPixel = Number(metresPerPixel(this.map).toPrecision(4));
    this.#moves++;
    const { lat, lng } = this.map.getCenter();
    this.#app.view.centre = { latitude: lat, longitude: wrapLongitude(lng) };
  }

  #clicked(at: L.LatLng): void {
    const { view } = this.#app;
    if (view.newSite) {
      view.newSite = {
        latitude: round(clamp(at.lat, -MAX_LATITUDE, MAX_LATITUDE), 7),
        longitude: round(wrapLongitude(at.lng), 7),
      };
    } else if (this.#scene) {
      clickWithTool(this.#scene, this.#scene.toSite(at));
    }
  }

  #draw(): void {
    const { session, view } = this.#app;
    const grid = new GridLayer(this.map);
    const contents = [
      () => sites(this.#app, !this.#scene),
      () => (this.#around ? surroundings(this.#around) : emptyContent()),
      ...SITE_CONTENT.map((make) => (): Content => (this.#scene ? make(this.#scene) : emptyContent())),
    ].map((make) => {
      const content = $derived.by(make);
      const [shapes, handles] = [new ShapeLayer(this.map), new HandleLayer(this.map)];
      $effect(() => {
        shapes.draw(content.shapes);
        handles.draw(content.handles);
      });
      // Outlines change most often, and have nothing that labels must keep clear of.
      const placed = $derived(content.labels.length + content.handles.length > 0 ? content : undefined);
      return () => placed;
    });
    const labels = new LabelLayer(this.map);
    const baseLabels = showBaseMaps(this.map, this.#app);
    $effect(() => {
      void this.#moves;
      const all = contents.flatMap((content) => content() ?? []).reverse();
      labels.draw(
        [...all.flatMap((content) => content.labels), ...baseLabels()],
        all.flatMap((content) => content.handles),
      );
    });
    $effect(() => {
      void this.#moves;
      grid.draw(this.#app.maps.shown.length === 0 ? this.projection : undefined, session.units);
    });
    $effect(() => {
      this.map.getContainer().classList.toggle('picking', view.tool !== 'select' || view.newSite !== undefined);
    });
  }

  /** The map keeps a site's zones in view until the user takes over by panning, zooming or dragging. */
  #follow(element: HTMLElement): void {
    const { editor, results, view } = this.#app;
    const stop = (): void => void (view.following = false);
    this.map.on('dragstart boxzoomstart handledrag keydown', stop);
    $effect(() => on(element, 'wheel', stop, { passive: true }));
    $effect(() => {
      void [editor.id, this.projection];
      // At once, to the masts; the zones refine it when they come.
      untrack(() => {
        view.fit();
        if (editor.site) this.#show(extentOf(editor.site, results, false).whole);
      });
    });
    let fitted: { extent: Extent; occasion: object } | undefined;
    const occasion = $derived({ of: [editor.id, this.projection, this.#resizes, view.following] });
    $effect(() => {
      void occasion;
      if (!view.following || !editor.site || !results.site || results.assessment.stale || results.zones.stale) return;
      const extent = extentOf(editor.site, results, view.showsCircles(editor.site));
      if (fitted?.occasion === occasion && stillServes(fitted.extent, extent)) return;
      fitted = { extent, occasion };
      this.#show(extent.whole);
    });
    $effect(() => {
      const { bounds } = view;
      if (!bounds) return;
      view.bounds = undefined;
      this.map.fitBounds(
        [
          [bounds[1], bounds[0]],
          [bounds[3], bounds[2]],
        ],
        { animate: false },
      );
    });
    $effect(() => {
      const at = view.spot && untrack(() => this.projection)?.toMap(view.spot.point);
      if (!at || this.map.getBounds().pad(-0.1).contains(at)) return;
      stop();
      this.map.panTo(at, { animate: false });
    });
    $effect(() => {
      if (
        view.newSite &&
        untrack(() => this.metresPerPixel) < 1 &&
        view.newSite.latitude === undefined &&
        untrack(() => this.#app.maps.shown).length === 0
      ) {
        stop();
        this.map.setZoom(6);
      }
    });
  }

  #show(box: Box): void {
    this.map.fitBounds(L.latLngBounds(cornersOf(box).map(this.projection!.toMap)), { ...FIT_PADDING, animate: false });
  }
}
