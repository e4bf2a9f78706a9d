import Database from 'better-sqlite3';
import { join } from 'node:path';
import { Planner } from './support/planner';
import { expect, test } from './support/test';

test('of two tabs, the later edit is held back and can be kept as a copy', async ({ app, planner }) => {
  await planner.openExample('Telemetry mast');
  await planner.settled();
  const other = new Planner(await app.page.context().newPage());
  // The edit comes before this tab has noticed the other's.
  await other.page.route('**/session/stamp', () => undefined);
  await other.page.goto(app.page.url());
  await expect(other.field('Name')).toHaveValue(/^Example/);
  await Promise.all([
    app.page.waitForResponse((response) => response.request().method() === 'PUT'),
    planner.type('Name', 'Mine'),
  ]);
  await other.type('Name', 'Theirs');
  await expect(other.page.getByRole('alert')).toContainText('changed in another window');
  await other.button('Keep mine as a copy').click();
  await expect(other.tree).toContainText(/Mine.*Theirs \(my edits\)/);
});

test('an edit made with the connection lost is stored once it is back', async ({ app, planner }) => {
  await planner.openExample('Telemetry mast');
  await planner.settled();
  await app.page.route('**/api/**', (route) => route.abort());
  await planner.type('Name', 'Typed meanwhile');
  await expect(app.page.getByRole('alert').filter({ hasText: 'not stored' })).toContainText(
    'connection to Keepout is lost',
  );
  await expect(planner.verdict).not.toContainText(/Compliant/);
  await app.page.unroute('**/api/**');
  await planner.button('Try again', app.page.getByRole('alert')).first().click();
  await expect(app.page.getByText('not stored')).toHaveCount(0);
  await app.page.reload();
  await expect(planner.field('Name')).toHaveValue('Typed meanwhile');
  expect(new Set(app.problems.splice(0))).toEqual(new Set(['Failed to load resource: net::ERR_FAILED']));
});

test('an edit made while an undo is under way is made on what the undo leaves', async ({ app: { page }, planner }) => {
  await planner.openExample('Telemetry mast');
  await planner.select('A1');
  await planner.type('Gain', '4.6');
  await planner.expectDistances('1.35 m', '0.61 m');
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/session/history', async (route) => {
    const response = await route.fetch();
    await held;
    await route.fulfill({ response });
  });
  await planner.button('Undo').click();
  await planner.type('Name', 'Whip');
  const stored = page.waitForResponse((response) => response.request().method() === 'PUT');
  release();
  expect((await stored).status()).toBe(200);
  await page.reload();
  await planner.select('Whip');
  await expect(planner.field('Gain')).toHaveValue('7.6 dBi');
});

test('a backup is restored from the window', async ({ planner }) => {
  await planner.openExample('Telemetry mast');
  await planner.type('Name', 'Spoilt');
  await expect(planner.tree).toContainText('Spoilt');
  await planner.button('Settings').click();
  await planner.button('Restore…').click();
  await planner.button('Cancel').click();
  await planner.button('Restore…').click();
  await planner.button('Replace all sites').click();
  await expect(planner.page.getByText(/^Restored the backup of .* kept as .*before-restore/)).toBeVisible();
  await expect(planner.field('Name')).toHaveValue(/^Example/);
});

test('a restore that another program blocks says so, and a new backup is listed', async ({ app, planner, folder }) => {
  await planner.openExample('Telemetry mast');
  await planner.button('Settings').click();
  await planner.button('Back up now').click();
  await expect(planner.dialog).toContainText('on request');
  const reader = new Database(join(folder, 'sites.db'));
  reader.exec('BEGIN; SELECT count(*) FROM sites');
  await planner.button('Restore…').click();
  await planner.button('Replace all sites').click();
  await expect(planner.dialog).toContainText('nothing was restored', { timeout: 30_000 });
  reader.close();
  expect(app.problems.splice(0)).toEqual([expect.stringContaining('400')]);
});

test('the verdict shows as out of date while another result has failed', async ({ app, planner }) => {
  await planner.openExample('Telemetry mast');
  await planner.settled();
  await app.page.route('**/results/zones', (route) => route.abort());
  await planner.type('Name', 'First');
  await expect(app.page.getByText(/Results are missing/)).toBeVisible();
  await app.page.route(/results\/(verdict|zones)/, () => undefined);
  await planner.type('Name', 'Second');
  await expect(planner.verdict).toHaveAttribute('aria-busy', 'true');
  expect(app.problems.splice(0)).toEqual(['Failed to load resource: net::ERR_FAILED']);
});

test('the legend calls no zone absent before the verdict has come', async ({ app: { page }, planner }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/results/verdict', (route) => held.then(() => route.continue()));
  const zones = page.waitForResponse('**/results/zones');
  await planner.importSite({ name: 'Bare', masts: [{ name: 'Pole', heightM: 6 }] });
  await zones;
  const legend = page.getByRole('region', { name: 'Legend' });
  await planner.map.hover();
  await expect(legend.getByText('updating…')).toHaveCount(3);
  release();
  await expect(legend.getByText('uncertain')).toHaveCount(3);
});

test('an edit is sent as a difference, and whole again if the app has let go of the site', async ({ app, planner }) => {
  const { page } = planner;
  await planner.openExample('Shared rooftop');
  await planner.select('N1');
  await planner.settled();
  let bytes = 0;
  page.on('request', (request) => (bytes += request.postDataBuffer()?.length ?? 0));
  await planner.type('Azimuth', '33');
  await planner.settled();
  expect(bytes).toBeLessThan(10_000);

  const forgotten = (route) =>
    route.continue({
      postData: route
        .request()
        .postData()
        .replace(/"(base|draft)":"/g, '$&gone-'),
    });
  await page.route('**/api/sites/*', forgotten, { times: 1 });
  await planner.type('Azimuth', '44');
  await planner.settled();
  await expect.poll(() => app.problems).toEqual([expect.stringContaining('410')]);
  app.problems.length = 0;
  await expect(async () => {
    await page.reload();
    await planner.select('N1');
    await expect(planner.field('Azimuth')).toHaveValue(/^44/, { timeout: 2000 });
  }).toPass();
});
