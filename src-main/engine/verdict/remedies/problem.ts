import { crowdingOf } from '../../search/search';
import type { Point3 } from '../../../model/geometry/geometry';
import type { UnitSystem } from '../../../model/quantities/units';
import { classOf, type Verdict } from '../../../model/results/verdict';
import { inScenario } from '../../../model/site/scenarios';
import type { Antenna, Site } from '../../../model/site/site';
import { placedOnTerrain } from '../../../model/terrain/standing';
import type { FieldSource } from '../../field/field-source';
import { fieldSourcesOf } from '../../scene/field-sources';
import type { Scene } from '../../scene/scene';
import { mountedAntennasOf } from '../../scene/mounted';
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
export function decide(
  { scene, worstAt }: Problem,
  sources: readonly FieldSource[],
  space: Space,
  isOneOfMany = false,
): Worst {
  const effort = {
    boxes: 0,
    onlyDecide: true,
    mayErrHigh: !isOneOfMany,
    isOneOfMany,
    mostBoxes: 20_000 / crowdingOf(sources),
    hints: isOneOfMany ? [] : [worstAt],
  };
  return worstIn(scene.rules, sources, space, classOf(space.access), effort);
}

/** Whether, with some of its antennas moved, a site has the area within its limit and nothing over that was not. */
export function holdsAfterMove(problem: Problem, moved: Site, ids: ReadonlySet<string>): boolean {
  const { scene, space, before } = problem;
  const placed = placedOnTerrain(scene.scenario ? inScenario(moved, scene.scenario) : moved);
  const sources = [
    ...scene.sources.filter(({ mounted }) => !ids.has(mounted.antenna.id)),
    ...fieldSourcesOf(scene.rules, mountedAntennasOf(placed, ids)),
  ];
  const clear = scene.spaces.filter(({ access }, i) => access !== 'none' && before.areas[i]!.status !== 'over');
  return [space, ...clear].every((each) => decide(problem, sources, each, each !== space).value <= 1);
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
