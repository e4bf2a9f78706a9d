import Database from 'better-sqlite3';
import { copyFileSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { siteWith } from '../engine/testing';
import { backupFolder, timeStamp } from './backups';
import { restoreBackup } from './restore';
import { restoreBinned, restoreSite, sitesIn } from './restore-site';
import { openStore, toBin } from './store';
import { put, scratchStore } from './testing';

afterEach(() => void vi.useRealTimers());

const named = (name) => siteWith([], { name });

it('keeps the five latest hourly backups, and the last of each of ten days', () => {
  const store = scratchStore();
  vi.useFakeTimers({ toFake: ['Date'] });
  for (let day = 1; day <= 12; day++) {
    for (const minute of [0, 30, 60, 120]) {
      vi.setSystemTime(Date.UTC(2027, 0, day, 8, minute));
      put(store, 'a', named(`${day} ${minute}`));
    }
  }
  expect(store.backups().backups.map(({ time }) => time.slice(8, 13))).toEqual([
    ...['12T10', '12T09', '12T08', '11T10', '11T09'],
    ...['10', '09', '08', '07', '06', '05', '04', '03'].map((day) => `${day}T10`),
  ]);
});

it('stores an edit although its backup fails, and says so', () => {
  const store = scratchStore();
  put(store, 'a', named('First'));
  writeFileSync(backupFolder(store.path), 'in the way');
  put(store, 'a', named('Second'));
  expect(store.site('a').site.name).toBe('Second');
  expect(() => store.backups()).toThrow('sites.db.backups');
});

it('restores into an open database, and keeps what it replaces', async () => {
  const store = scratchStore();
  put(store, 'a', named('First'));
  put(store, 'a', named('Second'));
  await restoreBackup(store.path);
  expect([store.site('a').site.name, store.history().undo]).toEqual(['First', null]);
  await restoreBackup(store.path, store.backups().backups.find(({ reason }) => reason === 'before-restore').name);
  expect(store.site('a').site.name).toBe('Second');
});

it('restores a damaged database, and sets the damaged file aside', async () => {
  const { path, ...store } = scratchStore();
  put(store, 'a', named('First'));
  store.backUp();
  store.close();
  writeFileSync(path, 'damage '.repeat(1000));
  expect(() => openStore(path)).toThrow('not a Keepout database');
  await restoreBackup(path);
  expect(scratchStore(path).site('a').site.name).toBe('First');
  expect(readdirSync(dirname(path)).join()).toContain('sites.db.damaged-');
});

it('restores a database that was damaged while it was open, into the store that has it open', async () => {
  const store = scratchStore();
  put(store, 'a', named('First'));
  put(store, 'a', named('Second'));
  writeFileSync(store.path, 'damage '.repeat(1000));
  expect(() => store.site('a')).toThrow('not a Keepout database');
  await restoreBackup(store.path);
  expect(store.site('a').site.name).toBe('First');
  put(store, 'a', named('Third'));
  expect(scratchStore(store.path).site('a').site.name).toBe('Third');
});

it('refuses a damaged backup, and a name that is not one of its own', async () => {
  const store = scratchStore();
  put(store, 'a', named('First'));
  store.backUp();
  writeFileSync(join(backupFolder(store.path), store.backups().backups[0].name), 'damage '.repeat(1000));
  await expect(restoreBackup(store.path)).rejects.toThrow('this backup is damaged');
  await expect(restoreBackup(store.path, '../sites.db')).rejects.toThrow('no backup named');
  expect(store.site('a').site.name).toBe('First');
});

it('does not say that it has restored while another program reads the database', async () => {
  const store = scratchStore();
  put(store, 'a', named('First'));
  put(store, 'a', named('Second'));
  const reader = new Database(store.path);
  reader.exec('BEGIN; SELECT count(*) FROM sites');
  await expect(restoreBackup(store.path)).rejects.toThrow('nothing was restored');
  reader.close();
  expect(store.site('a').site.name).toBe('Second');
  await restoreBackup(store.path);
  expect(store.site('a').site.name).toBe('First');
}, 30_000);

it('leaves a damaged database as it was if its restore is refused', async () => {
  const store = scratchStore();
  put(store, 'a', named('First'));
  put(store, 'a', named('Second'));
  const damaged = readFileSync(store.path).fill(255, 4 * 4096, 8 * 4096);
  writeFileSync(store.path, damaged);
  const reader = new Database(store.path);
  reader.exec('BEGIN; PRAGMA user_version');
  await expect(restoreBackup(store.path)).rejects.toThrow('nothing was restored');
  reader.close();
  expect(readFileSync(store.path).equals(damaged)).toBe(true);
  expect(readdirSync(dirname(store.path))).toEqual(['sites.db', 'sites.db.backups']);
  expect((await restoreBackup(store.path)).keptAs).toContain('sites.db.damaged-');
}, 30_000);

it('keeps an image while undo can bring it back, and for 30 days for whoever else may hold it', () => {
  const store = scratchStore();
  const photos = (...texts) => ({ photos: texts.map((text) => ({ image: `data:image/png;base64,${text}` })) });
  put(store, 'a', siteWith([], photos('AAAA', 'BBBB')));
  put(store, 'a', siteWith([], photos('AAAA')));
  store.travel('undo');
  expect(store.site('a').site.photos).toHaveLength(2);
  store.travel('redo');
  store.close();
  function imagesAfter(days) {
    vi.setSystemTime(Date.now() + days * 86_400_000);
    const later = scratchStore(store.path);
    put(later, 'b', named('Other'));
    later.close();
    const db = new Database(store.path);
    onTestFinished(() => void db.close());
    return db.prepare('SELECT count(*) FROM images').pluck().get();
  }
  onTestFinished(() => void vi.useRealTimers());
  expect([imagesAfter(29), imagesAfter(2)]).toEqual([2, 1]);
});

it('keeps a deleted site in the bin for 30 days, with its images', () => {
  const store = scratchStore();
  put(store, 'a', siteWith([], { photos: [{ image: 'data:image/png;base64,AAAA' }] }));
  const before = store.site('a');
  store.apply({ label: 'Delete', edit: toBin(before) });
  store.close();
  const later = scratchStore(store.path);
  restoreBinned(later, 'a');
  expect([later.site('a').site, later.bin.list()]).toEqual([before.site, []]);
  later.travel('undo');
  expect(later.bin.list()).toHaveLength(1);
  onTestFinished(() => void vi.useRealTimers());
  vi.setSystemTime(Date.now() + 31 * 86_400_000);
  expect(later.bin.list()).toEqual([]);
});

it('restores one site, and puts what that replaces into the bin', () => {
  const store = scratchStore();
  for (const id of ['a', 'b']) put(store, id, named(`Old ${id}`));
  store.backUp();
  for (const id of ['a', 'b']) put(store, id, named(`New ${id}`));
  const { name, sites } = store.backups().backups.find(({ reason }) => reason === 'manual');
  expect([sites, sitesIn(store, name)[0]]).toEqual([2, { id: 'a', name: 'Old a', since: 'edited' }]);
  restoreSite(store, name, 'a');
  expect([store.site('a').site.name, store.site('b').site.name, store.bin.list()[0].name]).toEqual([
    'Old a',
    'New b',
    'New a',
  ]);
});

it('finishes a restore that was killed after it had kept the present database', async () => {
  const store = scratchStore();
  put(store, 'a', named('First'));
  put(store, 'a', named('Second'));
  const [{ name }] = store.backups().backups;
  writeFileSync(join(backupFolder(store.path), 'restoring'), name);
  copyFileSync(store.path, join(backupFolder(store.path), `${timeStamp()}_before-restore.db`));
  await restoreBackup(store.path);
  expect(store.site('a').site.name).toBe('First');
});

it("keeps its undo through another program's settings and its own cancelled entry, but not another's edit", () => {
  const store = scratchStore();
  const other = scratchStore(store.path);
  put(store, 'a', named('First'));
  put(store, 'b', named('Second'));
  store.travel('undo');
  other.saveSettings({ lastSiteId: 'a' });
  put(store, 'a', named('Firs'), { mergeKey: 'k' });
  put(store, 'a', named('First'), { mergeKey: 'k', cancels: true });
  expect(store.history()).toEqual({ undo: 'Put a', redo: 'Put b' });
  put(other, 'a', named('Theirs'));
  expect(store.history()).toEqual({ undo: null, redo: null });
});

it.each([0, 1, 100, 4096, 20_000])('refuses a backup that was cut off after %d bytes', async (bytes) => {
  const store = scratchStore();
  put(store, 'a', named('First'));
  put(store, 'a', named('Second'));
  truncateSync(join(backupFolder(store.path), store.backups().backups[0].name), bytes);
  await expect(restoreBackup(store.path)).rejects.toThrow('this backup is damaged');
  expect(store.site('a').site.name).toBe('Second');
});

it('restores a site that was entered again meanwhile as an alternative to it', () => {
  const store = scratchStore();
  put(store, 'a', named('Mill'));
  store.apply({ label: 'Delete', edit: toBin(store.site('a')) });
  put(store, 'b', named('Mill'));
  restoreBinned(store, 'a');
  expect(store.site('a').site).toMatchObject({ name: 'Mill (restored)', alternativeTo: 'b' });
});
