import { expect, it } from 'vitest';
import { hasDetailedMethod, withChosenMethod } from './method';
import { siteSchema } from './site';

const siteOf = (antenna, more = {}) =>
  siteSchema.parse({
    name: 'S',
    latitude: 0,
    longitude: 0,
    choosesMethod: true,
    masts: [{ name: 'M', heightM: 12, antennas: [{ name: 'A', heightM: 12, gainDbi: 7.6, ...antenna }] }],
    ...more,
  });
const roof = {
  name: 'B',
  outlineM: [
    [0, 0],
    [5, 0],
    [5, 5],
  ],
  heightM: 9,
};

it('keeps far-field screening for dipoles on a mast', () =>
  expect(withChosenMethod(siteOf({}))).toMatchObject({ model: 'circle', averaging: 'peak', choosesMethod: true }));

it('takes the detailed method, once, for a directional antenna or a roof', () => {
  expect(hasDetailedMethod(withChosenMethod(siteOf({ type: 'panel' })))).toBe(true);
  const site = withChosenMethod(siteOf({}, { buildings: [roof, { ...roof, surface: 'metal' }] }));
  expect(site).toMatchObject({
    model: 'pattern',
    surface: 'soil',
    buildings: [{ surface: 'concrete' }, { surface: 'metal' }],
  });
  expect(site.choosesMethod).toBeUndefined();
});

it('leaves the method of any other site alone', () => {
  const stored = siteOf({ type: 'panel' }, { choosesMethod: undefined });
  expect(withChosenMethod(stored)).toBe(stored);
});
