import { app, type BrowserWindow, dialog } from 'electron';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readInput } from '../../formats/files';
import { OPEN_EVENT, SITE_EXTENSION } from '../../model/app/session';
import { messageOf } from '../../model/input/errors';
import { sendEvent } from './window';

/** A Linux desktop hands an AppImage addresses, not paths. */
function siteFilesIn(words: readonly string[], folder: string): string[] {
  return words
    .filter((word) => word.toLowerCase().endsWith(`.${SITE_EXTENSION}`))
    .map((word) => (word.startsWith('file://') ? fileURLToPath(word) : resolve(folder, word)));
}

/**
 * Collects the site files that the system asks the app to open. macOS asks before there is a window, so they wait
 * until one is given to the returned function.
 */
export function watchSiteFiles(): (window: BrowserWindow) => void {
  const waiting = siteFilesIn(process.argv.slice(1), process.cwd());
  let loaded: BrowserWindow | undefined;
  function open(paths: string[]): void {
    waiting.push(...paths);
    if (!loaded) return;
    for (const path of waiting.splice(0)) {
      try {
        const base64 = readInput(path, (bytes) => Buffer.from(bytes).toString('base64'));
        sendEvent(loaded, OPEN_EVENT, { name: basename(path), base64 });
      } catch (error) {
        dialog.showErrorBox('Keepout cannot open the file', messageOf(error));
      }
    }
  }
  app.on('second-instance', (_event, words, folder) => open(siteFilesIn(words, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  return (window) =>
    window.webContents.once('did-finish-load', () => {
      loaded = window;
      open([]);
    });
}
