// Prints the tables of docs/validation.md, and fails if a row is outside its limits: npm run validate
// The rows for generated antennas need nec2c, and are left out where it is not installed.
import { execFile, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { antennasIn, decibels, densitiesAt, eachOf, scratch } from './keepout.mjs';
import { scoreFields } from './score-fields.mjs';
import { scoreRoofs } from './score-roofs.mjs';

const REFERENCE = 'e2e/nec/reference';
const hasSolver = !spawnSync('nec2c', ['-v']).error;
const faults = [];

async function generate([script, seed, ...set]) {
  const folder = join(scratch, [script, seed, ...set].join('-'));
  await promisify(execFile)(process.execPath, [`e2e/nec/${script}.mjs`, folder, seed, ...set]);
  return antennasIn(folder);
}

function table(headers, rows) {
  console.log(
    ['', headers, headers.map(() => '---'), ...rows].map((cells) => cells && `| ${cells.join(' | ')} |`).join('\n'),
  );
}

const signed = (db) => `${db < 0 ? '−' : '+'}${Math.abs(db).toFixed(1)}`;
const fixedPanels = (antennas) => antennas.filter(({ type, steering }) => type === 'panel' && !steering);

// No constant of the model was chosen with these seeds in view.
const GENERATED = [
  ['make-roofs', '7'],
  ['make-roofs', '8'],
  ['make-fields', '7'],
  ['make-fields', '7', 'special'],
];
const [roofs7, roofs8, fixed, special] = hasSolver ? await eachOf(GENERATED, generate) : [];
const [reference, more, roofs] = ['fixed', 'more', 'roofs'].map((name) => antennasIn(join(REFERENCE, name)));

const ROOF_ROWS = [
  ['Reference', roofs, { pattern: [3.5, 7], datasheet: [6.5, 9.5], factor: [7, 10.5] }],
  ['Generated, on poles', roofs7 && [...roofs7, ...roofs8], { pattern: [4], datasheet: [7.5], factor: [7.5] }],
];
const ROOF_TOLD = {
  pattern: 'Pattern and surface',
  datasheet: 'Datasheet and surface; panels',
  factor: 'Pattern; factor of 2.56',
};
const roofRows = [];
for (const [name, all, limits] of ROOF_ROWS.filter(([, all]) => all))
  for (const [told, [mean, most = Infinity]] of Object.entries(limits)) {
    const some = told === 'datasheet' ? fixedPanels(all) : all;
    const { meanDb, leastDb, mostDb, lowestDb, complying, passed } = await scoreRoofs(some, told);
    if (meanDb > mean || mostDb > most || leastDb < 0 || lowestDb < -1) faults.push(`${name} roofs, ${told}`);
    const range = `${signed(leastDb)} to ${signed(mostDb)}`;
    roofRows.push([
      `${name} (${some.length})`,
      ROOF_TOLD[told],
      signed(meanDb),
      range,
      signed(lowestDb),
      `${passed} of ${complying}`,
    ]);
  }
table(
  ['Roofs', 'Keepout is told', 'Worst spot, mean (dB)', 'Its range (dB)', 'Lowest person (dB)', 'Safe roofs passed'],
  roofRows,
);

const SIZED = ['Pattern and size', ['pattern', 'size']];
const SHEET = ['Datasheet', ['datasheet', 'size']];
const GAIN = ['Type and gain', []];
const CIRCLE = ['Gain and size; screening', ['size', 'circle'], { share: 0.01, db: 1.5 }];
const FIELD_ROWS = [
  ['Reference', reference, ...SIZED, { volume: 2.4 }],
  ['Reference', reference, 'Pattern', ['pattern']],
  ['Reference panels', fixedPanels(reference), ...SHEET, { volume: 5 }],
  ['Reference', reference, ...GAIN, { db: 1.5 }],
  ['Other families', more, ...SIZED, { volume: 3 }],
  ['Other fixed panels', fixedPanels(more), ...SHEET, { volume: 5 }],
  ['Other families', more, ...GAIN, { db: 1.5 }],
  ['Other families', more, ...CIRCLE],
  ...[
    ['Generated, fixed beam', fixed],
    ['Generated, special', special],
  ].flatMap((set) => [
    [...set, ...SIZED, { volume: 3 }],
    [...set, ...SHEET, { volume: 6 }],
    [...set, ...GAIN],
  ]),
  ['Generated, fixed beam', fixed, ...CIRCLE],
];
const fieldRows = [];
for (const [name, antennas, words, told, { share = 0.002, db = 1, volume = Infinity } = {}] of FIELD_ROWS.filter(
  ([, all]) => all,
)) {
  const { over, missed, worstDb, meanVolume, worstVolume } = await scoreFields(antennas, told);
  if (missed > share * over || worstDb > db || meanVolume > volume) faults.push(`${name}, ${words}`);
  const misses = `${missed} of ${over.toLocaleString('en')}${missed > 0 ? `, by ${worstDb.toFixed(2)} dB` : ''}`;
  fieldRows.push([
    `${name} (${antennas.length})`,
    words,
    misses,
    meanVolume.toPrecision(3),
    Number(worstVolume.toPrecision(2)),
  ]);
}
table(['Antennas', 'Keepout is told', 'Misses', 'Mean volume', 'Worst volume'], fieldRows);

// IEC 62232's validation panel, with the standard's full-wave densities in W/m² and the range that Keepout may read in, in dB.
const LINES = [
  [
    'Along the beam, 0.5 to 4 m',
    (i) => [0, 0.5 + 0.5 * i, 100],
    [65.8, 39.4, 25, 13.4, 10.7, 10.4, 10.1, 9.44],
    -0.5,
    3,
  ],
  ['Across it, 1 m out', (i) => [0.2 * i, 1, 100], [39.4, 37.6, 32.8, 26.3, 19.6, 13.6, 9.16, 6.22], -0.5, 3],
  [
    'Up the face and past its end, 10 cm out',
    (i) => [0, 0.1, 100 + 0.2 * i],
    [338, 272, 163, 111, 105, 129, 3.77, 0.173],
    -1.5,
    Infinity,
  ],
];
const panel = {
  ...{ name: 'A', type: 'panel', heightM: 100, northM: -0.02, lengthM: 2.25, widthM: 0.3, depthM: 0.04 },
  patternFile: join(process.cwd(), REFERENCE, 'roofs/iec-62232-panel.msi'),
  transmitters: [{ name: 'T', frequencyMhz: 900, powerW: 80 }],
};
const lineRows = await eachOf(LINES, async ([name, pointAt, published, least, most]) => {
  const ours = await densitiesAt(
    { masts: [{ name: 'M', heightM: 110, antennas: [panel] }] },
    published.map((_, i) => pointAt(i)),
  );
  const apart = ours.map((density, i) => decibels(density / published[i]));
  if (Math.min(...apart) < least || Math.max(...apart) > most) faults.push(name);
  return [name, `${signed(Math.min(...apart))} to ${signed(Math.max(...apart))}`];
});
table(['Line', 'Keepout reads (dB)'], lineRows);

if (!hasSolver) console.log('\nThe rows for generated antennas were left out, as nec2c is not installed.');
for (const fault of faults) console.error(`Outside its limits: ${fault}`);
process.exitCode = faults.length > 0 ? 1 : 0;
