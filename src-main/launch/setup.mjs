import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { installCommand, noSandboxBecause } from './obstacles.mjs';
import { ROOT, stop, suitableNode } from './runtime.mjs';

const ELECTRON_DOWNLOAD_MS = 180_000;

/**
 * Runs a command line of this project's own to its end, with the project's tools on the path; stops if it fails.
 * @param {string} command
 * @returns {void}
 */
export function run(command) {
  const PATH = `${join(ROOT, 'node_modules/.bin')}${delimiter}${process.env.PATH}`;
  const { status } = spawnSync(command, { cwd: ROOT, stdio: 'inherit', shell: true, env: { ...process.env, PATH } });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Installs the dependencies unless they are as new as the lock file.
 * @returns {string} the Node to run the project with
 */
export function install() {
  const installed = statSync(join(ROOT, 'node_modules/.package-lock.json'), { throwIfNoEntry: false });
  if (!installed || installed.mtimeMs < statSync(join(ROOT, 'package-lock.json')).mtimeMs - 5000) {
    console.error('Installing dependencies…');
    run(`${installCommand(process.platform, process.execPath, ROOT)} 1>&2`);
  }
  return suitableNode() ?? stop('no Node 22 or later was installed: run "npm ci" and read its errors');
}

/**
 * Electron's executable: the one that ELECTRON_EXEC_PATH names, or else its own, downloaded if need be.
 * @param {string} node
 * @returns {string | undefined}
 */
export function findElectron(node) {
  if (process.env.ELECTRON_EXEC_PATH) return process.env.ELECTRON_EXEC_PATH;
  const folder = join(ROOT, 'node_modules/electron');
  const pointer = join(folder, 'path.txt');
  if (!existsSync(pointer))
    spawnSync(node, [join(folder, 'install.js')], { stdio: 'ignore', timeout: ELECTRON_DOWNLOAD_MS });
  return existsSync(pointer) ? join(folder, 'dist', readFileSync(pointer, 'utf8').trim()) : undefined;
}

/** Chromium refuses to start as root with its sandbox on. */
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/**
 * Why no desktop window can be opened, if none can.
 * @param {string | undefined} electron
 * @returns {string | undefined}
 */
export function noWindowBecause(electron) {
  if (!electron) return "Electron's binary could not be downloaded";
  const headless = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
  if (headless) return 'There is no display for a window';
  const [setting, helperPath] = [
    '/proc/sys/kernel/apparmor_restrict_unprivileged_userns',
    join(dirname(electron), 'chrome-sandbox'),
  ];
  const system = {
    platform: process.platform,
    uid: process.getuid?.(),
    restrictsNamespaces: existsSync(setting) && readFileSync(setting, 'utf8').trim() === '1',
    helper: statSync(helperPath, { throwIfNoEntry: false }),
  };
  return noSandboxBecause(system, helperPath);
}
