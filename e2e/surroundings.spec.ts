import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pngOf } from '../src-main/formats/testing';
import { example, keepout, writeIn } from './support/cli';
import { expect, test } from './support/test';

// On a surface this gives 101.86 / R² of the public limit.
const masts = (heightM) => [
  {
    name: 'M1',
    heightM,
    antennas: [{ name: 'A1', heightM, gainDbi: 0, transmitters: [{ name: 'T1', frequencyMhz: 100, powerW: 1000 }] }],
  },
];

test('goes from the verdict to its causes, applies each fix, and undoes it', async ({ planner }) => {
  await planner.openExample('Shared rooftop');
  await expect(planner.verdict).toHaveText(/^\s*Limit exceeded: \d+ % of the public limit \(Park Court: roof\)$/);
  await planner.verdict.click();
  await expect(planner.field('Level', planner.page).locator(':checked')).toHaveText('Standing on Park Court');
  await expect(planner.inspector.getByRole('row', { name: /^City Wireless/ })).toContainText('over 5 %');
  for (const fix of [/^Apply: Raise/, /^Apply: Turn/, /^Apply: Fence/]) {
    await planner.button(fix).click();
    await expect(planner.verdict).toContainText(/Fence/.test(fix.source) ? 'Will comply with measures' : 'Compliant');
    await planner.button('Undo').click();
    await expect(planner.verdict).toContainText(/Limit exceeded.*Park Court: roof/);
  }
});

test('draws a building and a fence, sets a place, and measures', async ({ planner }) => {
  await planner.importSite({ name: 'Field', masts: masts(20) });
  await expect(planner.verdict).toContainText('at most 32 % of the public limit (Ground)');
  await planner.settled();
  const mast = await planner.centreOf(planner.handle('M1'));
  const middle = await planner.centreOf(planner.map);
  const scale = await planner.pixelsPerMetre();
  const at = (east, north): [number, number] => [mast.x - middle.x + east * scale, mast.y - middle.y - north * scale];

  await planner.button('Building', planner.page.getByRole('group', { name: 'Tools' })).click();
  await planner.clickMap(at(2, -2), at(6, -2), at(6, 2), at(2, 2), at(2, -2));
  await expect(planner.inspector).toContainText('This height is assumed');
  await planner.type('Roof height', '12');
  // 101.86 / (2² + 6²) = 255 %.
  await expect(planner.verdict).toHaveText(/Limit exceeded: 25\d % of the public limit \(Building 1: roof/);
  await planner.drag(planner.handle('Move Building 1'), 2 * scale, 0);
  await expect(planner.verdict).toHaveText(/: 19\d %/);
  await planner.pick('Roof open to', 'Trained workers');
  // 101.86 / (4² + 8²) = 127 %.
  await expect(planner.verdict).toHaveText(/12\d % of the public limit \(Building 1: interior/);
  await planner.pick('Interior open to', 'Trained workers');
  await expect(planner.verdict).toContainText('Compliant');

  await planner.page.keyboard.press('Escape');
  await planner.button('Fence').click();
  await planner.clickMap(at(-3, -3), at(1, -3), at(1, 3), at(-3, 3));
  await planner.button('Finish').click();
  await expect(planner.inspector).toContainText('Ground, within Fence 1');
  await planner.button('Place').click();
  await planner.clickMap(at(0, 5));
  await planner.type('Floor height', '19');
  // A new place is 1 m in radius: 101.86 / 4² = 637 %.
  await expect(planner.verdict).toHaveText(/Limit exceeded: 6[2-5]\d % of the public limit \(Place 1/);

  await planner.button('Measure').click();
  await planner.clickMap(at(0, -5), at(4, -2));
  await expect(planner.map.getByText(/^(4\.9\d?|5|5\.0\d) m, 53°$/)).toBeVisible();
});

test('lays a plan under the site, scales it by a known length, and keeps it', async ({ app }) => {
  let { planner } = app;
  await planner.createSite('Roof', '50, 14');
  await planner.choose(planner.button('Import'), {
    name: 'roof.png',
    mimeType: 'image/png',
    buffer: pngOf(40, 20, [200, 0, 0]),
  });
  await planner.button('Dismiss').click();
  await planner.select('roof.png');
  await planner.button('Mark a known length').click();
  const scale = await planner.pixelsPerMetre();
  await planner.clickMap([0, -50], [8 * scale, -50]);
  await planner.type('Its real length', '4');
  await planner.button('Scale the image').click();
  expect(parseFloat(await planner.field('Width').inputValue())).toBeCloseTo(20, 0);
  await planner.drag(planner.handle('Turn roof.png'), 60, 0);
  await expect(planner.field('Rotation')).not.toHaveValue('0°');
  await planner.settled();
  await app.restart();
  ({ planner } = app);
  await expect.poll(async () => (await planner.paintOf('underlay')).middle).toEqual([200, 0, 0, 204]);
});

test('counts a neighbour, warns when it is left out, and takes it along in an export', async ({
  app,
  planner,
  folder,
}) => {
  await planner.importSite({ name: 'East', longitude: 16.0701, masts: masts(14) });
  await expect(planner.verdict).toContainText('at most 71 %');
  await planner.importSite({ name: 'West', masts: masts(14) });
  // 7.2 m apart: 2 × 101.86 / (12² + 3.6²) = 130 %.
  await expect(planner.verdict).toContainText('Limit exceeded: 130 % of the public limit (Ground)');
  const file = join(folder, 'west.json');
  await app.saveAs(file, () => planner.export('Site file'));
  expect(JSON.parse(readFileSync(file, 'utf8')).masts[1].neighbour).toBe('East');
  expect(keepout('check', file).status).toBe(1);
  await planner.select('West');
  await planner.inspector.getByRole('checkbox', { name: /East/ }).uncheck();
  await expect(planner.verdict).toContainText('Incomplete: the result depends on the transmitters of East');
  await expect(planner.inspector).toContainText('The transmitters of East are near enough to matter');
});

test('check gives the areas, and status 1 when one is over', () => {
  const failing = keepout('check', example('shared-rooftop'), '--json');
  expect(failing.status).toBe(1);
  expect(failing.json()).toMatchObject({
    compliant: false,
    areas: [
      { name: 'Ground', access: 'public', compliant: true },
      {},
      { name: 'Park Court', compliant: false, worstAt: { eastM: 17 } },
      {},
      {},
      ...['Exchange House', 'Park Court', 'Depot'].map((name) => ({ name: `Inside ${name}`, kind: 'inside' })),
    ],
  });
  // 2.56 × 91.2 W / (4π × 8² × 2).
  const passing = keepout('check', example('ripex-mast'), '--json');
  expect([passing.status, passing.json().areas[0].publicRatio]).toEqual([0, expect.closeTo(0.1451, 3)]);
});

test('an attribute that may be a height is offered', async ({ planner, folder }) => {
  await planner.createSite('Yard', '47, 8');
  const coordinates = [
    [
      [8.0001, 47],
      [8.0003, 47],
      [8.0003, 47.0002],
      [8.0001, 47],
    ],
  ];
  const feature = {
    type: 'Feature',
    properties: { name: 'Offices', avg_height: 50 },
    geometry: { type: 'Polygon', coordinates },
  };
  await planner.choose(planner.button('Import', planner.tree), writeIn(folder, 'a.geojson', JSON.stringify(feature)));
  await planner.button('Take heights from an attribute…').click();
  await planner.pick('It counts', 'Feet', planner.dialog);
  await planner.button('Set 1 height').click();
  await planner.select('Offices');
  await expect(planner.field('Roof height')).toHaveValue(/^15\.24/);
});
