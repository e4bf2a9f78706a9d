import { expect, it } from 'vitest';
import { detailsOf, headline } from '../../model/results/verdict-text';
import { homeOf, isCounted, isTwin, withNeighbours } from '../../model/site/neighbours';
import { siteSchema } from '../../model/site/site';
import { findNeighbours, influenceOf } from '../scene/neighbours';
import { compile } from '../scene/scene';
import { verdictOf } from './verdict';

const siteOf = (powers, more = {}) =>
  siteSchema.parse({
    name: 'S',
    latitude: 49,
    longitude: 16,
    masts: [
      {
        name: 'M',
        heightM: 12,
        antennas: [
          {
            name: 'A',
            heightM: 12,
            gainDbi: 0,
            transmitters: Object.entries(powers).map(([status, powerW]) => ({
              name: status,
              frequencyMhz: 216,
              powerW,
              status,
            })),
          },
        ],
      },
    ],
    ...more,
  });

// By hand: 2.56 × P / (4π × 10²) against 2 W/m² is 0.1019 % a watt, at the head of a person under the mast.
const ratioOf = (watts) => expect.closeTo(0.001019 * watts, 1);

it('gives each state its own verdict, and the site the worse', () => {
  const site = siteOf({ existing: 300, removed: 200, proposed: 900 });
  const verdict = verdictOf(compile(site));
  expect(verdict.scenarios).toMatchObject({
    existing: { status: 'compliant', areas: [{ publicRatio: ratioOf(500) }] },
    proposed: { status: 'over', areas: [{ publicRatio: ratioOf(1200) }] },
  });
  expect(verdict).toMatchObject({ status: 'over', areas: [{ proposalShare: expect.closeTo(0.75, 3) }] });
  expect(headline(verdict)).toMatch(/^Limit exceeded.*as proposed$/);
  expect(detailsOf(site, verdict, 'metric').at(-1)).toMatch(/^As it stands, the site is compliant/);
});

it('stays over while what is to be removed is still there', () =>
  expect(verdictOf(compile(siteOf({ existing: 100, removed: 1500 })))).toMatchObject({
    status: 'over',
    scenarios: { proposed: { status: 'compliant' } },
  }));

it('is incomplete while the power of a proposal is not known', () =>
  expect(verdictOf(compile(siteOf({ existing: 100, proposed: null }))).status).toBe('incomplete'));

it('counts a changed twin, unless it is an alternative', () => {
  const [home, other] = [siteOf({ existing: 500 }), siteOf({ existing: 600, proposed: 50 }, { name: 'T' })];
  const near = (site) =>
    findNeighbours(homeOf(home, 'home'), [{ id: 'x', ...site, ...influenceOf(site) }], () => site)[0];
  expect([isCounted(home, near(other)), isTwin(home, near(other).masts)]).toEqual([true, true]);
  expect(isCounted(home, near({ ...other, alternativeTo: 'home' }))).toBe(false);
});

it('takes a site of the same name and position for a copy only if it has the same equipment', () => {
  const home = siteOf({ existing: 100 });
  function statusBeside(change) {
    const other = structuredClone(home);
    change(other.masts[0], other.masts[0].antennas[0].transmitters[0]);
    const near = findNeighbours(homeOf(home, 'home'), [{ id: 'x', ...other, ...influenceOf(other) }], () => other);
    return verdictOf(compile(withNeighbours(home, near))).status;
  }
  expect([
    statusBeside(() => undefined),
    statusBeside((mast) => (mast.eastM += 2)),
    statusBeside((mast, transmitter) => ((mast.eastM += 2), (transmitter.operator = 'Fire brigade'))),
  ]).toEqual(['compliant', 'compliant', 'incomplete']);
});
