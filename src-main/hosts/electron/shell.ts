import { app, type BrowserWindow, dialog } from 'electron';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createApp, type Handler } from '../../api/app';
import { InputError, messageOf } from '../../model/errors';
import { defaultDatabasePath } from '../../store/location';
import { openStore, type Store } from '../../store/store';
import { pageSource } from '../page';
import { startWorkers } from '../workers';
import { nativeDialogs } from './dialogs';
import { installMenu } from './menu';
import { readPreferences, remember } from './preferences';
import { mountApp, registerScheme } from './protocol';
import { createWindow, sendCommand } from './window';

function namedDatabase(): string | undefined {
  const { db } = parseArgs({ args: process.argv, strict: false, options: { db: { type: 'string' } } }).values;
  return typeof db === 'string' ? resolve(db) : undefined;
}

function run(): BrowserWindow {
  const workers = startWorkers();
  let current: { store: Store; handler: Handler } | undefined;
  mountApp((request) => current?.handler(request) ?? new Response(''));
  const window = createWindow();
  const dialogs = nativeDialogs(window);

  /** Changes to another database, or says why not and keeps the one that is open. */
  function use(path: string, expected?: 'present' | 'absent'): boolean {
    try {
      if (expected === 'present' && !existsSync(path)) throw new InputError(`${path}: the file is no longer there`);
      if (expected === 'absent' && existsSync(path))
        throw new InputError(`${path}: it exists, and is never overwritten`);
      const store = openStore(path);
      current?.store.close();
      current = { store, handler: createApp({ store, run: workers.run, host: { dialogs, page: pageSource() } }) };
      return true;
    } catch (error) {
      dialog.showErrorBox('Keepout cannot open the database', messageOf(error));
      return false;
    }
  }

  function switchTo(path: string | undefined, expected: 'present' | 'absent'): void {
    if (!path || !use(path, expected)) return;
    remember({ databasePath: path });
    window.reload();
  }

  installMenu({
    send: (command) => sendCommand(window, command),
    newDatabase: async () => switchTo(await dialogs.save('Sites.db'), 'absent'),
    openDatabase: async () => switchTo(await dialogs.open('Keepout database', ['db']), 'present'),
  });
  const named = namedDatabase();
  const { databasePath: last } = readPreferences();
  const opened = named ? use(named) : (last && use(last, 'present')) || use(defaultDatabasePath());
  if (!opened) app.exit(2);
  app.on('will-quit', () => {
    current?.store.close();
    void workers.close();
  });
  return window;
}

export function startShell(): void {
  if (!app.requestSingleInstanceLock()) return app.quit();
  registerScheme();
  app.on('window-all-closed', () => app.quit());
  void app.whenReady().then(() => {
    const window = run();
    app.on('second-instance', () => {
      if (window.isMinimized()) window.restore();
      window.focus();
    });
  });
}
