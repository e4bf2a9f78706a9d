import { readFileSync } from 'node:fs';
import { keepout, siteFile } from './support/cli';
import { expect, test } from './support/test';

const PATTERN = 'resources/examples/panel-900-tilt6.msi';
const transmitters = [{ name: 'T1', frequencyMhz: 900, powerW: 200 }];
const masts = (antenna) => [
  { name: 'M1', heightM: 12, antennas: [{ name: 'A1', type: 'panel', heightM: 10, transmitters, ...antenna }] },
];

test('gives an antenna a pattern file, turns it by its arrow, and reads the exposure under the pointer', async ({
  planner,
}) => {
  await planner.importSite({ name: 'Sector', masts: masts({ gainDbi: 10 }) });
  await planner.pick('Exposure model', 'Detailed');
  await planner.select('A1');
  await planner.inspector.getByText('Pattern and size').click();
  await expect(planner.inspector).toContainText('conservative estimate');
  await planner.choose(planner.button('Add pattern files…'), PATTERN);
  await expect(planner.inspector.getByRole('img', { name: /From the side: .* 6° down/ })).toBeVisible();
  await expect(planner.field('Gain')).toHaveValue('');

  const zone = planner.map.locator('.map-zone.level-public');
  const offset = async () => {
    await planner.settled();
    const [middle, antenna] = [await planner.centreOf(zone), await planner.centreOf(planner.handle('A1'))];
    return { east: middle.x - antenna.x, north: antenna.y - middle.y };
  };
  expect((await offset()).north).toBeGreaterThan(60);
  await planner.drag(planner.handle('Turn A1'), 100, 72);
  await expect(planner.field('Azimuth')).toHaveValue(/^(89|90|91)°$/);
  expect((await offset()).east).toBeGreaterThan(60);

  const { x, y } = await planner.centreOf(planner.handle('A1'));
  await planner.page.mouse.move(x + 120, y + 20);
  await expect(planner.page.getByRole('region', { name: 'Under the pointer' })).toContainText(
    /Public limit\s*\d{3,} %[^]*A1 \/ T1/,
  );

  await planner.page.getByLabel('Heat map').check();
  await expect(planner.map.getByAltText('Heat map')).toBeVisible();
  await planner.button('Elevation').click();
  await expect(
    planner.page.getByRole('region', { name: 'Elevation' }).locator('.map-zone.level-public'),
  ).toHaveAttribute('d', /^M/);
  await planner.pick('Level', 'At one height', planner.page);
  await planner.type('Level height', '25', planner.page);
  await expect(planner.page.getByText('none here')).toHaveCount(3);
});

test('drops pattern files into the catalogue, and names the one that is not a pattern', async ({ planner }) => {
  await expect(planner.button('Create a site')).toBeVisible();
  await planner.page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'Sector 900.pln'));
      dataTransfer.items.add(new File([''], 'empty.msi'));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    readFileSync(PATTERN, 'utf8'),
  );
  await expect(planner.field('Name', planner.dialog)).toHaveValue('Sector 900');
  await expect(planner.dialog).toContainText('900 MHz, 16.76 dBi');
  await expect(planner.dialog).toContainText('empty.msi: the file is empty');
});

test("changes the standard, uses the user's own, and picks a duty by its mode", async ({ planner }) => {
  await planner.openExample('Telemetry mast');
  await expect(planner.inspector).toContainText('exemption from routine evaluation applies');
  await planner.button('Use my own limits…').click();
  await planner.type('Share of its limits', '25 %', planner.dialog);
  await planner.button('Done').click();
  await planner.select('A1');
  await planner.expectDistances('3.81 m', '1.71 m'); // Twice 1.905 and 0.852 m.
  await planner.pick('Standard', 'Canada Safety Code 6', planner.page);
  await planner.pick('Mode', 'CW');
  await planner.expectDistances('1.50 m', '0.56 m'); // √(0.4 × 91.2 / 4π S), with S = 1.291 and 0.6455 √216.
});

test('zones gives closed polygons, and none above the beam', ({ folder }) => {
  const site = siteFile(folder, { model: 'pattern', masts: masts({ patternFile: `${process.cwd()}/${PATTERN}` }) });
  const [[ring]] = keepout('zones', site, '--json').json().public;
  expect(ring[0]).toEqual(ring.at(-1));
  // √(200 × 10^1.676 / 24π) = 11.2 m in the far field.
  expect(Math.max(...ring.map(([, north]) => north))).toBeCloseTo(11.2, 0);
  expect(keepout('zones', site, '--height', '20', '--json').json()).toMatchObject({ public: [], occupational: [] });
});
