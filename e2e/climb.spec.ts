import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { keepout, siteFile } from './support/cli';
import { expect, test } from './support/test';

test('goes from the example tower to a saved permit, which a change of power puts out of date', async ({
  app,
  folder,
}) => {
  let { planner } = app;
  await planner.openExample('Broadcast tower');
  await planner.button('Climb').click();
  await expect(planner.page.getByRole('region', { name: 'Height ranges' })).toContainText(
    /WARNING.*no entry.*CAUTION.*min in any 6/,
  );
  const step = async () =>
    parseFloat((await planner.page.getByText(/^Highest standing level:/).textContent()).slice(23));
  const forTrained = await step();
  await planner.pick('Limit', 'Public limit (untrained)', planner.page);
  await expect.poll(step).toBeLessThan(forTrained);

  await planner.select('Aviation light');
  await planner.button('Plan a job here').click();
  await expect(planner.inspector.getByRole('row', { name: /FM 94\.1/ })).toContainText('OFF');
  await expect(planner.page.getByText('Under the plan')).toBeVisible();
  const file = join(folder, 'permit.pdf');
  await app.saveAs(file, () => planner.button('Save permit').click());
  expect(readFileSync(file, 'latin1')).toMatch(/^%PDF/);
  await expect(planner.inspector).toContainText('matches the site as it stands');

  await app.restart();
  ({ planner } = app);
  await planner.select('Job 1');
  await expect(planner.inspector).toContainText('matches the site as it stands');
  await planner.select('A6');
  const first = planner.inspector.getByRole('region', { name: 'Transmitter FM 94.1' });
  await first.getByText('Name, operator and more').click();
  await planner.pick('For maintenance', 'Must stay on', first);
  await planner.select('Job 1');
  await expect(planner.inspector).toContainText('is out of date');
  await expect(planner.inspector).toContainText('No plan exists. FM 94.1 must stay on');
  await expect(planner.button('Save permit')).toBeDisabled();
});

test('shows the signs on the map, and keeps one where it is dragged', async ({ planner }) => {
  await planner.openExample('Shared rooftop');
  await planner.page.getByLabel('Signs').check();
  await planner.settled();
  const sign = planner.map.getByTitle(/NOTICE: Access to Park Court/);
  const { y } = await planner.centreOf(sign);
  await planner.drag(sign, -20, 30);
  await expect(planner.button('Undo')).toHaveAttribute('title', /Move sign/);
  expect((await planner.centreOf(sign)).y - y).toBeCloseTo(30, -0.5);
});

test('previews the real pages, of a site and of a radio alone', async ({ planner }) => {
  await planner.button('Documents').click();
  const preview = planner.page.getByRole('main', { name: 'Preview' });
  await expect(preview).toContainText(/102 cm.*46 cm.*134\.9 cm.*60\.3 cm.*190\.5 cm.*85\.2 cm/);
  await planner.type('Power', '40 W', planner.page);
  await expect(preview).toContainText('204 cm');
  await planner.button('Plan').click();
  await planner.openExample('Telemetry mast');
  await planner.button('Documents').click();
  await planner.button('Site plan').click();
  await planner.type('Author', '<i>Me</i>', planner.page);
  await expect(preview.getByLabel('Page 1')).toContainText(/Public R 1\.91 m.*<i>Me<\/i>/);
});

test('climb gives zones and a plan under the names that scripts rely on', ({ folder }) => {
  // 1131 W at 10 GHz and 7 dBi reach the occupational limit at 3 m, and the reach comes within 1.25 m.
  const antennas = [
    {
      name: 'A1',
      heightM: 20,
      eastM: 2,
      gainDbi: 6.9897,
      transmitters: [{ name: 'T1', frequencyMhz: 10_000, powerW: 1131 }],
    },
  ];
  const site = siteFile(folder, { masts: [{ name: 'M1', heightM: 30, antennas }] });
  expect(keepout('climb', site, '--mast', 'M1', '--to', '28', '--json').json()).toMatchObject({
    zones: [{ fromM: 17.25, toM: 22.75, peakRatio: expect.closeTo(5.76, 2) }],
    plan: [{ transmitter: 'T1', powerFraction: expect.closeTo(1 / 5.76, 2) }],
    feasible: true,
  });
  expect(keepout('climb', site, '--mast', 'M2')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('none is named "M2"; there is "M1"'),
  });
});
