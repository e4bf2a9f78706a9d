import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { summarise } from '../../engine/antenna/checks';
import { check, fed, SEEDED, siteWith } from '../../engine/testing';
import { lossAt } from '../../model/equipment/cuts';
import { warningsOf, withReading } from '../../model/equipment/pattern';
import { readPatternFiles } from './read';

// A parabola 12 (x / w)² is 3 dB down at ±w / 2.
const fold = (angle) => ((((angle + 180) % 360) + 360) % 360) - 180;
const lobe =
  (widthDeg, peakDeg = 0) =>
  (angle) =>
    Math.min(25, 12 * (fold(angle - peakDeg) / widthDeg) ** 2);
const range = (from, to, step = 5) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, i) => from + i * step);
const field = (lossDb) => (10 ** (-lossDb / 20)).toFixed(4);
const table = (heading, angles, ...columns) =>
  [heading, ...angles.map((angle) => [angle, ...columns.map((each) => each(angle))].join(','))].join('\n');
const [wide, narrow] = [lobe(65), lobe(40)];
const CIRCLE = range(0, 355);

function read(content, name = 'a.csv') {
  const { files, refusals } = readPatternFiles([{ name, bytes: Buffer.from(content) }]);
  if (refusals.length > 0) throw new Error(refusals[0]);
  return files.flatMap(({ patterns }) => patterns);
}

it.each([
  [
    'a name that says VRP',
    table("'slot',0.00,1", range(-90, 265), (a) => -Math.min(narrow(a), narrow(180 - a))),
    360,
    40,
    null,
    'slot_VRP.pat',
  ],
  [
    'the front half of an azimuth cut',
    table('Azimuth (deg),Gain (dBi)', range(-90, 90), (a) => 9 - wide(a)),
    65,
    360,
    9,
  ],
  [
    'two polarisations',
    table(
      'Azimuth,Horizontal polarisation field,Vertical polarisation field',
      CIRCLE,
      (a) => field(narrow(a)),
      (a) => field(wide(a)),
    ),
    65,
    360,
    null,
  ],
  [
    'theta over a whole turn',
    table('Theta (deg),Gain (dBi)', CIRCLE, (a) => 5 - Math.min(narrow(a - 90), narrow(a - 270))),
    360,
    40,
    5,
  ],
  ['ERP in kilowatts', table('Azimuth,ERP (kW)', CIRCLE, (a) => 6 * field(2 * wide(a))), 65, 360, null],
  [
    'a gain in the heading',
    table('gain_max_dBi\t9.5\nplane: Azimuth\nangle,dB', CIRCLE, (a) => -wide(a)),
    65,
    360,
    9.5,
  ],
  ['field in per cent', table('Azimuth,Relative field (%)', CIRCLE, (a) => 100 * field(wide(a))), 65, 360, null],
  [
    'depression angles',
    table('Depression angle,Relative field', range(-10, 90, 1), (a) => field(lobe(14)(a))),
    360,
    14,
    null,
  ],
  [
    'field beside decibels',
    table(
      'Azimuth,Relative field,dB',
      CIRCLE,
      (a) => field(wide(a)),
      (a) => -wide(a),
    ),
    65,
    360,
    null,
  ],
  [
    'a polarisation in its title',
    table('Vertical polarization\nAzimuth,Field', CIRCLE, (a) => field(wide(a))),
    65,
    360,
    null,
  ],
  ['degree signs', table('Azimuth,Field', CIRCLE, (a) => field(wide(a))).replace(/^\d+/gm, '$&°'), 65, 360, null],
  ["HFSS's linear gain of 20", table('Phi [deg],GainTotal', CIRCLE, (a) => 20 * field(wide(a)) ** 2), 65, 360, 13.01],
  [
    'a gain in brackets',
    table('Power gain: 4.5 (6.53 dBd)\nAzimuth,Field', CIRCLE, (a) => field(wide(a))),
    65,
    360,
    8.68,
  ],
  [
    'two halves side by side',
    table(
      'Azimuth,Field,Azimuth,Field',
      range(0, 175),
      (a) => field(wide(a)),
      (a) => a + 180,
      (a) => field(wide(a + 180)),
    ),
    65,
    360,
    null,
  ],
  [
    'one table after another',
    `${table('Azimuth,dB', CIRCLE, (a) => -wide(a))}\n${table('Elevation,dB', range(-90, 90), (a) => -narrow(a))}`,
    65,
    40,
    null,
  ],
  [
    'EDX',
    `${table("'P', 11.0, 1", CIRCLE, (a) => field(wide(a)))}\n999\n1, 37\n${table('0', range(90, -90, -5), (a) => field(narrow(a)))}`,
    65,
    40,
    11,
  ],
  [
    'EZNEC',
    table(
      'FAR FIELD PATTERN DATA\nReference = 2.15 dBi\nAzimuth Pattern   Elevation angle = 0 deg.\nDeg V dB H dB Tot dB',
      CIRCLE,
      () => -99.99,
      (a) => 7 - wide(a),
      (a) => 7 - wide(a),
    ).replaceAll(',', ' '),
    65,
    360,
    9.15,
  ],
  [
    'a grid',
    [
      'Theta [deg.] Phi [deg.] Abs(Gain)[dBi]',
      ...CIRCLE.flatMap((phi) =>
        range(0, 180).map((theta) => `${theta} ${phi} ${(9 - wide(phi) - narrow(theta - 90)).toFixed(2)}`),
      ),
    ].join('\n'),
    65,
    40,
    9,
  ],
])('reads %s', (_, content, across, up, gainDbi, name?) => {
  const [pattern] = read(content, name);
  expect(summarise(pattern)).toMatchObject({
    horizontalBeamwidthDeg: expect.closeTo(across, -0.3),
    verticalBeamwidthDeg: expect.closeTo(up, -0.3),
    peakAzimuthDeg: 0,
    downtiltDeg: 0,
    gainDbi: gainDbi && expect.closeTo(gainDbi, 2),
  });
  expect(warningsOf(pattern).filter(({ effect }) => effect !== 'none')).toEqual([]);
});

const msi = (name, gainDbi, down) =>
  `NAME ${name}\nGAIN ${gainDbi} dBi\n${table('HORIZONTAL 72', CIRCLE, wide)}\n${table('VERTICAL 72', CIRCLE, down)}\n`;

it('reads several MSI patterns in a file, and names a format that it does not read', () => {
  expect(read(msi('A', 9, wide) + msi('B', 11, narrow)).map(({ gainDbi }) => gainDbi)).toEqual([9, 11]);
  expect(() => read('##File Type: Far Field\n1 2 3', 'a.txt')).toThrow('a FEKO far field, which Keepout does not read');
});

it('takes a broad cut that counts from the zenith at peak gain, until its reading is chosen', () => {
  const [pattern] = read(msi('A', 9, lobe(72, 90)));
  // 100 W × 7.94 / (4π × 20² × 4 W/m²) is 3.9 %, before the reflection.
  const site = siteWith([{ heightM: 30, patterns: [pattern], ...fed(600, 100) }], {
    model: 'pattern',
    places: [{ name: 'Balcony', floorM: 29, eastM: 0, northM: 20 }],
  });
  expect(check(site).areas[1].publicRatio).toBeGreaterThan(0.039);
  const chosen = withReading(pattern, 0);
  expect([chosen.readings, summarise(chosen)]).toMatchObject([
    undefined,
    { downtiltDeg: 0, verticalBeamwidthDeg: expect.closeTo(72, 0) },
  ]);
});

it('offers each plane and scale of a bare table, and a choice settles it', () => {
  const [pattern] = read(table('Angle,Value', CIRCLE, (a) => field(wide(a))));
  expect(pattern.warningCodes).toEqual(expect.arrayContaining(['guessed.plane', 'inferred.scale']));
  const chosen = withReading(
    pattern,
    pattern.readings.findIndex(({ name }) => name === 'Horizontal cut; field ratios'),
  );
  expect([summarise(chosen).horizontalBeamwidthDeg, chosen.warningCodes]).toEqual([
    expect.closeTo(65, 0),
    ['cutMissing'],
  ]);
});

it('never reads a known cut lower than it is, in any layout, zero and scale, without an unresolved input', async () => {
  /** Each is a header, and the value for a loss. A bare header leaves the scale open. */
  const anyScale = fc.constantFrom(
    ['Relative field', field],
    ['Value', field],
    ['Value', (loss) => field(2 * loss)],
    ['%', (loss) => 100 * field(loss)],
    ['Power (%)', (loss) => 100 * field(2 * loss)],
    ['ERP (W)', (loss) => 5000 * field(2 * loss)],
    ['ERP (dBk)', (loss) => 7 - loss],
    ['dB', (loss) => -loss],
    ['dB', (loss) => loss],
    ['Loss', (loss) => loss],
    ['Gain (dBi)', (loss) => 12 - loss],
  );
  /** A plane, a header, the angles written, and the true angle of each. */
  const anyAngles = fc.constantFrom(
    ['horizontal', 'Azimuth', CIRCLE, (a) => a],
    ['horizontal', 'Azimuth', range(-180, 180), (a) => a],
    ['horizontal', 'Azimuth', range(-90, 90), (a) => a],
    ['horizontal', 'Phi', CIRCLE, (a) => -a],
    ['horizontal', 'Angle', CIRCLE, (a) => a],
    ['horizontal', 'Angle', range(-90, 90), (a) => a],
    ['vertical', 'Angle', CIRCLE, (a) => a],
    ['vertical', 'Elevation', range(-90, 90), (a) => -a],
    ['vertical', 'Elevation', range(90, -90, -5), (a) => a],
    ['vertical', 'Elevation', range(-10, 90), (a) => a],
    ['vertical', 'Elevation', CIRCLE, (a) => -a],
    ['vertical', 'Vertical angle', range(0, 180), (a) => a - 90],
    ['vertical', 'Vertical angle', range(0, 180), (a) => 90 - a],
    ['vertical', 'Vertical angle', CIRCLE, (a) => a - 90],
    ['vertical', 'Theta', range(0, 180), (a) => a - 90],
    ['vertical', 'Depression', range(0, 90), (a) => a],
  );
  let trusted = 0;
  const property = fc.property(
    anyScale,
    anyAngles,
    fc.constantFrom(25, 40, 70, 100),
    fc.constantFrom(0, 5, 10),
    fc.constantFrom(',', ';', '\t'),
    ([header, valueOf], [plane, angleHeader, angles, trueAngle], widthDeg, peakDeg, divider) => {
      const truth = lobe(widthDeg, peakDeg);
      const [pattern] = read(
        table(`${angleHeader},${header}`, angles, (a) => valueOf(truth(trueAngle(a)))).replaceAll(',', divider),
      );
      const isUnresolved = warningsOf(pattern).some(({ effect }) => effect !== 'none');
      if (isUnresolved || summarise(pattern).warningCodes.includes('rotated')) return;
      trusted++;
      for (const angle of range(-85, 85)) expect(lossAt(pattern[plane], angle)).toBeLessThan(truth(angle) + 0.3);
      expect(Math.max(...pattern[plane === 'vertical' ? 'horizontal' : 'vertical'].map(([, loss]) => loss))).toBe(0);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: Number(process.env.RUNS ?? 400) });
  expect(trusted).toBeGreaterThan(200);
});

it('takes no plane from a polarisation over a line of bare headers', () => {
  const [pattern] = read(table('Vertical polarization\nAngle,Field', CIRCLE, (a) => field(wide(a))));
  expect([lossAt(pattern.vertical, 60), pattern.warningCodes]).toEqual([0, expect.arrayContaining(['guessed.plane'])]);
});

it.each([
  ['Beam Tilt 3 deg\nElevation Angle,Field', range(-10, 90, 1), 1],
  ['Beam Tilt 3 deg\nElevation Angle,Field', range(-90, 10, 1), -1],
  ['Degrees below horizon,Field', range(0, 90, 1), 1],
])('knows which way is down under %j', (heading, angles, down) => {
  const [{ vertical }] = read(table(heading, angles, (a) => field(lobe(14, 3)(down * a))));
  expect([3, 10].map((angle) => lossAt(vertical, angle))).toEqual([0, expect.closeTo(3, 1)]);
});

it('covers a stated rotation and its absence, until one is chosen', () => {
  const [pattern] = read(table('Rotation: 120 degrees\nAzimuth,Field', CIRCLE, (a) => field(wide(a))));
  expect([0, 120, 240].map((angle) => Math.round(lossAt(pattern.horizontal, angle)))).toEqual([0, 0, 25]);
  expect(pattern.readings.map(({ name }) => name)).toEqual(['As listed', 'Turned clockwise by 120°']);
});
