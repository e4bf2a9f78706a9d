// These scripts run before anything is installed or built, on Node 20, so they are plain JavaScript with typed comments.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'out/main/cli.js');

/** better-sqlite3 is built for this Node-API, which came with Node 22.14, and crashes the process without it. */
const NODE_API = 10;

/**
 * The folder of an installed package, wherever npm has put it.
 * @param {string} name
 * @returns {string | undefined}
 */
function packageFolder(name) {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  return folders.map((folder) => join(folder, name)).find((folder) => existsSync(join(folder, 'package.json')));
}

/**
 * This Node if it is new enough, else the one installed with Keepout.
 * @returns {string | undefined}
 */
export function suitableNode() {
  if (Number(process.versions.napi) >= NODE_API) return process.execPath;
  const folder = packageFolder('node');
  const path = folder && join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  return path && existsSync(path) ? path : undefined;
}

/**
 * Runs a program in this one's place: it gets its signals, and gives it its exit status.
 * @param {string} program
 * @param {string[]} words
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {import('node:child_process').ChildProcess}
 */
export function handOver(program, words, options = {}) {
  const child = spawn(program, words, { stdio: 'inherit', ...options });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']))
    process.on(signal, () => child.kill(signal));
  return child.on('exit', (code) => process.exit(code ?? 2)).on('error', (error) => stop(error.message));
}

/**
 * @param {string} reason
 * @returns {never}
 */
export function stop(reason) {
  console.error(`keepout: ${reason}`);
  process.exit(2);
}
