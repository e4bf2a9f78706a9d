import { Box3, Vector3 } from 'three';
import { boxOf, type Point3 } from '$model/geometry/geometry';
import { byLevel } from '$model/results/levels';
import { failingAreas, ratioIn, worstArea } from '$model/results/verdict';
import { resultFigure } from '$model/results/verdict-text';
import { roofAt } from '$model/site/surroundings';
import { placedOnTerrain } from '$model/terrain/standing';
import type { AppState } from '../state/app';
import { answer, api } from '../state/client';
import { about } from '../state/drafts';
import { Live } from '../state/live.svelte';
import { equipment } from './equipment';
import { geometryOf } from './geometry';
import type { Mark } from './saving';
import { edges, scenery } from './scenery';
import { solids } from './solids';
import { Stage } from './stage';

/** What is under the pointer. Walls are read where they are hit, and the rest for a person standing there. */
export interface Pointed {
  id: string;
  name: string;
  at: Point3;
  surface?: 'ground' | 'roof' | 'wall';
}

const MOST_MARKS = 12;
const MARK_PX = { across: 130, down: 22 };
/** Half of the least that is framed. */
const AROUND_M = 4;

/** The 3-D picture, kept in step with the app's state. Make it while a component starts; it ends with it. */
export class SiteScene {
  readonly stage: Stage;
  readonly solids;
  readonly scenery;
  marks = $state.raw<Mark[]>([]);
  bearingDeg = $state(0);
  #app: AppState;

  constructor(canvas: HTMLCanvasElement, app: AppState) {
    const { editor, results, view } = (this.#app = app);
    this.stage = new Stage(canvas, () => this.#drawn());
    const scope = (): string => editor.id;
    const afterOutlines = (): number => (editor.isPreviewing || results.zones.stale ? 0 : 1);
    this.solids = new Live(
      () => results.shown,
      async (site, signal) => {
        const meshes = await answer(about({ site }, api.results.solids.$post, signal));
        return byLevel((_, id) => geometryOf(meshes[id]));
      },
      scope,
      afterOutlines,
    );
    this.scenery = new Live(
      () => results.shown && { site: results.shown, isColoured: view.colours3d },
      async (json, signal) => {
        const { ground, buildings, owners } = await answer(about(json, api.results.scenery.$post, signal));
        return { ground: geometryOf(ground), buildings: geometryOf(buildings), owners };
      },
      scope,
      afterOutlines,
    );
    $effect(() => () => this.stage.close());
    this.#show();
  }

  #show(): void {
    const { stage } = this;
    const { editor, results, session } = this.#app;
    const site = $derived(results.shown && placedOnTerrain(results.shown));
    const box = $derived.by(() => {
      const own = site?.masts.filter(({ neighbour }) => !neighbour) ?? [];
      const ends = own.flatMap(({ eastM, northM, baseM, heightM }) =>
        [baseM, baseM + heightM].map((upM) => new Vector3(eastM, northM, upM)),
      );
      const hosts = own
        .flatMap(({ eastM, northM }) => roofAt(site!.buildings, [eastM, northM]) ?? [])
        .map(({ outlineM, heightM }) => {
          const { minX, minY, maxX, maxY } = boxOf(outlineM);
          return new Vector3((minX + maxX) / 2, (minY + maxY) / 2, heightM / 2);
        });
      const whole = new Box3()
        .setFromPoints(ends.length > 0 ? [...ends, ...hosts] : [new Vector3()])
        .expandByScalar(AROUND_M / 2);
      const zone = this.solids.value?.public;
      zone?.computeBoundingBox();
      return zone ? whole.union(zone.boundingBox!) : whole.expandByScalar(AROUND_M);
    });
    const sizeM = $derived(2 ** Math.round(Math.log2(box.getSize(new Vector3()).length())));
    const buildings = $derived(site?.buildings ?? []);
    const parts = [
      () => this.solids.value && solids(this.solids.value, this.solids.stale, stage.cutting),
      () => this.scenery.value && scenery(this.scenery.value, sizeM, stage.cutting),
      () => site && equipment(site, editor.selectedId, (id) => results.antenna(id)?.size),
      () => edges(buildings, 'structure', stage.cutting),
      () =>
        Object.assign(
          edges(
            buildings.filter(({ id }) => id === editor.selectedId),
            'accent',
            stage.cutting,
          ),
          { renderOrder: 1 },
        ),
    ];
    for (const make of parts) {
      $effect(() => {
        void session.dark;
        const part = make();
        return part && stage.show(part);
      });
    }
    $effect(() => {
      void editor.id;
      stage.reset();
    });
    $effect(() => stage.frame(box));
    $effect(() => {
      void results.verdict.value;
      stage.redraw();
    });
  }

  /** Marks the areas that are over, or else the worst, with labels as far as there is room. */
  #drawn(): void {
    const verdict = this.#app.results.verdict.value;
    const areas = !verdict
      ? []
      : verdict.status === 'over'
        ? failingAreas(verdict)
        : [worstArea(verdict)].filter((area) => ratioIn(area) > 0);
    const marks: Mark[] = [];
    for (const area of areas.slice(0, MOST_MARKS)) {
      const { eastM, northM, upM } = area.worstAt;
      const pixel = this.stage.pixelOf([eastM, northM, upM]);
      if (!pixel) continue;
      const isCrowded = marks.some(
        ({ text, pixel: [x, y] }) =>
          text && Math.abs(x - pixel[0]) < MARK_PX.across && Math.abs(y - pixel[1]) < MARK_PX.down,
      );
      marks.push({
        key: area.id,
        text: isCrowded ? '' : `${area.name.slice(0, 30)}: ${resultFigure(area)}`,
        isOver: area.status !== 'compliant',
        pixel,
      });
    }
    this.marks = marks;
    this.bearingDeg = this.stage.bearingDeg;
  }

  pointedAt(x: number, y: number): Pointed | undefined {
    const found = this.stage.pick(x, y);
    if (!found) return undefined;
    const {
      hit: { object, faceIndex },
      at,
    } = found;
    if (typeof object.userData.id === 'string') return { id: object.userData.id, name: object.name, at };
    if (object.name === 'Ground') return { id: '', name: 'Ground', at, surface: 'ground' };
    const owner = this.scenery.value?.owners.find(({ roofEnd }) => faceIndex! < roofEnd);
    const building = this.#app.editor.site?.buildings.find(({ id }) => id === owner?.id);
    return (
      building && { id: building.id, name: building.name, at, surface: faceIndex! < owner!.wallsEnd ? 'wall' : 'roof' }
    );
  }
}
