import { type Home, homeOf } from '../../model/site/neighbours';
import type { Site } from '../../model/site/site';
import { type StandardId, standardName } from '../../model/site/standard';
import { openChecks } from '../../store/checks';
import { sitesAsComputed } from '../../store/neighbourhood';
import type { Listed } from '../../store/sites';
import type { Store } from '../../store/store';
import { checkEach, type CheckView, type SiteCheck } from './check';
import type { RunJob } from './jobs';

export type StoredCheck = Omit<SiteCheck, 'site'> & { standard: string };

/** Checks some of a database's sites, which `all` lists. Only those that may have changed since the last time are computed. */
export async function checkStored(
  { store, run }: { store: Store; run: RunJob },
  some: readonly Listed[],
  all: Listed[],
  { standard, units, scenario, hasTerms }: CheckView & { standard?: StandardId },
): Promise<StoredCheck[]> {
  const [checks, variant] = [openChecks<StoredCheck>(store.path), `${standard} ${units} ${scenario} ${hasTerms}`];
  /** As it was when its neighbours were looked for, and so without them. */
  const ownHome = (site: Site, id: string): Home =>
    homeOf(
      site.masts.some(({ neighbour }) => neighbour)
        ? { ...(store.site(id)?.site ?? site), standard: site.standard }
        : site,
      id,
    );
  try {
    const results = new Map(some.map((site) => [site, checks.get(site, variant, all)]));
    const due = some.filter((site) => !results.get(site));
    if (due.length === 0) return some.map((site) => results.get(site)!);
    const read = (sites: readonly Listed[]): ReturnType<typeof sitesAsComputed> =>
      sitesAsComputed(
        store,
        sites.map(({ id }) => id),
        standard,
        all,
      );
    const fresh = (await checkEach(run, due, read, { units, scenario, hasTerms })).flatMap(({ site, ...check }, i) => {
      const result = { ...check, standard: site ? standardName(site) : '' };
      results.set(due[i]!, result);
      // A failure may not happen again, so it is not kept.
      return site && check.verdict.areas.length > 0 ? { site: due[i]!, home: ownHome(site, due[i]!.id), result } : [];
    });
    checks.put(fresh, variant, all);
    return some.map((site) => results.get(site)!);
  } finally {
    checks.close();
  }
}
