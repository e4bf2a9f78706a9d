import { join } from 'node:path';
import { writeIn } from './support/cli';
import { ROOF } from './support/roof';
import { expect, test } from './support/test';

test('a deleted site is in the bin after a restart', async ({ app }) => {
  await app.planner.importSite(ROOF);
  await app.planner.select('Hall');
  await app.planner.button('Delete building').dblclick();
  await expect(app.planner.field('Name')).toHaveValue('Roof');
  await app.planner.button('Delete site').click();
  await expect(app.page.getByText(/^Site deleted/)).toBeVisible();
  await app.restart();
  await app.planner.button('Settings').click();
  await app.planner.button('Restore Roof').click();
  await expect(app.planner.field('Name')).toHaveValue('Roof');
});

test('one site comes back from a backup', async ({ planner }) => {
  await planner.importSite(ROOF);
  await planner.type('Name', 'Renamed');
  await planner.button('Settings').click();
  await planner.button('Restore…').first().click();
  await planner.button('Restore only Roof').click();
  await expect(planner.field('Name')).toHaveValue('Roof');
});

test('asks what moves with a corrected position', async ({ planner }) => {
  await planner.importSite(ROOF);
  // 0.0001° of latitude is 11.12 m.
  await planner.type('Latitude', '49.5601');
  await planner.button('They stay where they were').click();
  await planner.select('Hall');
  await expect(planner.field('Corners: east; north, in m')).toHaveValue(/^-15; -21\.12/);
});

test('a second list is reviewed, and what it no longer has is a question', async ({ planner, folder }) => {
  const rows = ['S1,0', 'S2,120', 'S3,240'].map((cells) => `Hall,49.56,16.07,${cells},30,900,10,10`);
  async function review(some: string[]) {
    const header = 'Site,Latitude,Longitude,Antenna,Azimuth,Height (m),Frequency (MHz),Power (W),Gain (dBi)';
    await planner.choose(
      planner.button('Import', planner.tree),
      writeIn(folder, 'list.csv', [header, ...some].join('\n')),
    );
    await planner.button('Review').click();
  }
  await review(rows);
  await planner.button('Import 1 site').click();
  await expect(planner.page.getByRole('banner').getByRole('combobox')).toHaveValue('eu');
  await review([rows[1]!.replace(',30,', ',28,'), rows[0]!]);
  await expect(planner.dialog).toContainText('1 no longer listed, 1 changed, 0 new, 1 matched');
  await planner.pick('Correct Hall / stored S3', 'Remove it', planner.dialog);
  if (process.env.SCREENSHOTS) await planner.page.screenshot({ path: join(process.env.SCREENSHOTS, 'matches.png') });
  await planner.button('Import 1 site').click();
  await expect(planner.button('S3', planner.tree)).toHaveCount(0);
  await expect(planner.verdict).toHaveClass(/tone-good/);
});

test('All sites keeps its filter, and deletes only the ticked sites that it shows', async ({
  planner,
  app: { page },
}) => {
  for (const name of ['North', 'South'])
    await planner.importSite({ ...ROOF, name, latitude: name === 'North' ? 50 : 48 });
  await planner.button('All sites').click();
  await page.getByLabel('Tick all the listed sites').check();
  await page.getByLabel('Filter by name').fill('nor');
  await planner.button('Delete 1 site').click();
  await planner.button('Plan').click();
  await expect(planner.tree.getByRole('button', { name: /^(North|South)/ })).toHaveText([/South/]);
  await planner.button('All sites').click();
  await expect(page.getByLabel('Filter by name')).toHaveValue('nor');
});
