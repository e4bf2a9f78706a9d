import { type Settings, settingsSchema } from '../model/app/settings';
import { type CatalogueEntry, catalogueEntrySchema } from '../model/equipment/catalogue';
import { attempt, InputError, messageOf } from '../model/input/errors';
import { newId } from '../model/site/fields';
import { difference, patched } from '../model/site/patch';
import type { Site } from '../model/site/site';
import { backUp, describeBackups, isRecent, rotateBackups } from './backups';
import { openBin, type Bin, type Binned } from './bin';
import { openDatabase, withDatabase } from './database';
import { createHistory, type Direction, type HistoryLabels, type Step } from './history';
import { type Images, openImages } from './images';
import { reclaim } from './reclaim';
import { rowTable } from './rows';
import { openSites, type Sites, type StoredSite } from './sites';

/** A new value for one site, catalogue entry or place in the bin, of which null deletes it; or for the templates. */
export type Change =
  | {
      kind: 'site';
      id: string;
      site: Site | null;
      /** The revision that the edit was made on. */
      revision?: string;
      /** Set for a site that nothing changes in place, which can then stand for what is stored. */
      isFixed?: boolean;
    }
  | { kind: 'entry'; id: string; entry: CatalogueEntry | null }
  | { kind: 'bin'; id: string; binned: Binned | null }
  | { kind: 'templates'; templates: Settings['templates'] };

/** An edit made on a copy of a site that has changed since. */
export class Conflict extends InputError {}

export interface Store {
  path: string;
  site(id: string): StoredSite | undefined;
  revision: Sites['revision'];
  search: Sites['search'];
  influences: Sites['influences'];
  images: Images;
  bin: Omit<Bin, 'write'>;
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
  backups(): { backups: ReturnType<typeof describeBackups>; failure: string | null };
  backUp(): void;
  close(): void;
}

/** Among the settings, a value that every edit replaces. */
export const EDITION = 'edition';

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
  const bin = guarded(() => openBin(db));
  const getSetting = guarded(() =>
    db.prepare<[string], string>('SELECT value_json FROM settings WHERE key = ?').pluck(),
  );
  const putSetting = guarded(() => db.prepare('REPLACE INTO settings VALUES (?, ?)'));
  let seenEdition = guarded(() => getSetting.get(EDITION));

  /** Undo would overwrite what another process has written since, so its edits end the history. Its settings do not. */
  function dropStaleHistory(): void {
    const edition = getSetting.get(EDITION);
    if (edition === seenEdition) return;
    history.clear();
    seenEdition = edition;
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
    if (change.kind === 'templates') {
      const templates = JSON.parse(getSetting.get('templates') ?? '[]') as Settings['templates'];
      putSetting.run('templates', JSON.stringify(change.templates));
      return { ...change, templates };
    }
    if (change.kind === 'bin') {
      const binned = bin.read(change.id);
      bin.write(change.id, change.binned);
      return { ...change, binned };
    }
    if (change.kind === 'entry') {
      const before = (entries.select(change.id)[0]?.entry ?? null) as CatalogueEntry | null;
      entries.remove(change.id);
      if (change.entry) entries.insert({ id: change.id, entry: change.entry });
      return { ...change, entry: before };
    }
    const before = sites.readToReplace(change.id);
    if (change.revision !== undefined && change.revision !== before?.revision) {
      throw new Conflict(`this site was ${before ? 'changed' : 'deleted'} in another window`);
    }
    sites.write(change.id, change.site, before?.site, change.isFixed);
    if (!before || !change.site) return { kind: 'site', id: change.id, site: before?.site ?? null };
    // Hundreds of steps of undo share the buildings that none of them changed.
    const { buildings } = change.site;
    const earlier = patched(buildings, difference(buildings, before.site.buildings)) as Site['buildings'];
    return { kind: 'site', id: change.id, site: { ...before.site, buildings: earlier } };
  }

  /** Applying an edit returns its inverse, so undo needs no code for each kind of edit. */
  function applyAll(changes: Change[]): Change[] {
    const edition = JSON.stringify(newId());
    const inverse = db
      .transaction(() => {
        putSetting.run(EDITION, edition);
        return changes.map(applyChange).reverse();
      })
      .immediate();
    seenEdition = edition;
    stamp++;
    return inverse;
  }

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
    bin: { read: (id) => guarded(() => bin.read(id)), list: () => guarded(bin.list) },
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
          for (const [key, value] of Object.entries(settings)) putSetting.run(key, JSON.stringify(value));
        }).immediate,
      ),
    apply(step) {
      backUpIfDue();
      inHistory(() => history.record({ ...step, edit: applyAll(step.edit) }));
      hasWritten = true;
    },
    backups: () => ({ backups: describeBackups(path), failure: backupFailure }),
    backUp: () => void guarded(() => backUp(db, 'manual')),
    travel: (direction) => inHistory(() => history.travel(direction, applyAll)),
    history: () => inHistory(history.labels),
    stamp: () => inHistory(() => stamp),
    close() {
      try {
        // A store that only read writes nothing, and a
        // busy or full database is tidied another time.
        if (hasWritten && db.open) attempt(() => guarded(() => reclaim(db)));
      } finally {
        db.close();
      }
    },
  };
}

/** The changes that move a stored site into the bin. */
export function toBin({ id, site }: StoredSite, binId = id): Change[] {
  return [
    { kind: 'bin', id: binId, binned: { site, deletedAt: new Date().toISOString() } },
    { kind: 'site', id, site: null },
  ];
}
