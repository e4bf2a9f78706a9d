import Database from 'better-sqlite3';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { withFile } from '../formats/files';

export interface Backup {
  name: string;
  /** ISO 8601. */
  time: string;
  /** `routine`, `manual`, `before-restore`, or `version-1` for one taken before an upgrade. */
  reason: string;
  bytes: number;
}

const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)-(\d{3}Z)_([\w-]+)\.db$/;
const EVERY_MS = 3_600_000;
const KEPT_LATEST = 5;
const KEPT_DAYS = 10;

export function backupFolder(databasePath: string): string {
  return `${databasePath}.backups`;
}

export function timeStamp(): string {
  return new Date().toISOString().replace(/[:.]/g, '-');
}

/** The newest first. */
export function listBackups(databasePath: string): Backup[] {
  const folder = backupFolder(databasePath);
  return withFile(folder, () =>
    (existsSync(folder) ? readdirSync(folder) : [])
      .filter((name) => NAME.test(name))
      .sort()
      .reverse()
      .map((name) => ({
        name,
        time: name.replace(NAME, '$1:$2:$3.$4'),
        reason: name.replace(NAME, '$5'),
        bytes: statSync(join(folder, name)).size,
      })),
  );
}

/** The rows of a query that any schema can answer. Nothing if the backup cannot be read. */
export function peek<Row>(databasePath: string, name: string, query: string): Row[] | undefined {
  let db: Database.Database | undefined;
  try {
    db = new Database(join(backupFolder(databasePath), name), { readonly: true });
    return db.prepare<[], Row>(query).all();
  } catch {
    return undefined;
  } finally {
    db?.close();
  }
}

/** Each with the number of its sites; null if it is damaged. */
export function describeBackups(databasePath: string): (Backup & { sites: number | null })[] {
  return listBackups(databasePath).map((backup) => ({
    ...backup,
    sites:
      peek<{ count: number }>(databasePath, backup.name, 'SELECT count(*) AS count FROM sites')?.[0]!.count ?? null,
  }));
}

/** Writes a whole copy of the database into a folder beside it, and gives its path. It gets that only once it is complete. */
export function backUp(db: Database.Database, reason: string): string {
  const folder = backupFolder(db.name);
  const path = join(folder, `${timeStamp()}_${reason}.db`);
  withFile(folder, () => mkdirSync(folder, { recursive: true }));
  try {
    db.prepare('VACUUM INTO ?').run(`${path}.part`);
    renameSync(`${path}.part`, path);
    return path;
  } finally {
    rmSync(`${path}.part`, { force: true });
  }
}

export function isRecent(timeMs: number): boolean {
  return Math.abs(Date.now() - timeMs) < EVERY_MS;
}

/**
 * Takes a routine backup unless there is one of the last hour, and gives the time of the latest. Keeps the latest few,
 * and the last of each recent day of use.
 */
export function rotateBackups(db: Database.Database): number {
  const routine = (): Backup[] => listBackups(db.name).filter(({ reason }) => reason === 'routine');
  const recent = routine()
    .map(({ time }) => Date.parse(time))
    .find(isRecent);
  if (recent !== undefined) return recent;
  backUp(db, 'routine');
  const days = new Set<string>();
  routine().forEach(({ name, time }, i) => {
    const day = time.slice(0, 10);
    const isLastOfDay = !days.has(day) && days.add(day).size <= KEPT_DAYS;
    if (i >= KEPT_LATEST && !isLastOfDay) rmSync(join(backupFolder(db.name), name), { force: true });
  });
  return Date.now();
}
