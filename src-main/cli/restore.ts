import type { Command } from 'commander';
import { resolve } from 'node:path';
import { listBackups } from '../store/backups';
import { defaultDatabasePath } from '../store/location';
import { jsonOption } from './inputs';
import { print, warn } from './output';

export function addRestore(program: Command): void {
  program
    .command('restore')
    .description("put one of a database's backups in its place, keeping what it replaces")
    .argument('[backup]', "a backup's name; without it, the newest")
    .option('--db <file>', "the database; without it, the one in the user's data folder")
    .option('--list', 'only list the backups')
    .addOption(jsonOption())
    .action(async (name: string | undefined, flags: { db?: string; list?: boolean; json?: boolean }) => {
      const path = resolve(flags.db ?? defaultDatabasePath());
      if (flags.list) {
        const backups = listBackups(path);
        if (backups.length === 0 && !flags.json) return warn([`${path} has no backups.`]);
        return print(flags, { backups }, () => backups.map((backup) => backup.name));
      }
      const restored = await (await import('../store/restore')).restoreBackup(path, name);
      print(flags, { restored }, () => [
        `${path} is now as it was at ${restored.time}${restored.reason === 'before-restore' ? ', which undoes an earlier restore' : ''}.`,
        ...(restored.keptAs ? [`What it replaced is kept as ${restored.keptAs}.`] : []),
      ]);
    });
}
