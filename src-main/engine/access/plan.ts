import { cached } from '../../model/app/cache';
import { insidePolygons, type MultiPolygon, type Point } from '../../model/geometry/geometry';
import { corridor, difference, intersection, union } from '../../model/geometry/polygons';
import type { Caution, Closure, JobSurface, SurfaceAccess } from '../../model/results/access';
import { byLevel } from '../../model/results/levels';
import type { Note } from '../../model/results/note';
import { byClass, type ExposureClass } from '../../model/site/standard';
import { admits } from '../../model/site/surroundings';
import type { Job } from '../../model/site/work';
import { type JobPlan, underPlan } from '../climb/climb';
import { withoutRepeats } from '../scene/notes';
import { withAmbient } from '../scene/rules';
import type { Scene } from '../scene/scene';
import type { Space } from '../scene/spaces';
import { distanceToRegionM } from '../search/region';
import { worstIn } from '../verdict/exposure';
import { contactDoubts } from '../verdict/touchable';
import { MARGIN, openDoubts } from '../verdict/relevance';
import { standingOutline } from '../zones/zones';
import { ROUTE_HALF_M } from './route';
import { type Floor, floorsOf } from './floors';
import { entryTo, floorsTo } from './ways';

const DECIDING = { boxes: 0, onlyDecide: true, mostBoxes: 30_000 };
const MEASURING = { boxes: 100, mostBoxes: 5000 };

/**
 * Where people may walk: with everything on that may be, every bounded doubt at its worst, and every proposed lock and
 * barrier in place. The window, the sheets, the permits and the signs only draw it.
 */
export class AccessPlan {
  /** With its worst case under the job's power-down, if there is a job. */
  readonly scene: Scene;
  readonly floors: readonly Floor[];
  readonly cautions: Caution[];
  private entries?: Set<Floor>;
  private readonly work: { job: Job; planned: JobPlan } | undefined;
  private readonly made = new Map<Floor, SurfaceAccess>();
  private readonly scaled = new Map<number, Pick<Scene, 'rules' | 'worstCase'>>();

  constructor(given: Scene, work?: { job: Job; planned: JobPlan }) {
    const scene = given.withMeasures?.() ?? given;
    this.scene = work ? { ...scene, worstCase: underPlan(scene, work.planned.plan) } : scene;
    this.floors = floorsOf(scene);
    this.work = work;
    const has = (status: string): boolean =>
      scene.sources.some(({ mounted, carrier }) => !mounted.mast.neighbour && carrier.transmitter.status === status);
    const cautions: Record<Caution, boolean> = {
      'both states': has('proposed') && has('removed'),
      'worst case': scene.worstCase.some((source, i) => source !== scene.sources[i]),
      measures: given.withMeasures !== undefined,
    };
    this.cautions = (Object.keys(cautions) as Caution[]).filter((caution) => cautions[caution]);
  }

  /** The scene in which a ratio is the limit. */
  private atLevel(ratio: number): Pick<Scene, 'rules' | 'worstCase'> {
    const { rules, worstCase } = this.scene;
    const times = 1 / (ratio * (1 - (this.work?.job.margin ?? 0)));
    return cached(this.scaled, ratio, () =>
      times === 1
        ? this.scene
        : {
            rules: withAmbient(rules, times * rules.ambient.public),
            worstCase: worstCase.map((each) => each.times(times)),
          },
    );
  }

  /** Only a part that a search finds over a level has a zone, so no outline's margin contradicts the verdict. */
  private zoneOn(floor: Floor, exposureClass: ExposureClass, ratio: number): MultiPolygon {
    const { rules, worstCase } = this.atLevel(ratio);
    const over = floor.spaces.filter((space) => worstIn(rules, worstCase, space, exposureClass, DECIDING).value > 1);
    const region = union(over.flatMap((space) => floor.region(space)));
    if (region.length === 0) return [];
    return intersection(standingOutline(rules, worstCase, { ...over[0]!, region }, exposureClass, 1), region);
  }

  private doubtsOn(space: Space, exposureClass: ExposureClass): Note[] {
    const { scene } = this;
    const isMisplaced = scene.doubts.some(({ scope }) => scope.kind === 'misplaced');
    const upper = isMisplaced ? worstIn(scene.rules, scene.worstCase, space, exposureClass, MEASURING).upper : 1;
    const room = Math.max(MARGIN, 1 - (this.work?.job.margin ?? 0) - upper);
    const isClear = (): boolean => worstIn(scene.rules, scene.worstCase, space, exposureClass, DECIDING).value <= 1;
    const contacts = this.work ? [] : contactDoubts(scene, { ...space, access: exposureClass });
    return [
      ...openDoubts(scene, space, exposureClass, room).map(({ note }) => note),
      ...(contacts.length > 0 && isClear() ? contacts : []),
    ];
  }

  /** What the job's own plan has proved, which is finer than any outline. */
  private provedOn({ id, kind }: Floor, region: MultiPolygon): MultiPolygon {
    const own =
      this.work?.planned.feasible && this.work.planned.surfaces.find((each) => each.id === id && each.kind === kind);
    return own
      ? intersection([...own.work, ...own.routes.flatMap((route) => corridor(route, ROUTE_HALF_M))], region)
      : [];
  }

  on(floor: Floor): SurfaceAccess {
    return cached(this.made, floor, () => this.surfaceOf(floor));
  }

  /** The surfaces that its job crosses or is on, in order. */
  ofJob(): (SurfaceAccess & JobSurface)[] {
    return (this.work?.planned.surfaces ?? []).map((own) => ({
      ...this.on(this.floors.find(({ id, kind }) => id === own.id && kind === own.kind)!),
      ...own,
    }));
  }

  /** The platforms and other places that are reached from a roof. */
  placesOn(id: string): (SurfaceAccess & { at: Point })[] {
    return this.floors.flatMap((floor) => {
      const { region } = floor.spaces[0]!;
      const isOn = floor.kind === 'place' && floorsTo(this.scene, floor).at(-2)?.id === id;
      return isOn && !Array.isArray(region) ? { ...this.on(floor), at: region.centre } : [];
    });
  }

  /** Whether one of the site's own masts is reached from a surface. */
  carriesMast(floor: Floor): boolean {
    const { scene } = this;
    this.entries ??= new Set(scene.masts.flatMap((mast) => (mast.neighbour ? [] : entryTo(scene, mast))));
    return this.entries.has(floor);
  }

  private surfaceOf(floor: Floor): SurfaceAccess {
    const { id, name, kind, access, spaces, building } = floor;
    const { work } = this;
    const region = floor.region();
    const proved = this.provedOn(floor, region);
    const isJobs = (exposureClass: ExposureClass): boolean =>
      work !== undefined && admits(work.job.exposureClass, exposureClass);
    const zones = byLevel(({ exposureClass, ratio }) => {
      const zone = this.zoneOn(floor, exposureClass, ratio);
      return isJobs(exposureClass) && zone.length > 0 ? difference(zone, proved) : zone;
    });
    const isCrossed = work?.planned.surfaces.some((each) => each.id === id && each.kind === kind) ?? false;
    // A permit opens the surfaces of its job to its workers, but not what is fenced off on them.
    const isOpen = (space: Space, each: ExposureClass): boolean =>
      isCrossed && isJobs(each)
        ? !space.fence || admits(space.access, each)
        : admits(space.access, each) && (!space.fence || admits(access, each));
    const doubts = byClass((each) =>
      withoutRepeats(spaces.filter((space) => isOpen(space, each)).flatMap((space) => this.doubtsOn(space, each))),
    );
    const clear = byClass((each) => {
      const open = union(spaces.filter((space) => isOpen(space, each)).flatMap((space) => floor.region(space)));
      return union([
        ...(doubts[each].length > 0 ? [] : difference(open, zones[each])),
        ...(isJobs(each) ? proved : []),
      ]);
    });
    const wayInM = building?.wayInM;
    const closed = byClass((each): Closure | null => {
      if (work && !work.planned.feasible) return 'no permit';
      if (!spaces.some((space) => isOpen(space, each)) && !(isJobs(each) && proved.length > 0)) return 'locked';
      if (doubts[each].length > 0 && clear[each].length === 0) return 'unknown';
      if (region.length === 0)
        return worstIn(this.atLevel(1).rules, this.atLevel(1).worstCase, spaces[0]!, each, DECIDING).value > 1
          ? 'over'
          : null;
      if (clear[each].length === 0) return 'over';
      const isShut =
        wayInM &&
        !insidePolygons(wayInM, clear[each]) &&
        distanceToRegionM(wayInM, clear[each]) > distanceToRegionM(wayInM, region) + 1e-3;
      return isShut && !(isCrossed && isJobs(each)) ? 'entry' : null;
    });
    return {
      id,
      name,
      kind,
      access,
      wayInM,
      region,
      zones,
      fenced: spaces.flatMap((space) =>
        space.fence ? { name: space.fence.name, access: space.access, region: floor.region(space) } : [],
      ),
      walkable: byClass((each) => (closed[each] ? [] : clear[each])),
      closed,
      doubts,
    };
  }
}
