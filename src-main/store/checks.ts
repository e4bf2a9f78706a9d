import Database from 'better-sqlite3';
import { rmSync } from 'node:fs';
import { candidatesFor } from '../engine/scene/neighbours';
import type { Home } from '../model/site/neighbours';
import type { Listed } from './sites';

/** Set by the build, so that no result outlives the code that gave it. */
declare const __BUILD__: string;

/** Results of checking stored sites. Each stands until its site, or one that could be its neighbour, is changed. */
export interface Checks<Result> {
  get(site: Listed, variant: string, all: readonly Listed[]): Result | undefined;
  put(entries: readonly { site: Listed; home: Home; result: Result }[], variant: string, all: readonly Listed[]): void;
  close(): void;
}

function basisOf(site: Listed, home: Home, all: readonly Listed[]): string {
  return [
    __BUILD__,
    site.revision,
    ...candidatesFor(home, all)
      .map(({ revision }) => revision)
      .sort(),
  ].join();
}

function opened<Result>(db: Database.Database): Omit<Checks<Result>, 'close'> {
  db.pragma('synchronous = OFF');
  db.exec(
    'CREATE TABLE IF NOT EXISTS checks (id, variant, home, basis, result, PRIMARY KEY (id, variant)) WITHOUT ROWID',
  );
  const select = db.prepare<[string, string], Record<'home' | 'basis' | 'result', string>>(
    'SELECT * FROM checks WHERE id = ? AND variant = ?',
  );
  const replace = db.prepare('REPLACE INTO checks VALUES (?, ?, ?, ?, ?)');
  return {
    get(site, variant, all) {
      const row = select.get(site.id, variant);
      return row?.basis.startsWith(`${__BUILD__},`) && row.basis === basisOf(site, JSON.parse(row.home), all)
        ? JSON.parse(row.result)
        : undefined;
    },
    put: db.transaction((...[entries, variant, all]: Parameters<Checks<Result>['put']>) => {
      for (const { site, home, result } of entries)
        replace.run(site.id, variant, JSON.stringify(home), basisOf(site, home, all), JSON.stringify(result));
    }),
  };
}

/** In a file of its own beside the database, which may be deleted. If that cannot be used, every site is computed, and a damaged one is deleted. */
export function openChecks<Result>(databasePath: string): Checks<Result> {
  const path = `${databasePath}.checks`;
  let isDamaged = false;
  function quietly<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      isDamaged ||= error instanceof Database.SqliteError && /NOTADB|CORRUPT/.test(error.code);
      return undefined;
    }
  }
  const db = quietly(() => new Database(path, { timeout: 200 }));
  const checks = db && quietly(() => opened<Result>(db));
  return {
    get: (...given) => quietly(() => checks?.get(...given)),
    put: (...given) => quietly(() => checks?.put(...given)),
    close() {
      db?.close();
      if (isDamaged) quietly(() => rmSync(path));
    },
  };
}
