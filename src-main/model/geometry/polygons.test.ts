import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { between, SEEDED } from '../../engine/testing';
import { round } from '../quantities/numbers';
import { along, boxAround, cornersOf, ringAreaM2, sum } from './geometry';
import { difference, intersection, offset, union } from './polygons';

const areaOf = (polygons) => sum(polygons.flat().map(ringAreaM2));
const square = (half) => [[cornersOf(boxAround([0, 0], half))]];

it('divides a turned roof by a fence along its edges into parts that add up', async () => {
  const property = fc.property(
    between(0, 360),
    between(0.1, 0.9),
    fc.constantFrom(1, 2, 3, 9),
    (turn, share, places) => {
      const ring = (from) =>
        [
          [0, from],
          [30, from],
          [30, 12],
          [0, 12],
        ].map(([x, y]) => along(along([0, 0], turn, y), turn + 90, x).map((metres) => round(metres, places)));
      const [roof, fence] = [[[ring(0)]], [[ring(12 * share)]]];
      expect(areaOf(intersection(roof, fence)) + areaOf(difference(roof, fence))).toBeCloseTo(areaOf(roof), 1);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 2000 });
});

it('keeps holes, and islands in them, in ground 400 km across', () => {
  const moat = difference(square(3), square(1));
  const [outer, island] = difference(square(200_000), moat);
  expect([ringAreaM2(outer[1]), areaOf([island])]).toEqual([-36, 4]);
});

it('grows, shrinks and joins', () => {
  expect([offset(square(2), 1), offset(square(2), -1), union([...square(1), ...square(2)])].map(areaOf)).toEqual([
    36, 4, 16,
  ]);
});
