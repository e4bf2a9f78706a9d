import { createHash } from 'node:crypto';
import type { Db } from './database';

export type Values = Record<string, unknown>;

/** A table whose rows are objects. A column's name is its key's in snake case, and its ending says how it is kept. */
export interface RowTable {
  insert(values: Values): void;
  select(key: string): Values[];
}

interface Codec {
  write(value: unknown): unknown;
  read(cell: unknown): unknown;
}

export function camelCase(column: string): string {
  return column.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

function codecsFor(db: Db): Record<string, Codec> {
  const put = db.prepare('INSERT INTO shared_values VALUES (?, ?) ON CONFLICT DO NOTHING');
  const get = db.prepare<[unknown], string>('SELECT value_json FROM shared_values WHERE hash = ?').pluck();
  return {
    '': { write: (value) => value, read: (cell) => cell },
    _flag: { write: Number, read: Boolean },
    _json: { write: (value) => JSON.stringify(value), read: (cell) => JSON.parse(String(cell)) },
    _shared: {
      write(value) {
        const json = JSON.stringify(value);
        const hash = createHash('sha256').update(json).digest('base64url');
        put.run(hash, json);
        return hash;
      },
      read: (hash) => JSON.parse(get.get(hash)!),
    },
  };
}

/** `table` and `where` come from this program's source, never from a user. */
export function rowTable(db: Db, table: string, where: string): RowTable {
  const codecs = codecsFor(db);
  const columns = (db.pragma(`table_info(${table})`) as { name: string }[]).map(({ name }) => {
    const ending = /_(flag|json|shared)$/.exec(name)?.[0] ?? '';
    return { key: camelCase(name.slice(0, name.length - ending.length)), codec: codecs[ending]! };
  });
  const keys = new Set(columns.map(({ key }) => key));
  const insert = db.prepare(`INSERT INTO ${table} VALUES (${columns.map(() => '?').join()})`);
  const select = db.prepare<[string], unknown[]>(`SELECT * FROM ${table} WHERE ${where}`).raw();
  return {
    insert(values) {
      const lost = Object.keys(values).find((key) => !keys.has(key));
      if (lost) throw new Error(`The table ${table} has no column for ${lost}`);
      insert.run(columns.map(({ key, codec }) => ((values[key] ?? null) === null ? null : codec.write(values[key]))));
    },
    select: (key) =>
      select.all(key).map((cells) => {
        const values: Values = {};
        columns.forEach(({ key, codec }, i) => {
          if (cells[i] !== null) values[key] = codec.read(cells[i]);
        });
        return values;
      }),
  };
}
