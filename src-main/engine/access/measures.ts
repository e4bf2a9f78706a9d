import type { MultiPolygon } from '../../model/geometry/geometry';
import { intersection } from '../../model/geometry/polygons';
import { routeOf } from '../../model/results/climb';
import type { Sign } from '../../model/results/signs';
import { classOf, failingAreas } from '../../model/results/verdict';
import { withoutMeasures } from '../../model/site/measures';
import type { Site } from '../../model/site/site';
import { type Access, type Fence, fenceSchema } from '../../model/site/surroundings';
import { compile, refuseGaps, type Scene } from '../scene/scene';
import { distanceToRegionM } from '../search/region';
import { verdictOf } from '../verdict/verdict';
import { barriersAround } from './barriers';
import type { Floor } from './floors';
import { AccessPlan } from './plan';
import { patchesOf } from './sign-posts';
import { maintenanceOf } from './signs';
import { entryTo, floorsTo } from './ways';

/** A zone on the ground that comes this near to one of the site's masts is taken to be on the site's own land. */
const OWN_GROUND_M = 10;

type Barrier = Pick<Fence, 'outlineM' | 'surface' | 'access'>;

export interface Proposal {
  changed: Pick<Site, 'buildings' | 'places' | 'fences'>;
  /** The areas that are over their limit, and that no lock or barrier was proposed for. */
  left: string[];
}

/** The surfaces that carry the site's masts, that lead to those, or that stand on them. */
function isOwn(scene: Scene, floor: Floor): boolean {
  const own = scene.masts
    .filter(({ neighbour }) => !neighbour)
    .flatMap((mast) => floorsTo(scene, entryTo(scene, mast)));
  return floorsTo(scene, floor).some((each) => own.includes(each) && (each === floor || each.kind !== 'ground'));
}

/** Barriers about the parts of a surface that are over a limit. Nothing if they cannot be built. */
export function barriersOn(floor: Floor, zone: MultiPolygon, access: Access): Barrier[] | undefined {
  const surface = floor.kind === 'ground' ? 'ground' : 'roof';
  const outlines = zone.length > 0 ? barriersAround(zone, floor.region(), floor.building) : [];
  return outlines?.map((outlineM) => ({ outlineM, surface, access }));
}

/** As proposed fences, with the first free names. */
export function fencesFrom(barriers: readonly Barrier[], others: readonly Fence[]): Fence[] {
  const taken = new Set(others.map(({ name }) => name));
  let number = 0;
  return barriers.map((barrier) => {
    while (taken.has(`Barrier ${++number}`));
    return fenceSchema.parse({ name: `Barrier ${number}`, ...barrier, proposed: true });
  });
}

function measuresOn(plan: AccessPlan, floor: Floor, everywhere: boolean): { lock?: Access; barriers: Barrier[] } {
  const { zones } = plan.on(floor);
  const masts = plan.scene.masts.filter(({ neighbour }) => !neighbour).map(routeOf);
  const over = (level: 'public' | 'occupational', among: Access[]): MultiPolygon => {
    const zone = intersection(
      zones[level],
      floor.spaces.filter(({ access }) => among.includes(access)).flatMap((space) => floor.region(space)),
    );
    if (floor.kind !== 'ground' || everywhere || zone.length === 0) return zone;
    return patchesOf(zone, [0, 0])
      .filter((patch) => masts.some((at) => distanceToRegionM(at, patch) <= OWN_GROUND_M))
      .flat();
  };
  const [forPublic, forWorkers] = [over('public', ['public']), over('occupational', ['public', 'occupational'])];
  const closed = barriersOn(floor, forWorkers, 'none');
  if (!floor.building) return { barriers: [...barriersOn(floor, forPublic, 'occupational')!, ...closed!] };
  if (!closed) return { lock: 'none', barriers: [] };
  return { lock: forPublic.length > 0 && floor.access === 'public' ? 'occupational' : undefined, barriers: closed };
}

/**
 * The least locks and barriers that would bring a site within its limits, in place of any that were proposed before. A
 * roof is locked, and what is over even the workers' limit gets a barrier. Nothing keeps people out of their own homes,
 * and nothing is proposed on others' property unless `everywhere` asks for it.
 */
export function proposeMeasures({ site: given, everywhere = false }: { site: Site; everywhere?: boolean }): Proposal {
  const site = withoutMeasures(given);
  const scene = compile(site);
  refuseGaps(scene);
  const plan = new AccessPlan(scene);
  const { areas } = verdictOf(scene);
  const locks = new Map<string, Access>();
  const barriers: Barrier[] = [];
  for (const floor of plan.floors) {
    const open = areas.filter(
      ({ id, status }) => status !== 'compliant' && floor.spaces.some((space) => space.id === id),
    );
    const isBarred = floor.kind === 'inside' || floor.spaces[0]!.shell || floor.building?.neighbour;
    if (open.length === 0 || isBarred || !(everywhere || floor.kind === 'ground' || isOwn(scene, floor))) continue;
    if (floor.kind === 'place') {
      const { access, status, occupationalRatio } = open[0]!;
      if (status === 'over')
        locks.set(floor.id, classOf(access) === 'public' && occupationalRatio <= 1 ? 'occupational' : 'none');
      continue;
    }
    const found = measuresOn(plan, floor, everywhere);
    if (found.lock) locks.set(floor.id, found.lock);
    barriers.push(...found.barriers);
  }
  const locked = <Part extends { id: string }>(part: Part): Part =>
    locks.has(part.id) ? { ...part, proposedAccess: locks.get(part.id) } : part;
  const changed = {
    buildings: site.buildings.map(locked),
    places: site.places.map(locked),
    fences: [...site.fences, ...fencesFrom(barriers, site.fences)],
  };
  const after = compile({ ...site, ...changed });
  return { changed, left: failingAreas(verdictOf(after.withMeasures?.() ?? after)).map(({ title }) => title) };
}

/** The signs that go with a site's measures: those on its own property, unless `everywhere` asks for all. */
export function signsAmongMeasures(site: Site, everywhere = false): Sign[] {
  const scene = compile(site);
  const plan = new AccessPlan(scene);
  const isOnOwn = ({ areaId }: Sign): boolean => {
    const floor = plan.floors.find(({ spaces }) => spaces.some(({ id }) => id === areaId));
    const surface = floor?.kind === 'inside' ? plan.floors.find(({ building }) => building?.id === floor.id) : floor;
    return !surface || surface.kind === 'ground' || isOwn(plan.scene, surface);
  };
  return maintenanceOf(scene, undefined, plan).signs.filter((sign) => everywhere || isOnOwn(sign));
}
