import { sum } from '../../model/geometry/geometry';
import type { UnitSystem } from '../../model/quantities/units';
import { classOf, failingAreas, RESPONSIBLE_FROM, type Verdict } from '../../model/results/verdict';
import { headline } from '../../model/results/verdict-text';
import { withMeasures } from '../../model/site/measures';
import { usesPattern } from '../../model/site/methods';
import type { Site } from '../../model/site/site';
import { compile } from '../scene/scene';
import { partsAt } from './exposure';
import { fenceOff } from './remedies/fence';
import { raise, tilt, turn } from './remedies/move';
import { turnDown } from './remedies/power';
import type { Draft, Problem } from './remedies/problem';
import { verdictOf } from './verdict';

export interface Fix extends Omit<Draft, 'site'> {
  /** The site's masts and fences with the fix applied. */
  changed: Pick<Site, 'masts' | 'fences'>;
  /** The whole site's verdict after it. */
  outcome: string;
}

/** Sets of the site's own antennas to try: the strongest at the worst spot, those responsible there, and all. */
function candidates({ scene, space, worstAt }: Problem): Set<string>[] {
  const { rules, sources, mountedAntennas } = scene;
  const parts = partsAt(rules, sources, space, classOf(space.access), { at: worstAt });
  const shares = mountedAntennas
    .filter(({ mast }) => !mast.neighbour)
    .map((mounted) => ({
      id: mounted.antenna.id,
      share: sum(parts.filter((_, i) => sources[i]!.mounted === mounted)),
    }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share);
  const counts = new Set([1, shares.filter(({ share }) => share > RESPONSIBLE_FROM).length, shares.length]);
  return [...counts].filter((count) => count > 0).map((count) => new Set(shares.slice(0, count).map(({ id }) => id)));
}

/**
 * Ways to bring one area within its limit. Each changes only this site's own equipment, and is offered only if the
 * whole site, computed again, has that area no longer over and no other newly over. A doubt may remain, as `outcome` says.
 */
export async function fixesFor(
  { site, areaId, units }: { site: Site; areaId: string; units: UnitSystem },
  known?: Verdict,
): Promise<Fix[]> {
  const before = known ?? verdictOf(compile(site));
  const result = failingAreas(before).find(({ id }) => id === areaId);
  const scene = compile(site, result?.scenario);
  const space = scene.spaces.find(({ id }) => id === areaId);
  if (!space || !result || before.gaps > 0) return [];
  const { eastM, northM, upM } = result.worstAt;
  const problem: Problem = { site, scene, space, worstAt: [eastM, northM, upM], before, units };

  const sets = candidates(problem);
  const firstOf = (remedy: typeof raise, among: Set<string>[]): Draft | undefined =>
    among.reduce<Draft | undefined>((found, ids) => found ?? remedy(problem, ids), undefined);
  // A circle is the same whichever way its antenna points, and turning every antenna of a site is no remedy.
  const aimed = usesPattern(scene.rules) ? sets.slice(0, 2) : [];
  const drafts = [
    firstOf(raise, sets.length > 1 ? sets.slice(1) : sets),
    await turnDown(problem),
    fenceOff(problem),
    firstOf(turn, aimed),
    firstOf(tilt, aimed),
  ];

  const mayStillFail = new Set(failingAreas(before).flatMap(({ id }) => (id === areaId ? [] : id)));
  return drafts.flatMap((draft) => {
    const after = draft && verdictOf(compile(draft.site));
    const installed = after && draft.kind === 'fence' ? verdictOf(compile(withMeasures(draft.site))) : after;
    if (!after || !failingAreas(installed!).every(({ id }) => mayStillFail.has(id))) return [];
    const { site: fixed, ...words } = draft;
    return { ...words, changed: { masts: fixed.masts, fences: fixed.fences }, outcome: headline(after) };
  });
}
