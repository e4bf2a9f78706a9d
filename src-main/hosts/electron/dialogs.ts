import { app, type BrowserWindow, dialog } from 'electron';
import { dirname, extname, join } from 'node:path';
import type { Dialogs } from '../../api/context';
import { SITE_EXTENSION } from '../../model/app/session';
import { firstFolder } from './platform';

export function nativeDialogs(window: BrowserWindow): Dialogs {
  let folder = firstFolder((name) => app.getPath(name));
  return {
    async save(name) {
      const extension = extname(name).slice(1);
      const filters = [{ name: extension.toUpperCase(), extensions: [extension] }];
      if (extension === 'json') filters.push({ name: 'Keepout site', extensions: [SITE_EXTENSION] });
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join(folder, name),
        filters,
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled || !filePath) return undefined;
      folder = dirname(filePath);
      return filePath;
    },
    async open(title, extensions) {
      const filters = [
        { name: title, extensions },
        { name: 'All files', extensions: ['*'] },
      ];
      const { filePaths } = await dialog.showOpenDialog(window, {
        title,
        filters,
        defaultPath: folder,
        properties: ['openFile'],
      });
      if (filePaths[0]) folder = dirname(filePaths[0]);
      return filePaths[0];
    },
  };
}
