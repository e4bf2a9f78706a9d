import Database from 'better-sqlite3';
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { siteWith } from '../engine/testing';
import { backupFolder } from './backups';
import { restoreBackup } from './restore';
import { openStore } from './store';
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

it('keeps an image while undo can bring it back, and reclaims it on closing', () => {
  const store = scratchStore();
  const photos = (...texts) => ({ photos: texts.map((text) => ({ image: `data:image/png;base64,${text}` })) });
  put(store, 'a', siteWith([], photos('AAAA', 'BBBB')));
  put(store, 'a', siteWith([], photos('AAAA')));
  store.travel('undo');
  expect(store.site('a').site.photos).toHaveLength(2);
  store.travel('redo');
  store.close();
  const db = new Database(store.path);
  expect(db.prepare('SELECT address FROM images').pluck().all()).toEqual(['data:image/png;base64,AAAA']);
  db.close();
});

it.each([0, 1, 100, 4096, 20_000])('refuses a backup that was cut off after %d bytes', async (bytes) => {
  const store = scratchStore();
  put(store, 'a', named('First'));
  put(store, 'a', named('Second'));
  truncateSync(join(backupFolder(store.path), store.backups().backups[0].name), bytes);
  await expect(restoreBackup(store.path)).rejects.toThrow('this backup is damaged');
  expect(store.site('a').site.name).toBe('Second');
});
