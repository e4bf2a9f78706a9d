import { SAME_SITE_M, type SiteDraft } from '../formats/inventory/drafts';
import { mergeSite } from '../formats/inventory/merge';
import { newId } from '../model/fields';
import { plural } from '../model/format';
import { toPoint } from '../model/frame';
import type { Site } from '../model/site';
import type { SiteSummary } from './sites';
import type { Store } from './store';

export interface Arrival {
  id: string;
  site: Site;
  outcome: 'new' | 'changed' | 'unchanged';
  changes: string[];
}

/** What the drafts would become. One with the name of a stored site nearby updates that site. */
export function planArrivals(
  store: Store | undefined,
  drafts: readonly SiteDraft[],
  newModel?: Site['model'],
): Arrival[] {
  const byName = new Map<string, SiteSummary[]>();
  for (const summary of store?.influences() ?? [])
    byName.set(summary.name, [...(byName.get(summary.name) ?? []), summary]);
  return drafts.map((draft) => {
    const namesakes = byName.get(draft.name) ?? [];
    const at = namesakes.findIndex((other) => Math.hypot(...toPoint(other, draft)) < SAME_SITE_M);
    const stored = at < 0 ? undefined : store!.site(namesakes.splice(at, 1)[0]!.id);
    const { site, changes } = mergeSite(stored?.site, draft, newModel);
    return stored
      ? { id: stored.id, site, outcome: changes.length > 0 ? 'changed' : 'unchanged', changes }
      : { id: newId(), site, outcome: 'new', changes: [] };
  });
}

/** One transaction, and one step of undo. */
export function storeArrivals(store: Store, arrivals: readonly Arrival[]): void {
  const edit = arrivals
    .filter(({ outcome }) => outcome !== 'unchanged')
    .map(({ id, site }) => ({ kind: 'site' as const, id, site }));
  if (edit.length > 0) store.apply({ label: `Import ${plural(edit.length, 'site')}`, edit });
}
