import { expect, it } from 'vitest';
import { limitsFor } from './limits';

function limits(choice, frequencyMhz, frequencyMaxMhz?) {
  const found = limitsFor(typeof choice === 'string' ? { standard: choice } : choice, {
    frequencyMhz,
    frequencyMaxMhz,
  });
  return [found.public.limitWm2, found.occupational.limitWm2].map((limit) => Number(limit.toPrecision(4)));
}

// One frequency in every row of every table, worked by hand from the table's formula.
it.each([
  ['fcc', 0.3, 1000, 1000],
  ['fcc', 1.34, 1000, 1000],
  ['fcc', 1.9, 498.6, 1000],
  ['fcc', 14, 9.184, 45.92],
  ['fcc', 146, 2, 10],
  ['fcc', 900, 6, 30],
  ['fcc', 100_000, 10, 50],
  ['icnirp-1998', 0.5, 20.08, 987],
  ['icnirp-1998', 4, 5.019, 60.32],
  ['icnirp-1998', 10, 2, 9.651],
  ['icnirp-1998', 100, 2, 10],
  ['icnirp-1998', 900, 4.5, 22.5],
  ['icnirp-1998', 300_000, 10, 50],
  ['icnirp-2020', 1, 238.7, 1155],
  ['icnirp-2020', 10, 9.504, 46],
  ['icnirp-2020', 30, 2, 9.88],
  ['icnirp-2020', 1800, 9, 45],
  ['arpansa', 100, 2, 10],
  ['arpansa', 3500, 10, 50],
  ['eu', 0.5, 20.08, 987],
  ['eu', 4, 5.019, 59.68],
  ['eu', 100, 2, 9.55],
  ['eu', 900, 4.5, 21.49],
  ['eu', 3500, 10, 48.34],
  ['eu', 26_000, 10, 50],
  ['canada-sc6', 14, 2, 10],
  ['canada-sc6', 25, 1.789, 8.944],
  ['canada-sc6', 70, 1.291, 6.455],
  ['canada-sc6', 225, 1.291, 9.683],
  ['canada-sc6', 1200, 3.33, 22.36],
  ['canada-sc6', 24_000, 10, 50],
])('%s at %f MHz', (standard, mhz, forPublic, forWorkers) => {
  const [a, b] = limits(standard, mhz);
  expect(a / forPublic).toBeCloseTo(1, 3);
  expect(b / forWorkers).toBeCloseTo(1, 3);
});

it('judges a band at its strictest frequency: the top at HF, the bottom at UHF, or inside it', () => {
  expect(limits('fcc', 7, 14)).toEqual([9.184, 45.92]);
  expect(limits('fcc', 600, 900)).toEqual([4, 20]);
  expect(limits('fcc', 10, 1000)).toEqual([2, 10]);
});

it.each([
  ['fcc', 0.29],
  ['fcc', 100_001],
  ['fcc', 90_000, 110_000],
  ['fcc', 0.1, 1],
  ['arpansa', 14],
  ['canada-sc6', 7],
])('refuses %s at %f MHz', (standard, from, to) =>
  expect(() => limits(standard, from, to)).toThrow(/is outside .* which covers/),
);

it("scales a standard by a user's percentage", () => {
  expect(limits({ standard: 'fcc', customStandard: { name: 'Tenth', percent: 10 } }, 900)).toEqual([0.6, 3]);
});

it("uses a user's table, and refuses a band that falls in a gap of it", () => {
  const bands = [
    { fromMhz: 100, toMhz: 200, publicWm2: 0.1, occupationalWm2: 1 },
    { fromMhz: 300, toMhz: 400, publicWm2: 0.2, occupationalWm2: 2 },
  ];
  const own = { standard: 'fcc', customStandard: { name: 'Mine', percent: 100, bands } };
  expect(limits(own, 350)).toEqual([0.2, 2]);
  expect(() => limits(own, 150, 350)).toThrow(/covers 100–200 MHz, 300–400 MHz/);
});
