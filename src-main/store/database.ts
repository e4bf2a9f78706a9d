import Database from 'better-sqlite3';
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { withFile } from '../formats/files';
import { InputError } from '../model/input/errors';
import { backUp } from './backups';
import { MIGRATIONS } from './migrations';

export type Db = Database.Database;

/** "KOUT", in the file's header. */
const APPLICATION_ID = 0x4b4f5554;
const LOCK_WAIT_MS = 3000;

/** A database that a backup could mend. */
export class Damaged extends InputError {}

const CAUSES: [code: RegExp, cause: string][] = [
  [/NOTADB/, 'it is not a Keepout database; if it was one, "keepout restore" puts a backup in its place'],
  [/CORRUPT/, 'the database is damaged; restore one of its backups in Settings, or with "keepout restore"'],
  [/FULL/, 'the disk is full'],
  [/READONLY|PERM/, 'the database or its folder is read-only'],
  [/CANTOPEN/, 'the database cannot be opened; check that its folder exists and may be written to'],
  [/BUSY|LOCKED/, 'another program has locked the database'],
  [/IOERR/, 'the disk could not be read or written; it may be full or disconnected'],
  [/CONSTRAINT_PRIMARYKEY/, 'two parts of the site have the same id'],
];

/** Runs database work, and turns the failures that a user can mend into refusals that name the file. */
export function withDatabase<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const code = error instanceof Database.SqliteError ? error.code : '';
    const cause = CAUSES.find(([pattern]) => pattern.test(code))?.[1];
    throw cause ? new (/NOTADB|CORRUPT/.test(code) ? Damaged : InputError)(`${path}: ${cause}`) : error;
  }
}

/** The schema version of a Keepout database; 0 for an empty file. Refuses anything else, having changed nothing. */
function versionOf(db: Db, newest: number): number {
  const version = db.pragma('user_version', { simple: true }) as number;
  const owner = db.pragma('application_id', { simple: true });
  const empty = owner === 0 && !db.prepare('SELECT 1 FROM sqlite_schema').get();
  if (version > newest && (empty || owner === APPLICATION_ID)) {
    throw new InputError(`${db.name}: it is from a newer Keepout (version ${version}; this one reads up to ${newest})`);
  }
  if (owner === APPLICATION_ID) return version;
  if (empty) return 0;
  throw new InputError(`${db.name}: it is not a Keepout database`);
}

function migrate(db: Db, migrations: readonly string[]): void {
  const found = versionOf(db, migrations.length);
  if (found === migrations.length) return;
  if (found > 0) backUp(db, `version-${found}`);
  db.transaction(() => {
    // Asked again under the lock, as another process may have been quicker.
    for (const migration of migrations.slice(versionOf(db, migrations.length))) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}

/** Opens or creates a database at the newest schema. It keeps a rollback journal, so that it is one file at rest. */
export function openDatabase(path: string, migrations: readonly string[] = MIGRATIONS): Db {
  withFile(path, () => mkdirSync(dirname(path), { recursive: true }));
  return withDatabase(path, () => {
    const db = new Database(path, { timeout: LOCK_WAIT_MS });
    try {
      db.pragma('foreign_keys = ON');
      db.pragma('synchronous = FULL');
      migrate(db, migrations);
      return db;
    } catch (error) {
      db.close();
      throw error;
    }
  });
}
