import { expect, it } from 'vitest';
import { antennaSchema } from '../site/site';
import { atHeight } from './wires';

it.each([
  [undefined, 11],
  ['vee', 8],
])('raising a wire of shape %s by 3 m leaves its ends at %d m', (shape, upM) => {
  const wireEndsM = [
    [-5, 0, 8],
    [5, 0, 8],
  ];
  const antenna = antennaSchema.parse({ name: 'W', heightM: 10, gainDbi: 2, shape, wireEndsM });
  expect(atHeight(antenna, 13)).toEqual({
    heightM: 13,
    wireEndsM: [
      [-5, 0, upM],
      [5, 0, upM],
    ],
  });
});
