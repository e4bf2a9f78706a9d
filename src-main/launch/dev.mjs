// npm run dev: the page reloads, and the main process restarts, when their source changes.
import { join } from 'node:path';
import { handOver, ROOT } from './runtime.mjs';
import { findElectron, install, noWindowBecause, SANDBOX_FLAGS } from './setup.mjs';

const node = install();
const electron = findElectron(node);
const obstacle = noWindowBecause(electron);

if (obstacle) {
  console.error(`${obstacle}, so Keepout is served to your browser instead. Each restart prints a new address.`);
  // electron-vite starts whatever it is told is Electron, which can as well be Node with the browser host.
  Object.assign(process.env, { ELECTRON_EXEC_PATH: node, ELECTRON_ENTRY: 'src-main/launch/keepout.mjs' });
} else {
  process.env.ELECTRON_EXEC_PATH = electron;
}
const words = [...(obstacle ? ['serve'] : SANDBOX_FLAGS), ...process.argv.slice(2)];
handOver(
  node,
  [
    join(ROOT, 'node_modules/electron-vite/bin/electron-vite.js'),
    'dev',
    '--watch',
    '--ignoreConfigWarning',
    '--',
    ...words,
  ],
  { cwd: ROOT },
);
