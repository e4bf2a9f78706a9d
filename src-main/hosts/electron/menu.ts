import { Menu, type MenuItemConstructorOptions, webContents } from 'electron';
import type { Command } from '../../model/app/session';
import { menuAction } from './platform';

export interface MenuActions {
  send(command: Command): void;
  newDatabase(): void;
  openDatabase(): void;
}

export function installMenu(actions: MenuActions): void {
  const isMac = process.platform === 'darwin';
  const separator: MenuItemConstructorOptions = { type: 'separator' };
  // The page handles these keys itself, as it must in a browser; the menu only shows them.
  const item = (id: Command, label: string, accelerator?: string): MenuItemConstructorOptions => ({
    id,
    label,
    accelerator,
    registerAccelerator: false,
    click(_item, _window, { triggeredByAccelerator = false } = {}) {
      const action = menuAction(process.platform, id, triggeredByAccelerator);
      if (action === 'send') actions.send(id);
      else if (action !== 'nothing') webContents.getFocusedWebContents()?.[action]();
    },
  });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [{ role: 'appMenu' } as const] : []),
      {
        label: '&File',
        submenu: [
          item('new-site', 'New Site…'),
          item('import', 'Import…', 'CmdOrCtrl+I'),
          item('export', 'Export…', 'CmdOrCtrl+E'),
          separator,
          { id: 'new-database', label: 'New Database…', click: actions.newDatabase },
          { id: 'open-database', label: 'Open Database…', accelerator: 'CmdOrCtrl+O', click: actions.openDatabase },
          separator,
          { role: isMac ? 'close' : 'quit' },
        ],
      },
      {
        label: '&Edit',
        submenu: [
          item('undo', 'Undo', 'CmdOrCtrl+Z'),
          item('redo', 'Redo', 'CmdOrCtrl+Shift+Z'),
          separator,
          { role: 'cut' },
          { role: 'copy' },
          { role: 'paste' },
          { role: 'selectAll' },
          separator,
          item('catalogue', 'Catalogue…'),
          item('settings', 'Settings…'),
        ],
      },
      {
        label: '&View',
        submenu: [
          { role: 'resetZoom' },
          { role: 'zoomIn' },
          { role: 'zoomOut' },
          separator,
          { role: 'togglefullscreen' },
        ],
      },
      { label: '&Help', submenu: [item('manual', 'Manual'), item('shortcuts', 'Keyboard Shortcuts')] },
    ]),
  );
}
