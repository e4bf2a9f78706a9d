import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { PANEL_900, SEEDED, siteWith, square } from '../../engine/testing';
import { difference, patched, patchSchema } from './patch';
import { revalidate } from './revalidate';

const overTheWire = (patch) => patch && patchSchema.parse(JSON.parse(JSON.stringify(patch)));
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(0, 1, 'a', null),
    fc.array(tie('data'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom('id', 'x', 'y'), tie('data'), { noNullPrototype: true }),
  ),
}));

it('makes any value from any other', () =>
  fc.assert(
    fc.property(data, data, (before, after) => {
      const kept = structuredClone(before);
      expect([patched(before, overTheWire(difference(before, after))), before]).toEqual([after, kept]);
    }),
    { ...SEEDED, numRuns: 3000 },
  ));

const site = siteWith([{ patterns: PANEL_900 }, { patterns: PANEL_900 }], {
  buildings: Array.from({ length: 300 }, (_, i) => ({ name: 'B', heightM: 9, outlineM: square(30 * i, 50, 5) })),
});

it('carries an edit in a few bytes, and shares what that left alone', () => {
  const edited = structuredClone(site);
  edited.masts[0].antennas[0].azimuthDeg = 40;
  edited.buildings.splice(7, 1);
  const patch = overTheWire(difference(site, edited));
  const made = patched(site, patch);
  expect(JSON.stringify(patch).length).toBeLessThan(400);
  expect(made).toEqual(edited);
  expect(made.masts[0].antennas[0].patterns).toBe(site.masts[0].antennas[0].patterns);
});

it('checks an edited site as strictly as a new one', () => {
  expect(revalidate(site)).toEqual(site);
  const [mast] = site.masts;
  const withAntenna = (changes) => ({ ...site, masts: [{ ...mast, antennas: [{ ...mast.antennas[0], ...changes }] }] });
  expect(() => revalidate(withAntenna({ patterns: [{ ...PANEL_900[0], vertical: [] }] }))).toThrow(
    'patterns[0].vertical',
  );
  expect(() =>
    revalidate(withAntenna({ gainDbi: undefined, patterns: [{ ...PANEL_900[0], gainDbi: undefined }] })),
  ).toThrow('gainDbi');
  expect(() => revalidate({ ...site, buildings: [...site.buildings, { name: 'X' }] })).toThrow('buildings[300]');
});
