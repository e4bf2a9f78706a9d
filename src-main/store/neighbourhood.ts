import { findNeighbours } from '../engine/scene/neighbours';
import { cached } from '../model/app/cache';
import { InputError } from '../model/input/errors';
import { homeOf, withNeighbours } from '../model/site/neighbours';
import type { Site } from '../model/site/site';
import type { StandardId } from '../model/site/standard';
import type { Store } from './store';

/** Stored sites with their neighbours, as the window would compute them; under another standard if one is given. */
export function sitesAsComputed(
  store: Store,
  ids: readonly string[],
  standard?: StandardId,
  influences = store.influences(),
): Site[] {
  const read = new Map<string, Site | undefined>();
  const siteOf = (id: string): Site | undefined => cached(read, id, () => store.site(id)?.site);
  return ids.map((id) => {
    const stored = siteOf(id);
    if (!stored) throw new InputError('that site no longer exists');
    const site = standard ? { ...stored, standard, customStandard: undefined } : stored;
    return withNeighbours(
      site,
      findNeighbours(homeOf(site, id), influences, (other) => (other === id ? undefined : siteOf(other))),
    );
  });
}
