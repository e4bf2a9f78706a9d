import { expect, test } from './support/test';

const sector = {
  name: 'A1',
  type: 'panel',
  heightM: 11,
  ...{ gainDbi: 17, lengthM: 1.3, horizontalBeamwidthDeg: 65, verticalBeamwidthDeg: 9, electricalTiltDeg: 2 },
  transmitters: [{ name: 'T1', frequencyMhz: 900, powerW: 100 }],
};

test('a site file keeps its method, and is offered the detailed one with its figure', async ({ planner }) => {
  await planner.importSite({ name: 'Stored', masts: [{ name: 'M', heightM: 12, antennas: [sector] }] });
  // 2.56 × 100 W × 50.1 / (4π × 9²) is 2.1 times the limit of 6 W/m².
  await expect(planner.verdict).toContainText('211 %');
  const offered = await planner.inspector.getByText(/% of the public limit$/).innerText();
  await planner.button('Use the detailed method').click();
  await expect(planner.verdict).toContainText(offered.trim());
  await expect(planner.field("A person's exposure")).toHaveValue('body');
  await expect(planner.field('Ground surface')).toHaveValue('soil');
  await planner.button(/^Undo/).first().click();
  await expect(planner.verdict).toContainText('211 %');
});

test('a new site gets the detailed method with its first roof, unless someone has chosen', async ({ planner }) => {
  for (const [name, model] of [
    ['Automatic', 'pattern'],
    ['Chosen', 'circle'],
  ]) {
    await planner.createSite(name, name === 'Chosen' ? '48, 16' : '49.56, 16.07');
    await expect(planner.field('Exposure model')).toHaveValue('circle');
    if (name === 'Chosen') await planner.pick('Ground surface', 'Metal');
    await planner.button('Building', planner.inspector).click();
    await expect(planner.field('Roof and floors')).toHaveValue('concrete');
    await planner.button(name, planner.tree).click();
    await expect(planner.field('Exposure model')).toHaveValue(model);
  }
});

test('a site in the United States starts in feet, and others stay metric', async ({ planner }) => {
  await planner.createSite('Eugene', '44.05, -123.09');
  await planner.button('Add mast').click();
  await expect(planner.field('Height')).toHaveValue(/ft$/);
  await planner.createSite('Brno', '49.2, 16.6');
  await planner.button('Add mast').click();
  await expect(planner.field('Height')).toHaveValue('12 m');
});
