import { expect, it } from 'vitest';
import { summarise } from '../../engine/antenna/checks';
import { areaOf, fed, siteWith } from '../../engine/testing';
import { lossAt, turnedToZero } from '../../model/equipment/cuts';
import { byAntenna, entryOf } from './entries';
import { readPatternFiles } from './read';
import { across, ANGLES, ATOLL, atollRow, down, necOf, over, pafxOf, PAP } from './testing';

const filesOf = (content, name = 'file') => readPatternFiles([{ name, bytes: Buffer.from(content) }]);
const patternOf = (content) => filesOf(content).files[0].patterns[0];
const msi = (level, upright, mhz = 900) =>
  `FREQUENCY ${mhz}\nGAIN 17 dBi\nHORIZONTAL 360\n${over(0, 359, (a) => `${a} ${level(a)}`).join('\n')}\nVERTICAL 360\n${over(0, 359, (a) => `${a} ${upright(a)}`).join('\n')}`;
const BEAM = {
  gainDbi: expect.closeTo(17, 2),
  horizontalBeamwidthDeg: expect.closeTo(60, 0),
  verticalBeamwidthDeg: expect.closeTo(10, 0),
  downtiltDeg: 4,
};

it.each([
  ['Atoll', ATOLL],
  ['PAFX', pafxOf(PAP)],
  ['NEC-2', necOf(0)],
  [
    'MSI of absolute gains',
    msi(
      (a) => 17 - across(a),
      (a) => 17 - down(a),
    ),
  ],
])('reads %s', (_, content) => expect(summarise(patternOf(content))).toMatchObject(BEAM));

it('takes the vertical angles of a table both ways', () => {
  const { gainDbi, vertical } = patternOf(ANGLES);
  expect([gainDbi, lossAt(vertical, 4), lossAt(vertical, -4)]).toEqual([17, 0, 0]);
});

it.each([
  ['relative gains', over(-180, 170, (a) => `${a};${-across(a)}`, 10).join('\n')],
  ['losses', `Azimuth,Loss\n${over(0, 359, (a) => `${a},${across(a)}`).join('\n')}`],
  ['Radio Mobile', over(0, 359, (a) => -across(a)).join('\n')],
])('takes the cut that %s lack at peak gain', (_, content) =>
  expect(summarise(patternOf(content))).toMatchObject({
    horizontalBeamwidthDeg: expect.closeTo(60, 0),
    verticalBeamwidthDeg: 360,
  }),
);

it("fills in a dish's envelope, and keeps the gain at the top of its band", () => {
  const text = `GUNITS:,DBI/DBR\nLOWFRQ:,10700\nHGHFRQ:,11700\nMDGAIN:,40\nHGGAIN:,41\nPATTYP:,envelope\nPATFRE:,11200\nPATCUT:,AZ\n0,0\n0.8,-3\n10,-30\n90,-60\n180,-60`;
  const [middle, top] = filesOf(text).files[0].patterns;
  expect([middle.gainDbi, top.gainDbi, top.frequencyMhz]).toEqual([40, 41, 11_700]);
  expect([lossAt(middle.horizontal, -50), lossAt(middle.vertical, 50)]).toEqual([45, 45]);
});

it('counts the angles of NEC-2 the other way round', () =>
  expect(summarise(patternOf(necOf(90))).peakAzimuthDeg).toBe(270));

it('never turns a beam twice in silence', () => {
  const pattern = patternOf(msi((a) => across(a - 120), down));
  const balcony = (patterns, azimuthDeg) =>
    areaOf(
      siteWith([{ type: 'panel', heightM: 30, azimuthDeg, patterns, ...fed(900, 100) }], {
        model: 'pattern',
        places: [{ name: 'Balcony', eastM: 6.93, northM: -4, floorM: 29 }],
      }),
      'Balcony',
    ).status;
  const turned = { ...pattern, horizontal: turnedToZero(pattern.horizontal) };
  expect([balcony([pattern], 0), balcony([pattern], 120), balcony([turned], 120), balcony([turned], 300)]).toEqual([
    'over',
    'incomplete',
    'over',
    'compliant',
  ]);
});

it("makes one entry of an antenna's bands and tilts", () => {
  const named = {
    'X742_0900_02T.msi': 900,
    'X742_0900_06T.msi': 900,
    'X742_1800_02T_m45.msi': 1800,
    'X743_0900_02T.msi': 900,
  };
  const { files } = readPatternFiles(
    Object.entries(named).map(([name, mhz]) => ({ name, bytes: Buffer.from(msi(across, down, mhz)) })),
  );
  const rows = filesOf(`${ATOLL}\n${atollRow('Q90_02DT')}\n${atollRow('Q90_04DT')}`).files;
  expect(
    byAntenna([...files, ...rows])
      .map(entryOf)
      .map(({ name, patterns }) => [name, patterns.length]),
  ).toEqual([
    ['X742', 3],
    ['X743_0900_02T', 1],
    ['P65', 1],
    ['Q90', 2],
  ]);
});

it.each([
  ['%PDF-1.7', 'a PDF document'],
  ['AC1027\0\0', 'an AutoCAD DWG drawing'],
  ['CM yagi\nCE\nGW 1 11 0 0 0 0 0 1 0.01', 'wire model'],
])('names a file that begins %j', (content, what) =>
  expect(filesOf(content).refusals).toEqual([expect.stringContaining(what)]),
);
