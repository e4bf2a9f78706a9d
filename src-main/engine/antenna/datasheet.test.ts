import { describe, expect, it } from 'vitest';
import { antennaConditions, comparisonText } from '../../documents/evaluation/conditions';
import { builtInCatalogue } from '../../formats/built-in-catalogue';
import { loadPatterns } from '../../formats/patterns/from-disk';
import { siteFromJson } from '../../formats/site-file';
import { applyAntennaEntry, fitFrequencies } from '../../model/equipment/catalogue';
import { toDb } from '../../model/quantities/units';
import { probe } from '../field/probe';
import { notesOf } from '../scene/notes';
import { compile } from '../scene/scene';
import { areaOf, check, fed, PANEL_900, siteWith, square } from '../testing';
import { horizontalLossDb, omniLossDb, verticalLossDb } from './f1336';

const PANEL_2100 = loadPatterns('resources/examples/panel-2100-tilt3.msi');
const SHEET = {
  type: 'panel',
  gainDbi: 17,
  horizontalBeamwidthDeg: 65,
  verticalBeamwidthDeg: 7,
  electricalTiltDeg: 4,
  frontToBackDb: 18,
};
const sited = (antenna, more = {}) => siteWith([antenna], { model: 'pattern', ...more });
const doubtsOn = (antenna) => compile(sited(antenna)).doubts.map(({ note }) => note.field);

/** Toward a direction, from 5 km, by the far-field formula turned round. */
function gainDbi(antenna, azimuthDeg, downDeg, mhz = 1800) {
  const [azimuth, down] = [azimuthDeg, downDeg].map((deg) => (deg * Math.PI) / 180);
  const at = [
    5000 * Math.cos(down) * Math.sin(azimuth),
    5000 * Math.cos(down) * Math.cos(azimuth),
    20 - 5000 * Math.sin(down),
  ];
  return toDb(probe(compile(sited({ ...fed(mhz, 1), ...antenna })), [at])[0].densityWm2 * 4 * Math.PI * 5000 ** 2);
}

describe('a datasheet', () => {
  it("follows F.1336's formulas, by hand", () => {
    expect(horizontalLossDb(32.5, 65)).toBeCloseTo(3, 6);
    expect(horizontalLossDb(65, 65)).toBeCloseTo(9.777, 3); // 12 + 3 (1 − 2^0.8)
    expect(verticalLossDb(14, 7)).toBeCloseTo(11.773, 3); // 12 − 10 log(2^−1.5 + 0.7)
    expect(verticalLossDb(-14, 7)).toBeCloseTo(13.847, 3); // The same with 0.3.
    expect(verticalLossDb(90, 7)).toBeCloseTo(24.957, 3); // 12 − 10 log 6.6 + 15 log(180/7)
  });

  it("gives a collinear F.1336's omni formula", () => {
    expect(omniLossDb(5, 10)).toBeCloseTo(3, 6);
    expect(omniLossDb(9.5, 10)).toBeCloseTo(9.696, 3); // 12 − 10 log 1.7
    expect(omniLossDb(40, 10)).toBeCloseTo(12.835, 3); // 12 − 10 log(4^−1.5 + 0.7)
    // 44.5° from the tilt's margin, in widths of 11°.
    const collinear = { type: 'omni', gainDbi: 10, verticalBeamwidthDeg: 10, electricalTiltDeg: 0 };
    expect(gainDbi(collinear, 0, 45)).toBeCloseTo(10 - 12.85, 1);
  });

  it('honours a front-to-back ratio of 30 dB, on the floor of 30', () =>
    expect(gainDbi({ ...SHEET, electricalTiltDeg: 0, frontToBackDb: 30 }, 180, 0)).toBeCloseTo(17 - 27, 1));

  it('gives the peak along the tilt, and the stated ratio behind', () => {
    expect(gainDbi(SHEET, 0, 4)).toBeCloseTo(17, 1);
    expect(gainDbi(SHEET, 35.75, 4)).toBeCloseTo(14, 0);
    expect(gainDbi(SHEET, 180, 4)).toBeCloseTo(0.15, 1); // 17 + 10 log(10^−1.8 + sin² 4° × (1 − 10^−1.8)).
  });

  it.each(['horizontalBeamwidthDeg', 'verticalBeamwidthDeg', 'electricalTiltDeg', 'frontToBackDb'])(
    'is wider without %s, and asks for it',
    (key) => {
      const without = { ...SHEET, [key]: undefined };
      const added = [
        [0, 4],
        [0, 11],
        [60, 4],
        [180, 4],
        [30, -10],
        [0, 50],
      ].map((way) => gainDbi(without, ...way) - gainDbi(SHEET, ...way));
      expect(Math.min(...added)).toBeGreaterThan(-0.05);
      expect(Math.max(...added)).toBeGreaterThan(1);
      expect(notesOf(compile(sited({ ...without, ...fed(1800, 1) })))).toContainEqual(
        expect.objectContaining({ field: key, text: expect.stringContaining('would help most') }),
      );
    },
  );

  it('has figures for each band, and doubts a frequency in none', () => {
    const bands = [
      { fromMhz: 700, toMhz: 960, gainDbi: 15 },
      { fromMhz: 1700, toMhz: 2200, gainDbi: 18, electricalTiltDeg: 20 },
    ];
    expect(gainDbi({ type: 'panel', bands }, 0, 4, 800)).toBeCloseTo(15, 1);
    expect(gainDbi({ type: 'panel', bands }, 0, 20, 1800)).toBeCloseTo(18, 1);
    expect(doubtsOn({ type: 'panel', bands, ...fed(3500, 1) })).toEqual(['gainDbi']);
  });

  it('is questioned where its figures do not fit', () => {
    expect(check(sited({ gainDbi: 38, lengthM: 1, ...fed(18_000, 0.001) })).status).toBe('incomplete');
    expect(check(sited({ type: 'dish', gainDbi: 38, ...fed(18_000, 0.001) })).status).toBe('compliant');
    expect(doubtsOn({ ...SHEET, gainDbi: 12, ...fed(1800, 1) })).toEqual(['gainDbi']);
    expect(doubtsOn({ ...SHEET, horizontalBeamwidthDeg: 7, verticalBeamwidthDeg: 65, ...fed(1800, 1) })).toEqual([
      'horizontalBeamwidthDeg',
    ]);
  });
});

it.each([
  [
    'a steered panel at any duty',
    { type: 'panel', gainDbi: 17, lengthM: 0.8, widthM: 0.4, depthM: 0.2, steerSideDeg: 60, ...fed(3600, 200) },
    'trafficGainDbi',
  ],
  [
    'a traffic beam with no range',
    { type: 'panel', gainDbi: 17, trafficGainDbi: 25, ...fed(3600, 200) },
    'steerSideDeg',
  ],
  ["one bay's gain for four", { gainDbi: 2.15, bays: 4, baySpacingWavelengths: 0.9, ...fed(100, 1000) }, 'gainDbi'],
  ['1.8 dBi for a panel 2 m long', { type: 'panel', gainDbi: 1.8, lengthM: 2, ...fed(1850, 100) }, 'gainDbi'],
  [
    "a gain under its band's",
    { type: 'panel', gainDbi: 15, bands: [{ fromMhz: 1700, toMhz: 2200, gainDbi: 18 }], ...fed(1850, 100) },
    'gainDbi',
  ],
])('doubts %s', (_, antenna, field) => expect(doubtsOn(antenna)).toEqual([field]));

describe('electrical tilt', () => {
  const filed = { type: 'panel', patterns: PANEL_2100, lengthM: 1.213 };

  it('shifts the nearest file, and leaves the right one alone', () => {
    expect(gainDbi({ ...filed, electricalTiltDeg: 12 }, 0, 12, 2100)).toBeCloseTo(17.93, 1);
    expect(gainDbi({ ...filed, electricalTiltDeg: 12 }, 0, 3, 2100)).toBeLessThan(8);
    expect(gainDbi({ ...filed, electricalTiltDeg: 3 }, 0, 9, 2100)).toBe(gainDbi(filed, 0, 9, 2100));
  });

  it('covers every setting of a range', () => {
    for (const deg of [2, 5.5, 9, 12])
      expect(gainDbi({ ...filed, electricalTiltDeg: 2, electricalTiltMaxDeg: 12 }, 0, deg, 2100)).toBeGreaterThan(17.8);
  });

  it('chooses among files', () => {
    const steep = {
      ...PANEL_900[0],
      vertical: PANEL_900[0].vertical.map(([angle], i, all) => [angle, all.at(i - 14)[1]]),
    };
    const both = { type: 'panel', patterns: [...PANEL_900, steep] };
    expect(gainDbi(both, 0, 20, 900)).toBeCloseTo(16.76, 1);
    expect(gainDbi({ ...both, electricalTiltDeg: 6 }, 0, 20, 900)).toBeLessThan(5);
    expect(gainDbi({ ...both, electricalTiltDeg: 20 }, 0, 6, 900)).toBeLessThan(5);
  });

  it('takes a terrace over the limit, where NEC-2 gives 114 %', () => {
    const terrace = (more) =>
      areaOf(
        sited(
          { ...filed, heightM: 24, ...more, ...fed(2100, 240) },
          { buildings: [{ name: 'T', outlineM: square(0, 22, 8), heightM: 18.5 }] },
        ),
        'T',
      ).publicRatio;
    expect(terrace({})).toBeLessThan(1);
    expect(terrace({ electricalTiltDeg: 12 })).toBeGreaterThan(1.14);
  });
});

describe('a steered panel', () => {
  const fixed = {
    type: 'panel',
    gainDbi: 24,
    horizontalBeamwidthDeg: 13,
    verticalBeamwidthDeg: 9,
    electricalTiltDeg: 0,
    frontToBackDb: 25,
  };
  const active = { ...fixed, steerSideDeg: 60, steerUpDeg: 5, steerDownDeg: 15 };

  it('has the gain of the area that it shows, and little behind', () => {
    expect(gainDbi(active, -60, 0, 3500)).toBeCloseTo(21, 0); // cos 60° is 3 dB.
    expect(gainDbi(active, 0, 15, 3500)).toBeCloseTo(24, 1);
    expect(gainDbi(active, 180, 0, 3500)).toBeLessThan(6);
    // Unsteered, a side lobe of 20 log(0.886π sin 60° / 14.3°) = 19.7 dB stands on the floor of 30.
    expect(gainDbi(fixed, -60, 0, 3500)).toBeCloseTo(4.7, 1);
  });

  it("needs its range and its traffic beam's gain for the massive-MIMO factor", () => {
    const factor = fed(3500, 200, { duty: 0.25 });
    expect(doubtsOn({ ...fixed, ...factor })).toEqual(['steerSideDeg']);
    expect(doubtsOn({ ...fixed, ...fed(3500, 200, { duty: 0.75 }) })).toEqual([]);
    expect(doubtsOn({ ...active, ...factor })).toEqual([]);
    const broadcast = {
      ...active,
      gainDbi: 17,
      horizontalBeamwidthDeg: 65,
      ...fed(1800, 200, { duty: 0.25, massiveMimo: true }),
    };
    expect(doubtsOn(broadcast)).toEqual(['trafficGainDbi']);
    expect(doubtsOn({ ...broadcast, trafficGainDbi: 24.5 })).toEqual([]);
    expect(antennaConditions(compile(sited({ ...broadcast, trafficGainDbi: 24.5 })))[0]).toMatch(
      /^A1: The massive-MIMO factor of 0.25 .* 24.5 dBi/,
    );
  });
});

describe('a broadcast array', () => {
  const stack = { type: 'omni', gainDbi: 9 };

  it('radiates straight down unless its bays are close', () => {
    expect(gainDbi(stack, 0, 89, 100)).toBeCloseTo(9, 1);
    expect(gainDbi({ ...stack, bays: 6, baySpacingWavelengths: 1 }, 0, 89, 100)).toBeCloseTo(9, 1);
    // Six half-wave bays have side lobes of 1/6² there, which is 15.6 dB, less 1.5 for uneven feeding.
    expect(gainDbi({ ...stack, bays: 6, baySpacingWavelengths: 0.5 }, 0, 89, 100)).toBeCloseTo(9 - 14.1, 0);
    expect(gainDbi(stack, 0, 89, 450)).toBeLessThan(-3);
  });

  it.each([3, 9])('adds the two ERPs of a licence, with a gain of %d dBi', (dbi) => {
    const transmitters = [{ name: 'T', frequencyMhz: 100, erpHorizontalW: 6000, erpVerticalW: 4000, lossDb: 1 }];
    const masts = [{ name: 'M', heightM: 50, antennas: [{ name: 'A', heightM: 45, gainDbi: dbi, transmitters }] }];
    const site = siteFromJson(
      { format: 'keepout-site', version: 1, name: 'FM', latitude: 0, longitude: 0, masts },
      () => [],
    );
    expect(compile(site).sources[0].carrier.eirpW).toBeCloseTo(16_406, 0);
  });
});

describe('the catalogue', () => {
  const generic = builtInCatalogue().filter((entry) => entry.kind === 'antenna' && entry.generic);

  it.each(generic.map((entry) => [entry.name, entry]))(
    '%s has a size and a frequency, and raises no doubt',
    (_, entry) => {
      const site = sited({ gainDbi: 0, ...fed(150, 10) });
      const [antenna] = site.masts[0].antennas;
      applyAntennaEntry(antenna, entry);
      fitFrequencies(antenna);
      const scene = compile(site);
      expect(scene.doubts).toEqual([]);
      expect(notesOf(scene).filter(({ what }) => what?.includes('size'))).toEqual([]);
      expect(scene.sources).toHaveLength(1 + (entry.transmitters?.length ?? 0));
    },
  );
});

it('claims a comparison with NEC-2 only for the families that have had one', () => {
  const site = siteWith([
    { ...SHEET, ...fed(1800, 1) },
    { type: 'dish', gainDbi: 38, ...fed(18_000, 1) },
  ]);
  expect(comparisonText(compile(site), site)).toMatch(
    /of: panels\. In free space .* It has not been compared .*: dishes\.$/,
  );
});
