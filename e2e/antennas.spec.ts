import { join } from 'node:path';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

async function newAntenna(planner: Planner) {
  await planner.createSite('Roof', '49.56, 16.07');
  await planner.button('Add mast').first().click();
  await planner.button('Add antenna').click();
}

async function look({ page }: Planner, name: string) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

test('a generic panel sets its band, gets the detailed method, and asks for what it lacks', async ({ planner }) => {
  await newAntenna(planner);
  await planner.pick('Model', 'Sector panel 65° 17 dBi (generic)');
  await expect(planner.field('Frequency')).toHaveValue(/^1710.2690 MHz/);
  await planner.type('Power', '80');
  await planner.inspector.getByText('Pattern and size').click();
  await expect(planner.inspector).toContainText('Giving its electrical tilt would help most');
  await planner.button('Go to the field').click();
  await expect(planner.field('Electrical downtilt').first()).toBeFocused();
  await look(planner, 'datasheet');

  await planner.pick('Mode', 'Massive MIMO');
  await expect(planner.inspector).toContainText('no steering range is given');
  await planner.field('Steers sideways').last().fill('60');
  await planner.field('Traffic beam gain').last().fill('24');
  await expect(planner.inspector).not.toContainText('no steering range is given');
  await expect(planner.inspector).not.toContainText("may be the broadcast beam's");
  await look(planner, 'steering');
  await planner.page.reload();
  await planner.button(/^A1/, planner.tree).click();
  await expect(planner.field('Mode')).toHaveValue('Massive MIMO');
});

test("an unknown operator's sector brings its transmitters", async ({ planner }) => {
  await newAntenna(planner);
  await planner.pick('Model', "Unknown operator's sector (generic)");
  await expect(planner.field('Power')).toHaveCount(3);
});

test("an FM array takes its licence's ERP", async ({ planner }) => {
  await newAntenna(planner);
  await planner.pick('Model', 'FM, 6 bays, half-wave (generic)');
  await planner.type('Horizontal ERP', '5 kW');
  await planner.type('Vertical ERP', '5 kW');
  // √(16 406 / (4π × 2)) = 25.55 m.
  await planner.expectDistances('25.55 m', '11.43 m');
  await look(planner, 'fm');
});

test("a wire's zone follows its ends", async ({ planner }) => {
  await newAntenna(planner);
  await planner.type('Frequency', '7.1');
  await planner.type('Power', '1000');
  await planner.inspector.getByText('Pattern and size').click();
  await planner.pick('Shape', 'A straight wire');
  await expect(planner.field('End 2 east')).toHaveValue('10.56 m');
  await planner.settled();
  const { width, height } = (await planner.map.locator('.map-zone.level-public').boundingBox())!;
  expect(width / height).toBeGreaterThan(4);
  await planner.drag(planner.handle('End 2 of A1'), 0, -60);
  await expect(planner.field('End 2 north')).not.toHaveValue('0 m');
  await planner.settled();
  await look(planner, 'wire');
});
