import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { summarise } from '../../engine/antenna/checks';
import { readPatternFiles } from './read';

// One antenna in every format: 16 dBi, 60° by 10°, 4° down. A parabola 12 (x / w)² is 3 dB down at ±w / 2.
const fold = (angle) => ((angle + 540) % 360) - 180;
const across = (angle) => Math.min(25, 12 * (fold(angle) / 60) ** 2);
const down = (angle) => Math.min(25, 12 * (fold(angle - 4) / 10) ** 2);
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const rows = (angles, valueAt, divider = ' ') =>
  angles.map((angle) => `${angle}${divider}${valueAt(angle).toFixed(4)}`).join('\n');
const SHAPE = {
  horizontalBeamwidthDeg: expect.closeTo(60, 1),
  verticalBeamwidthDeg: expect.closeTo(10, 1),
  downtiltDeg: 4,
  peakAzimuthDeg: 0,
};

const msi = (header = 'FREQUENCY 900\nGAIN 16 dBi') =>
  `NAME Test\n${header}\nHORIZONTAL 360\n${rows(range(0, 359), across)}\nVERTICAL 360\n${rows(range(0, 359), down)}\n`;
const nsma = (units, value) =>
  [
    'MODNUM:,Test',
    `GUNITS:,${units}`,
    'MDGAIN:,16',
    'PATFRE:,900',
    'PATCUT:,H',
    'POLARI:,V/V',
    rows(range(-179, 180), (angle) => value(across(angle)), ','),
    'PATCUT:,V',
    'POLARI:,V/V',
    rows(range(-179, 180), (angle) => value(down(-angle)), ','),
    'ENDFIL:,EOF',
  ].join('\n');
const ant = (last) => [...range(0, 359).map(across), ...range(-90, last).map(down)].map((loss) => -loss).join('\r\n');
const field = (lossAt) => (angle) => 10 ** (-lossAt(angle) / 20);

function read(files) {
  const { files: found, refusals } = readPatternFiles(
    Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) })),
  );
  return { summaries: found.flatMap(({ patterns }) => patterns.map(summarise)), refusals };
}
const only = (content) => read({ file: content }).summaries[0];

describe('MSI', () => {
  it.each([
    ['as it is', msi()],
    ['with tabs, blank lines and CRLF', msi().replaceAll(' ', '\t').replaceAll('\n', '\r\n\r\n')],
    ['with decimal commas', msi().replaceAll('.', ',')],
    [
      'as a spreadsheet saves it',
      msi()
        .replace(/^(\S+) (.*)$/gm, '$1;$2;;')
        .replaceAll('.', ','),
    ],
    ['with commas', msi().replace(/^(\S+) /gm, '$1,')],
    ['in UTF-16', Buffer.from(`\uFEFF${msi().toLowerCase()}`, 'utf16le')],
    ['in dBd', msi('FREQUENCY 0.8–1 GHz\nGAIN 13,85dBd')],
    ['with the unit first', msi('FREQUENCY 900 MHz\nGAIN (dBi) 16')],
  ])('reads %s', (_, content) =>
    expect(only(content)).toEqual({ ...SHAPE, gainDbi: 16, frequencyMhz: 900, warnings: [], warningCodes: [] }),
  );

  it.each([
    [msi('GAIN 13.85'), /no unit and is read as dBd/],
    [msi().replace('HORIZONTAL 360\n0 ', 'HORIZONTAL 3600\t'), /lost a line break/],
    [msi().replace(/^(\d+) /gm, '$1 -'), /values are negative/],
  ])('reads and flags (%#)', (content, warning) => {
    expect(only(content)).toMatchObject({
      ...SHAPE,
      gainDbi: 16,
      warnings: expect.arrayContaining([expect.stringMatching(warning)]),
    });
  });
});

it.each([
  ['DBI/DBR', (loss) => -loss, 16],
  ['DBD/DBR', (loss) => -loss, 18.15],
  ['DBI/DBI', (loss) => 16 - loss, 16],
  ['DBI/LIN', (loss) => 10 ** (-loss / 20), 16],
])('reads NSMA in %s, whose angles are positive upward', (units, value, gainDbi) => {
  expect(only(nsma(units, value))).toMatchObject({ ...SHAPE, gainDbi, frequencyMhz: 900 });
});

it('reads NSMA values that are declared relative but are absolute', () => {
  expect(only(nsma('DBI/DBR', (loss) => 16 - loss))).toMatchObject({
    gainDbi: 16,
    warnings: [expect.stringContaining('absolute')],
  });
});

it.each([90, 269])('reads Radio Mobile, from the zenith to %i°', (last) =>
  expect(only(ant(last))).toMatchObject({ ...SHAPE, gainDbi: null }),
);

it('pairs SPLAT files, in an archive too, and takes what they leave out at peak gain', () => {
  const az = Buffer.from(`0\n${rows(range(0, 359), field(across))}`);
  const el = Buffer.from(`0 0\n${rows(range(-10, 90), field(down))}`);
  const { summaries, refusals } = read({
    'all.zip': zipSync({
      'a/x.az': az,
      'a/x.el': el,
      '__MACOSX/._x': az,
      'y.msi': Buffer.from(msi()),
      'notes.txt': Buffer.from('Hello'),
    }),
  });
  expect(summaries).toMatchObject([
    SHAPE,
    { ...SHAPE, warnings: [expect.stringContaining('field ratios'), expect.stringContaining('above 10°')] },
  ]);
  expect(refusals).toEqual([expect.stringContaining('all.zip/notes.txt: it is not an MSI, NSMA')]);
  expect(only(az)).toMatchObject({ verticalBeamwidthDeg: 360 });
});

it.each([
  ['', 'the file is empty'],
  [msi().split('VERTICAL')[0] + 'VERTICAL', 'the vertical cut is empty'],
  [msi().split('\n').slice(0, -80).join('\n'), 'announces 360 rows'],
  [msi().replace('\n10 ', '\n10 x'), 'line 15: expected 2 numbers'],
  [msi('GAIN high'), 'GAIN: "high" is not a number'],
  [ant(100), 'has 360, 540, 541 or 720 values'],
  [nsma('', (loss) => loss), 'GUNITS'],
  [zipSync({ a: zipSync({ b: zipSync({ c: zipSync({}) }) }) }), 'nested'],
  [zipSync({ a: Buffer.from(msi()) }).subarray(0, 500), 'damaged'],
])('refuses, and never falls back to a flat pattern (%#)', (content, cause) => {
  expect(read({ file: content })).toEqual({ summaries: [], refusals: [expect.stringContaining(cause)] });
});
