import { sum } from '../../model/geometry/geometry';
import type { UnitSystem } from '../../model/quantities/units';
import { classOf, failingAreas, RESPONSIBLE_FROM, type Verdict } from '../../model/results/verdict';
import { headline } from '../../model/results/verdict-text';
import { hasMeasures, withMeasures } from '../../model/site/measures';
import { usesPattern } from '../../model/site/methods';
import { SCENARIOS } from '../../model/site/scenarios';
import type { Site } from '../../model/site/site';
import { compile } from '../scene/scene';
import type { Effort } from '../search/search';
import { partsAt, worstIn } from './exposure';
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

const DECIDING: Effort = { boxes: 0, onlyDecide: true, isOneOfMany: true };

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

/** Whether, in each state of a site, none of some areas is over. */
function isClear(site: Site, counts: (areaId: string) => boolean): boolean {
  const whole = compile(site);
  return (whole.inState ? SCENARIOS.map(whole.inState) : [whole]).every(({ rules, sources, spaces }) =>
    spaces.every(
      (space) =>
        space.access === 'none' ||
        !counts(space.id) ||
        worstIn(rules, sources, space, classOf(space.access), DECIDING).value <= 1,
    ),
  );
}

function installed({ kind, site }: Draft): Site {
  return kind === 'fence' ? withMeasures(site) : site;
}

/** A barrier that leaves the site short of compliance shows only in the verdict with it installed. */
function outcomeOf(draft: Draft): string {
  const after = verdictOf(compile(draft.site));
  return headline(draft.kind !== 'fence' || after.compliantWithMeasures ? after : verdictOf(compile(installed(draft))));
}

interface Request {
  site: Site;
  areaId: string;
  units: UnitSystem;
}

/**
 * Ways to bring one area within its limit. Each changes only this site's own equipment, and is offered only if the
 * whole site, computed again, has that area no longer over and no other newly over.
 */
export async function remediesFor({ site, areaId, units }: Request, before: Verdict): Promise<Draft[]> {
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
    // A barrier that is proposed already is not offered again.
    hasMeasures(site) && isClear(withMeasures(site), (id) => id === areaId) ? undefined : fenceOff(problem),
    firstOf(turn, aimed),
    firstOf(tilt, aimed),
  ];

  const mayStillFail = new Set(failingAreas(before).flatMap(({ id }) => (id === areaId ? [] : id)));
  return drafts.flatMap((draft) => (draft && isClear(installed(draft), (id) => !mayStillFail.has(id)) ? draft : []));
}

/** The same, each with the verdict after it, in which a doubt may remain. */
export async function fixesFor(request: Request): Promise<Fix[]> {
  const drafts = await remediesFor(request, verdictOf(compile(request.site)));
  return drafts.map((draft) => {
    const { site, ...words } = draft;
    return { ...words, changed: { masts: site.masts, fences: site.fences }, outcome: outcomeOf(draft) };
  });
}
