import { _electron, chromium, expect, type JSHandle, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { findChromium } from '../../src-main/launch/browser.mjs';

/** An installed copy, and another Node, can be put in the checkout's place. */
export const KEEPOUT = process.env.KEEPOUT_BIN ?? 'src-main/launch/keepout.mjs';
const NODE = process.env.KEEPOUT_NODE ?? process.execPath;

/** The app, running in one of its two hosts. */
export interface Running {
  page: Page;
  /** Of the server, or of the desktop app's main process. */
  pid: number;
  /** The address that the server printed, or the desktop app's `electron` module. */
  address?: string;
  electron?: JSHandle<typeof import('electron')>;
  /** Does something that saves a file, and has it saved at `path`. */
  saveAs(path: string, action: () => Promise<unknown>): Promise<void>;
  stop(): Promise<void>;
}

export function startServer(database: string, ...flags: string[]) {
  return startServerOf(KEEPOUT, database, ...flags);
}

export async function startServerOf(command: string, database: string, ...flags: string[]) {
  const server = spawn(NODE, [command, 'serve', '--db', database, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const [address] = await once(createInterface(server.stdout), 'line');
  return {
    address: address as string,
    pid: server.pid!,
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      server.kill(signal);
      await exited;
    },
  };
}

/** What a request must carry for the server at an address to answer it. */
export async function headersFor(address: string) {
  const { headers } = await fetch(address, { redirect: 'manual' });
  return { Cookie: headers.get('Set-Cookie')!.split(';')[0], 'X-Keepout-Key': headers.get('Location')!.split('#')[1] };
}

export async function startInBrowser(
  folder: string,
  watch: (page: Page) => void,
): Promise<Running & { stopServer(): Promise<void> }> {
  const server = await startServer(join(folder, 'sites.db'));
  const browser = await chromium.launch({ executablePath: findChromium() });
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  const page = await context.newPage();
  watch(page);
  await page.goto(server.address);
  return {
    page,
    pid: server.pid,
    address: server.address,
    async saveAs(path, action) {
      const [download] = await Promise.all([page.waitForEvent('download', { timeout: 90_000 }), action()]);
      await download.saveAs(path);
    },
    stopServer: server.stop,
    async stop() {
      await browser.close();
      await server.stop();
    },
  };
}

/** Keeps the desktop app's own files, and its single-instance lock, inside the test's folder. */
export function electronLaunch(folder: string) {
  const executablePath = process.env.ELECTRON_EXEC_PATH;
  if (!executablePath) throw new Error('Set ELECTRON_EXEC_PATH to an Electron executable');
  const args = [process.env.KEEPOUT_APP ?? '.', `--user-data-dir=${join(folder, 'profile')}`];
  const env = { ...process.env, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder } as Record<string, string>;
  // Elsewhere the data folder cannot be moved, and the user's own database must stay out of the tests.
  return {
    executablePath,
    env,
    args: process.platform === 'linux' ? args : [...args, `--db=${join(folder, 'sites.db')}`],
  };
}

export async function startInElectron(folder: string, watch: (page: Page) => void): Promise<Running> {
  const desktop = await _electron.launch(electronLaunch(folder));
  const child = desktop.process();
  const exited = once(child, 'exit');
  const page = await desktop.firstWindow();
  watch(page);
  const electron = await desktop.evaluateHandle(() => process.mainModule!.require('electron'));
  return {
    page,
    pid: child.pid!,
    electron,
    async saveAs(path, action) {
      await electron.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      }, path);
      await action();
      await expect.poll(() => existsSync(path)).toBe(true);
    },
    async stop() {
      // Some Electron builds do not exit while a debugger is attached.
      await Promise.race([desktop.close().catch(() => undefined), new Promise((resolve) => setTimeout(resolve, 2500))]);
      child.kill('SIGKILL');
      await exited;
    },
  };
}
