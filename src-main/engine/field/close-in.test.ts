import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { along } from '../../model/geometry/geometry';
import { jobSchema } from '../../model/site/work';
import { planJob, surveyMast } from '../climb/climb';
import { compile } from '../scene/scene';
import { anyAntenna, areaOf, check, fed, pointSource, RIPEX_ON_OV200_2, SEEDED, siteWith, spread } from '../testing';
import { probe } from './probe';

const onMast = (heightM, antenna, more = {}, mast = {}) =>
  siteWith([], { masts: [{ name: 'M', heightM, ...mast, antennas: [{ name: 'A', ...antenna }] }], ...more });
const plan = (site, toM) => planJob(compile(site), jobSchema.parse({ name: 'J', targetId: site.masts[0].id, toM }));
const bandsOf = (site) =>
  surveyMast(compile(site), { mastId: site.masts[0].id, reachM: 0.75, exposureClass: 'occupational' }).bands;

// The figures marked NEC are NEC-2's, for the antennas described.
describe('the circle model, close in', () => {
  it("is still the formula at the RipEX's published distances", () => {
    const at = (gainDbi, point) => probe(compile(siteWith([{ ...RIPEX_ON_OV200_2, gainDbi }])), [point])[0].publicRatio;
    const ratios = [
      [2.15, 1.01714],
      [4.6, 1.34859],
      [7.6, 1.90493],
    ].flatMap(([gainDbi, metres]) => [at(gainDbi, [metres, 0, 20]), at(gainDbi, [0, metres, 20])]);
    expect(ratios).toEqual(Array(6).fill(expect.closeTo(1, 4)));
  });

  it('is never under the near-field model inside λ/2π', async () => {
    const property = fc.property(anyAntenna, (antenna) => {
      const reactiveM = 47.7 / antenna.transmitters[0].frequencyMhz;
      const points = Array.from({ length: 50 }, (_, n) => spread(n + 1)).map(([a, b, c]) => [
        ...along([antenna.eastM, antenna.northM], 360 * a, reactiveM * b),
        antenna.heightM + reactiveM * (c - 0.5),
      ]);
      const [circle, pattern] = ['circle', 'pattern'].map((model) =>
        probe(compile(siteWith([antenna], { model })), points),
      );
      // The point is turned in 64 bits for one and in 32 for the other, which shows a millimetre from the antenna.
      expect(circle.filter(({ densityWm2 }, i) => densityWm2 < pattern[i].densityWm2 * 0.9999)).toEqual([]);
    });
    await fc.assert(property, { ...SEEDED, numRuns: 40 });
  });

  it.each([
    ['an AM tower', onMast(72, { type: 'omni', heightM: 36, gainDbi: 5.16, ...fed(1, 50_000) }), 'Ground', 12.72],
    ['an inverted V', onMast(10, { heightM: 10, gainDbi: 2.15, ...fed(7.1, 1000) }), 'Ground', 9.97],
    ['a low 80 m wire', onMast(4, { type: 'omni', heightM: 4, gainDbi: 2.15, ...fed(3.75, 1500) }), 'Ground', 1],
    ...[{}, { lengthM: 1, widthM: 0, depthM: 1 }].map((size) => [
      'a small loop',
      onMast(
        10.5,
        { heightM: 10.5, gainDbi: -2.4, ...size, ...fed(14.2, 100) },
        { places: [{ name: 'Balcony', eastM: 1.5, floorM: 9 }] },
      ),
      'Balcony',
      19.91,
    ]),
  ])('is not under NEC beside %s', (_, site, area, nec) => expect(areaOf(site, area).publicRatio).toBeGreaterThan(nec));

  it.each([
    [
      onMast(50, {
        type: 'omni',
        heightM: 40,
        northM: 1.2,
        gainDbi: 8.95,
        lengthM: 15,
        widthM: 0.41,
        depthM: 0.41,
        ...fed(100, 500),
      }),
      32,
      23.63,
    ],
    [onMast(30, { type: 'omni', heightM: 27, northM: 1, gainDbi: 8.6, ...fed(160, 100) }), 23, 5.11],
  ])('turns a long stack down by at least what NEC asks', async (site, toM, nec) =>
    expect((await plan(site, toM)).plan[0].powerFraction).toBeLessThan(1 / nec),
  );

  it('says that a failure rests on the shape of an HF wire', () =>
    expect(areaOf(onMast(10, { heightM: 10, gainDbi: 2.15, ...fed(7.1, 100) }), 'Ground').restsOn).toMatchObject([
      { field: 'shape' },
    ]));
});

describe('a mast that is itself the antenna', () => {
  const top = { type: 'omni', heightM: 70, gainDbi: 5, lengthM: 4 };

  it.each([
    ['by its band', onMast(72, { ...top, ...fed(1, 10) })],
    ['by its shape', onMast(10, { ...top, heightM: 7, lengthM: 6, ...fed(7, 0.001) })],
    ['as stated', onMast(72, { ...top, ...fed(27, 0.001) }, {}, { isAntenna: true })],
  ])('%s is never climbed live', async (_, site) => {
    expect((await plan(site, 1)).plan).toMatchObject([{ powerFraction: 0, reason: 'the mast itself' }]);
    expect(bandsOf(site)).toMatchObject([{ level: 'tenfold', fromM: 0, stay: null }]);
    // At 20 cm from it 10 W are within the limit, but nobody may touch it.
    expect(check(site)).toMatchObject({ status: 'incomplete', doubts: [{ what: 'the contact current of antenna A' }] });
  });

  it('is not one that is said not to be', async () =>
    expect((await plan(onMast(72, { ...top, ...fed(1.9, 10) }, {}, { isAntenna: false }), 1)).plan).toEqual([]));
});

describe('averaging', () => {
  // 1.25 m from the reach, 1131 W give 5.76 times the occupational limit.
  const pager = (more) => siteWith([{ ...pointSource(1130.97, { duty: 0.5, ...more }), eastM: 2 }]);
  const stayOf = (site) => bandsOf(site).find(({ level }) => level === 'occupational').stay;

  it('times a stay at keyed power, unless the keying is fast', () =>
    expect([{}, { keying: 'fast' }].map((keying) => stayOf(pager(keying)).minutes)).toEqual([1, 2]));

  it('names the duty that a plan relies on', async () =>
    expect((await plan(pager(), 10)).duties).toEqual([{ transmitter: 'T1', antenna: 'A1', duty: 0.5 }]));

  it('offers no stay in a band thinner than a person beside a worse one', () => {
    // Over the limit within 3 m and over ten times it within 0.95 m: the bands between are 2.04 m thick at the most.
    const bands = bandsOf(siteWith([{ ...pointSource(1000), eastM: 0.8 }])).filter(
      ({ level }) => level === 'occupational',
    );
    expect(bands.map(({ stay }) => stay)).toEqual([null, null]);
  });

  it('holds a pulse to 1000 times the level under ICNIRP 1998 and the EU, and not under the FCC', () => {
    // 10 MW × 5 / (4π × 10²) = 39 789 W/m² in the pulse, against 10 000.
    const radar = (standard) =>
      probe(compile(siteWith([pointSource(1e7, { duty: 1e-6 }, 5600)], { standard })), [[10, 0, 20]])[0].publicRatio;
    expect(['icnirp-1998', 'eu', 'fcc'].map(radar)).toEqual(
      [3.979, 3.979, 0.004].map((ratio) => expect.closeTo(ratio, 3)),
    );
  });

  it.each([
    ['icnirp-1998', 9000, 15],
    ['icnirp-1998', 11_000, 9],
    ['canada-sc6', 7000, 9],
    ['fcc', 11_000, 15],
  ])('under %s at %i MHz takes 1/R² over the body as 1/%i', (standard, mhz, inverse) => {
    const site = siteWith([{ ...pointSource(1000, {}, mhz), heightM: 5 }], { standard, averaging: 'body' });
    expect(areaOf(site, 'Ground').publicRatio / (101.86 / inverse)).toBeCloseTo(1, 1);
  });
});
