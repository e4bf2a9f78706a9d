import { describe, expect, it } from 'vitest';
import { headline } from '../../model/results/verdict-text';
import { jobSchema } from '../../model/site/work';
import { planJob, surveyMast } from '../climb/climb';
import { doubtsOver } from '../climb/route';
import { compile } from '../scene/scene';
import { areaOf, check, fed, PANEL_900, pointSource, RIPEX_ON_OV200_2, siteWith, square } from '../testing';

const fieldsInDoubt = (site) => check(site).doubts.map(({ field }) => field);
const onMast = (mast, antenna, more = {}) =>
  siteWith([], { masts: [{ name: 'M', ...mast, antennas: [{ name: 'A', ...antenna }] }], ...more });
const climb = (site) => planJob(compile(site), jobSchema.parse({ name: 'J', targetId: site.masts[0].id, toM: 2 }));

describe('a doubt with no bound', () => {
  it.each([
    [
      'an omitted neighbour',
      siteWith([RIPEX_ON_OV200_2], { omittedNeighbours: ['Hill'] }),
      'the transmitters of Hill, which are left out',
    ],
    ['an imported 0 W', siteWith([{ ...pointSource(0), imported: true }]), 'the power of transmitter T1'],
    [
      'an imported height of 700 m',
      onMast({ heightM: 700 }, { ...RIPEX_ON_OV200_2, heightM: 700, imported: true }),
      'the height of antenna A',
    ],
    [
      'an antenna far above its mast',
      onMast({ heightM: 3 }, { ...RIPEX_ON_OV200_2, heightM: 22 }),
      'the height of antenna A',
    ],
  ])('keeps a site with %s from being clear, and from being climbed', async (_, site, what) => {
    expect(headline(check(site))).toBe(`Incomplete: the result depends on ${what}`);
    expect(await climb(site)).toMatchObject({ feasible: false, status: 'incomplete', doubts: [{ what }] });
    const { highestStepM } = surveyMast(compile(site), {
      mastId: site.masts[0].id,
      reachM: 0.75,
      exposureClass: 'public',
    });
    expect(highestStepM).toEqual({ public: -2, occupational: -2 });
  });

  it('goes once its figure is confirmed, and comes back with another', () => {
    const tall = (heightM, confirmed) =>
      onMast({ heightM }, { ...RIPEX_ON_OV200_2, heightM, imported: true, confirmed });
    const { key } = check(tall(700)).doubts[0].confirm;
    expect([check(tall(700, [key])).status, check(tall(800, [key])).status]).toEqual(['compliant', 'incomplete']);
  });

  it('is raised by an antenna inside a building, unless it is meant to be there', () => {
    const silo = {
      buildings: [{ name: 'Silo', outlineM: square(0, 0, 1), heightM: 28, access: 'none', insideAccess: 'none' }],
    };
    expect(fieldsInDoubt(siteWith([RIPEX_ON_OV200_2], silo))).toEqual(['indoor']);
    expect(check(siteWith([{ ...RIPEX_ON_OV200_2, indoor: true }], silo)).status).toBe('compliant');
  });
});

describe('a doubt with a bound counts only where it could matter', () => {
  it("a gain below its pattern's", () => {
    // On the ground 18 m below, 100 W give 1 % at the 0 dBi in use and 50 % at the pattern's 16.76 dBi.
    const understated = (powerW) => siteWith([{ type: 'panel', patterns: PANEL_900, gainDbi: 0, ...fed(900, powerW) }]);
    expect([100, 300].map((powerW) => fieldsInDoubt(understated(powerW)))).toEqual([[], ['gainDbi']]);
  });

  it('a warning of a pattern file that is not known to be harmless', () => {
    const warned = (warning, powerW) =>
      check(
        siteWith([{ type: 'panel', patterns: [{ ...PANEL_900[0], warnings: [warning] }], ...fed(900, powerW) }], {
          model: 'pattern',
        }),
      ).status;
    const tilted = "The file's mechanical tilt, 30° toward 0°, is not applied: set it on the antenna.";
    expect([warned(tilted, 100), warned(tilted, 300), warned('Line 7 has lost a line break.', 300)]).toEqual([
      'compliant',
      'incomplete',
      'compliant',
    ]);
  });

  it("a building's assumed height", () => {
    // The RipEX reaches 1.905 × √2.56 = 3.05 m.
    const shed = (eastM) =>
      siteWith([RIPEX_ON_OV200_2], {
        buildings: [{ name: 'Shed', outlineM: square(eastM + 2, 0, 2), heightM: 3, heightAssumed: true }],
      });
    expect([2.9, 3.2].map((eastM) => fieldsInDoubt(shed(eastM)))).toEqual([['heightM'], []]);
  });

  it('nerve stimulation, where the standard limits it', () => {
    // Keyed, 1000 W give 2.56 × 1640 / (4π × 3²) = 37 W/m² by the formula alone, and 83 V/m are 18 W/m².
    const burst = (standard, heightM) =>
      fieldsInDoubt(
        onMast(
          { heightM },
          { heightM, gainDbi: 2.15, lengthM: 0, widthM: 20, depthM: 0, ...fed(7.1, 1000, { duty: 0.01 }) },
          { standard },
        ),
      );
    expect([burst('icnirp-2020', 5), burst('icnirp-2020', 30), burst('fcc', 5)]).toEqual([['powerW'], [], []]);
  });

  it('and a climb is planned for the worst that it allows', async () => {
    const site = (gainDbi) =>
      siteWith([{ type: 'panel', patterns: PANEL_900, gainDbi, heightM: 3, northM: 5, ...fed(900, 500) }]);
    const [doubted, stated] = await Promise.all([0, undefined].map((gainDbi) => climb(site(gainDbi))));
    expect(doubted.plan[0].powerFraction).toBeLessThanOrEqual(stated.plan[0].powerFraction);
  });
});

describe("a raised mast's foot", () => {
  const raised = (more) => onMast({ heightM: 8, baseM: 20 }, { ...pointSource(1000), heightM: 8 }, more);

  it('is somewhere to stand, with no roof drawn', () =>
    expect(areaOf(raised(), 'Foot of M')).toMatchObject({
      publicRatio: expect.closeTo(101.86 / 36, 2),
      status: 'over',
      restsOn: [],
    }));

  it('is the roof, once that is drawn', () =>
    expect(
      areaOf(raised({ buildings: [{ name: 'B', outlineM: square(0, 0, 5), heightM: 20 }] }), 'Foot of M'),
    ).toBeUndefined());
});

it.each([
  ['a RipEX at 10 m', onMast({ heightM: 12 }, { ...RIPEX_ON_OV200_2, heightM: 10 })],
  [
    'a whip on top of its mast',
    onMast({ heightM: 20 }, { type: 'omni', heightM: 21.5, gainDbi: 5, lengthM: 3, ...fed(160, 25) }),
  ],
  [
    'a sector on a 30 m mast',
    onMast({ heightM: 30 }, { type: 'panel', heightM: 29, gainDbi: 17, lengthM: 1.3, ...fed(900, 100) }),
  ],
  ['100 W at 28 MHz, 15 m up', onMast({ heightM: 15 }, { heightM: 15, gainDbi: 2.15, ...fed(28.4, 100) })],
  ['100 W at 14 MHz, 10 m up', onMast({ heightM: 10 }, { heightM: 10, gainDbi: 2.15, ...fed(14.2, 100) })],
  [
    'a RipEX over a pump house',
    onMast(
      { heightM: 5, baseM: 4 },
      { ...RIPEX_ON_OV200_2, heightM: 4.5, lengthM: 1.8 },
      {
        buildings: [{ name: 'Pump house', outlineM: square(0, 0, 3), heightM: 4, access: 'occupational' }],
      },
    ),
  ],
])('%s stays plain', (_, site) => expect(check(site)).toMatchObject({ status: 'compliant', doubts: [] }));

describe('a mast beside a medium-wave tower', () => {
  const tower = { name: 'AM', heightM: 72, isAntenna: true };
  const antenna = { name: 'A', type: 'omni', heightM: 36, gainDbi: 5.16, ...fed(1, 50_000) };
  const beside = (eastM, heightM, confirmed = [], radio = {}) =>
    compile(
      siteWith([], {
        masts: [
          { ...tower, antennas: [{ ...antenna, confirmed, ...radio }] },
          { name: 'Cell', heightM, eastM },
        ],
      }),
    );
  const induced = (scene) => scene.doubts.filter(({ scope }) => scope.kind === 'induced');

  // NEC-2, perfect ground, 0.6 m from an earthed mast 80 m away: 3500 % of the limit for one of 70 m, 172 % for 45 m.
  it.each([70, 45])('of %d m is in doubt', (heightM) => expect(induced(beside(80, heightM))).toHaveLength(1));

  it('is not if it is short and far, or measured', () =>
    expect([induced(beside(500, 12)), induced(beside(80, 70, ['induced Cell']))]).toEqual([[], []]));

  it('is in doubt again after a measurement if the power rises or the frequency changes', () => {
    const { key } = induced(beside(80, 70))[0].note.confirm;
    const radios = [fed(1, 50_000), fed(1, 25_000), fed(1, 100_000), fed(1.1, 25_000)];
    expect(radios.map((radio) => induced(beside(80, 70, [key], radio)).length)).toEqual([0, 0, 1, 1]);
  });

  it('adds its transmitters up, before a measurement and after', () => {
    const many = (count, powerW) => ({
      transmitters: Array.from({ length: count }, (_, i) => ({ name: `T${i}`, frequencyMhz: 1, powerW })),
    });
    const keysOf = (radio, confirmed = []) =>
      induced(beside(80, 45, confirmed, radio)).map(({ note }) => note.confirm.key);
    expect(keysOf(many(1, 2500))).toEqual([]);
    const whole = keysOf(many(1, 50_000));
    expect(whole).toHaveLength(1);
    expect(keysOf(many(20, 2500))).toEqual(whole);
    expect(keysOf(many(2, 50_000), whole)).toHaveLength(1);
  });

  it('is not covered by the measurement of a namesake elsewhere', () => {
    const { key } = induced(beside(80, 70))[0].note.confirm;
    expect(induced(beside(-80, 70, [key]))).toHaveLength(1);
  });

  it('and so is work on the ground at its foot', () => {
    const scene = beside(80, 70);
    const at = (eastM) => [{ region: { centre: [eastM, 0], radiusM: 1 }, fromM: 0, toM: 2, reflection: 1 }];
    expect([81, 90].map((eastM) => doubtsOver(scene, at(eastM), 'occupational').length)).toEqual([1, 0]);
  });

  it('which has its own height for its length', () =>
    expect(beside(80, 70).sources[0].antennaModel).toMatchObject({ size: { lengthM: 72 }, sizeIsEstimate: false }));
});

it('doubts a gain from another band, though the same antenna with that gain stated came before', () => {
  const doubts = (stated) =>
    compile(siteWith([{ type: 'panel', patterns: PANEL_900, ...stated, ...fed(2100, 40) }], { model: 'pattern' }))
      .doubts;
  expect([doubts({ gainDbi: PANEL_900[0].gainDbi }).length, doubts({}).length]).toEqual([0, 1]);
});
