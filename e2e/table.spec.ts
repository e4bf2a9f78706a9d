import type { Page } from '@playwright/test';
import { ROOF } from './support/roof';
import { expect, test } from './support/test';

const COLUMNS = {
  Antenna: 1,
  Transmitter: 2,
  Operator: 3,
  Status: 4,
  MHz: 5,
  Power: 6,
  Azimuth: 7,
  OnMast: 9,
  AboveGround: 10,
};
const cells = (page: Page, column: keyof typeof COLUMNS) =>
  page.locator(`.tabulator-row:not(.new-row) .tabulator-cell[tabulator-field=c${COLUMNS[column]}]`);
const paste = (page: Page, text: string) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement!.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
const copy = (page: Page) =>
  page.evaluate(() => {
    const clipboardData = new DataTransfer();
    document.activeElement!.dispatchEvent(
      new ClipboardEvent('copy', { clipboardData, bubbles: true, cancelable: true }),
    );
    return clipboardData.getData('text/plain');
  });

test.beforeEach(async ({ planner }) => {
  await planner.importSite(ROOF);
  await planner.button('Equipment').click();
  await expect(cells(planner.page, 'Power')).toHaveCount(4);
});

test('takes units, fills down as one step, and refuses nonsense', async ({ planner, app: { page } }) => {
  await cells(page, 'Power').first().click();
  await page.keyboard.type('50 dBm\n');
  await expect(cells(page, 'Power')).toHaveText(['100', '10', '10', '10']);
  await cells(page, 'Power').first().click();
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('Control+d');
  await expect(cells(page, 'Power')).toHaveText(['100', '100', '100', '10']);
  await page.keyboard.press('Control+z');
  await expect(cells(page, 'Power')).toHaveText(['100', '10', '10', '10']);

  await cells(page, 'OnMast').first().click();
  await page.keyboard.type('10 ft\n');
  await expect(cells(page, 'AboveGround')).toHaveText(['13.048', '13.048', '13', '13']);
  await cells(page, 'Azimuth').last().click();
  await page.keyboard.type('9\n');
  await expect(planner.field('Azimuth')).toHaveValue('9°');
  await cells(page, 'Azimuth').last().click();
  await page.keyboard.type('lots\n');
  await expect(page.getByText(/Could not enter that: Azimuth .* of A2 1800/)).toBeVisible();
  await expect(cells(page, 'Azimuth')).toHaveText(['0', '0', '9', '9']);
  await cells(page, 'Power').last().click();
  await page.keyboard.press('Delete');
  await expect(planner.verdict).not.toContainText('Compliant');
  await expect(cells(page, 'Power').last()).toHaveText('');
});

test('passes rows to and from a spreadsheet, in the order that is shown', async ({ planner, app: { page } }) => {
  await page.getByRole('columnheader', { name: 'MHz' }).click();
  await expect(cells(page, 'MHz')).toHaveText(['800', '800', '1800', '1800']);
  await cells(page, 'Antenna').last().click();
  await paste(
    page,
    'A2\tA2 1800\t=1+1\tto be removed\t1,8 GHz\t20\r\nA3\tNew\t<b>Gamma</b>\tproposed\t3400-3500\t50 dBm\r\n',
  );
  await expect(cells(page, 'Operator')).toHaveText(['Alpha', 'Beta', 'Alpha', '=1+1', '<b>Gamma</b>']);
  await expect(planner.tree.getByText('new · 120° · <b>Gamma</b> · 3400')).toBeVisible();

  await cells(page, 'Operator').first().click();
  await page.keyboard.press('Control+a');
  const text = await copy(page);
  expect(text.split('\n').map((line) => line.split('\t').slice(3, 7))).toEqual([
    ['Operator', 'Status', 'MHz', 'Power (W)'],
    ['Alpha', 'Existing', '800', '10'],
    ['Beta', 'Existing', '800', '10'],
    ['Alpha', 'Existing', '1800', '10'],
    ["'=1+1", 'To be removed', '1800', '20'],
    ['<b>Gamma</b>', 'Proposed', '3400–3500', '100'],
  ]);
  await paste(page, text.replace('\t20\t', '\t25\t'));
  await expect(cells(page, 'Power')).toHaveText(['10', '10', '10', '25', '100']);
  await expect(cells(page, 'Operator').nth(3)).toHaveText('=1+1');
});

test('refuses two azimuths for one antenna', async ({ app: { page } }) => {
  await cells(page, 'Azimuth').first().click();
  await paste(page, '10\n20');
  await expect(page.getByText(/another row gives "10" for the same antenna/)).toBeVisible();
  await expect(cells(page, 'Azimuth')).toHaveText(['0', '0', '120', '120']);
});

test('keeps its order through an undo, and invents no frequency', async ({ app: { page } }) => {
  await page.getByRole('columnheader', { name: 'MHz' }).click();
  await cells(page, 'Power').first().click();
  await page.keyboard.type('7\n');
  await expect(cells(page, 'Power').first()).toHaveText('7');
  await page.keyboard.press('Control+z');
  await expect(page.getByText(/^Undone/)).toBeVisible();
  await expect(cells(page, 'MHz')).toHaveText(['800', '800', '1800', '1800']);
  await cells(page, 'Power').last().click();
  await paste(page, '10\n20');
  await expect(page.getByText(/a new row needs its MHz/)).toBeVisible();
});

test('adds what is pasted into the blank space, and says what a paste overwrites', async ({
  planner,
  app: { page },
}) => {
  const rows = 'Sector\tAzimuth\tFrequency (GHz)\tPower (dBm)\nB1\t240\t2.6\t50\nB2\t300\t2.6\t40';
  const holder = page.locator('.tabulator-tableholder');
  await holder.click({ position: { x: 60, y: (await holder.boundingBox())!.height - 20 } });
  await paste(page, rows);
  await expect(cells(page, 'Power')).toHaveText(['10', '10', '10', '10', '100', '10']);
  await expect(cells(page, 'Azimuth')).toHaveText(['0', '0', '120', '120', '240', '300']);
  await paste(page, rows);
  await planner.settled();
  await expect(cells(page, 'Power')).toHaveCount(6);
  await paste(page, 'Sector\tAzimuth\tFrequency (GHz)\tPower (W)\nC1\t60\t2.6\t7');
  await expect(cells(page, 'Power')).toHaveText(['10', '10', '10', '10', '100', '10', '7']);
  await cells(page, 'Power').first().click();
  await paste(page, '1\n2');
  await expect(page.getByText('Overwrote 2 cells in 2 rows.')).toBeVisible();
  await planner.button('Undo the paste').click();
  await expect(cells(page, 'Power').first()).toHaveText('10');
});
