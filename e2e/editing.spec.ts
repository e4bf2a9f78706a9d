import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/test';

test('creates a site by clicking the world map, and a mast by clicking the grid', async ({ planner }) => {
  await expect(planner.map.locator('.map-land')).toBeVisible();
  await planner.button('Create a site').click();
  await planner.map.click();
  // The map opens centred on 30° N, 10° E.
  expect(parseFloat(await planner.field('Latitude').inputValue())).toBeCloseTo(30, 0);
  await planner.button('Create site').dblclick();
  await expect(planner.page.getByText(/^Grid \d+ m$/)).toBeVisible();
  await expect(
    planner.page.getByRole('navigation', { name: 'Sites' }).getByText('New site', { exact: true }),
  ).toHaveCount(1);
  await planner.button('Mast').click();
  await planner.settled();
  const { x, y } = await planner.centreOf(planner.map);
  const metres = 100 / (await planner.pixelsPerMetre());
  // To clear the legend the map is fitted with 130 px on its left and 50 on its right, so the origin is 40 px off centre.
  await planner.page.mouse.click(x + 40 + 100, y);
  expect(parseFloat(await planner.field('East of origin').inputValue()) / metres).toBeCloseTo(1, 1);
});

test('follows typing in any unit, and keeps a wrong entry with its cause', async ({ planner }) => {
  await planner.openExample('Telemetry mast');
  await planner.select('A1');
  await planner.field('Gain').fill('0 dBd');
  await planner.expectDistances('1.02 m', '0.46 m'); // The RipEX evaluation's half-wave dipole.
  await planner.type('Power', '10 W ERP');
  await expect(planner.field('Power')).toHaveValue('10 W');
  await planner.type('Height on mast', '30 ft');
  await expect(planner.field('Height on mast')).toHaveValue('9.144 m');

  await planner.field('Power').clear();
  await planner.field('Power').pressSequentially('5 parsecs');
  await expect(planner.inspector.getByRole('alert')).toHaveText(/Unknown unit "parsecs".*Still using 10 W/);
  await expect(planner.field('Power')).toHaveValue('5 parsecs');
  await planner.expectDistances('1.02 m', '0.46 m');

  await planner.type('Frequency', '218');
  await expect(planner.inspector).toContainText('The RipEX allows at most 2 W at 217–220 MHz');
  await planner.type('Frequency', '100 kHz');
  await planner.expectDistances('unknown', 'unknown');
  await expect(planner.map.locator('.map-circle')).toHaveCount(0);
  await expect(planner.map.getByText('A1: zone unknown')).toBeVisible();
});

test('drags a mast with its circles, as one step of undo', async ({ planner }) => {
  await planner.openExample('Telemetry mast');
  const circle = planner.map.locator('.map-circle.level-public');
  await planner.settled();
  const before = await planner.centreOf(circle);
  await planner.drag(planner.handle('Mast 1'), 80, 0, () =>
    expect(async () => expect(Math.abs((await planner.centreOf(circle)).x - before.x - 80)).toBeLessThan(3)).toPass(),
  );
  await expect(planner.field('East of origin')).not.toHaveValue('0 m');
  await planner.page.keyboard.press('Control+z');
  await expect(planner.field('East of origin')).toHaveValue('0 m');
});

test('duplicates, renames, searches and deletes, and undoes the deletion of a whole site', async ({ planner }) => {
  await planner.openExample('Telemetry mast');
  await planner.select('A1');
  await planner.button('Duplicate antenna').click();
  await expect(planner.field('Name')).toHaveValue('A2');
  const name = 'Žďár <img src=x> & Київ';
  await planner.type('Name', name);
  await expect(planner.map.getByText(name)).toBeVisible();

  await planner.page.getByRole('searchbox').fill('zdar');
  await expect(planner.tree.getByRole('listitem')).toHaveText([/Example/, /Mast 1/, /Žďár/]);
  await planner.page.getByRole('searchbox').clear();

  await planner.select('Example: telemetry mast');
  await planner.button('Delete site').click();
  await expect(planner.tree).toContainText('No sites yet');
  await planner.button('Undo').click();
  await planner.select(name);
  await planner.expectDistances('1.91 m', '0.86 m');
  await planner.button('Redo').click();
  await expect(planner.tree).toContainText('No sites yet');
});

test('adds to the catalogue, and a later change there leaves the site alone', async ({ planner }) => {
  await planner.openExample('Telemetry mast');
  await planner.button('Catalogue').click();
  await planner.button('New antenna').click();
  await planner.type('Name', 'Mine', planner.dialog);
  await planner.type('Gain', '4.6', planner.dialog);
  await planner.button('Close').click();
  await planner.select('A1');
  await planner.pick('Model', 'Mine');
  await planner.expectDistances('1.35 m', '0.61 m'); // The evaluation's 134.9 and 60.3 cm at 4.6 dBi.

  await planner.button('Catalogue').click();
  await planner.button('Mine').click();
  await planner.type('Gain', '20', planner.dialog);
  await planner.button('Close').click();
  await expect(planner.field('Gain')).toHaveValue('4.6 dBi');
});

test('exports the site file and imports it back', async ({ app, planner, folder }) => {
  await planner.openExample('Telemetry mast');
  const [first, second] = [join(folder, 'first.json'), join(folder, 'second.json')];
  await app.saveAs(first, () => planner.export('Site file'));
  await planner.choose(planner.button('Import', planner.tree), first);
  await expect(planner.button('Example: telemetry mast', planner.tree)).toHaveCount(2);
  await app.saveAs(second, () => planner.export('Site file'));
  expect(readFileSync(second, 'utf8')).toBe(readFileSync(first, 'utf8'));
});
