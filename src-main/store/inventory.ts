import { nameKey } from '../formats/inventory/cells';
import { isNowhere, SAME_SITE_M, type SiteDraft } from '../formats/inventory/drafts';
import { mergeSite } from '../formats/inventory/merge';
import { toPoint } from '../model/geometry/frame';
import { plural } from '../model/quantities/format';
import { newId } from '../model/site/fields';
import { type Site, type Transmitter, transmittersOf } from '../model/site/site';
import type { SiteSummary } from './sites';
import type { Store } from './store';

export interface Arrival {
  id: string;
  site: Site;
  outcome: 'new' | 'changed' | 'unchanged';
  changes: string[];
  /** Of the stored site that it updates. */
  revision?: string;
}

/** What the drafts would become. One with the name of a stored site nearby updates that site. */
export function planArrivals(
  store: Store | undefined,
  drafts: readonly SiteDraft[],
  newModel?: Site['model'],
): Arrival[] {
  const byName = new Map<string, SiteSummary[]>();
  const summaries = store?.influences() ?? [];
  for (const summary of summaries)
    byName.set(nameKey(summary.name), [...(byName.get(nameKey(summary.name)) ?? []), summary]);
  const listed = new Set(drafts.map(({ name }) => nameKey(name)));

  function take(draft: SiteDraft): SiteSummary | undefined {
    const namesakes = byName.get(nameKey(draft.name)) ?? [];
    const isNear = (other: SiteSummary): boolean => Math.hypot(...toPoint(other, draft)) < SAME_SITE_M;
    const found =
      namesakes.find((other) => other.name === draft.name && isNear(other)) ??
      namesakes.find(isNear) ??
      namesakes.find((other) => isNowhere(other) || (isNowhere(draft) && namesakes.length === 1));
    if (found) namesakes.splice(namesakes.indexOf(found), 1);
    return found ?? (draft.isSchedule ? renamed(draft) : undefined);
  }
  /** The site that a schedule was made from, if its name has been changed there. */
  function renamed(draft: SiteDraft): SiteSummary | undefined {
    const own = draft.masts.flatMap(({ antennas }) => antennas.flatMap(({ transmitters }) => transmitters));
    function isSame(id: string): boolean {
      const radios = transmittersOf(store!.site(id)!.site).map(({ transmitter }) => transmitter);
      const isListed = ({ name, frequencyMhz, operator }: Transmitter): boolean =>
        own.some(
          (each) => each.name === name && each.frequencyMhz === frequencyMhz && [each.operator, ''].includes(operator),
        );
      return radios.length === own.length && radios.every(isListed);
    }
    const found = summaries.find(
      ({ id, name, latitude, longitude }) =>
        latitude === draft.latitude && longitude === draft.longitude && !listed.has(nameKey(name)) && isSame(id),
    );
    if (found) listed.add(nameKey(found.name));
    return found;
  }

  return drafts.map((draft) => {
    const found = take(draft);
    const stored = found && store!.site(found.id);
    const { site, changes } = mergeSite(stored?.site, draft, newModel);
    return stored
      ? {
          id: stored.id,
          revision: stored.revision,
          site,
          outcome: changes.length > 0 ? 'changed' : 'unchanged',
          changes,
        }
      : { id: newId(), site, outcome: 'new', changes: [] };
  });
}

/** One transaction, and one step of undo. Gives the number of sites that it stored. */
export function storeArrivals(store: Store, arrivals: readonly Arrival[]): number {
  const edit = arrivals
    .filter(({ outcome }) => outcome !== 'unchanged')
    .map(({ id, site, revision }) => ({ kind: 'site' as const, id, site, revision }));
  if (edit.length > 0) store.apply({ label: `Import ${plural(edit.length, 'site')}`, edit });
  return edit.length;
}
