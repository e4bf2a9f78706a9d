import { expect, it } from 'vitest';
import { imported, listOf } from './testing';

const methodOf = async (columns) => {
  const [site] = await imported(listOf({ 'Height (m)': 12, 'Frequency (MHz)': 900, 'Power (W)': 40, ...columns }));
  return [site.model, site.averaging, site.surface, site.missing.length];
};

it('gives sectors the detailed method', async () =>
  expect(await methodOf({ Azimuth: [0, 120, 240], 'Gain (dBi)': 17 })).toEqual(['pattern', 'body', 'soil', 0]));

it('keeps far-field screening for a whip, and for a sector whose azimuth is not known', async () => {
  for (const gain of [2, 17]) expect(await methodOf({ 'Gain (dBi)': gain })).toEqual(['circle', 'peak', undefined, 0]);
});
