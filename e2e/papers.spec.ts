import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { ROOF } from './support/roof';
import { expect, test } from './support/test';

test('a survey and a client reach the evaluation, and outlast a restart', async ({ app }) => {
  await app.planner.importSite(ROOF);
  let { planner, page } = app;
  await planner.type('New reading', '0.001 mW/cm2');
  await expect(planner.field('Measured')).toHaveValue('0.001 mW/cm²');
  await planner.type('Measured', '12');
  await expect(page.getByText(/^Give its unit/)).toBeVisible();
  await planner.type('Measured', '900 % public');
  await expect(planner.inspector).toContainText('A source is missing or an input is wrong');
  await planner.select('West');
  await planner.choose(planner.button('Add photos…'), {
    name: 'a.png',
    mimeType: 'image/png',
    buffer: PNG.sync.write(new PNG({ width: 40, height: 30 })),
  });
  await planner.type('Caption of photo 1', '<b>Rust</b> at the foot');
  await planner.button('Documents').click();
  await planner.button('MPE evaluation').click();
  await planner.type('Client', 'Borough council', page);
  await planner.type('Firm', 'Field & Co', page);
  await expect(page.getByLabel('Page 1', { exact: true })).toContainText('Field & Co');

  await app.restart();
  ({ planner, page } = app);
  await planner.button('Documents').click();
  await planner.button('MPE evaluation').click();
  const preview = page.getByRole('main', { name: 'Preview' });
  for (const words of ['Field & Co', 'Borough council', 'MUCH HIGHER', 'West · <b>Rust</b> at the foot'])
    await expect(preview).toContainText(words);
  await planner.button('Schedule').click();
  await expect(preview).toContainText('Transmitters: 4 rows');
});

test('a job on a roof is planned on its drawing', async ({ planner, app: { page } }) => {
  await planner.importSite(ROOF);
  await planner.select('Hall');
  await planner.button('Mark the roof access').click();
  await planner.button('Work zone on this roof').click();
  await planner.button(/^Plan /).click();
  await expect(page.getByRole('region', { name: 'The roof' })).toContainText('The route');
});

test('the window shows the calculation, saves chosen sections for Word, and opens the manual', async ({
  planner,
  app: { page },
}) => {
  await planner.importSite(ROOF);
  await planner.verdict.click();
  await planner.settled();
  const figure = /\d+ %/.exec(await planner.verdict.textContent())[0];
  await page
    .getByRole('button', { name: /Hall: roof/ })
    .first()
    .click();
  await planner.button('Show the calculation').click();
  await expect(page.getByRole('table', { name: 'Terms' }).locator('tr').last()).toContainText(figure);
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/calculation.png` });
  await page.keyboard.press('Escape');

  await planner.button('Documents').click();
  await page.getByRole('button', { name: 'MPE evaluation' }).click();
  await page.getByLabel('Exposure maps').uncheck();
  const [download] = await Promise.all([page.waitForEvent('download'), planner.button('Save DOCX').click()]);
  const xml = Buffer.from(unzipSync(readFileSync(await download.path()))['word/document.xml']).toString();
  expect([xml.includes('Compliance boundaries'), xml.includes('Exposure maps')]).toEqual([true, false]);

  await page.keyboard.press('F1');
  const manual = page.getByRole('dialog', { name: 'Manual' });
  await expect(manual.getByRole('heading', { name: 'The RipEX mast in five minutes' })).toBeVisible();
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/manual.png` });
  await manual.locator('a[data-to^="reference.md"]').first().click();
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText('Reference');
});
