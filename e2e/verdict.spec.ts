import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { keepout, siteFile, writeIn } from './support/cli';
import { expect, test } from './support/test';

const HEADER = 'Site,Latitude,Longitude,Antenna,Height (m),Frequency (MHz),Power (W),Gain (dBi)';
const sector = {
  name: 'A1',
  type: 'panel',
  heightM: 20,
  gainDbi: 17,
  lengthM: 1.3,
  transmitters: [{ name: 'T1', frequencyMhz: 900, powerW: 100 }],
};
const masts = [{ name: 'Mast', heightM: 22, antennas: [sector] }];
const flats = {
  name: 'Flats',
  heightM: 40,
  access: 'none',
  outlineM: [
    [12, -10],
    [30, -10],
    [30, 10],
    [12, 10],
  ],
};

test('a beam through flats may be over, and its button leads to the wall', async ({ planner }) => {
  await planner.importSite({ name: 'Street', masts, buildings: [flats] });
  // 2.56 × 100 W × 10^1.7 / (4π × 12² × 6) = 118.2 %.
  await expect(planner.verdict).toContainText('Limit may be exceeded: 119 % of the public limit (Flats: interior)');
  await planner.verdict.click();
  await planner.button('Go to the field').click();
  await expect(planner.field('Wall material')).toBeFocused();
  await planner.pick('Wall material', 'With windows, or wood');
  await expect(planner.verdict).toHaveText(/^Limit exceeded.*Flats: interior/);
  await planner.pick('Wall material', 'Brick, no windows');
  await expect(planner.verdict).toContainText('Compliant');
});

test('shortening a mast, and drawing a building around it, offer to put things right', async ({ planner }) => {
  await planner.importSite({ name: 'Street', masts });
  await planner.select('Mast');
  await planner.type('Height', '15');
  await expect(planner.verdict).toContainText('Incomplete: the result depends on the height of antenna A1');
  await planner.button('Lower it to the top').click();
  await expect(planner.verdict).not.toContainText('Incomplete');
  await planner.settled();
  await planner
    .button(/^Building/)
    .first()
    .click();
  await planner.clickMap([-120, -90], [120, -90], [120, 90], [-120, 90], [-120, -90]);
  await planner.button('Stand it on the roof').click();
  await planner.select('Mast');
  await expect(planner.field('Foot above ground')).toHaveValue('10 m');
});

test('an imported height of 700 m is in doubt until it is checked', async ({ app, folder }) => {
  const list = writeIn(folder, 'list.csv', `${HEADER}\nPump,49.5,16,A1,700,900,10,9`);
  keepout('import', list, '--db', join(folder, 'sites.db'));
  const { planner } = app;
  await planner.select('Pump');
  await expect(planner.verdict).toContainText('Incomplete: the result depends on the height of antenna A1');
  await planner.button('I have checked it').click();
  await expect(planner.verdict).toContainText('Compliant');
});

test('All sites drops its results when another program changes the database', async ({ planner, folder }) => {
  const store = (powerW) =>
    keepout(
      'import',
      writeIn(folder, 'list.csv', `${HEADER}\nPump,49.5,16,A1,12,900,${powerW},9`),
      '--db',
      join(folder, 'sites.db'),
    );
  store(10);
  await planner.button('All sites').click();
  await planner.button('Check 1 site').click();
  const cell = (name) => planner.page.getByRole('cell', { name, exact: true });
  await expect(cell('Compliant')).toBeVisible();
  store(1000);
  await expect(cell('Not checked')).toBeVisible();
  await planner.button('Check 1 site').click();
  await expect(cell('Limit exceeded')).toBeVisible();
});

test('a permit saved by the first release shows as out of date', async ({ app, folder }) => {
  await app.restart(() => copyFileSync('e2e/fixtures/v1/sites.db', join(folder, 'sites.db')));
  await app.planner.button(/^Swap/).first().click();
  await expect(app.planner.inspector).toContainText('is out of date');
});

test('one bad file does not end a check of many', ({ folder }) => {
  const files = [writeIn(folder, 'bad.json', '{'), siteFile(folder, { masts })];
  const result = keepout('check', ...files, '--json');
  expect(result.json().sites.map(({ status }) => status)).toEqual(['incomplete', 'compliant']);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/^keepout: .*bad\.json.*\n$/) });
});

test('a doubt gives no plan and no permit', ({ folder }) => {
  const site = siteFile(folder, { masts, omittedNeighbours: ['Hill'] });
  expect(keepout('check', site, '--json').json()).toMatchObject({
    compliant: false,
    doubts: [{ text: expect.stringContaining('Hill') }],
  });
  const climb = keepout('climb', site, '--json');
  expect([climb.status, climb.json().feasible]).toEqual([1, false]);
  const permit = keepout('export', site, '--document', 'permit', '--out', join(folder, 'permit.pdf'));
  expect(permit).toMatchObject({ status: 2, stderr: expect.stringContaining('unresolved') });
});

test('a mast that may carry an induced current says so on the map and in its panel', async ({ planner }) => {
  const antenna = {
    name: 'A',
    heightM: 36,
    gainDbi: 5.16,
    transmitters: [{ name: 'T', frequencyMhz: 1, powerW: 50_000 }],
  };
  const bare = { name: 'Cell', heightM: 45, eastM: 80 };
  await planner.importSite({
    name: 'Field',
    masts: [{ name: 'AM', heightM: 72, isAntenna: true, antennas: [antenna] }, bare],
  });
  const label = planner.map.getByText('Unresolved input: do not climb');
  await planner.select('Cell');
  await expect(label).toHaveCount(1);
  await expect(planner.inspector).toContainText('The antenna may induce a current in Cell');
  await planner.button('I have checked it', planner.inspector).click();
  await planner.settled();
  await expect(label).toHaveCount(0);
  await expect(planner.inspector).not.toContainText('Do not climb');
});

test('a verdict that waits for a drag to end keeps its words', async ({ planner }) => {
  await planner.importSite({
    name: 'Street',
    masts: [{ name: 'Mast', heightM: 4, antennas: [{ ...sector, heightM: 4 }] }],
  });
  await expect(planner.verdict).toContainText(/Limit exceeded.*Ground/);
  await planner.settled();
  const words = await planner.verdict.textContent();
  await planner.drag(planner.handle('Mast'), 120, 0, async () => {
    await expect(planner.verdict).toHaveAttribute('aria-busy', 'true');
    expect(await planner.verdict.textContent()).toBe(words);
  });
});
