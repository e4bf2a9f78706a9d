import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pngOf } from '../src-main/formats/testing';
import { writeIn } from './support/cli';
import { expect, test } from './support/test';
import { pmtilesOf } from './support/tiles';

const transmitters = [{ name: 'T', frequencyMhz: 100, powerW: 400 }];
const SITE = {
  name: 'Bank',
  masts: [
    { name: 'M', heightM: 12, antennas: [{ name: 'A', heightM: 11, gainDbi: 2.15, lengthM: 1.4, transmitters }] },
  ],
};
const degrees = (east: number, north: number) => [16.07 + east / 72_340, 49.56 + north / 111_220];

/** A slope of 30°, rising to the north, with a height every 2 m. */
function bank() {
  const [west, south] = degrees(-200, -200);
  const rows = Array.from({ length: 201 }, (_, row) =>
    `${(500 + (100 - row) * 2 * Math.tan(Math.PI / 6)).toFixed(2)} `.repeat(201),
  );
  return [`ncols 201 nrows 201 xllcenter ${west} yllcenter ${south} dx ${2 / 72_340} dy ${2 / 111_220}`, ...rows].join(
    '\n',
  );
}

/** 2,000 houses with no heights. The nearest is 6 m south of the mast. */
function town() {
  const features = Array.from({ length: 2000 }, (_, i) => {
    const [east, north] = [7 * (i % 50) - 175, -4 * Math.floor(i / 50) - 9];
    const ring = [
      [0, 0],
      [3, 0],
      [3, 3],
      [0, 3],
      [0, 0],
    ].map(([x, y]) => degrees(east + x, north + y));
    return { type: 'Feature', properties: { name: `House ${i}` }, geometry: { type: 'Polygon', coordinates: [ring] } };
  });
  return JSON.stringify({ type: 'FeatureCollection', features });
}

test('from a dropped terrain file and a town to the verdict and the 3-D view', async ({ app, planner, folder }) => {
  test.setTimeout(180_000);
  const { page } = planner;
  await planner.importSite(SITE);
  await expect(planner.verdict).toContainText('Compliant');
  async function drop(name: string, text: string) {
    const dataTransfer = await page.evaluateHandle(
      ([name, text]) => {
        const data = new DataTransfer();
        data.items.add(new File([text], name));
        return data;
      },
      [name, text],
    );
    await planner.map.dispatchEvent('drop', { dataTransfer });
  }
  await drop('bank.asc', bank());
  // 2.56 × 400 × 1.64 / (4π × 2 × (9 cos 30°)²) = 1.10.
  await expect(planner.verdict).toContainText(/11\d % of the public limit \(Ground\)/);
  await expect(planner.inspector).toContainText('bank.asc has a resolution of 2 m. The origin is 500 m above the sea.');
  await expect.poll(async () => (await planner.paintOf('terrain')).colours).toBeGreaterThan(5);

  await drop('town.geojson', town());
  await expect(planner.button(/^2.?000 buildings/, planner.tree)).toBeVisible({ timeout: 30_000 });
  await expect(planner.button('House 25', planner.tree)).toBeVisible({ timeout: 30_000 });
  expect(await planner.tree.getByRole('button', { name: /^House/ }).count()).toBeLessThan(5);

  const view = page.getByRole('region', { name: '3-D view' });
  expect(
    await page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.includes('ThreeView'))),
  ).toBe(false);
  await planner.button('3-D view').click();
  await expect(planner.button('Save as glTF')).toBeEnabled({ timeout: 60_000 });
  await expect(view).toContainText(/House 25: 14\d %/);
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, 'town.png') });
  const { violations } = await new AxeBuilder({ page }).include('[aria-label="3-D view"]').setLegacyMode().analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);

  await view.locator('canvas').hover({ position: { x: 300, y: 150 } });
  await expect(view.getByRole('region', { name: 'Under the pointer in 3-D' })).toContainText('% of the public limit');
  await view.locator('canvas').focus();
  // With no frame between them, so the pick cannot rely on the view having been drawn.
  await view.locator('canvas').evaluate((canvas) => {
    for (const key of ['ArrowLeft', 'Enter'])
      canvas.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  });
  await expect(planner.field('Name')).toHaveValue(/^[MA]$/);

  await app.saveAs(join(folder, 'scene.glb'), () => planner.button('Save as glTF').click());
  const glb = readFileSync(join(folder, 'scene.glb'));
  const { nodes } = JSON.parse(glb.toString('utf8', 20, 20 + glb.readUInt32LE(12)));
  expect(nodes.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Ground', 'Buildings', 'A', 'Exceeds the public limit']),
  );
  // With no graphics card, a town at print size is slow to draw.
  await app.saveAs(join(folder, 'view.png'), () => planner.button('Save as a picture').click({ timeout: 90_000 }));
  expect(readFileSync(join(folder, 'view.png')).length).toBeGreaterThan(20_000);

  await planner.select('A');
  const held = Promise.withResolvers<undefined>();
  await page.route('**/solids', (route) => held.promise.then(() => route.continue()));
  await planner.type('Power', '100');
  await expect(view).toContainText('Updating…');
  held.resolve(undefined);
  await expect(view).not.toContainText('Updating…');
  await expect(view).not.toContainText(/House 25: 14/);
});

test('spot heights give a slope, and a large file is read by its path', async ({ planner, folder }) => {
  await planner.importSite(SITE);
  for (let i = 0; i < 2; i++) await planner.button('Spot height').click();
  await planner.type('Height 2', '11.55');
  await expect(planner.verdict).toContainText(/11\d % of the public limit \(Ground\)/);
  await planner.button('Terrain file…').click();
  await planner.givePath(writeIn(folder, 'bank.asc', bank()));
  await expect(planner.inspector).toContainText('The origin is 500 m above the sea');
});

test('terrain is read from a PMTiles file, unless it is too coarse', async ({ planner, folder }) => {
  await planner.importSite(SITE);
  await planner.button('Terrain file…').click();
  // Terrarium's published formula: 256 × 130 + 44 − 32 768 = 556 m.
  const tile = pngOf(256, 256, [130, 44, 0]);
  await planner.givePath(writeIn(folder, 'world.pmtiles', pmtilesOf(2, tile)));
  await expect(planner.page.getByText(/too coarse/)).toBeVisible();
  await planner.button('Terrain file…').click();
  await planner.givePath(writeIn(folder, 'heights.pmtiles', pmtilesOf(2, tile, [10, 557, 349])));
  await expect(planner.inspector).toContainText('The origin is 556 m above the sea');
});

test('with no WebGL the 3-D view says so, and the rest works', async ({ app, planner }) => {
  await planner.page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    Object.assign(HTMLCanvasElement.prototype, {
      getContext(kind, ...more) {
        return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...more);
      },
    });
  });
  await planner.openExample('Hilltop');
  await planner.button('3-D view').click();
  await expect(planner.page.getByText('The 3-D view needs WebGL')).toBeVisible();
  await expect(planner.verdict).toContainText('113 % of the public limit (Ground)');
  expect(app.problems.splice(0).filter((text) => !text.includes('WebGL'))).toEqual([]);
});

test('a level that is under the ground at a mast says so', async ({ planner }) => {
  const spotHeights = [
    { eastM: 0, northM: 0, heightM: 0 },
    { eastM: 0, northM: 50, heightM: 10 },
  ];
  await planner.importSite({ ...SITE, spotHeights, masts: [{ ...SITE.masts[0], northM: 50 }] });
  await planner.pick('Level', 'At one height', planner.page);
  const warning = planner.page.getByText('It is under the ground at M');
  await planner.type('Level height', '2', planner.page);
  await expect(warning).toBeVisible();
  await planner.type('Level height', '12', planner.page);
  await expect(warning).toBeHidden();
});
