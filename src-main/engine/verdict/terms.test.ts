import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { sum } from '../../model/geometry/geometry';
import { fromDb } from '../../model/quantities/units';
import { plainTable, termsTable } from '../../model/results/term-tables';
import { ratioIn } from '../../model/results/verdict';
import { withDetailedMethod } from '../../model/site/method';
import { siteSchema } from '../../model/site/site';
import { cylinderWm2, farFieldWm2 } from '../field/oet65';
import { compile } from '../scene/scene';
import { anySite, fed, SEEDED, siteWith, square } from '../testing';
import { calculationOf, withTerms } from './terms';
import { verdictOf } from './verdict';

it('gives a term that can be worked by hand', () => {
  // 2.56 × 100 W × 1.64 / (4π × 20²) = 0.0835 W/m², against 2 W/m².
  const scene = compile(siteWith([{ heightM: 22, gainDbi: 2.15, lengthM: 0.9, ...fed(160, 100) }]));
  const calculation = calculationOf(scene, { area: verdictOf(scene).areas[0] });
  expect(termsTable(calculation, 'W/m²').rows[0].slice(1).join(' ')).toMatch(
    /^160 100 20 \S+ -90° 2\.[12] 0\.0 2\.56 0\.0 0\.083\d 2 4\.18 %$/,
  );
  expect(plainTable(calculation, 'W/m²').total.slice(3, 5)).toEqual(['4.2 %', '4.2 %']);
});

// By hand, for 100 W, 17 dBi, 2 m and 65°. The cylinder meets the far field at 9 m.
it.each([
  [1, 44.07, 398.8],
  [5, 8.81, 15.95],
  [20, undefined, 1.0],
])("gives the Bulletin's cylinder and far field at %d m", (levelM, cylinder, farField) => {
  expect(cylinderWm2(100, fromDb(17), { beamwidthDeg: 65, lengthM: 2, levelM })).toEqual(
    cylinder && expect.closeTo(cylinder, 2),
  );
  expect(farFieldWm2(100, fromDb(17), levelM) / 2.56 / farField).toBeCloseTo(1, 2);
});

it("adds up to each area's figure, and multiplies out to each density", async () => {
  const property = fc.property(
    anySite,
    fc.boolean(),
    fc.constantFrom('fcc', 'icnirp-2020'),
    (given, isDetailed, standard) => {
      const buildings = [
        { name: 'Host', outlineM: square(0, 0, 8), heightM: 6, access: 'occupational', roofLossDb: 10 },
        { name: 'Flats', outlineM: square(25, 0, 6), heightM: 20, wallLossDb: 6, roofLossDb: 6 },
      ];
      const site = siteSchema.parse({ ...given, standard, buildings, ambientPublicRatio: 0.01 });
      const scene = compile(isDetailed ? withDetailedMethod(site) : site);
      for (const area of withTerms(scene, verdictOf(scene)).areas) {
        expect(sum(area.terms.map((term) => term.densityWm2 / term.publicLimitWm2)) / area.publicRatio).toBeCloseTo(
          1,
          2,
        );
        const { terms, ambientRatio } = calculationOf(scene, { area });
        expect((ambientRatio + sum(terms.map((term) => term.densityWm2 / term.limitWm2))) / ratioIn(area)).toBeCloseTo(
          1,
          2,
        );
        for (const { powerW, gainDbi, nearFieldDb, lossDb, reflection, distanceM, densityWm2 } of terms) {
          const worked =
            (powerW * reflection * fromDb(gainDbi + nearFieldDb - lossDb)) / (4 * Math.PI * distanceM ** 2);
          expect(worked / densityWm2).toBeCloseTo(1, 6);
          expect(reflection).toBeGreaterThan(0.999);
        }
      }
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 20 });
});
