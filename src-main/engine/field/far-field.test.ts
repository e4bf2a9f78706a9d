import { describe, expect, it } from 'vitest';
import { formatKeepOut } from '../../model/quantities/format';
import { parsePower } from '../../model/quantities/units';
import { compile } from '../scene/scene';
import { fed, siteWith } from '../testing';
import { assess } from '../verdict/assess';
import { probe } from './probe';

const radii = (antenna, site = {}) => assess(compile(siteWith([antenna], site))).antennas[0].radiiM;
const at = (metres, antennas, site = {}) => probe(compile(siteWith(antennas, site)), [[0, metres, 20]])[0];
const dbm = (value) => 10 ** (value / 10) / 1000;

describe('published figures', () => {
  // RACOM's MPE evaluation of the RipEX: 216–220 MHz, 10 W + 2 dB.
  it.each([
    [2.15, 101.714, 45.488, '1.02 m', '0.46 m'],
    [4.6, 134.859, 60.311, '1.35 m', '0.61 m'],
    [7.6, 190.493, 85.191, '1.91 m', '0.86 m'],
  ])('RipEX at %f dBi', (gainDbi, publicCm, occupationalCm, ...kept) => {
    const result = radii({ gainDbi, ...fed(216, 10, { frequencyMaxMhz: 220, toleranceDb: 2 }) });
    expect(100 * result.public).toBeCloseTo(publicCm, 3);
    expect(100 * result.occupational).toBeCloseTo(occupationalCm, 3);
    expect([result.public, result.occupational].map((metres) => formatKeepOut(metres, 'metric'))).toEqual(kept);
  });

  it('FCC ID XXMJN5189M16: 0.034334 mW/cm² at 20 cm', () => {
    expect(at(0.2, [{ gainDbi: 2, ...fed(2405, dbm(20.37)) }]).densityWm2).toBeCloseTo(0.34334, 4);
  });

  it('FCC ID RI7UC864G: 0.162058 of 0.549333 mW/cm² at a quarter duty', () => {
    const reading = at(0.2, [{ gainDbi: 3, ...fed(824, dbm(32.13), { duty: 0.25 }) }]);
    expect(reading.densityWm2).toBeCloseTo(1.62058, 4);
    expect(reading.publicRatio).toBeCloseTo(0.162058 / 0.549333, 5);
  });

  it.each([
    [5, 0.79],
    [10, 1.41],
    [16.5, 2.98],
  ])('GE MDS LN700 manual at %f dBi', (gainDbi, metres) => {
    expect(radii({ gainDbi, ...fed(757, dbm(41)) }).public).toBeCloseTo(metres, 2);
  });

  it.each([
    [420, 15, 4.36],
    [1710, 17.6, 4.14],
  ])('Nokia guide, Canada controlled, %f MHz', (mhz, gainDbi, metres) => {
    expect(radii({ gainDbi, ...fed(mhz, 100) }, { standard: 'canada-sc6' }).occupational).toBeCloseTo(metres, 2);
  });

  it('Health Canada example C-1: 1.09 m', () => {
    expect(radii({ gainDbi: 0, ...fed(1200, 50) }, { standard: 'canada-sc6' }).public).toBeCloseTo(1.09, 2);
  });

  it('Eugene cell site report: 3.85 µW/cm² with ground reflection', () => {
    const antenna = { gainDbi: 0, ...fed(1900, parsePower('44.25 W ERP', 0, 0)) };
    expect(100 * at(19.6, [antenna], { reflection: 2.56 }).densityWm2).toBeCloseTo(3.85, 2);
  });
});

// Each expected value is S = P G / 4πR², worked by hand.
describe('mistakes of other calculators', () => {
  it('takes dBi as decibels', () => expect(radii({ gainDbi: 17, ...fed(900, 100) }).public).toBeCloseTo(8.153, 3));

  it('takes 0 dBi and negative gain as gains', () => {
    expect(radii({ gainDbi: 0, ...fed(146, 100) }).public).toBeCloseTo(1.995, 3);
    expect(radii({ gainDbi: -3, ...fed(146, 100) }).public).toBeCloseTo(1.412, 3);
  });

  it('counts gain at a given distance', () => {
    expect(at(3, [{ gainDbi: 17, ...fed(1900, 100) }]).publicRatio).toBeCloseTo(4.43, 2);
  });

  it('does not apply gain on top of EIRP', () => {
    expect(
      at(10, [{ gainDbi: 17, ...fed(900, parsePower('1 kW EIRP', 17, 3), { lossDb: 3 }) }]).densityWm2,
    ).toBeCloseTo(0.796, 3);
  });

  it('holds each band to its own limit', () => {
    const antennas = [900, 2100].map((mhz) => ({ gainDbi: 0, ...fed(mhz, 1000) }));
    expect(at(10, antennas, { standard: 'icnirp-1998' }).publicRatio).toBeCloseTo(0.256, 3);
  });

  it.each(['circle', 'pattern'])('is finite under the mast and over the limit at the antenna (%s)', (model) => {
    const [foot, centre] = probe(compile(siteWith([{ gainDbi: 2.15, ...fed(216, 10) }], { model })), [
      [0, 0, 0],
      [0, 0, 20],
    ]);
    expect(foot.publicRatio).toBeGreaterThan(0);
    expect(foot.publicRatio).toBeLessThan(0.01);
    expect(centre.occupationalRatio).toBeGreaterThan(1);
    expect(Number.isFinite(centre.occupationalRatio)).toBe(true);
  });
});

describe('an antenna', () => {
  it('multiplies count, duty, tolerance, loss and reflection', () => {
    // 4 × 50 W × 0.5 = 100 W; +3 dB − 3 dB; × 4 for reflection: √(400 / 8π) = 3.989 m.
    const antenna = { gainDbi: 0, ...fed(146, 50, { count: 4, duty: 0.5, toleranceDb: 3, lossDb: 3 }) };
    expect(radii(antenna, { reflection: 4 }).public).toBeCloseTo(3.989, 3);
  });

  it('adds its transmitters as fractions of their own limits', () => {
    // √((100 / 2 + 100 / 10) / 4π) = 2.185 m.
    const transmitters = [146, 2400].map((frequencyMhz) => ({ name: 'T', frequencyMhz, powerW: 100 }));
    expect(radii({ gainDbi: 0, transmitters }).public).toBeCloseTo(2.185, 3);
  });

  it.each([
    [0.1, 10, /outside FCC/],
    [146, null, /power is not known/],
  ])('has no circle if a transmitter cannot be computed', (mhz, watts, cause) => {
    const transmitters = [...fed(146, 10).transmitters, ...fed(mhz, watts).transmitters];
    const site = siteWith([{ gainDbi: 0, transmitters }]);
    expect(assess(compile(site)).antennas[0].radiiM).toBeNull();
    expect(assess(compile(site)).notes).toContainEqual(
      expect.objectContaining({ kind: 'gap', text: expect.stringMatching(cause) }),
    );
    expect(() => probe(compile(site), [[0, 0, 0]])).toThrow(cause);
  });
});

describe('warnings', () => {
  const warnings = (antenna) =>
    assess(compile(siteWith([antenna])))
      .notes.map(({ text }) => text)
      .join('\n');
  const radio = {
    name: 'RipEX',
    bands: [
      { fromMhz: 216, toMhz: 217, minPowerW: 0.1, maxPowerW: 10 },
      { fromMhz: 217, toMhz: 220, minPowerW: 0.1, maxPowerW: 2 },
    ],
  };
  const ripex = (from, to, watts) => warnings({ gainDbi: 7.6, ...fed(from, watts, { frequencyMaxMhz: to, radio }) });

  it('says when a distance is inside λ/2π', () => {
    // λ/2π at 7 MHz is 6.82 m, and the public distance 0.6 m.
    expect(warnings({ gainDbi: 2.15, ...fed(7, 100) })).toMatch(/λ\/2π = 6.8 m[^]*nerve stimulation/);
    expect(warnings({ gainDbi: 2.15, ...fed(216, 10) })).not.toMatch(/λ\/2π/);
  });

  it("holds power to the radio's limit in every band that is used", () => {
    expect(ripex(216, 217, 10)).not.toMatch(/allows/);
    expect(ripex(217, 220, 2)).not.toMatch(/allows/);
    expect(ripex(216, 220, 10)).toMatch(/at most 2 W at 217–220 MHz/);
    expect(ripex(217, undefined, 10)).toMatch(/at most 2 W/);
    expect(ripex(216, 217, 0.05)).toMatch(/no less than 0.1 W/);
    expect(ripex(219, 221, 1)).toMatch(/outside the bands/);
  });
});
