// npm test: installs what is missing, a browser included, then builds and runs the unit and end-to-end tests.
import { findChromium, onPath } from './browser.mjs';
import { install, run } from './setup.mjs';

install();
if (!findChromium()) {
  const hasApt = process.getuid?.() === 0 && onPath('apt-get');
  run(hasApt ? 'apt-get update -qq && apt-get install -y -qq chromium' : 'playwright install chromium');
}
run('npm run --silent build');
run('vitest run');
run('playwright test --project=browser');
