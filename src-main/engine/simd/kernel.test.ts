import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { ratioField } from '../field/field';
import { anyAntenna, evenly, PANEL_900, fieldSourcesOf, SEEDED, siteWith, spread } from '../testing';
import { remembering } from './kernel';

const manyBands = fc
  .tuple(anyAntenna, fc.array(evenly(0.7, 3), { minLength: 1, maxLength: 4 }))
  .map(([antenna, factors]) => ({
    ...antenna,
    transmitters: factors.map((factor, i) => ({
      ...antenna.transmitters[0],
      name: `T${i}`,
      frequencyMhz: antenna.transmitters[0].frequencyMhz * factor,
    })),
  }));
const fieldOf = (antennas) => ratioField(fieldSourcesOf(siteWith(antennas, { model: 'pattern' })), 'public', 1);
const pointsWithin = (reachM) =>
  Array.from({ length: 300 }, (_, n) =>
    spread(n + 1).map((share, axis) => (axis === 2 ? 12 : 0) + reachM * (share - 0.5)),
  );

it('is never lower with its bands folded, or with steady antennas set aside', () =>
  fc.assert(
    fc.property(
      fc.array(manyBands, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(15, 60, 600),
      (antennas, reachM) => {
        const field = fieldOf(antennas);
        const narrowed = field.within([0, 0, 12], reachM, reachM / 2, 1e9);
        for (const other of [field.roughly(), narrowed])
          expect(
            pointsWithin(reachM).filter((point) => other.bound(...point) < field.bound(...point) * (1 - 1e-6)),
          ).toEqual([]);
      },
    ),
    { ...SEEDED, numRuns: 40 },
  ));

it('gives the same after its memory has been used for others', () => {
  const panel = (lengthM) =>
    fieldOf([
      { type: 'panel', patterns: PANEL_900, lengthM, transmitters: [{ name: 'T', frequencyMhz: 900, powerW: 50 }] },
    ]);
  const first = panel(2);
  const before = first.bound(1, 9, 19);
  // Each has 170 kB of tables, and 16 MB are kept.
  for (let i = 1; i < 250; i++) panel(2 + i / 100).bound(0, 0, 0);
  expect(first.bound(1, 9, 19)).toBe(before);
});

const EDITS = [
  (antenna) => ({ ...antenna, azimuthDeg: (antenna.azimuthDeg + 1) % 360 }),
  (antenna) => ({ ...antenna, heightM: antenna.heightM + 1e-6 }),
  (antenna) => ({ ...antenna, transmitters: antenna.transmitters.map((each) => ({ ...each, powerW: 7 })) }),
  (antenna) => ({ ...antenna, transmitters: antenna.transmitters.slice(0, 1) }),
  (antenna) => ({ ...antenna, lengthM: 1.7 }),
];

/** Points and cells about them, of the field as it is, folded and narrowed, and each source's part. */
function valuesOf(antennas) {
  const field = fieldOf(antennas);
  const forms = [field, field.folded(), field.within([0, 0, 12], 30, 30, 0.01)];
  return pointsWithin(60)
    .slice(0, 40)
    .map((point) => [
      ...forms.flatMap((form) => [form.bound(...point), form.bound(...point, 0.5, 0), form.bound(...point, 0, 0.5)]),
      ...field.contributions(point),
    ]);
}

it('gives the same to the bit from what it remembers, whatever was edited', () =>
  fc.assert(
    fc.property(
      fc.array(manyBands, { minLength: 4, maxLength: 8 }),
      fc.array(fc.tuple(fc.nat(3), fc.constantFrom(...EDITS)), { minLength: 2, maxLength: 4 }),
      (antennas, edits) => {
        const states = [antennas];
        for (const [n, edit] of edits) states.push(states.at(-1).map((each, i) => (i === n ? edit(each) : each)));
        for (const state of [...states, antennas]) expect(remembering(() => valuesOf(state))).toEqual(valuesOf(state));
      },
    ),
    { ...SEEDED, numRuns: 15 },
  ));

it('gives the same after it has had to forget', () => {
  const transmitters = [1, 2, 3, 4, 5].map((n) => ({ name: `T${n}`, frequencyMhz: 900, powerW: 10 * n }));
  const field = fieldOf([{ type: 'panel', patterns: PANEL_900, lengthM: 2, transmitters }]);
  // Each takes 80 bytes of the 16 MB.
  const along = () => Float64Array.from({ length: 300_000 }, (_, n) => field.bound(1, (n % 250_000) / 1e4, 19));
  const expected = along();
  expect(remembering(along).findIndex((value, n) => value !== expected[n])).toBe(-1);
});
