import { BrowserWindow, nativeTheme, screen } from 'electron';
import { type Command, COMMAND_EVENT, SETTLE_EVENT } from '../../model/app/session';
import { readPreferences, remember } from './preferences';
import { APP_ADDRESS } from './protocol';

const REMEMBER_AFTER_MS = 300;

export function createWindow(): BrowserWindow {
  const { width, height, maximized } = readPreferences();
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
    minWidth: 1000,
    minHeight: 600,
    title: 'Keepout',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#171b21' : '#ffffff',
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  if (maximized) window.maximize();
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event, url) => {
    if (url !== APP_ADDRESS) event.preventDefault();
  });

  // The page refuses to unload while it has edits to store, and then closes or reloads by itself.
  let isClosing = false;
  window.on('close', () => (isClosing = true));
  window.webContents.on('will-prevent-unload', () => {
    sendCommand(window, isClosing ? 'close' : 'reload');
    isClosing = false;
  });

  let timer: NodeJS.Timeout | undefined;
  const rememberSize = (): void => {
    clearTimeout(timer);
    const { width, height } = window.getNormalBounds();
    remember({ width, height, maximized: window.isMaximized() });
  };
  window.on('close', rememberSize).on('resize', () => {
    clearTimeout(timer);
    timer = setTimeout(rememberSize, REMEMBER_AFTER_MS);
  });
  void window.loadURL(APP_ADDRESS);
  return window;
}

export function sendCommand(window: BrowserWindow, command: Command): void {
  sendEvent(window, COMMAND_EVENT, command);
}

export function sendEvent(window: BrowserWindow, name: string, detail: unknown): void {
  const event = `new CustomEvent(${JSON.stringify(name)}, ${JSON.stringify({ detail })})`;
  void window.webContents.executeJavaScript(`dispatchEvent(${event})`, true);
}

/** Has the page store its edits, and says whether none is left. A page that does not answer has none. */
export function settle(window: BrowserWindow): Promise<boolean> {
  const event = `new CustomEvent(${JSON.stringify(SETTLE_EVENT)}, { detail: done, cancelable: true })`;
  return window.webContents.executeJavaScript(`new Promise((done) => dispatchEvent(${event}) && done(true))`);
}
