import { join } from 'node:path';
import { ROOF } from './support/roof';
import { expect, test } from './support/test';

// A head is 1 m from the whip: by hand, 2.56 × 200 W / 4π is 41 W/m², four times the occupational limit.
const whip = { name: 'Whip', heightM: 3, gainDbi: 0, transmitters: [{ name: 'T', frequencyMhz: 216, powerW: 200 }] };
const SITE = {
  name: 'Roof',
  buildings: [{ ...ROOF.buildings[0], access: 'public', roofLossDb: 15, wayInM: [-12, 0] }],
  masts: [{ id: 'pole', name: 'Pole', baseM: 10, heightM: 3, antennas: [whip] }],
  jobs: [{ name: 'Swap', targetId: 'pole' }],
};

test('proposes a lock and a barrier, and complies once both are installed', async ({ planner }) => {
  await planner.importSite(SITE);
  await planner.settled();
  await planner.verdict.click();
  await planner.button('Propose measures').click();
  await expect(planner.verdict).toContainText('Will comply with measures');
  await expect(planner.verdict).toHaveClass(/tone-warn/);
  await expect(planner.map.locator('.map-barrier')).toHaveCount(4);
  await planner.button('Mark as installed').first().dblclick();
  await expect(planner.button('Mark as installed')).toHaveCount(1);
  await planner.button('Mark as installed').click();
  await expect(planner.verdict).toHaveClass(/tone-good/);
});

test('refuses a roof access that is off its roof', async ({ planner }) => {
  await planner.importSite(SITE);
  await planner.select('Hall');
  await planner.type('Roof access, north', '30');
  await expect(planner.inspector).toContainText('must be on the roof of Hall');
});

test('records the permit that leaves in a site pack, and shows when it is out of date', async ({ app, folder }) => {
  const { planner } = app;
  await planner.importSite(SITE);
  await planner.settled();
  await app.saveAs(join(folder, 'pack.zip'), () => planner.export('Site pack'));
  await planner.select('Swap');
  await expect(planner.inspector).toContainText('matches the site as it stands');
  await planner.select('Whip');
  await planner.type('Power', '250');
  await planner.button('Documents').click();
  await expect(app.page.getByText('is out of date')).toBeVisible();
});
