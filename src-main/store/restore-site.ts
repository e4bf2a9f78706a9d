import { SAME_SITE_M } from '../formats/inventory/drafts';
import { toPoint } from '../model/geometry/frame';
import { InputError } from '../model/input/errors';
import { newId } from '../model/site/fields';
import { difference } from '../model/site/patch';
import { mapImages } from '../model/site/site';
import { peek } from './backups';
import { openImages } from './images';
import { backupNamed, openBackup } from './restore';
import { openSites } from './sites';
import { toBin, type Store } from './store';

export interface BackedUp {
  id: string;
  name: string;
  /** Whether it has been edited or deleted since. */
  since: 'unchanged' | 'edited' | 'deleted';
}

/** Those that differ from today's come first. */
export function sitesIn(store: Store, name: string): BackedUp[] {
  const now = new Map(store.influences().map(({ id, revision }) => [id, revision]));
  const rows = peek<{ id: string; name: string; revision: string }>(
    store.path,
    backupNamed(store.path, name).name,
    'SELECT id, name, revision FROM sites ORDER BY name COLLATE NOCASE',
  );
  if (!rows) throw new InputError(`${name}: this backup is damaged; choose an earlier one`);
  return rows
    .map(({ revision, ...site }): BackedUp => ({
      ...site,
      since: !now.has(site.id) ? 'deleted' : now.get(site.id) === revision ? 'unchanged' : 'edited',
    }))
    .sort((a, b) => Number(a.since === 'unchanged') - Number(b.since === 'unchanged'));
}

/** Puts one site back as a backup has it. What that replaces goes into the bin, as another design for the same place. */
export function restoreSite(store: Store, name: string, id: string): { id: string; name: string } {
  const { db, close } = openBackup(store.path, backupNamed(store.path, name));
  try {
    const images = openImages(db);
    const { site } = openSites(db, images).read(id) ?? {};
    if (!site) throw new InputError(`${name}: it does not hold that site`);
    const present = store.site(id);
    const replaced = present &&
      difference(present.site, site) && {
        ...present,
        site: { ...present.site, alternativeTo: present.site.alternativeTo ?? id },
      };
    store.apply({
      label: `Restore ${site.name}`,
      edit: [
        ...(replaced ? toBin(replaced, newId()) : []),
        { kind: 'site', id, site: mapImages(site, images.address) },
      ],
    });
    return { id, name: site.name };
  } finally {
    close();
  }
}

export function restoreBinned(store: Store, binId: string): { id: string; name: string } {
  const { site: binned } = store.bin.read(binId) ?? {};
  if (!binned) throw new InputError('that site is no longer in the bin');
  // If it has been entered again meanwhile, the two are designs for one place, and must not count each other.
  const twin = store
    .influences()
    .find((other) => other.name === binned.name && Math.hypot(...toPoint(other, binned)) < SAME_SITE_M);
  const site = twin
    ? {
        ...binned,
        name: `${binned.name.slice(0, 180)} (restored)`,
        alternativeTo: store.site(twin.id)!.site.alternativeTo ?? twin.id,
      }
    : binned;
  // It may have come back from a backup meanwhile.
  const id = store.revision(binId) ? newId() : binId;
  store.apply({
    label: `Restore ${site.name}`,
    edit: [
      { kind: 'bin', id: binId, binned: null },
      { kind: 'site', id, site },
    ],
  });
  return { id, name: site.name };
}
