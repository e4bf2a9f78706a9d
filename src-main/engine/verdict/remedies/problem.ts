import type { Point3 } from '../../../model/geometry/geometry';
import type { UnitSystem } from '../../../model/quantities/units';
import { classOf, type Verdict } from '../../../model/results/verdict';
import { inScenario } from '../../../model/site/scenarios';
import type { Antenna, Site } from '../../../model/site/site';
import { stood } from '../../../model/terrain/standing';
import type { Radiator } from '../../field/radiator';
import { radiatorsOf } from '../../scene/radiators';
import type { Scene } from '../../scene/scene';
import { sourcesOf } from '../../scene/sources';
import type { Space } from '../../scene/spaces';
import { type Worst, worstIn } from '../exposure';

/** An area that is over its limit. A remedy is an edit of the site, so it has that too. */
export interface Problem {
  site: Site;
  scene: Scene;
  space: Space;
  worstAt: Point3;
  before: Verdict;
  units: UnitSystem;
}

/** A change that brings the area within its limit, before the whole site is checked with it. */
export interface Draft {
  kind: 'height' | 'turn' | 'tilt' | 'power' | 'fence';
  title: string;
  details: string[];
  site: Site;
}

/** A space's worst spot, as far as is needed to tell whether it is over. */
export function decide({ scene, worstAt }: Problem, radiators: readonly Radiator[], space: Space): Worst {
  const effort = { boxes: 0, onlyDecide: true, mostBoxes: 20_000, hints: [worstAt] };
  return worstIn(scene.rules, radiators, space, classOf(space.access), effort);
}

/** Whether, with its antennas moved, a site has the area within its limit and nothing over that was not. */
export function holdsAfterMove(problem: Problem, moved: Site): boolean {
  const { scene, space, before } = problem;
  const radiators = radiatorsOf(
    scene.rules,
    sourcesOf(stood(scene.scenario ? inScenario(moved, scene.scenario) : moved)),
  );
  const clear = scene.spaces.filter(({ access }, i) => access !== 'none' && before.areas[i]!.status !== 'over');
  return [space, ...clear].every((each) => decide(problem, radiators, each).value <= 1);
}

export function withAntennas(
  site: Site,
  ids: ReadonlySet<string>,
  change: (antenna: Antenna) => Partial<Antenna>,
): Site {
  const masts = site.masts.map((mast) => ({
    ...mast,
    antennas: mast.antennas.map((antenna) => (ids.has(antenna.id) ? { ...antenna, ...change(antenna) } : antenna)),
  }));
  return { ...site, masts };
}
