import { expect, test } from '../support/test';

const LENGTH = { 'Are lengths in metres or feet?': 'm' };
const MHZ = { 'In which unit is the frequency?': 'MHz' };
const TILT = { 'Which way does a positive tilt point?': 'Up: negative is down' };
const GRID = 'In which coordinate system are X and Y?';

// The answers are the traps that the samples' own notes list.
const REGISTERS = {
  ca_ised_halifax: {
    ...LENGTH,
    ...MHZ,
    ...TILT,
    'In which unit is the power?': 'dBm',
    'Is the gain in dBi or dBd?': 'dBi',
  },
  ch_site_GE_0014C_antennas: {
    [GRID]: 'Distances from a point that I give',
    'From which latitude and longitude are X and Y measured?': '46.2, 6.14',
    ...LENGTH,
    ...MHZ,
    ...TILT,
  },
  fr_anfr_etat_reseaux_2020: LENGTH,
  fr_paris_antennes_relais: {},
  nl_antenneregister_rd: { [GRID]: 'EPSG:28992', ...LENGTH },
};

for (const [name, answers] of Object.entries(REGISTERS)) {
  test(`${name} goes through the wizard with no row lost`, async ({ planner }) => {
    await planner.choose(planner.button('Import', planner.tree), `../shared/samples/inventories/${name}.csv`);
    for (const [question, answer] of Object.entries(answers)) {
      if (question.startsWith('From')) await planner.type(question, answer, planner.dialog);
      else await planner.field(question, planner.dialog).selectOption(answer);
    }
    await planner.button('Review').click();
    await expect(planner.dialog).toContainText('Nothing is stored yet');
    await expect(planner.dialog).not.toContainText('cannot be read');
    if (/^(fr_anfr|nl)/.test(name)) await expect(planner.dialog).toContainText('There is no power');
    await planner.button(/^Import [\d,]+ sites?$/).click();
    await expect(planner.page.getByText(/^Imported /)).toBeVisible();
  });
}
