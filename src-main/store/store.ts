import { type Settings, settingsSchema } from '../model/app/settings';
import { type CatalogueEntry, catalogueEntrySchema } from '../model/equipment/catalogue';
import { attempt, InputError, messageOf } from '../model/input/errors';
import type { Site } from '../model/site/site';
import { type Backup, backUp, isRecent, listBackups, rotateBackups } from './backups';
import { openDatabase, withDatabase } from './database';
import { createHistory, type Direction, type HistoryLabels, type Step } from './history';
import { type Images, openImages } from './images';
import { reclaim } from './reclaim';
import { rowTable } from './rows';
import { openSites, type Sites, type StoredSite } from './sites';

/** A new value for one site or catalogue entry; null deletes it. */
export type Change =
  | { kind: 'site'; id: string; site: Site | null; /** The revision that the edit was made on. */ revision?: string }
  | { kind: 'entry'; id: string; entry: CatalogueEntry | null };

/** An edit made on a copy of a site that has changed since. */
export class Conflict extends InputError {}

export interface Store {
  path: string;
  site(id: string): StoredSite | undefined;
  revision: Sites['revision'];
  search: Sites['search'];
  influences: Sites['influences'];
  images: Images;
  catalogue(): CatalogueEntry[];
  settings(): Settings;
  saveSettings(settings: Partial<Settings>): void;
  /** Writes all the changes or none, as one step of undo. */
  apply(step: Step<Change[]>): void;
  travel(direction: Direction): Step<Change[]> | undefined;
  history(): HistoryLabels;
  /** Goes up whenever this or any other process has changed the sites or the catalogue. */
  stamp(): number;
  /** With the cause, if the last routine backup failed. */
  backups(): { backups: Backup[]; failure: string | null };
  backUp(): void;
  close(): void;
}

/** A backup that failed is not tried again before this. */
const RETRY_MS = 60_000;

export function openStore(path: string): Store {
  const db = openDatabase(path);
  const guarded = <T>(work: () => T): T => withDatabase(path, work);
  const images = guarded(() => openImages(db));
  const sites = guarded(() => openSites(db, images));
  const entries = guarded(() => rowTable(db, 'catalogue', 'id'));
  const history = createHistory<Change[]>();
  let stamp = 0;
  let hasWritten = false;
  let seenVersion = db.pragma('data_version', { simple: true });

  /** Undo would overwrite what another process has written since, so its writes end the history. */
  function dropStaleHistory(): void {
    const version = db.pragma('data_version', { simple: true });
    if (version === seenVersion) return;
    history.clear();
    seenVersion = version;
    stamp++;
  }

  let backupFailure: string | null = null;
  let backedUpMs = 0;
  let failedMs = 0;

  /** A backup that fails must not stop the edit that it comes before. */
  function backUpIfDue(): void {
    if (isRecent(backedUpMs) || Math.abs(Date.now() - failedMs) < RETRY_MS) return;
    try {
      if (db.prepare('SELECT 1 FROM sites').get()) backedUpMs = guarded(() => rotateBackups(db));
      backupFailure = null;
    } catch (error) {
      [backupFailure, failedMs] = [messageOf(error), Date.now()];
    }
  }

  function applyChange(change: Change): Change {
    if (change.kind === 'entry') {
      const before = (entries.select(change.id)[0]?.entry ?? null) as CatalogueEntry | null;
      entries.remove(change.id);
      if (change.entry) entries.insert({ id: change.id, entry: change.entry });
      return { ...change, entry: before };
    }
    const before = sites.read(change.id);
    if (change.revision !== undefined && change.revision !== before?.revision) {
      throw new Conflict(`this site was ${before ? 'changed' : 'deleted'} in another window`);
    }
    sites.write(change.id, change.site, before?.site);
    return { kind: 'site', id: change.id, site: before?.site ?? null };
  }

  /** Applying an edit returns its inverse, so undo needs no code for each kind of edit. */
  const applyAll = db.transaction((changes: Change[]) => {
    stamp++;
    return changes.map(applyChange).reverse();
  }).immediate;

  const inHistory = <T>(work: () => T): T =>
    guarded(() => {
      dropStaleHistory();
      return work();
    });

  return {
    path,
    site: (id) => guarded(() => sites.read(id)),
    revision: (id) => guarded(() => sites.revision(id)),
    search: (query) => guarded(() => sites.search(query)),
    influences: () => guarded(sites.influences),
    images: {
      keep: (image) => guarded(() => images.keep(image)),
      address: (image) => guarded(() => images.address(image)),
    },
    catalogue: () =>
      guarded(() => db.prepare<[], string>('SELECT entry_json FROM catalogue').pluck().all()).map((json) =>
        catalogueEntrySchema.parse(JSON.parse(json)),
      ),
    settings() {
      const rows = guarded(() => db.prepare<[], [string, string]>('SELECT key, value_json FROM settings').raw().all());
      return settingsSchema.parse(Object.fromEntries(rows.map(([key, json]) => [key, JSON.parse(json)])));
    },
    saveSettings: (settings) =>
      guarded(
        db.transaction(() => {
          const put = db.prepare('REPLACE INTO settings VALUES (?, ?)');
          for (const [key, value] of Object.entries(settings)) put.run(key, JSON.stringify(value));
        }).immediate,
      ),
    apply(step) {
      backUpIfDue();
      inHistory(() => history.record({ ...step, edit: applyAll(step.edit) }));
      hasWritten = true;
    },
    backups: () => ({ backups: listBackups(path), failure: backupFailure }),
    backUp: () => void guarded(() => backUp(db, 'manual')),
    travel: (direction) => inHistory(() => history.travel(direction, applyAll)),
    history: () => inHistory(history.labels),
    stamp: () => inHistory(() => stamp),
    close() {
      try {
        // Undo ends here, and with it the need for what was deleted. A store that only read writes nothing, and a
        // busy or full database is tidied another time.
        if (hasWritten && db.open) attempt(() => guarded(() => reclaim(db)));
      } finally {
        db.close();
      }
    },
  };
}
