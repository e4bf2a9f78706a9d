import { test as base, expect, type Page } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Running, startInBrowser, startInElectron } from './hosts';
import { Planner } from './planner';

export { expect };

export interface App extends Running {
  planner: Planner;
  /** Console errors and requests to anywhere but the app. A test fails if it leaves any here. */
  problems: string[];
  restart(meanwhile?: () => void): Promise<void>;
}

export const test = base.extend<{ folder: string; app: App; planner: Planner }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async folder({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'keepout-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  async app({ folder }, use, { project }) {
    const problems: string[] = [];
    function watch(page: Page) {
      page.setDefaultTimeout(15_000);
      page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
      page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
      page.on('request', (request) => {
        if (!/^(blob:)?(app:\/\/keepout|http:\/\/127\.0\.0\.1:\d+)\/|^data:/.test(request.url()))
          problems.push(request.url());
      });
    }
    async function start() {
      const running = await (project.name === 'electron' ? startInElectron : startInBrowser)(folder, watch);
      return { ...running, planner: new Planner(running.page) };
    }
    const app: App = {
      ...(await start()),
      problems,
      async restart(meanwhile) {
        await app.stop();
        meanwhile?.();
        Object.assign(app, await start());
      },
    };
    await use(app);
    const found = [...problems];
    await app.stop();
    expect(found).toEqual([]);
  },

  planner: ({ app }, use) => use(app.planner),
});
