import { expect, it } from 'vitest';
import { extentOf, stillServes } from './extent';

const square = (eastM, halfM) => [0, 1, 2, 3].map((i) => [eastM + (i % 3 ? halfM : -halfM), i > 1 ? halfM : -halfM]);
const site = {
  masts: [{ eastM: 0, northM: 0, antennas: [] }],
  buildings: [{ outlineM: square(25, 10) }, { outlineM: square(-55, 10) }],
  fences: [],
};
const withZone = (ring, of = site) => extentOf(of, { zones: { value: { public: [[ring]] } }, zonesBefore: {} }, false);
const fitted = withZone(square(0, 20));

it('keeps the view for a zone that stays in it, whichever buildings it comes near', () => {
  expect(stillServes(fitted, withZone(square(10, 20)))).toBe(true);
  const nearer = withZone(square(0, 22.6));
  expect(nearer.whole.minX).toBe(-65);
  expect(stillServes(fitted, nearer)).toBe(true);
});

it('fits the view again for a zone that leaves it or shrinks, and for a new building beside the zone', () => {
  expect(stillServes(fitted, withZone(square(-10, 20)))).toBe(false);
  expect(stillServes(fitted, withZone(square(0, 10)))).toBe(false);
  const built = { ...site, buildings: [...site.buildings, { outlineM: square(-35, 10) }] };
  expect(stillServes(fitted, withZone(square(0, 20), built))).toBe(false);
});
