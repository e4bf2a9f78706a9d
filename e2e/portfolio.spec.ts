import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CANCELLED, WORK_HEADER } from '../src-main/model/app/session';
import { example, keepout, writeIn } from './support/cli';
import { expect, test } from './support/test';

// By hand, 100 W into 17 dBi at 900 MHz keeps the public 13 m away with reflection: over at 3 m up, clear at 40 m.
const LIST = `Site;Lat;Lon;Height (m);Frequency (MHz);TX power;Gain (dBi)
Low;49,5;16,1;3;900;50;17
High;49,7;16,3;40;900;50;17
Unknown;49,9;16,5;40;900;;17`;

test('a list goes through the wizard, is checked, filtered and exported, and undone as one', async ({
  app,
  planner,
  folder,
}) => {
  const { page, dialog } = planner;
  await planner.choose(planner.button('Import', planner.tree), writeIn(folder, 'list.csv', LIST));
  await expect(planner.button('Review')).toBeDisabled();
  await planner.pick('In which unit is the power?', 'dBm', dialog);
  await planner.button('Review').click();
  await expect(dialog).toContainText('3 sites with 3 transmitters: 3 new');
  await planner.type('Save this mapping as', 'Region', dialog);
  await planner.button('Import 3 sites').click();

  await planner.button('Check 3 sites').click();
  await expect(page.locator('tbody tr')).toHaveText([/Low.*exceeded/, /Unknown.*Incomplete/, /High.*Compliant/]);
  await app.saveAs(join(folder, 'summary.csv'), () => planner.pick('Export the listed sites', 'Summary, CSV', page));
  expect(readFileSync(join(folder, 'summary.csv'), 'utf8')).toMatch(/Low,.*Limit exceeded/);
  await page.getByLabel('Filter by name').fill('hi');
  await expect(page.locator('tbody tr')).toHaveCount(1);
  await app.saveAs(join(folder, 'all.zip'), () => planner.pick('Export the listed sites', 'Their site plans', page));
  expect(readFileSync(join(folder, 'all.zip'), 'latin1')).toMatch(/High[^\0]*\.pdf/);

  const again = keepout('import', join(folder, 'list.csv'), '--db', join(folder, 'sites.db'), '--mapping', 'Region');
  expect(again.stdout.match(/unchanged/g)).toHaveLength(3);
  await planner.button('Undo').click();
  await expect(page.getByText(/^No sites yet/)).toBeVisible();
});

test('pasted rows open the wizard', async ({ planner }) => {
  await expect(planner.button('Import', planner.tree)).toBeVisible();
  await planner.page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Site\tLat\tLon\nHill\t49.5\t16.1\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await planner.button('Review').click();
  await planner.button('Import 1 site').click();
  await expect(planner.verdict).toContainText('Incomplete');
});

function longList(folder, length = 3000) {
  const rows = Array.from({ length }, (_, i) => `S${i},${40 + i / 100},16,9,${i % 360},900,100,17,panel`);
  const header = 'Site,Lat,Lon,Height (m),Azimuth,Frequency (MHz),Power (W),Gain (dBi),Antenna type';
  return writeIn(folder, 'many.csv', [header, ...rows].join('\n'));
}

test('the review counts every antenna of a list that is too long to show', async ({ planner, folder }) => {
  const list = longList(folder, 600);
  await planner.choose(planner.button('Import', planner.tree), list);
  await planner.button('Review').click();
  await planner.button('Import 600 sites').click();
  await planner.button('Plan').click();
  await planner.choose(planner.button('Import', planner.tree), list);
  await planner.button('Review').click();
  await expect(planner.page.getByText('0 changed, 0 new, 600 matched')).toBeVisible();
  await expect(planner.page.getByText('Of 1200 lines, the first 1000 are listed.')).toBeVisible();
});

test('closing the wizard cancels its import, and the next change is made as usual', async ({ planner, folder }) => {
  const { page } = planner;
  await planner.choose(planner.button('Import', planner.tree), longList(folder));
  await planner.button('Review').click();
  // The import is answered as a cancelled one is, but only once its cancel has gone out.
  await page.route('**/api/tables', async (route) => {
    const cancel = page.waitForRequest(`**/work/${route.request().headers()[WORK_HEADER.toLowerCase()]}`);
    await Promise.all([cancel, page.keyboard.press('Escape')]);
    await route.fulfill({ status: CANCELLED });
  });
  await Promise.all([page.waitForResponse('**/api/tables'), planner.button(/^Import 3,?000 sites/).click()]);
  await planner.openExample('Shared rooftop');
  await expect(page.getByText(/Could not|Importing/)).toHaveCount(0);
});

test('a cancel that comes after the sites were stored says so', async ({ planner, folder }) => {
  const { page } = planner;
  await planner.choose(
    planner.button('Import', planner.tree),
    writeIn(folder, 'one.csv', 'Site,Lat,Lon\nHill,49.5,16.1'),
  );
  await planner.button('Review').click();
  await page.route('**/api/tables', async (route) => {
    const response = await route.fetch();
    const cancel = page.waitForRequest(`**/work/${route.request().headers()[WORK_HEADER.toLowerCase()]}`);
    await Promise.all([cancel, page.keyboard.press('Escape')]);
    await route.fulfill({ response });
  });
  await planner.button('Import 1 site').click();
  await expect(page.getByText('It was too late to cancel. Imported 1 site.')).toBeVisible();
});

test('a long check can be cancelled', async ({ app, planner, folder }) => {
  const list = longList(folder);
  expect(keepout('import', list, '--db', join(folder, 'sites.db'), '--exposure-model', 'pattern').status).toBe(0);
  await planner.button('All sites').click();
  await planner.button(/^Check 3,?000 sites/).click();
  await planner.button('Cancel').click();
  await expect(planner.button(/^Check 3,?000 sites/)).toBeVisible();
  await expect(planner.field('Show', app.page)).toContainText(/Not checked \([1-9]/);
});

test('cancelling an export of many sites stops the site that is under way', async ({ app, planner }) => {
  await planner.openExample('Shared rooftop');
  await planner.button('All sites').click();
  const { page } = app;
  const isOfSite = (each) => /batch\/[^/]+\/site$/.test(each.url());
  const asked = page.waitForRequest(isOfSite);
  await page.getByRole('combobox', { name: /^Export/ }).selectOption({ label: 'Their site packs' });
  const name = (await asked).headers()[WORK_HEADER.toLowerCase()];
  await Promise.all([page.waitForRequest(`**/work/${name}`), planner.button('Cancel').click()]);
  await expect(planner.button('Cancel')).toHaveCount(0);
  await expect(page.getByText(/Could not/)).toHaveCount(0);
});

test('import refuses an open question, naming the column and the flag; check takes a database', ({ folder }) => {
  const [list, db] = [writeIn(folder, 'list.csv', LIST), join(folder, 'cli.db')];
  expect(keepout('import', list, '--db', db)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/TX power.*--power-unit/),
  });
  expect(keepout('import', list, '--db', db, '--power-unit', 'dBm').status).toBe(0);
  expect(keepout('check', '--db', db)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Low.*exceeded/),
    stderr: expect.stringMatching(/Unknown: .*power/),
  });
});

for (const format of ['csv', 'xlsx']) {
  test(`our own ${format} schedule imports back`, ({ folder }) => {
    const [schedule, site] = [join(folder, `schedule.${format}`), example('shared-rooftop')];
    keepout('export', site, '--out', schedule, '--units', 'us');
    const rowsOf = ({ masts }) =>
      masts.flatMap(({ antennas }) =>
        antennas.flatMap(({ name, heightM, transmitters }) =>
          transmitters.map((each) => [name, heightM.toFixed(3), each.frequencyMhz, each.powerW, each.operator]),
        ),
      );
    const [back] = keepout('import', schedule, '--json').json().sites;
    expect(rowsOf(back)).toEqual(rowsOf(JSON.parse(readFileSync(site, 'utf8'))));
  });
}

test('the wizard asks about a column that could change a zone, and the mapping remembers', async ({
  planner,
  folder,
}) => {
  const { dialog } = planner;
  const list = writeIn(
    folder,
    'list.csv',
    'Site,Lat,Lon,Height (m a.s.l.),Frequency (MHz),EIRP (W),Nosné\nHill,47,8,420,900,100,4',
  );
  await planner.choose(planner.button('Import', planner.tree), list);
  await expect(dialog).toContainText('Such as 420');
  await planner.type('Ground above sea, for every row', '400 m', dialog);
  await planner.pick('What to do with Nosné', 'Use as: Count', dialog);
  await expect(dialog).not.toContainText('an open question');
  await planner.button('Review').click();
  await planner.type('Save this mapping as', 'Hills', dialog);
  await planner.button('Import 1 site').click();
  await expect(planner.verdict).toContainText('Compliant');
  const again = keepout('import', list, '--db', join(folder, 'sites.db'), '--mapping', 'Hills', '--strict');
  expect(again.stdout).toContain('unchanged');
});
