import Database from 'better-sqlite3';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fed, RIPEX_ON_OV200_2, siteWith } from '../engine/testing';
import { openDatabase } from './database';
import { MIGRATIONS } from './migrations';
import { Conflict, openStore } from './store';
import { put, scratchFolder, scratchStore } from './testing';

const site = siteWith(
  [RIPEX_ON_OV200_2, { gainDbi: 0, ...fed(900, null, { operator: "O'Brien; DROP TABLE sites" }) }],
  { name: 'Žďár 100%' },
);

describe('edits', () => {
  it('are there after reopening', () => {
    const first = scratchStore();
    put(first, 'a', site);
    first.close();
    expect(scratchStore(first.path).site('a').site).toEqual(site);
  });

  it('undo and redo, the deletion of a site included', () => {
    const store = scratchStore();
    put(store, 'a', site);
    put(store, 'a', null);
    expect(new Database(store.path).prepare('SELECT count(*) FROM transmitters').pluck().get()).toBe(0);
    store.travel('undo');
    expect(store.site('a').site).toEqual(site);
    store.travel('redo');
    expect(store.site('a')).toBeUndefined();
    expect(store.travel('redo')).toBeUndefined();
  });

  it('with one key undo as one', () => {
    const store = scratchStore();
    put(store, 'a', site);
    for (const name of ['H', 'Hi', 'Hill']) put(store, 'a', { ...site, name }, { mergeKey: 'typing' });
    store.travel('undo');
    expect(store.site('a').site.name).toBe(site.name);
    store.travel('redo');
    expect(store.site('a').site.name).toBe('Hill');
  });

  it('of a fixed site are made on what is stored, whoever wrote last', () => {
    const store = scratchStore();
    const fixed = (next) =>
      store.apply({ label: 'Edit', edit: [{ kind: 'site', id: 'a', site: next, isFixed: true }] });
    const taller = { ...site, masts: [{ ...site.masts[0], heightM: 40 }] };
    fixed(site);
    fixed(taller);
    store.travel('undo');
    expect(store.site('a').site).toEqual(site);
    fixed(taller);
    put(scratchStore(store.path), 'a', site);
    fixed({ ...taller, name: 'Renamed' });
    expect(scratchStore(store.path).site('a').site).toEqual({ ...taller, name: 'Renamed' });
  });

  it("are written whole or not at all, and the tables' checks hold", () => {
    const store = scratchStore();
    const edit = [
      { kind: 'site', id: 'a', site },
      { kind: 'site', id: 'b', site: { ...site, reflection: 0 } },
    ];
    expect(() => store.apply({ label: 'Two', edit })).toThrow(/CHECK/);
    expect(store.search('').sites).toEqual([]);
    expect(store.history()).toEqual({ undo: null, redo: null });
  });

  it("never overwrite another process's, not even by undo", () => {
    const mine = scratchStore();
    put(mine, 'a', site);
    const { revision } = mine.site('a');
    put(scratchStore(mine.path), 'a', { ...site, name: 'Theirs' });
    expect(() => mine.apply({ label: 'Late', edit: [{ kind: 'site', id: 'a', site, revision }] })).toThrow(Conflict);
    expect(mine.travel('undo')).toBeUndefined();
    expect(mine.site('a').site.name).toBe('Theirs');
  });
});

it('searches names and operators as plain text, without case or accents', () => {
  const store = scratchStore();
  put(store, 'a', site);
  put(store, 'b', siteWith([], { name: 'Other' }));
  for (const query of ['ZDAR', "o'brien zd", '%']) expect(store.search(query).sites.map(({ id }) => id)).toEqual(['a']);
  expect(store.search('_').sites).toEqual([]);
});

describe('opening', () => {
  it('backs up and then migrates', () => {
    const store = scratchStore();
    put(store, 'a', site);
    store.close();
    const db = openDatabase(store.path, [...MIGRATIONS, 'ALTER TABLE sites ADD COLUMN extra TEXT']);
    expect(db.prepare('SELECT name, extra FROM sites').get()).toEqual({ name: site.name, extra: null });
    db.close();
    const [backup] = readdirSync(`${store.path}.backups`);
    expect(scratchStore(join(`${store.path}.backups`, backup)).site('a').site).toEqual(site);
  });

  it('leaves the old version whole if a migration fails', () => {
    const store = scratchStore();
    put(store, 'a', site);
    expect(() => openDatabase(store.path, [...MIGRATIONS, 'DELETE FROM sites; NONSENSE'])).toThrow();
    expect(scratchStore(store.path).site('a').site).toEqual(site);
  });

  it.each([
    ['newer', (path) => openDatabase(path, [...MIGRATIONS, 'CREATE TABLE later (x)']).close(), /from a newer Keepout/],
    ['foreign', (path) => new Database(path).exec('CREATE TABLE sites (x)').close(), /not a Keepout database/],
    ['text', (path) => writeFileSync(path, 'Dear landlord, '.repeat(100)), /not a Keepout database/],
  ])('refuses a %s file, untouched', (_, make, cause) => {
    const folder = scratchFolder();
    const path = join(folder, 'other.db');
    make(path);
    const before = readFileSync(path);
    expect(() => openStore(path)).toThrow(cause);
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(readdirSync(folder)).toEqual(['other.db']);
  });
});
