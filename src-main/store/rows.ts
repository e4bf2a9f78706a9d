import { createHash } from 'node:crypto';
import { cached, Recent } from '../model/app/cache';
import type { Db } from './database';

export type Values = Record<string, unknown>;

/** A table whose rows are objects. A column's name is its key's in snake case, and its ending says how it is kept. */
export interface RowTable {
  insert(values: Values): void;
  select(key: string): Values[];
  remove(key: string): void;
}

interface Codec {
  write(value: unknown): unknown;
  read(cell: unknown): unknown;
}

export function camelCase(column: string): string {
  return column.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** Shared values are large and never changed, so each is parsed and hashed once. A hash names one in any database. */
const hashes = new WeakMap<object, string>();
const recent = new Recent<unknown, object>(200);

export function hashOf(value: object): string {
  return cached(hashes, value, () => createHash('sha256').update(JSON.stringify(value)).digest('base64url'));
}

function codecsFor(db: Db): Record<string, Codec> {
  const has = db.prepare('SELECT 1 FROM shared_values WHERE hash = ?');
  const put = db.prepare('INSERT INTO shared_values VALUES (?, ?) ON CONFLICT DO NOTHING');
  const get = db.prepare<[unknown], string>('SELECT value_json FROM shared_values WHERE hash = ?').pluck();
  return {
    '': { write: (value) => value, read: (cell) => cell },
    _flag: { write: Number, read: Boolean },
    _json: { write: (value) => JSON.stringify(value), read: (cell) => JSON.parse(String(cell)) },
    _shared: {
      write(value) {
        const hash = hashOf(value as object);
        if (!has.get(hash)) put.run(hash, JSON.stringify(value));
        return hash;
      },
      read(hash) {
        const value = cached(recent, hash, () => JSON.parse(get.get(hash)!) as object);
        hashes.set(value, String(hash));
        return value;
      },
    },
  };
}

/** The names come from this program's source, never from a user. */
export function rowTable(db: Db, table: string, keyColumn: string): RowTable {
  const codecs = codecsFor(db);
  const columns = (db.pragma(`table_info(${table})`) as { name: string }[]).map(({ name }) => {
    const ending = /_(flag|json|shared)$/.exec(name)?.[0] ?? '';
    return { name, key: camelCase(name.slice(0, name.length - ending.length)), codec: codecs[ending]! };
  });
  const keys = new Set(columns.map(({ key }) => key));
  // A row that is named by its id alone is changed in place, so that the rows which belong to it stay.
  const update =
    keyColumn === 'id'
      ? `ON CONFLICT (id) DO UPDATE SET ${columns.map(({ name }) => `${name} = excluded.${name}`).join()}`
      : '';
  const insert = db.prepare(`INSERT INTO ${table} VALUES (${columns.map(() => '?').join()}) ${update}`);
  const remove = db.prepare(`DELETE FROM ${table} WHERE ${keyColumn} = ?`);
  const select = db.prepare<[string], unknown[]>(`SELECT * FROM ${table} WHERE ${keyColumn} = ?`).raw();
  return {
    insert(values) {
      const lost = Object.keys(values).find((key) => !keys.has(key));
      if (lost) throw new Error(`The table ${table} has no column for ${lost}`);
      insert.run(columns.map(({ key, codec }) => ((values[key] ?? null) === null ? null : codec.write(values[key]))));
    },
    remove: (key) => void remove.run(key),
    select: (key) =>
      select.all(key).map((cells) => {
        const values: Values = {};
        for (let i = 0; i < cells.length; i++)
          if (cells[i] !== null) values[columns[i]!.key] = columns[i]!.codec.read(cells[i]);
        return values;
      }),
  };
}
