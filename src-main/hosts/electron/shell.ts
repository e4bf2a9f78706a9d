import { app, type BrowserWindow, dialog } from 'electron';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createApp, type Handler } from '../../api/app';
import { InputError, messageOf } from '../../model/input/errors';
import { listBackups } from '../../store/backups';
import { Damaged } from '../../store/database';
import { defaultDatabasePath } from '../../store/location';
import { restoreBackup } from '../../store/restore';
import { openStore, type Store } from '../../store/store';
import { pageSource } from '../page';
import { startWorkers } from '../workers';
import { nativeDialogs } from './dialogs';
import { installMenu } from './menu';
import { readPreferences, remember } from './preferences';
import { mountApp, registerScheme } from './protocol';
import { watchSiteFiles } from './site-files';
import { createWindow, sendCommand, settle } from './window';

function namedDatabase(): string | undefined {
  const { db } = parseArgs({ args: process.argv, strict: false, options: { db: { type: 'string' } } }).values;
  return typeof db === 'string' ? resolve(db) : undefined;
}

/** Opens a database, after restoring its newest backup if it is damaged and the user agrees. */
async function openOrRestore(path: string): Promise<Store> {
  try {
    return openStore(path);
  } catch (error) {
    const [newest] = error instanceof Damaged ? listBackups(path) : [];
    if (!newest) throw error;
    const { response } = await dialog.showMessageBox({
      type: 'warning',
      message: `The database is damaged. Restore its backup of ${new Date(newest.time).toLocaleString()}?`,
      detail: `The damaged file, ${path}, is kept under another name.`,
      buttons: ['Restore', 'Cancel'],
      cancelId: 1,
    });
    if (response !== 0) throw error;
    await restoreBackup(path);
    return openStore(path);
  }
}

function run(): BrowserWindow {
  const workers = startWorkers();
  let current: { store: Store; handler: Handler } | undefined;
  mountApp(async (request) => ((await opening) ? current!.handler(request) : new Response('')));
  const window = createWindow();
  const dialogs = nativeDialogs(window);

  /** Changes to another database, or says why not and keeps the one that is open. */
  async function use(path: string, expected?: 'present' | 'absent'): Promise<boolean> {
    try {
      if (expected === 'present' && !existsSync(path)) throw new InputError(`${path}: the file is no longer there`);
      if (expected === 'absent' && existsSync(path))
        throw new InputError(`${path}: it exists, and is never overwritten`);
      const store = await openOrRestore(path);
      current?.store.close();
      current = { store, handler: createApp({ store, run: workers.run, host: { dialogs, page: pageSource() } }) };
      return true;
    } catch (error) {
      dialog.showErrorBox('Keepout cannot open the database', messageOf(error));
      return false;
    }
  }

  async function switchTo(path: string | undefined, expected: 'present' | 'absent'): Promise<void> {
    if (!path || !(await settle(window)) || !(await use(path, expected))) return;
    remember({ databasePath: path });
    window.reload();
  }

  installMenu({
    send: (command) => sendCommand(window, command),
    newDatabase: async () => switchTo(await dialogs.save('Sites.db'), 'absent'),
    openDatabase: async () => switchTo(await dialogs.open('Keepout database', ['db']), 'present'),
  });
  async function useFirst(): Promise<boolean> {
    const named = namedDatabase();
    const { databasePath: last } = readPreferences();
    const opened = named
      ? await use(named)
      : (last && (await use(last, 'present'))) || (await use(defaultDatabasePath()));
    if (!opened) app.exit(2);
    return opened;
  }
  const opening = useFirst();
  app.on('will-quit', () => {
    current?.store.close();
    void workers.close();
  });
  return window;
}

export function startShell(): void {
  if (!app.requestSingleInstanceLock()) return app.quit();
  registerScheme();
  const openSiteFilesIn = watchSiteFiles();
  app.on('window-all-closed', () => app.quit());
  void app.whenReady().then(() => {
    const window = run();
    openSiteFilesIn(window);
    app.on('second-instance', () => {
      if (window.isMinimized()) window.restore();
      window.focus();
    });
  });
}
