import { readFileSync } from 'node:fs';
import { keepout } from '../support/cli';
import { expect, test } from '../support/test';

const FOLDER = '../shared/samples/patterns';
const { files } = JSON.parse(readFileSync(`${FOLDER}/expected.json`, 'utf8'));

/** The files whose quirk changes the answer, and the cause that must be named. */
const FLAGGED = {
  'tongyu_TQJ-8010_0826_vertical_rotated.msi': /looks rotated/,
  'ubiquiti_U7-Outdoor-5GHz_utf16.ant': /looks rotated/,
  'tongyu_TQJ-8010_0791_cloudrf.adf': /absolute/,
  'tongyu_TQJ-8010_0826_cloudrf.adf': /absolute/,
  'splat_DB413-B.az': /power ratios/,
  'splat_DB413-B.el': /power ratios/,
  'generic_sector_1800_no_unit.msi': /no unit/,
  'cellmax_CMA6521_2140_joined_line.MSI': /line break/,
  'galtronics_LTE-L_1960.txt': /never reaches 0 dB/,
  'kathrein_729931_0947_bidirectional.msi': /never reaches 0 dB/,
  'terragraph_60GHz_glued_unit.txt': /cuts imply/,
  'cambium_ePMP_sector90_5000.msi': /cuts imply/,
  'airspan_B5_dish_5GHz.msi': /cuts imply/,
  'anonymous_2450_blank_lines.msi': /cuts imply/,
};

test('every sample pattern reads as a separate script read it', () => {
  for (const [name, expected] of Object.entries(files)) {
    const read = keepout('pattern', `${FOLDER}/${name}`, '--json').json();
    const close = (value, to, within) =>
      to === null || expect.soft(Math.abs(value - to), name).toBeLessThanOrEqual(within);
    expect
      .soft([read.gainDbi === null, read.frequencyMhz], name)
      .toEqual([expected.peak_gain_dbi === null, expected.frequency_mhz]);
    close(read.gainDbi, expected.peak_gain_dbi, 0.02);
    close(read.horizontalBeamwidthDeg, expected.h_beamwidth_deg, 0.1);
    close(read.verticalBeamwidthDeg, expected.v_beamwidth_deg, 0.1);
    close(read.downtiltDeg, expected.v_peak_deg_below_horizon, 0.1);
    if (FLAGGED[name]) expect.soft(read.warnings.join(), name).toMatch(FLAGGED[name]);
    else if (!expected.ambiguous && !name.startsWith('splat')) expect.soft(read.warnings, name).toEqual([]);
  }
});
