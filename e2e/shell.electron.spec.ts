import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { busyRooftop } from '../src-main/bench/sites';
import { siteFile } from './support/cli';
import { electronLaunch } from './support/hosts';
import { type App, expect, test } from './support/test';

function menu(app: App, id: string) {
  return app.electron!.evaluate(({ Menu }, item) => void Menu.getApplicationMenu()!.getMenuItemById(item)!.click(), id);
}

function answerOpenDialog(app: App, path: string) {
  return app.electron!.evaluate(({ dialog }, file) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [file] });
    dialog.showErrorBox = (_title, content) => Object.assign(globalThis, { shownError: content });
  }, path);
}

test('runs sandboxed on app://, and goes nowhere else', async ({ app }) => {
  await expect(app.planner.button('Create a site')).toBeVisible();
  expect(app.page.url()).toBe('app://keepout/');
  expect(await app.page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
  expect(await app.page.evaluate(() => window.open('app://keepout/'))).toBeNull();
  expect(await app.page.evaluate(() => Notification.requestPermission())).toBe('denied');
});

test('undoes, redoes and changes database from the menu', async ({ app, planner, folder }) => {
  await planner.openExample('Telemetry mast');
  await menu(app, 'undo');
  await expect(planner.tree).toContainText('No sites yet');
  await menu(app, 'redo');
  await expect(planner.tree).toContainText('Mast 1');

  await app.saveAs(join(folder, 'other.db'), () => menu(app, 'new-database'));
  await expect(planner.tree).toContainText('No sites yet');

  writeFileSync(join(folder, 'letter.db'), 'Dear landlord, '.repeat(100));
  await answerOpenDialog(app, join(folder, 'letter.db'));
  await menu(app, 'open-database');
  await expect
    .poll(() => app.electron!.evaluate(() => Reflect.get(globalThis, 'shownError')))
    .toContain('not a Keepout database');

  const first = join(folder, 'keepout/keepout.db');
  expect(existsSync(first)).toBe(true);
  await answerOpenDialog(app, first);
  await menu(app, 'open-database');
  await expect(planner.tree).toContainText('Mast 1');
});

test('remembers its size, and a second start leaves one instance', async ({ app, folder }) => {
  const size = () =>
    app.electron!.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().map((window) => window.getSize()));
  await app.electron!.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.setSize(1100, 650));
  const { executablePath, args, env } = electronLaunch(folder);
  expect(spawnSync(executablePath, [...args, '--no-sandbox'], { env, timeout: 30_000, stdio: 'ignore' })).toMatchObject(
    { status: 0 },
  );
  expect(await size()).toEqual([[1100, 650]]);
  await app.restart();
  expect(await size()).toEqual([[1100, 650]]);
});

test('keeps what was being typed when the window is closed', async ({ app, planner }) => {
  await planner.openExample('Telemetry mast');
  await planner.field('Name').selectText();
  // Slows the store down, so that edits are surely still on their way.
  await app.page.evaluate(() => {
    const send = window.fetch;
    window.fetch = (...request) => new Promise((resolve) => setTimeout(resolve, 400)).then(() => send(...request));
  });
  app.page.on('dialog', () => undefined);
  await app.page.keyboard.type('Half a nam');
  const closed = app.page.waitForEvent('close');
  await app.electron!.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.close());
  await closed;
  await app.restart();
  await expect(app.planner.field('Name')).toHaveValue('Half a nam');
});

test('opens a site file that the system hands it', async ({ planner, folder }) => {
  await expect(planner.button('Create a site')).toBeVisible();
  const { executablePath, args, env } = electronLaunch(folder);
  spawnSync(executablePath, [...args, '--no-sandbox', siteFile(folder, {}, 'hill.keepout')], {
    env,
    timeout: 30_000,
    stdio: 'ignore',
  });
  await expect(planner.field('Name')).toHaveValue('Hill');
});

test('keeps no copy of the sites that were opened before', async ({ planner }) => {
  for (const [name, latitude] of Object.entries({ North: 51, South: 50 })) {
    await planner.importSite({ ...busyRooftop(4, 30), name, latitude });
    await planner.button('Dismiss').click();
  }
  async function openBoth() {
    for (const name of ['North', 'South']) {
      await planner.select(name);
      await expect(planner.verdict).toBeVisible();
      await planner.settled();
    }
  }
  await openBoth();
  const before = await planner.heapMegabytes();
  await openBoth();
  await openBoth();
  // One copy of either site is some 10 MB. A request that is still out may hold one for a moment.
  await expect.poll(() => planner.heapMegabytes()).toBeLessThan(before + 5);
});
