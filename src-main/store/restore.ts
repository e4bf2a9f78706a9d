import { copyFileSync, existsSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { withFile } from '../formats/files';
import { InputError, messageOf, quoted } from '../model/input/errors';
import { type Backup, backUp, backupFolder, listBackups, timeStamp } from './backups';
import { Damaged, openDatabase, withDatabase } from './database';

/** Keeps what is about to be replaced: as a backup, or if it is too damaged for that, under another name. */
function keepPresent(path: string): void {
  if (!existsSync(path)) return;
  try {
    const db = openDatabase(path);
    try {
      withDatabase(path, () => backUp(db, 'before-restore'));
    } finally {
      db.close();
    }
  } catch (error) {
    if (!(error instanceof Damaged)) throw error;
    // The file is emptied and not replaced, as a window that has it open would stay on the old one.
    withFile(path, () => {
      copyFileSync(path, `${path}.damaged-${timeStamp()}`);
      truncateSync(path);
    });
  }
}

/** Puts a backup, by default the newest, in the database's place. It goes through SQLite's locks, so the database may be open. */
export async function restoreBackup(path: string, name?: string): Promise<Backup> {
  const backup = listBackups(path).find((each) => name === undefined || each.name === name);
  if (!backup) throw new InputError(`${path}: it has no backup${name === undefined ? '' : ` named ${quoted(name)}`}`);
  // An older backup is migrated on the way, which must not change the backup itself.
  const staged = join(backupFolder(path), `${backup.name}.${process.pid}.part`);
  try {
    withFile(staged, () => copyFileSync(join(backupFolder(path), backup.name), staged));
    const db = openDatabase(staged);
    try {
      if (withDatabase(staged, () => db.pragma('quick_check(1)', { simple: true })) !== 'ok')
        throw new InputError(`${backup.name}: this backup is damaged; choose an earlier one`);
      keepPresent(path);
      const { totalPages } = await db.backup(path).catch((error: unknown) => {
        throw new InputError(`${path}: ${messageOf(error)}`);
      });
      // The library takes a locked database for a finished copy of no pages.
      if (totalPages === 0) throw new InputError(`${path}: nothing was restored, as another program is using it`);
    } finally {
      db.close();
    }
  } finally {
    for (const leftover of [staged, backupFolder(staged)]) rmSync(leftover, { force: true, recursive: true });
  }
  return backup;
}
