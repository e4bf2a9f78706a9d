import { messageOf } from '../../model/input/errors';
import { message } from '../../model/messages/message';
import type { UnitSystem } from '../../model/quantities/units';
import { noteOn } from '../../model/results/note';
import { type Verdict } from '../../model/results/verdict';
import { headline } from '../../model/results/verdict-text';
import type { Scenario } from '../../model/site/scenarios';
import type { Site } from '../../model/site/site';
import type { RunJob } from './jobs';

export interface SiteCheck {
  /** Undefined if it could not even be read. */
  site?: Site;
  verdict: Verdict;
  headline: string;
  warnings: string[];
}

export interface CheckView {
  units: UnitSystem;
  scenario?: Scenario;
  /** Whether each area lists its terms. */
  hasTerms?: boolean;
}

function failed(cause: string, site?: Site): SiteCheck {
  const doubts = [
    noteOn([], { kind: 'gap', isDoubt: true, ...message('missing', { text: `it could not be checked: ${cause}` }) }),
  ];
  const verdict: Verdict = {
    status: 'incomplete',
    compliant: false,
    compliantWithMeasures: false,
    gaps: 1,
    doubts,
    areas: [],
  };
  return { site, verdict, headline: `Incomplete: ${doubts[0]!.text}`, warnings: [] };
}

/** Checks some sites together. One that cannot be read or computed is incomplete, and the others are not the worse for it. */
export async function checkEach<Key>(
  run: RunJob,
  keys: readonly Key[],
  read: (keys: readonly Key[]) => Site[] | Promise<Site[]>,
  view: CheckView,
): Promise<SiteCheck[]> {
  let sites: Site[] = [];
  try {
    sites = await read(keys);
    const results = await run('checkSites', { sites, hasTerms: view.hasTerms });
    return results.map(({ verdict: both, warnings }, i) => {
      const verdict = (view.scenario && both.scenarios?.[view.scenario]) ?? both;
      return { verdict, warnings, site: sites[i]!, headline: headline(verdict) };
    });
  } catch (error) {
    if (keys.length === 1) return [failed(messageOf(error), sites[0])];
    const checks: SiteCheck[] = [];
    for (const key of keys) checks.push(...(await checkEach(run, [key], read, view)));
    return checks;
  }
}
