import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../model/input/errors';
import { defaultDatabasePath } from '../store/location';
import { jsonOption } from './inputs';
import { named } from './job-options';
import { columns, print, warn } from './output';

async function withSites(
  path: string,
  name: string | undefined,
  flags: { site?: string; json?: boolean },
): Promise<void> {
  if (!existsSync(path)) throw new InputError(`--db: ${path} does not exist`);
  const [{ openStore }, { backupNamed }, { restoreBinned, restoreSite, sitesIn }] = await Promise.all([
    import('../store/store'),
    import('../store/restore'),
    import('../store/restore-site'),
  ]);
  const store = openStore(path);
  try {
    if (flags.site === undefined) {
      const sites = sitesIn(store, name!);
      return print(flags, { sites }, () => columns(sites.map((site) => [site.name, `${site.since} since`])));
    }
    const binned = name === undefined ? store.bin.list().find((each) => each.name === flags.site) : undefined;
    const from = binned ? 'the bin' : backupNamed(path, name).name;
    const site = binned
      ? restoreBinned(store, binned.id)
      : restoreSite(store, from, named('--site', sitesIn(store, from), flags.site).id);
    print(flags, { site, from }, () => [`Restored ${site.name} from ${from}.`]);
  } finally {
    store.close();
  }
}

export function addRestore(program: Command): void {
  program
    .command('restore')
    .description("put one of a database's backups in its place, keeping what it replaces")
    .argument('[backup]', "a backup's name; without it, the newest")
    .option('--db <file>', "the database; without it, the one in the user's data folder")
    .option('--list', 'only list the backups, or the sites in the one that is named')
    .option('--site <name>', 'restore only this site, from the bin if no backup is named and it is there')
    .addOption(jsonOption())
    .action(async (name: string | undefined, flags: { db?: string; list?: boolean; site?: string; json?: boolean }) => {
      const path = resolve(flags.db ?? defaultDatabasePath());
      if (flags.site !== undefined || (flags.list && name !== undefined)) return withSites(path, name, flags);
      if (flags.list) {
        const backups = (await import('../store/backups')).describeBackups(path);
        if (backups.length === 0 && !flags.json) return warn([`${path} has no backups.`]);
        return print(flags, { backups }, () => backups.map((backup) => backup.name));
      }
      const restored = await (await import('../store/restore')).restoreBackup(path, name);
      print(flags, { restored }, () => [
        `${path} is now as it was at ${restored.time}${restored.reason === 'before-restore' ? ', which undoes an earlier restore' : ''}.`,
        'That includes its catalogue, base maps, mappings, templates and settings.',
        ...(restored.keptAs ? [`What it replaced is kept as ${restored.keptAs}.`] : []),
      ]);
    });
}
