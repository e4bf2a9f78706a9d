import AxeBuilder from '@axe-core/playwright';
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeIn } from './support/cli';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

const EVERYTHING = 'e2e/fixtures/v1/site.json';

/** Visits every view and dialog, with a site that uses every feature. */
async function tour(planner: Planner, folder: string, siteText: string, look: (view: string) => Promise<void>) {
  const { page } = planner;
  async function visit(view: string, button: string | RegExp, within?) {
    await planner.button(button, within).first().click();
    await planner.settled();
    await look(view);
    if (await planner.dialog.count()) await planner.button('Close', planner.dialog).first().click();
  }
  await expect(planner.button('Create a site')).toBeVisible();
  await look('welcome');
  await planner.choose(planner.button('Import', planner.tree), writeIn(folder, 'site.json', siteText));
  await expect(planner.verdict).toContainText('Incomplete');
  await visit('site', 'Plan');
  for (const part of ['Tower', 'A1', 'Hall', 'Balcony', 'Compound', 'Roof plan'])
    await visit(part, new RegExp(`^${part}`), planner.tree);
  await visit('elevation', /^Elevation/);
  await planner.verdict.click();
  await planner.settled();
  await look('verdict');
  mkdirSync(join(folder, 'Maps', 'Older'), { recursive: true });
  await planner.browseMaps(dirname(writeIn(folder, 'Maps/region.pmtiles', Buffer.alloc(3e6))));
  await expect(planner.button(/^region/)).toBeVisible();
  await look('folders');
  for (let i = 0; i < 2; i++) await planner.button('Close').last().click();
  for (const name of ['Base maps', 'Catalogue', 'Settings', 'Keyboard shortcuts', 'Climb']) await visit(name, name);
  await visit('job', /^Swap/);
  await visit('documents', 'Documents');
  await visit('calculator', /calculator/i, page.getByRole('navigation', { name: 'Documents' }));
  await planner.button('All sites').click();
  await visit('portfolio', /^Check 1/);
  await planner.choose(
    planner.button('Import'),
    writeIn(folder, 'list.csv', 'Site,Lat,Lon,Height (m a.s.l.),MIMO,Width\n<img src=x>,49,16,409,4T4R,300'),
  );
  await expect(planner.button('Review')).toBeEnabled();
  await look('wizard');
  await visit('review', 'Review');
}

for (const [colorScheme, width] of [
  ['light', 1024],
  ['dark', 1280],
] as const) {
  test(`every view passes axe and fits ${width} × 720, ${colorScheme}`, async ({ planner, folder }) => {
    test.setTimeout(240_000);
    const { page } = planner;
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    await tour(planner, folder, readFileSync(EVERYTHING, 'utf8'), async (view) => {
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: join(process.env.SCREENSHOTS, `${colorScheme}-${view}.png`) });
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect
        .soft(
          serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 150)}`)),
          view,
        )
        .toEqual([]);
      const size = await page.evaluate(() => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ]);
      expect.soft(size, view).toEqual([width, 720]);
    });
  });
}

test('markup in every name stays text in every view', async ({ planner, folder }) => {
  test.setTimeout(240_000);
  const marked = JSON.stringify(JSON.parse(readFileSync(EVERYTHING, 'utf8')), (key, value) =>
    /^(name|operator|model|notes|attribution|phone|author|neighbour)$/.test(key) && value !== 'pattern'
      ? `${value}<img src=x>`
      : value,
  );
  await tour(planner, folder, marked, async (view) => {
    await expect(planner.page.locator('img[src=x]'), view).toHaveCount(0);
    if (view === 'site') await expect(planner.map).toContainText('<img src=x>');
  });
});
