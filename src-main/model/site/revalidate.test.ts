import { expect, it } from 'vitest';
import { fed, PANEL_900, siteWith } from '../../engine/testing';
import { revalidate } from './revalidate';

const site = siteWith([{ patterns: PANEL_900, ...fed(900, 10) }]);
const withAntenna = (change) => ({
  ...site,
  masts: [...site.masts, { ...site.masts[0], antennas: [{ ...site.masts[0].antennas[0], ...change }] }],
});

it('gives what the whole schema gives, and keeps the masts and buildings that it knows', () => {
  const known = { isFixed: true };
  const first = revalidate(site, known);
  expect(first).toEqual(site);
  const second = revalidate(withAntenna({ azimuthDeg: 10 }), known);
  expect(second).toEqual(withAntenna({ azimuthDeg: 10 }));
  expect(second.masts[0]).toBe(first.masts[0]);
  expect(second.buildings).toBe(first.buildings);
});

it('sees a building that was added in place to a site that is not fixed', () => {
  const growing = { ...site, buildings: [] };
  revalidate(growing);
  growing.buildings.push({ name: 'No outline' });
  expect(() => revalidate(growing)).toThrow('buildings[0]');
});

it.each([null, 'none', {}])('refuses %j as the buildings', (buildings) => {
  expect(() => revalidate({ ...site, buildings }, { isFixed: true })).toThrow('buildings');
});

it.each([
  [{ patterns: [...PANEL_900, { ...PANEL_900[0], gainDbi: undefined }] }, 'gainDbi'],
  [{ patterns: Array(201).fill(PANEL_900[0]) }, 'patterns'],
  [{ heightM: 'high' }, 'heightM'],
])('refuses what the whole schema refuses (%#)', (change, field) => {
  expect(() => revalidate(withAntenna(change), { isFixed: true })).toThrow(field);
});
