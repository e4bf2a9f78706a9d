import { expect, it } from 'vitest';
import { probe } from '../field/probe';
import { compile } from '../scene/scene';
import { fed, siteWith } from '../testing';

const densities = (antenna, ...points) =>
  probe(compile(siteWith([{ gainDbi: 2.15, ...fed(7.1, 1000), ...antenna }], { model: 'pattern' })), points).map(
    ({ densityWm2 }) => densityWm2,
  );
const ENDS = [
  [-10.6, 0, 20],
  [10.6, 0, 20],
];

it('is exact beside the middle of a half-wave wire, and follows the wire', () => {
  // H = I / 2πρ with I² = 1000 / 73, so 377 H² = 32.7 W/m² at 2 m.
  const [middle, end, beside] = densities({ wireEndsM: ENDS }, [0, 2, 20], [10, 0, 18], [0, 9, 20]);
  expect(middle).toBeCloseTo(32.7, 0);
  expect(end).toBeCloseTo(middle, 6);
  expect(beside).toBeLessThan(densities({}, [0, 9, 20])[0] / 1000);
});

it('bends a V at its feed', () => {
  const wireEndsM = [
    [-8, 0, 13],
    [8, 0, 13],
  ];
  const [straight, bent] = ['wire', 'vee'].map((shape) => densities({ shape, wireEndsM }, [0, 0, 21], [0, 1, 13]));
  expect(bent[0]).toBeGreaterThan(20 * straight[0]);
  expect(bent[1]).toBeLessThan(straight[1] / 10);
});

it('holds the field on the axis of a small loop', () => {
  // R = 31 200 (A/λ²)² = 9.68 mΩ, and H = I a² / 2r³ with r² = 2² + 0.5², so 377 H² = 7930 W/m².
  const [density] = densities({ shape: 'loop', diameterM: 1 }, [0, 2, 20]);
  expect(density / 7930).toBeGreaterThan(1);
  expect(density / 7930).toBeLessThan(40);
});

it('leaves the mast under a wire climbable on 160 m', () => {
  const { sources } = compile(
    siteWith([
      {
        gainDbi: 2.15,
        wireEndsM: [
          [-40, 0, 20],
          [40, 0, 20],
        ],
        ...fed(1.85, 100),
      },
    ]),
  );
  expect(sources[0].extent).toEqual({ radiusM: 40, bottomM: 20, topM: 20 });
});
