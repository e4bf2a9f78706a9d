import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: 'list',
  projects: [
    { name: 'browser', testIgnore: ['**/*.electron.spec.ts', '**/{samples,readers,durability,pictures,bench}/*'] },
    // Slow, and needs a Unix.
    { name: 'durability', testMatch: '**/durability/*.spec.ts', metadata: { kills: 100 } },
    { name: 'kills', testMatch: '**/durability/kill.spec.ts', metadata: { kills: 1000 } },
    // Needs GDAL and poppler.
    { name: 'readers', testMatch: '**/readers/*' },
    // Needs the sample files beside the checkout.
    { name: 'samples', testMatch: '**/samples/*' },
    // Writes the manual's pictures.
    { name: 'pictures', testMatch: '**/pictures/*' },
    // Prints speeds, beside another checkout's.
    { name: 'bench', testMatch: '**/bench/*.spec.ts', workers: 1 },
    // Needs ELECTRON_EXEC_PATH and a display.
    { name: 'electron', testMatch: ['**/job.spec.ts', '**/climb.spec.ts', '**/*.electron.spec.ts'] },
  ],
});
