import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/test';

// The distances are those of the RipEX evaluation's Table 2, 190.5 and 85.2 cm, rounded up to the centimetre.
test('places a RipEX on an OV200.2, exports the plan, and finds it all after a restart', async ({ app, folder }) => {
  let { planner } = app;
  await planner.createSite('Hill', `49°33'36"N 16°04'12"E`);
  await planner.button('Add mast').click();
  await planner.button('Add antenna').click();
  await planner.expectDistances('unknown', 'unknown');
  await planner.pick('Model', 'OV200.2');
  await planner.pick('Radio', 'RipEX');
  await planner.expectDistances('1.91 m', '0.86 m');
  await expect(planner.map.getByText('Public 1.91 m')).toBeVisible();
  await expect(planner.map.getByText('Occupational 0.86 m')).toBeVisible();

  await planner.settled();
  const widthPx = await planner.map
    .locator('.map-circle.level-public')
    .evaluate((path: SVGPathElement) => path.getBBox().width);
  expect(widthPx).toBeGreaterThan(150);
  expect(widthPx / (await planner.pixelsPerMetre()) / 2).toBeCloseTo(1.905, 1);

  await planner.inspector.getByText('How this was computed').click();
  await expect(planner.inspector).toContainText('R = √(1 × 15.85 × 5.754 / (4π × 2)) = 1.905 m');

  const plan = join(folder, 'plan.pdf');
  await app.saveAs(plan, () => planner.export('Site plan'));
  expect(readFileSync(plan, 'latin1')).toMatch(/^%PDF-[^]*%%EOF\n$/);

  await app.restart();
  ({ planner } = app);
  await expect(planner.field('Latitude')).toHaveValue('49.56°');
  await expect(planner.field('Longitude')).toHaveValue('16.07°');
  await planner.select('A1');
  await planner.expectDistances('1.91 m', '0.86 m');
  await expect(planner.field('Power')).toHaveValue('10 W');
});
