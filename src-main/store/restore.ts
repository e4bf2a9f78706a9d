import { copyFileSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withFile } from '../formats/files';
import { InputError, messageOf, quoted, withinAsync } from '../model/input/errors';
import { newId } from '../model/site/fields';
import { type Backup, backUp, backupFolder, listBackups, timeStamp } from './backups';
import { Damaged, type Db, openDatabase, withDatabase } from './database';
import { EDITION } from './store';

export interface Restored extends Backup {
  /** Where what it replaced now is. Null if there was nothing. */
  keptAs: string | null;
}

/** Keeps what is about to be replaced: as a backup, or if it is too damaged for that, under another name. */
function keepPresent(path: string): { keptAs: string; isDamaged: boolean } | undefined {
  if (!statSync(path, { throwIfNoEntry: false })?.size) return undefined;
  try {
    const db = openDatabase(path);
    try {
      return { keptAs: withDatabase(path, () => backUp(db, 'before-restore')), isDamaged: false };
    } finally {
      db.close();
    }
  } catch (error) {
    if (!(error instanceof Damaged)) throw error;
    const keptAs = `${path}.damaged-${timeStamp()}`;
    withFile(path, () => copyFileSync(path, keptAs));
    return { keptAs, isDamaged: true };
  }
}

async function copyInto(path: string, source: Db): Promise<void> {
  const { totalPages } = await source.backup(path).catch((error: unknown) => {
    throw new InputError(messageOf(error));
  });
  // The library takes a locked database for a finished copy of no pages.
  if (totalPages === 0) throw new InputError('nothing was restored, as another program is using it');
}

/** A failure leaves all as it was. A copy left behind would be the newest backup, and the next try would restore that. */
async function replace(path: string, source: Db): Promise<string | null> {
  const kept = keepPresent(path);
  try {
    // A damaged file is emptied and not renamed, as a window that has it open would stay on the old one.
    if (kept?.isDamaged) withFile(path, () => truncateSync(path));
    await withinAsync(path, () => copyInto(path, source));
    return kept?.keptAs ?? null;
  } catch (error) {
    if (kept?.isDamaged) withFile(`${path} is kept as ${kept.keptAs}`, () => copyFileSync(kept.keptAs, path));
    if (kept) rmSync(kept.keptAs);
    throw error;
  }
}

/** SQLite would take a file that is shorter than one page for a new database. */
const SMALLEST_PAGE = 512;

function openWhole(staged: string, { name, bytes }: Backup): Db {
  let db: Db | undefined;
  try {
    if (bytes < SMALLEST_PAGE) throw new Damaged();
    const opened = (db = openDatabase(staged));
    if (withDatabase(staged, () => opened.pragma('quick_check(1)', { simple: true })) !== 'ok') throw new Damaged();
    return opened;
  } catch (error) {
    db?.close();
    throw error instanceof Damaged ? new InputError(`${name}: this backup is damaged; choose an earlier one`) : error;
  }
}

export function backupNamed(path: string, name: string | undefined): Backup {
  const backup = listBackups(path).find((each) => name === undefined || each.name === name);
  if (!backup) throw new InputError(`${path}: it has no backup${name === undefined ? '' : ` named ${quoted(name)}`}`);
  return backup;
}

/** Opens a copy of a backup. An older one is migrated on the way, which must not change the backup itself. */
export function openBackup(path: string, backup: Backup): { db: Db; close(): void } {
  const staged = join(backupFolder(path), `${backup.name}.${newId()}.part`);
  const tidy = (): void =>
    [staged, backupFolder(staged)].forEach((leftover) => rmSync(leftover, { force: true, recursive: true }));
  try {
    withFile(staged, () => copyFileSync(join(backupFolder(path), backup.name), staged));
    const db = openWhole(staged, backup);
    return { db, close: () => (db.close(), tidy()) };
  } catch (error) {
    tidy();
    throw error;
  }
}

/** The backup of a restore that was killed, unless the database has been used and backed up since. */
function unfinished(path: string, marker: string): string | undefined {
  const started = statSync(marker, { throwIfNoEntry: false })?.mtimeMs;
  const isOld = listBackups(path).some(
    ({ reason, time }) => reason !== 'before-restore' && Date.parse(time) > started! + 1000,
  );
  return started === undefined || isOld ? undefined : readFileSync(marker, 'utf8') || undefined;
}

/** Puts a backup, by default the newest, in the database's place. It goes through SQLite's locks, so the database may be open. */
export async function restoreBackup(path: string, name?: string): Promise<Restored> {
  const marker = join(backupFolder(path), 'restoring');
  const backup = backupNamed(path, name ?? unfinished(path, marker));
  const { db, close } = openBackup(path, backup);
  try {
    withFile(marker, () => writeFileSync(marker, backup.name));
    // Whoever has the database open then sees that it has changed.
    db.prepare('REPLACE INTO settings VALUES (?, ?)').run(EDITION, JSON.stringify(newId()));
    return { ...backup, keptAs: await replace(path, db) };
  } finally {
    close();
    rmSync(marker, { force: true });
  }
}
