import { Planner } from './support/planner';
import { ROOF } from './support/roof';
import { expect, test } from './support/test';

test.beforeEach(({ planner }) => planner.importSite(ROOF));

async function fromMenu(planner: Planner, part: string, item: string) {
  await planner.button(part, planner.tree).click({ button: 'right' });
  await planner.page.getByRole('menuitem', { name: item, exact: true }).click();
}

test('several parts are edited and moved together', async ({ planner }) => {
  await planner.select('A1');
  await planner.button('A2', planner.tree).click({ modifiers: ['Control'] });
  await expect(planner.field('Azimuth')).toHaveValue('');
  await planner.type('Downtilt', '4');
  await planner.select('A1');
  await expect(planner.field('Downtilt')).toHaveValue('4°');

  await planner.select('West');
  await planner.handle('East').click({ modifiers: ['Shift'] });
  await planner.settled();
  await planner.drag(planner.handle('East'), 0, -5 * (await planner.pixelsPerMetre()));
  await planner.select('West');
  expect(parseFloat(await planner.field('North of origin').inputValue())).toBeCloseTo(5, 0);
});

test('parts are copied to another mast and another site, and kept as templates', async ({ planner, app: { page } }) => {
  await fromMenu(planner, 'A1', 'Copy');
  await fromMenu(planner, 'East', 'Paste');
  await expect(planner.field('Name')).toHaveValue('A3');
  await fromMenu(planner, 'A3', 'Repeat as three sectors');
  await expect(planner.tree.getByText('240° · Alpha · 800/1800')).toBeVisible();
  await fromMenu(planner, 'East', 'Save as a template');
  await planner.button('Save template').click();
  await planner.select('West');
  await planner.button('West', planner.tree).press('Control+c');

  await planner.createSite('Field', '48, 15');
  await planner.map.press('Control+v');
  await expect(planner.field('Name')).toHaveValue('West');
  await expect(planner.field('Foot above ground')).toHaveValue('0 m');
  await planner.select('Field');
  await planner.button('Add East of Roof').click();
  await expect(page.getByText(/° · Alpha/)).toHaveCount(4);
});

test('a proposal is switched on and off, and a duplicate is no neighbour', async ({ planner, app: { page } }) => {
  await planner.settled();
  const before = await planner.verdict.innerText();
  await fromMenu(planner, 'Roof', 'Duplicate the site, as an alternative');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Roof (copy)');
  await planner.select('A1');
  await planner.type('Azimuth', '1');
  await planner.type('Azimuth', '0');
  await planner.settled();
  expect(await planner.verdict.innerText()).toBe(before);

  await fromMenu(planner, 'West', 'Mark as proposed');
  await expect(planner.verdict).toContainText('as proposed');
  await planner.button('Existing').click();
  await expect(planner.map.locator('.map-zone')).toHaveCount(0);
  await planner.button('Proposed').click();
  await expect(planner.map.locator('.map-zone.level-public')).toHaveCount(1);
});

test('an outline survives another tool, and snaps to a corner', async ({ planner, app: { page } }) => {
  await planner.settled();
  const hall = (await planner.map.locator('.map-building').boundingBox())!;
  await page.keyboard.press('f');
  await page.mouse.click(hall.x + hall.width + 3, hall.y + hall.height + 3);
  await page.keyboard.press('r');
  await page.keyboard.press('f');
  await page.mouse.click(hall.x + hall.width - 60, hall.y + hall.height - 60);
  await page.keyboard.press('Enter');
  await expect(planner.inspector.locator('textarea')).toHaveValue(/(^|\n)15; -10(\n|$)/);
});

test('an antenna is dragged in the elevation', async ({ planner, app: { page } }) => {
  await planner.select('A1');
  await planner.type('Above ground', '12');
  await expect(planner.field('Height on mast')).toHaveValue('2 m');
  await planner.button('Elevation').click();
  await planner.button('Zoom the elevation in').click();
  await planner.settled();
  await planner.drag(
    page.getByText(/^2 m on the mast, 12 m above ground$/).locator('xpath=preceding-sibling::*[1]'),
    0,
    30,
  );
  await expect.poll(async () => parseFloat(await planner.field('Height on mast').inputValue())).toBeLessThan(1.9);
});

test('a town is found, and suggests its standard', async ({ planner, app: { page } }) => {
  await planner.button('New site').click();
  await planner.field('Search', page).fill('winnip');
  await planner.button(/^Winnipeg/).click();
  await expect(planner.field('Standard')).toHaveValue('canada-sc6');
  await planner.field('Search', page).fill(`33°52'S 151°12'E`);
  await page.getByRole('list', { name: 'Places' }).getByRole('button', { name: /33/ }).click();
  await expect(planner.field('Standard')).toHaveValue('arpansa');
  await expect(planner.inspector.getByText('Or open an example')).toBeVisible();
});

test('a second window follows', async ({ planner, app: { page } }, { project }) => {
  test.skip(project.name === 'electron', 'A second window is a second host there.');
  const context = await page
    .context()
    .browser()!
    .newContext({ storageState: await page.context().storageState() });
  const other = new Planner(await context.newPage());
  await other.page.goto(page.url());
  await other.select('A1');
  await planner.select('A1');
  await planner.type('Azimuth', '77');
  await expect(other.field('Azimuth')).toHaveValue('77°');
});

test('a copy from an incomplete site is incomplete', async ({ planner }) => {
  await planner.importSite({ ...ROOF, name: 'Gap', latitude: 48, missing: ['the gain of A1 is not known'] });
  await expect(planner.page.getByRole('heading', { level: 1 })).toHaveText('Gap');
  await fromMenu(planner, 'West', 'Copy');
  await planner.createSite('Field', '47, 15');
  await planner.map.press('Control+v');
  await expect(planner.field('Name')).toHaveValue('West');
  await planner.settled();
  await expect(planner.page.getByText('The zones are incomplete: 1 input missing.')).toBeVisible();
});
