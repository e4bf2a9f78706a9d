import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { siteFromJson } from '../../formats/site-file';
import { insidePolygons } from '../../model/geometry/geometry';
import { touchConditions } from '../../model/results/verdict-text';
import { withReadingsDated } from '../../model/site/scenarios';
import { jobSchema } from '../../model/site/work';
import { planJob } from '../climb/climb';
import { maintenanceOf } from '../access/signs';
import { probe } from '../field/probe';
import { notesOf } from '../scene/notes';
import { compile } from '../scene/scene';
import { areaOf, check, fed, siteWith, square } from '../testing';
import { planZones } from '../zones/zones';

const within = (least, most) => (value) => value >= least && value <= most;
const detailed = (antenna, more = {}, mast = {}) => {
  const site = siteWith([antenna], { model: 'pattern', ...more });
  Object.assign(site.masts[0], { heightM: Math.max(30, antenna.heightM ?? 0), ...mast });
  return site;
};
const panel = (powerW, more = {}, transmitter = {}) => ({
  type: 'panel',
  gainDbi: 17,
  lengthM: 1.3,
  horizontalBeamwidthDeg: 65,
  verticalBeamwidthDeg: 9,
  electricalTiltDeg: 2,
  frontToBackDb: 25,
  ...fed(900, powerW, transmitter),
  ...more,
});
const planFor = (site, job = {}) =>
  planJob(compile(site), jobSchema.parse({ name: 'J', targetId: site.masts[0].id, ...job }));

describe('an antenna within reach', () => {
  const onRoof = (powerW) =>
    detailed(
      panel(powerW, { heightM: 1.5 }),
      { buildings: [{ name: 'Host', outlineM: square(0, 0, 10), heightM: 20, roofLossDb: 15 }] },
      { baseM: 20, heightM: 2.5 },
    );

  it("has the figure at 20 cm, where OET 65's cylinder gives 0.56 times the limit for each watt", () => {
    expect(areaOf(onRoof(100), 'Host').publicRatio).toSatisfy(within(56, 56 * 2.56 * 2.5));
    expect(check(onRoof(0.01))).toMatchObject({ status: 'compliant' });
  });

  it('is a condition with a label from 20 mW on', () => {
    const said = (powerW) => [
      touchConditions(check(onRoof(powerW)), 'metric'),
      maintenanceOf(compile(onRoof(powerW))).signs.filter(({ post }) => post === 'antenna').length,
    ];
    expect(said(0.01)).toEqual([[], 0]);
    expect(said(0.1)).toEqual([[expect.stringMatching(/A1 can be touched \(Host: roof\).*20 cm/)], 1]);
  });

  it('is still switched off for a job', async () =>
    expect((await planFor(onRoof(0.01))).plan).toMatchObject([{ powerFraction: 0, reason: 'within touch' }]));
});

describe('broadcast', () => {
  const television = (more) =>
    detailed({
      type: 'omni',
      heightM: 70,
      gainDbi: 15,
      verticalBeamwidthDeg: 2.5,
      electricalTiltDeg: 0.75,
      ...fed(600, null, { erpHorizontalW: 100_000 }),
      ...more,
    });

  // OET 65, equation 10: 33.4 × 0.15² × 100,000 W / (68 m)² = 16.25 µW/cm², of a limit of 400.
  it.each([{}, { bays: 16, baySpacingWavelengths: 1 }])(
    'takes the downward relative field as a filing does, with %o',
    (more) =>
      expect(areaOf(television({ downwardRelativeField: 0.15, ...more }), 'Ground').publicRatio).toSatisfy(
        within(0.0406, 0.045),
      ),
  );

  it('advises that figure, and not the bays, which may make it worse', () => {
    const fm = detailed({ type: 'omni', heightM: 45, gainDbi: 8, ...fed(100, 1000) });
    for (const site of [television(), fm])
      expect(notesOf(compile(site)).find(({ text }) => text.includes('would help'))).toMatchObject({
        field: 'downwardRelativeField',
      });
  });

  // NEC-2 over concrete gives a body average of 221 % at the foot, and a far-field relative field of 0.184.
  it('does not trust that figure close under a stack', () => {
    const bays = { bays: 12, baySpacingWavelengths: 0.917, polarisation: 'horizontal', downwardRelativeField: 0.19 };
    const site = detailed(
      { type: 'omni', heightM: 22, gainDbi: 16.2, ...bays, ...fed(98, 1900) },
      { surface: 'concrete', averaging: 'body' },
    );
    expect(areaOf(site, 'Ground').publicRatio).toSatisfy(within(2.21, 4.5));
  });

  it('keeps a main lobe that reaches under 10°', () => {
    const twoBays = detailed({
      type: 'omni',
      gainDbi: 3,
      verticalBeamwidthDeg: 30,
      downwardRelativeField: 0.1,
      ...fed(100, 1),
    });
    const [ahead, down] = probe(compile(twoBays), [
      [0, 1000, 20],
      [0, 965.9, 20 - 258.8],
    ]);
    expect(down.densityWm2 / ahead.densityWm2).toBeCloseTo(0.5, 1);
  });

  // NEC-2, for level dipoles before screens a wavelength apart, times 2.56.
  it('has the grating lobe of FM panels straight down', async () => {
    const panels = (more, powerW, site) =>
      detailed(
        { type: 'panel', heightM: 50, horizontalBeamwidthDeg: 71, electricalTiltDeg: 0, ...more, ...fed(100, powerW) },
        site,
      );
    const two = { gainDbi: 10.1, lengthM: 5.1, verticalBeamwidthDeg: 27, frontToBackDb: 15 };
    const four = {
      northM: 1.2,
      gainDbi: 13.2,
      lengthM: 11.1,
      widthM: 2,
      depthM: 0.8,
      verticalBeamwidthDeg: 13,
      frontToBackDb: 14,
    };
    expect(areaOf(panels(two, 9000), 'Ground').publicRatio).toSatisfy(within(1.18, 5));
    expect(areaOf(panels(four, 4000, { places: [{ name: 'P', floorM: 25, radiusM: 3 }] }), 'P').publicRatio).toSatisfy(
      within(2.48, 12),
    );
    expect((await planFor(panels(four, 20_000), { toM: 35 })).plan[0].powerFraction).toBeLessThan(1 / 2.18);
  });

  it('keeps the elevation of a dish that turns in azimuth', () => {
    const onBalcony = (aim) =>
      areaOf(
        detailed(
          { type: 'dish', heightM: 6, gainDbi: 43.2, diameterM: 1.2, downtiltDeg: -30, ...aim, ...fed(14_250, 40) },
          { places: [{ name: 'P', eastM: 28.4, northM: 19.9, floorM: 25 }] },
        ),
        'P',
      ).publicRatio;
    expect(onBalcony({ azimuthDeg: 55 })).toBeGreaterThan(10);
    expect(onBalcony({ steerSideDeg: 60, steerUpDeg: 0, steerDownDeg: 0 }) / onBalcony({ azimuthDeg: 55 })).toBeCloseTo(
      1,
      1,
    );
  });

  it('aims a dish that can be steered at whatever is in its range', () => {
    const dish = (steering) =>
      detailed(
        { type: 'dish', heightM: 12, gainDbi: 43, diameterM: 2.4, ...steering, ...fed(8000, 100) },
        { places: [{ name: 'P', eastM: 30, floorM: 20 }] },
      );
    // 16 η P / πD² is 43.5 W/m² at η = 0.49.
    expect(areaOf(dish({ steerSideDeg: 90, steerUpDeg: 90, steerDownDeg: 0 }), 'P').publicRatio).toBeCloseTo(
      2.56 * 4.35,
      0,
    );
    expect(areaOf(dish({ steerSideDeg: 45, steerUpDeg: 90, steerDownDeg: 0 }), 'P').publicRatio).toBeLessThan(0.2);
  });
});

it('caps the peak of a pencil beam under the FCC too', () => {
  const link = (averaging) =>
    areaOf(
      detailed({ type: 'dish', heightM: 1.6, gainDbi: 45, diameterM: 0.3, ...fed(80_000, 0.25) }, { averaging }),
      'Ground',
    );
  // ICNIRP 2020's local level at 80 GHz is 55 / 80^0.177 = 25.3 W/m², and the FCC's limit 10.
  expect(link('body').publicRatio).toBeGreaterThanOrEqual(link('peak').publicRatio / 2.533);
  expect(link('body').status).toBe('over');
});

it.each([
  ['metal', undefined],
  ['metal', 'concrete'],
  ['concrete', undefined],
])('gives a place on ground of %s, with a surface of %s, the figure of that ground', (surface, own) => {
  const site = detailed(
    { heightM: 15, gainDbi: 2.15, ...fed(146, 950) },
    { surface, places: [{ name: 'P', radiusM: 40, surface: own }] },
  );
  expect(areaOf(site, 'P').publicRatio / areaOf(site, 'Ground').publicRatio).toBeCloseTo(1, 1);
});

describe('the ambient level', () => {
  const planned = (more) => detailed(panel(40, { heightM: 29 }, { status: 'proposed' }), more);
  const reading = (more) => ({ readings: [{ name: 'R1', eastM: 25, northM: 20, upM: 1.5, ...more }] });
  const added = (more, key = 'publicRatio') => areaOf(planned(more), 'Ground')[key] - areaOf(planned(), 'Ground')[key];

  it('is added as stated, and a fifth of it for workers', () => {
    expect(added({ ambientPublicRatio: 0.05 })).toBeCloseTo(0.05, 3);
    expect(added({ ambientPublicRatio: 0.05 }, 'occupationalRatio')).toBeCloseTo(0.01, 3);
  });

  it('is what a survey before building shows', () => {
    expect(check(planned(reading({ publicRatio: 0.002 }))).status).toBe('compliant');
    expect(added(reading({ publicRatio: 0.2 }))).toBeCloseTo(0.2, 3);
    expect(added(reading({ fieldVm: 6 }))).toBeCloseTo(36 / 377 / 2, 3);
    expect(check(planned(reading({ publicRatio: 0.8 }))).status).toBe('incomplete');
  });

  it('stays when the site goes on the air', () => {
    const before = planned(reading({ publicRatio: 0.4 }));
    const built = structuredClone(before);
    built.masts[0].antennas[0].transmitters[0].status = 'existing';
    expect(areaOf(withReadingsDated(before, built), 'Ground').publicRatio).toBe(areaOf(before, 'Ground').publicRatio);
    expect(withReadingsDated(built, built)).toBe(built);
  });

  it('widens the zones and tightens a power-down', async () => {
    const site = (ambientPublicRatio) =>
      siteWith([{ gainDbi: 0, lengthM: 0, eastM: 3, ...fed(2000, 4000) }], { ambientPublicRatio });
    const radiusM = (ambient) =>
      Math.max(
        ...planZones(compile(site(ambient)), { slice: { kind: 'height', heightM: 20 } }).public[0][0].map(
          ([, north]) => north,
        ),
      );
    expect(radiusM(0.75) / radiusM(0)).toBeCloseTo(2, 1);
    const share = async (ambient) => (await planFor(site(ambient), { exposureClass: 'public' })).plan[0].powerFraction;
    expect((await share(0.5)) / (await share(0))).toBeCloseTo(0.5, 1);
    expect(check(site(1.2)).status).toBe('over');
    expect(notesOf(compile(site(1.2))).map(({ field }) => field)).toContain('ambientPublicRatio');
    expect(insidePolygons([30, 30], planZones(compile(site(1.2)), { slice: { kind: 'widest' } }).public)).toBe(true);
  });
});

it("draws the RipEX example's zones as the evaluation's circles, with no warning", () => {
  const scene = compile(siteFromJson(JSON.parse(readFileSync('resources/examples/ripex-mast.json', 'utf8'))));
  const zones = planZones(scene, { slice: { kind: 'widest' } });
  const radii = (zone) => zone[0][0].map(([east, north]) => Math.hypot(east - 0.4, north));
  expect(notesOf(scene)).toEqual([]);
  expect(radii(zones.public).every(within(1.904, 1.95))).toBe(true);
  expect(radii(zones.occupational).every(within(0.851, 0.9))).toBe(true);
});
