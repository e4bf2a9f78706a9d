// npm start: installs what is missing, builds, and opens the desktop app, or failing that the browser host.
import { join } from 'node:path';
import { handOver, ROOT } from './runtime.mjs';
import { findElectron, install, noWindowBecause, run, SANDBOX_FLAGS } from './setup.mjs';

const node = install();
run('npm run --silent build 1>&2');
const electron = findElectron(node);
const obstacle = noWindowBecause(electron);
const words = process.argv.slice(2);

if (electron && !obstacle) {
  handOver(electron, [ROOT, ...SANDBOX_FLAGS, ...words]);
} else {
  console.error(`${obstacle}, so Keepout is served to your browser instead.`);
  handOver(node, [join(ROOT, 'src-main/launch/keepout.mjs'), 'serve', ...words]);
}
