import { expect, it } from 'vitest';
import { siteSchema } from '../../model/site/site';
import { siteWith, square } from '../testing';
import { compile } from './scene';

const site = siteWith([{ gainDbi: 0 }], { buildings: [{ name: 'Hall', outlineM: square(0, 0, 10), heightM: 5 }] });
const onHill = [0, 1, 2].map((i) => ({ eastM: 40 * i - 30, northM: 50 * (i % 2), heightM: 3 * i }));

it.each([
  ['a fence', { fences: [{ name: 'Yard', outlineM: square(0, 0, 20) }] }],
  ['a place', { places: [{ name: 'Bench', eastM: 30, northM: 0 }] }],
  ['the ground’s surface', { surface: 'metal' }],
  ['the ground’s shape', { spotHeights: onHill }],
  ['a mast’s foot', { masts: [{ ...site.masts[0], baseM: 9 }] }],
])('follows a change to %s, though the buildings are the same', (_, change) => {
  const before = compile(site).spaces;
  const changed = siteSchema.parse({ ...site, ...change });
  const after = compile({ ...changed, buildings: site.buildings }).spaces;
  expect(after).toEqual(compile(changed).spaces);
  expect(after).not.toEqual(before);
});

it('follows a building that is added to the same list', () => {
  const buildings = [...site.buildings];
  compile({ ...site, buildings });
  buildings.push({ ...buildings[0], id: 'tower', name: 'Tower', outlineM: square(0, 0, 2), heightM: 9 });
  expect(compile({ ...site, buildings }).spaces.map(({ surfaceId }) => surfaceId)).toContain('tower');
});
