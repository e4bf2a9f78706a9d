import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exampleSite } from '../../api/examples';
import { fingerprintOf } from '../../documents/fingerprint';
import { along, distanceM, sum } from '../../model/geometry/geometry';
import { withNewIds } from '../../model/site/site';
import { distanceToBuildingM } from '../../model/site/surroundings';
import { jobSchema } from '../../model/site/work';
import { terrainWith } from '../../model/terrain/testing';
import { ratioField } from '../field/field';
import { compile } from '../scene/scene';
import { anyAntenna, pointSource, fieldSourcesOf, SEEDED, siteWith, spread, square } from '../testing';
import { planJob, surveyMast } from './climb';
import { maintenanceOf } from '../access/signs';
import { fewestChanges, mostPower } from './solver';

// P watts give P / (40π R²) of the occupational limit: 1131 W reach it at 3 m.
const omni = (powerW, more = {}, settings = {}) => ({ ...pointSource(powerW, settings), ...more });
const survey = (site, more = {}) =>
  surveyMast(compile(site), { mastId: site.masts[0].id, reachM: 0.75, exposureClass: 'occupational', ...more });
const jobOn = (site, more = {}) => jobSchema.parse({ name: 'Job', targetId: site.masts[0].id, ...more });
const plan = (site, more = {}) => planJob(compile(site), jobOn(site, more));
const settings = (result) => result.plan.map(({ antenna, powerFraction }) => [antenna, powerFraction]);

describe('bands', () => {
  it('are rounded outward, with the highest step and the minutes allowed', () => {
    // 1.25 m from the reach: over within ±√(9 − 1.25²) = 2.727 m, peaking at 9 / 1.25² = 5.76; public +√(45 − 1.25²) = 6.591 m.
    // Below, the ground's image counts: at 13.25 m, 45 × (1/6.865 + 0.6 × (1/29.28 − 0.2/6.865) / 0.8)² = 1.005.
    const { zones, bands, highestStepM } = survey(siteWith([omni(1130.97, { eastM: 2 })]));
    expect(zones).toEqual([{ fromM: 17.25, toM: 22.75, peakRatio: expect.closeTo(5.76, 2) }]);
    expect(bands.map(({ level, fromM, stay }) => [level, fromM, stay])).toEqual([
      ['public', 13.2, null],
      ['occupational', 17.25, { minutes: 1, ofMinutes: 6 }],
      ['public', 22.75, null],
    ]);
    expect(highestStepM).toEqual({ public: 11.2, occupational: 15.25 });
  });

  it('have no gap where the heads of those on the roof end', () => {
    // 4 m below the antenna, 2.56 × 9 / (4² + 1.25²) = 1.31 holds at 2 m. Without the image it would be 0.51 just above.
    const site = siteWith([omni(1130.97, { eastM: 2, heightM: 6 })]);
    expect(survey(site).zones).toHaveLength(1);
    expect(survey(site).zones[0].fromM).toBeLessThan(1.5);
  });

  it('follow the ladder, and count another mast', () => {
    const site = siteWith([]);
    site.masts.push({ ...siteWith([omni(1130.97)]).masts[0], eastM: 4 });
    expect(survey(site).zones).toEqual([]);
    Object.assign(site.masts[0], { ladderOffsetM: 2, ladderBearingDeg: 90 });
    expect(survey(site).zones).toMatchObject([{ fromM: 17.25, toM: 22.75 }]);
  });

  it('catch a stretch of 2 cm, in the profile too', () => {
    // 25 cm beyond the reach, 40π (0.25² + 0.01²) W give the occupational limit 1 cm above and below.
    const { zones, profile } = survey(siteWith([omni(7.8665, { heightM: 17.123, eastM: 1 })]));
    expect(zones).toMatchObject([{ fromM: 17.1, toM: 17.15 }]);
    expect(sum(profile.rows[Math.floor(17.123 / profile.rowM)])).toBeGreaterThan(1);
  });

  it('are refused while a power is unknown', () =>
    expect(() => survey(siteWith([omni(null)]))).toThrow('power is not known'));
});

describe('a power-down plan', () => {
  it('keeps the most power that the worst point allows, less any margin', async () => {
    const site = siteWith([omni(1130.97, { eastM: 2 })]);
    expect(settings(await plan(site))).toEqual([['A1', 0.171]]); // 1 / 5.76 = 0.1736, less the 1 % that a plan keeps in hand.
    expect(settings(await plan(site, { margin: 0.5 }))).toEqual([['A1', 0.085]]);
    expect(settings(await plan(site, { toM: 15 }))).toEqual([]);
  });

  it('disturbs one operator twice rather than two once', async () => {
    // At each of two heights a shared operator gives 0.5 and another 0.7.
    const at = (heightM, operator, ratio) => omni(ratio * 40 * Math.PI, { heightM, eastM: 1.75 }, { operator });
    const result = await plan(
      siteWith([at(8, 'X', 0.7), at(8, 'Shared', 0.5), at(28, 'Y', 0.7), at(28, 'Shared', 0.5)]),
    );
    expect(result.plan.map(({ operator }) => operator)).toEqual(['Shared', 'Shared']);
  });

  it('switches off what is worked on, within touch, or cannot be turned down', async () => {
    const site = siteWith([
      omni(0.001, { eastM: 0.7, heightM: 5 }),
      omni(0.001, { eastM: 3 }),
      omni(500, { eastM: 2, heightM: 12 }, { control: 'on-off' }),
      omni(0.001, { heightM: 29 }),
    ]);
    const result = await plan(site, { targetId: site.masts[0].antennas[1].id });
    expect(result.plan.map(({ antenna, powerFraction, reason }) => [antenna, powerFraction, reason])).toEqual([
      ['A1', 0, 'within touch'],
      ['A2', 0, 'worked on'],
      ['A3', 0, 'exposure'],
    ]);
  });

  it('names the untouchable transmitter that stands in the way', async () => {
    const site = siteWith([
      omni(1130.97, { eastM: 2 }, { name: 'Rescue', control: 'untouchable' }),
      omni(1, { eastM: 2 }, { control: 'untouchable' }),
    ]);
    expect(await plan(site)).toMatchObject({
      feasible: false,
      plan: [],
      blockers: [{ transmitter: 'Rescue', cause: 'it gives 576 % of the limit' }],
    });
  });

  it('clears a work zone on a roof, with the surface reflection', async () => {
    const square = [
      [-5, -5],
      [5, -5],
      [5, 5],
      [-5, 5],
    ];
    const site = siteWith([omni(1130.97)], {
      buildings: [{ name: 'B', outlineM: square.map(([x, y]) => [2 * x, 2 * y]), heightM: 15 }],
      roofZones: [{ name: 'Z', outlineM: square }],
    });
    expect(settings(await plan(site, { targetId: site.roofZones[0].id }))).toEqual([['A1', 0.386]]); // 1 / 2.56 = 0.3906.
  });

  it('leaves no sampled point of the route over the limit', async () => {
    const property = fc.property(fc.array(anyAntenna, { minLength: 2, maxLength: 6 }), async (antennas) => {
      const site = siteWith(
        antennas.map((antenna) => ({ ...antenna, eastM: antenna.eastM / 2, northM: antenna.northM / 2 })),
        { model: 'pattern' },
      );
      const result = await plan(site, { toM: 22 });
      for (const transmitter of site.masts[0].antennas.flatMap((antenna) => antenna.transmitters)) {
        transmitter.powerW =
          result.plan.find(({ transmitterId }) => transmitterId === transmitter.id)?.permittedW ?? transmitter.powerW;
      }
      const field = ratioField(fieldSourcesOf(site), 'occupational', 1);
      const values = Array.from({ length: 10_000 }, (_, n) => spread(n)).map(([a, b, c]) =>
        field.bound(...along([0, 0], 360 * a, Math.min(0.75, b)), 24 * c),
      );
      expect(Math.max(...values)).toBeLessThanOrEqual(1);
    });
    await fc.assert(property, { ...SEEDED, numRuns: 15 });
  });
});

it('chooses as well as trying every set of transmitters', async () => {
  const share = fc.integer({ min: 1, max: 90 }).map((percent) => percent / 101);
  const transmitter = fc.record({
    operator: fc.constantFrom('X', 'Y', 'Z'),
    powerW: fc.integer({ min: 1, max: 200 }),
    parts: fc.tuple(share, share, share),
  });
  const property = fc.property(
    fc.array(transmitter, { minLength: 2, maxLength: 7 }),
    fc.boolean(),
    async (all, onOffOnly) => {
      // With on/off switches, or with one point, the best for a given set of changed transmitters can be written down.
      const constraints = (onOffOnly ? [0, 1, 2] : [0]).map((point) => ({
        parts: all.map(({ parts }) => parts[point]),
        room: 1,
      }));
      const score = (kept) => [
        new Set(all.filter((_, i) => kept[i] < 1).map(({ operator }) => operator)).size,
        kept.filter((value) => value < 1).length,
        -sum(all.map(({ powerW }, i) => powerW * kept[i])),
      ];
      const candidates = Array.from({ length: 2 ** all.length }, (_, set) => all.map((_, i) => (set >> i) & 1))
        .filter((kept) => constraints.every(({ parts }) => sum(parts.map((part, i) => part * kept[i])) <= 1))
        .map((kept) => {
          let room = onOffOnly ? 0 : 1 - sum(all.map(({ parts }, i) => parts[0] * kept[i]));
          for (const i of [...all.keys()]
            .filter((each) => !kept[each])
            .sort((a, b) => all[b].powerW / all[b].parts[0] - all[a].powerW / all[a].parts[0])) {
            kept[i] = Math.min(1, room / all[i].parts[0]);
            room = Math.max(0, room - kept[i] * all[i].parts[0]);
          }
          return score(kept);
        });
      const [best] = candidates.sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
      const problem = { choices: all.map((each) => ({ ...each, onOffOnly })), constraints, disturbed: new Set() };
      const found = score(await mostPower(problem, (await fewestChanges(problem)).changed, true));
      expect(found).toEqual([best[0], best[1], expect.closeTo(best[2], 0)]);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 60 });
});

it('proposes signs for the foot, each rise in level and each roof, and keeps a move', () => {
  const site = siteWith([omni(1130.97, { eastM: 2 })], {
    buildings: [
      {
        name: 'B',
        outlineM: [
          [3, -5],
          [9, -5],
          [9, 5],
          [3, 5],
        ],
        heightM: 14,
        access: 'occupational',
      },
    ],
  });
  const { signs } = maintenanceOf(compile(site));
  expect(signs).toMatchObject([
    { post: 'foot', level: 'occupational', highestStepM: 15.25 },
    { post: 'band', level: 'occupational', stretch: { fromM: 17.25, toM: 22.75 } },
    { post: 'roof', level: 'occupational' },
    { post: 'door', level: 'public' },
  ]);
  // In a straight line to the nearest part of a person: √(2.56 × 9) = 4.8 m.
  expect(signs[2].keepM).toBeGreaterThan(4.8);
  expect(signs[2].keepM).toBeLessThan(4.85);
  expect(maintenanceOf(compile({ ...site, signPositions: { [signs[2].key]: [4, 4, 14] } })).signs[2].at).toEqual([
    4, 4, 14,
  ]);
});

it("changes a permit's fingerprint with every input, and with nothing else", () => {
  const site = exampleSite('broadcast-tower');
  site.jobs = [jobOn(site, { targetId: site.masts[0].antennas[2].id })];
  const after = (change) => {
    const copy = withNewIds(site);
    change(copy, copy.masts[0].antennas);
    return fingerprintOf(copy, compile(copy), copy.jobs[0]);
  };
  const changes = [
    (copy) => (copy.standard = 'eu'),
    (copy) => (copy.masts[0].ladderOffsetM = 1),
    (copy) => (copy.jobs[0].margin = 0.1),
    (copy) => (copy.contacts[1].phone = '1'),
    (copy) => copy.omittedNeighbours.push('Other'),
    (_, antennas) => (antennas[5].transmitters[1].powerW += 1),
    (_, antennas) => (antennas[0].patterns[0].vertical[9][1] += 1),
    (_, antennas) => antennas.splice(2, 1),
  ];
  const original = fingerprintOf(site, compile(site), site.jobs[0]);
  expect(new Set([original, ...changes.map(after)]).size).toBe(changes.length + 1);
  expect(after((copy) => (copy.places = []))).toBe(original);
});

it('gives no plan for a site with no transmitter', async () =>
  expect(await plan(siteWith([]))).toMatchObject({ status: 'incomplete', feasible: false }));

it('signs an area that only a doubt takes over its limit', () => {
  // 2.56 × 2545 / (8π × 18²) = 80 % on the ground, and the meter finds one and a half times that.
  const posts = (readings) =>
    maintenanceOf(compile(siteWith([omni(2545)], { readings }))).signs.map(({ post }) => post);
  expect(posts([])).not.toContain('ground');
  // 10 m to the side: 80 % × 18² / (18² + 10²) = 61 %.
  expect(posts([{ name: 'R', eastM: 10, northM: 0, upM: 2, publicRatio: 0.92 }])).toContain('ground');
});

it('takes a roof permit out of date when something is built in its way', () => {
  const hall = { name: 'Hall', heightM: 5, outlineM: square(40, 0, 10) };
  function fingerprint(...more) {
    const roofZones = [{ id: 'z', name: 'Vent', outlineM: square(45, 0, 1) }];
    const site = siteWith([omni(10)], { buildings: [hall, ...more], roofZones });
    return fingerprintOf(site, compile(site), jobOn(site, { targetId: 'z' }));
  }
  const hut = (eastM) => ({ name: 'Hut', heightM: 8, outlineM: square(eastM, 0, 2) });
  expect(fingerprint(hut(90))).toBe(fingerprint());
  expect(fingerprint(hut(36))).not.toBe(fingerprint());
});

describe('signs on the ground', () => {
  const signsOf = (site, post) => maintenanceOf(compile(site)).signs.filter((sign) => sign.post === post);
  const pole = (name, eastM, powerW) => ({
    name,
    eastM,
    heightM: 8,
    antennas: [{ name, heightM: 8, ...omni(powerW) }],
  });

  it('stand at each separate zone, with its own level and distance, and out of doors', () => {
    // Heads are 6 m below: 2.56 P / 8π is 20² and 10², so the zones reach √(400 − 36) = 19.08 m and 8 m. The first is 11 times over.
    const buildings = [{ name: 'Shed', heightM: 3, outlineM: square(-10, 0, 12) }];
    const signs = signsOf(
      siteWith([], { masts: [pole('Weak', 300, 981.7), pole('Strong', 0, 3927)], buildings }),
      'ground',
    );
    expect(signs).toMatchObject([
      { key: 'ground Ground', level: 'occupational', keepFor: 'public', keepM: expect.closeTo(20, 0) },
      { key: 'ground Ground (2)', level: 'public', keepM: expect.closeTo(10, 0) },
    ]);
    expect(distanceM(signs[0].at, [0, 0])).toBeCloseTo(19.1, 0);
    expect(distanceM(signs[1].at, [300, 0])).toBeCloseTo(8, 0);
    expect(distanceToBuildingM(buildings[0], signs[0].at)).toBeGreaterThan(0);
  });

  it('at a door stand on the slope, and give no distance, which nobody indoors could judge', () => {
    const masts = [
      pole('Low', 28, 981.7),
      { name: 'High', eastM: -20.5, heightM: 40, antennas: [{ name: 'H', heightM: 39, ...omni(30) }] },
    ];
    const site = siteWith([], {
      masts,
      buildings: [{ name: 'Block', heightM: 40, outlineM: square(0, 0, 20) }],
      terrain: terrainWith((_, north) => 500 + north / 10),
    });
    const [door] = signsOf(site, 'door');
    expect(door.keepM).toBeUndefined();
    expect(door.at[2]).toBeCloseTo(door.at[1] / 10, 1);
  });
});
