// npm run pictures: does each job of the user guide, and saves what the window then shows.
import { writeIn } from '../support/cli';
import type { Planner } from '../support/planner';
import { expect, test } from '../support/test';

async function fromMenu(planner: Planner, part: string, item: string) {
  await planner.button(part, planner.tree).click({ button: 'right' });
  await planner.page.getByRole('menuitem', { name: item }).click();
}

function registerOf(count: number) {
  const rows = Array.from({ length: count }, (_, i) =>
    [
      `Site ${101 + i}`,
      49.2 + ((i * 7) % 11) / 20,
      15.5 + ((i * 5) % 13) / 12,
      'A1',
      5 + 2 * i,
      160,
      i === 4 ? '' : 250,
      8,
    ].join(),
  );
  return ['Site,Lat,Lon,Antenna,Height (m),Frequency (MHz),Power (W),Gain (dBi)', ...rows].join('\n');
}

const JOBS: Record<string, (planner: Planner, folder: string) => Promise<void>> = {
  async planner(planner) {
    await planner.page.setViewportSize({ width: 1600, height: 900 });
    await planner.openExample('Shared rooftop');
    await planner.button('3-D view').click();
    await planner.settled();
    await planner.verdict.click();
    await expect(planner.inspector).toContainText(/Raise/);
    await expect(planner.page.getByRole('button', { name: /picture/i })).toBeEnabled({ timeout: 60_000 });
  },
  async plan(planner) {
    await planner.openExample('Shared rooftop');
    await planner.select('N1');
    await planner.button(/^Elevation/).click();
    await expect(planner.inspector.getByLabel('Public distance')).toBeVisible();
  },
  async verdict(planner) {
    await planner.openExample('Shared rooftop');
    await planner.settled();
    await planner.verdict.click();
    await expect(planner.inspector).toContainText(/Raise/);
  },
  async proposal(planner) {
    await planner.openExample('Shared rooftop');
    await fromMenu(planner, 'East pole', 'Mark as proposed');
    await planner.settled();
    await planner.verdict.click();
    await expect(planner.page.getByRole('table', { name: 'Existing and proposed' })).toBeVisible();
  },
  async table(planner) {
    await planner.openExample('Shared rooftop');
    await planner.button(/^Equipment/).click();
    await expect(planner.page.getByRole('gridcell').first()).toBeVisible();
  },
  async terrain(planner) {
    await planner.openExample('Hilltop');
    await planner.button('3-D view').click();
    await expect(planner.page.getByRole('button', { name: /picture/i })).toBeEnabled({ timeout: 60_000 });
  },
  async climb(planner) {
    await planner.openExample('Broadcast tower');
    await planner.button('Climb').click();
    await planner
      .button(/^Plan /)
      .first()
      .click();
    await expect(planner.button('Save permit')).toBeEnabled();
  },
  async survey(planner) {
    await planner.openExample('Shared rooftop');
    await planner.type('New reading', '28 V/m');
    await planner.field('Measured').evaluate((field) => field.scrollIntoView({ block: 'center' }));
    await expect(planner.inspector).toContainText(/predicted/i);
  },
  async documents(planner) {
    await planner.openExample('Shared rooftop');
    await planner.button('Documents').click();
    await planner.button('MPE evaluation').click();
    await expect(planner.page.getByLabel('Page 1', { exact: true })).toBeVisible();
  },
  async sites(planner, folder) {
    await planner.choose(planner.button('Import', planner.tree), writeIn(folder, 'Register.csv', registerOf(14)));
    await planner.button('Review').click();
    await planner.button(/^Import /, planner.dialog).click();
    await planner.button(/^Check 14/).click();
    await expect(planner.page.getByText(/^Incomplete: /)).toBeVisible();
  },
  async backups(planner) {
    await planner.openExample('Telemetry mast');
    await planner.type('Name', 'Telemetry mast');
    await planner.button('Settings').click();
    await planner.button('Back up now').click();
    await expect(planner.dialog).toContainText('on request');
    // The test's own folder is of no interest to a reader.
    await planner.dialog.getByText(/Sites are kept in/).evaluate((line) => {
      line.textContent = line.textContent.replace(/in .*/, 'in …/keepout.db');
    });
  },
};

for (const [name, doJob] of Object.entries(JOBS)) {
  test(name, async ({ planner, folder }) => {
    await doJob(planner, folder);
    await planner.page.mouse.move(0, 0);
    await planner.settled();
    await expect(planner.button('Dismiss')).toHaveCount(0);
    await planner.page.screenshot({ path: `docs/pictures/${name}.png` });
  });
}
