import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { busyRooftop } from '../../bench/sites';
import { cutFrom } from '../../model/equipment/cuts';
import { along } from '../../model/geometry/geometry';
import { ratioField } from '../field/field';
import { ReflectedField } from '../field/reflected-field';
import { compile } from '../scene/scene';
import { boundOf, searchPeak } from '../search/search';
import { evenly, fieldSourcesOf, SEEDED, siteWith, spread } from '../testing';
import { criteriaOf } from '../verdict/criteria';
import { verdictOf } from '../verdict/verdict';

// The reference throughout is the sum of the bands one by one, which formulas.test.ts checks against the plain formulas.

const anyBand = fc.record({
  acrossDeg: evenly(30, 120),
  beamDeg: evenly(4, 40),
  tiltDeg: evenly(-5, 15),
  /** Where a second beam points, and how far down it is. */
  lobeDeg: evenly(-80, 80),
  lobeDb: evenly(3, 30),
  powerW: evenly(0.1, 200),
});

function antennaOf(bands, lengthM) {
  const mhzOf = (i) => 700 * 1.6 ** i;
  return {
    type: 'panel',
    heightM: 8,
    lengthM,
    gainDbi: 17,
    patterns: bands.map(({ acrossDeg, beamDeg, tiltDeg, lobeDeg, lobeDb }, i) => ({
      name: `Band ${i}`,
      frequencyMhz: mhzOf(i),
      horizontal: cutFrom((deg) => Math.min(30, 12 * (deg / acrossDeg) ** 2)),
      vertical: cutFrom((deg) =>
        Math.min(35, 12 * ((deg - tiltDeg) / beamDeg) ** 2, lobeDb + 12 * ((deg - lobeDeg) / beamDeg) ** 2),
      ),
    })),
    transmitters: bands.map(({ powerW }, i) => ({ name: `T${i}`, frequencyMhz: mhzOf(i), powerW })),
  };
}

it('is nowhere under the sum of unlike bands: in the open, over any surface, and in any cell', () =>
  fc.assert(
    fc.property(
      fc.array(anyBand, { minLength: 2, maxLength: 4 }),
      fc.constantFrom(undefined, 0.5, 2.6),
      (bands, lengthM) => {
        const direct = ratioField(
          fieldSourcesOf(siteWith([antennaOf(bands, lengthM)], { model: 'pattern' })),
          'public',
          1,
        );
        const over = (surface) =>
          new ReflectedField(direct, { floorM: 0, surface }, { reflection: 1, surfaceReflection: 2.56 });
        for (const field of [direct, over(), over('concrete'), over('metal')]) {
          const folded = field.folded();
          const isUnder = (n) => {
            const [x, y, z] = spread(n);
            const [reachM, half] = [[3, 20, 200][n % 3], n % 2 ? 0 : 0.3];
            const at = [reachM * (x - 0.5), reachM * (y - 0.5), 14 * z];
            return folded.bound(at[0] + half / 2, at[1], at[2] + half, half, half) < field.bound(...at) * (1 - 1e-6);
          };
          expect([...Array(600).keys()].filter(isUnder)).toEqual([]);
        }
      },
    ),
    { ...SEEDED, numRuns: 30 },
  ));

it('stays within 6 % of that sum in the beams of the busy rooftop', () => {
  const field = ratioField(compile(busyRooftop(4, 0)).sources, 'public', 1);
  const folded = field.folded();
  for (let bearing = 0; bearing < 360; bearing += 7) {
    const at = [...along([0, 0], bearing, 30), 27];
    expect(folded.bound(...at) / field.bound(...at)).toBeLessThan(1.06);
  }
});

it.each([
  ['many areas', 4, 75],
  ['many transmitters', 9, 12],
])('leaves the verdict of a site with %s as the exact field has it', (_, poles, houses) => {
  const scene = compile(busyRooftop(poles, houses));
  const near = verdictOf(scene).areas.filter(({ publicRatio }) => publicRatio > 0.6);
  expect(near.length).toBeGreaterThan(3);
  for (const { id, publicRatio } of near) {
    const space = scene.spaces.find((each) => each.id === id);
    const [{ field }] = criteriaOf(scene.rules, scene.sources, space, 'public');
    const { value } = searchPeak(boundOf(field), space, { boxes: 1500 });
    expect(publicRatio > 1).toBe(value > 1);
    expect(publicRatio / value).toBeCloseTo(1, 1);
  }
});
