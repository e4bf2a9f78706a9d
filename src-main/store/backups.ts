import type Database from 'better-sqlite3';
import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { withFile } from '../formats/files';

/** Writes a whole copy of the database into a folder beside it. The copy gets its name only once it is complete. */
export function backUp(db: Database.Database, reason: string): void {
  const folder = `${db.name}.backups`;
  const path = join(folder, `${new Date().toISOString().replace(/[:.]/g, '-')}_${reason}.db`);
  withFile(folder, () => mkdirSync(folder, { recursive: true }));
  try {
    db.prepare('VACUUM INTO ?').run(`${path}.part`);
    renameSync(`${path}.part`, path);
  } finally {
    rmSync(`${path}.part`, { force: true });
  }
}
