import { expect, it } from 'vitest';
import { compile } from '../scene/scene';
import { fed, siteWith } from '../testing';
import { exemptionOf } from './exemption';

const exemption = (antenna, site = {}) =>
  exemptionOf(compile(siteWith([{ type: 'omni', lengthM: 0, ...antenna }], site)));

it('counts gain: 100 W at 17 dBi is 3055 W ERP, against 19.2 × 3² = 172.8 W', () => {
  expect(exemption({ gainDbi: 17, heightM: 5, ...fed(1900, 100) })).toMatchObject({
    applies: false,
    ratio: expect.closeTo(17.68, 2),
  });
});

it('applies to 10 W ERP 18 m above heads, against 3.83 × 18² W', () => {
  expect(exemption({ gainDbi: 2.15, ...fed(216, 10) })).toMatchObject({
    applies: true,
    ratio: expect.closeTo(0.00806, 5),
  });
});

it('never applies inside λ/2π', () => {
  expect(exemption({ gainDbi: 0, ...fed(1.9, 1) })).toMatchObject({
    applies: false,
    reason: expect.stringContaining('λ/2π'),
  });
});

it('measures to the slope beside a mast, and not straight down', () => {
  // On a slope of 45°, heads that are 18 m below the antenna come within 18 / √2 m of it: twice the ratio of level ground.
  const spotHeights = [-100, 100].map((eastM) => ({ eastM, northM: 0, heightM: eastM }));
  const { ratio } = exemption({ gainDbi: 2.15, ...fed(216, 10) }, { spotHeights });
  expect(ratio).toBeGreaterThanOrEqual(2 * 0.00806);
  expect(ratio).toBeLessThan(3 * 0.00806);
});
