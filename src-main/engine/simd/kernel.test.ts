import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { ratioField } from '../field/field';
import { anyAntenna, evenly, PANEL_900, fieldSourcesOf, SEEDED, siteWith, spread } from '../testing';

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
  // Each has 170 kB of tables, and 32 MB are kept.
  for (let i = 1; i < 250; i++) panel(2 + i / 100).bound(0, 0, 0);
  expect(first.bound(1, 9, 19)).toBe(before);
});
