import { expect, it } from 'vitest';
import { exportOptionsSchema } from '../model/app/export-options';
import { boxOf, distanceM, insidePolygons } from '../model/geometry/geometry';
import { formatRound } from '../model/quantities/format';
import { siteSchema } from '../model/site/site';
import { boxAt, textsOf } from './drawing/shapes';
import { preview } from './export';
import { elevationView } from './plan/elevation';
import { reportOf } from './report';

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];
const pole = (name, eastM, operator) => ({
  name,
  eastM,
  baseM: 10,
  heightM: 3,
  antennas: [
    {
      name: `${name} whip`,
      heightM: 3,
      gainDbi: 0,
      transmitters: [{ name: `${name} radio`, frequencyMhz: 216, powerW: 100, operator }],
    },
  ],
});
const siteOf = (more = {}) =>
  siteSchema.parse({
    name: 'S',
    latitude: 49,
    longitude: 16,
    buildings: [{ name: 'Hall', heightM: 10, outlineM: box(-20, -8, 20, 8), wayInM: [-18, 0], roofLossDb: 20 }],
    masts: [pole('West', -10, 'Alpha'), pole('East', 12, 'Beta')],
    roofZones: [{ id: 'z', name: 'Vent', outlineM: box(13, -1, 15, 1) }],
    jobs: [
      { name: 'Fan', targetId: 'z', exposureClass: 'public', validFrom: '2027-03-01T08:00', workers: '<Two> roofers' },
    ],
    ...more,
  });
const optionsOf = (site, document) =>
  exportOptionsSchema.parse({
    format: 'pdf',
    document,
    job: ['permit', 'outage'].includes(document) ? site.jobs[0] : undefined,
  });
async function printed(site, document) {
  const { pages } = await preview({ site, options: optionsOf(site, document) });
  return pages.map((svg) => [...svg.matchAll(/>([^<>]+)<\/text>/g)].map(([, words]) => words).join(' '));
}

it('lets nobody walk where the public limit is passed', () => {
  const site = siteOf();
  const plan = reportOf(site, optionsOf(site, 'roof')).access();
  const walkable = plan.on(plan.floors.find(({ name }) => name === 'Hall')).walkable.public;
  // By hand, 2.56 × 100 W / 4πR² is 2 W/m² at R = 3.19 m, which is 3.03 m out at the height of a head.
  expect([2.9, 4].map((northM) => insidePolygons([-10, northM], walkable))).toEqual([false, true]);
});

it('promises no way across a roof while a reading is in doubt', async () => {
  const [page, ...more] = await printed(
    siteOf({ readings: [{ name: 'R', eastM: 0, northM: 0, upM: 11, fieldVm: 60 }] }),
    'roof',
  );
  expect(more).toEqual([]);
  expect(page).toContain('not yet known');
  expect(page).not.toContain('You may walk');
});

it('leads to a work zone around what stays on', async () => {
  const site = siteOf();
  const report = reportOf(site, optionsOf(site, 'permit'));
  const [way] = (await report.plan(site.jobs[0])).surfaces[0].routes;
  const steps = way
    .slice(1)
    .flatMap((to, i) =>
      Array.from({ length: 50 }, (_, t) => to.map((end, axis) => way[i][axis] + ((end - way[i][axis]) * t) / 50)),
    );
  expect(Math.min(...steps.map((step) => distanceM(step, [-10, 0])))).toBeGreaterThan(3.03);
  expect(insidePolygons(way.at(-1), [[box(13, -1, 15, 1)]])).toBe(true);
  expect((await printed(site, 'permit')).join(' ')).toMatch(
    /2027-03-01.08:00.*Two.* roofers.*the marked route.*Signature/,
  );
});

it('asks for an outage only of the operator that must give one', async () => {
  const pages = await printed(siteOf(), 'outage');
  expect(pages).toHaveLength(1);
  expect(pages[0]).toMatch(/Beta.*2027-03-01.*East radio/);
  expect(pages[0]).not.toMatch(/Alpha|West/);
});

it('gives two short poles a sign each and one for their roof, on two pages', async () => {
  const site = siteOf();
  expect(
    reportOf(site, optionsOf(site, 'signs'))
      .maintenance()
      .signs.map(({ post }) => post),
  ).toEqual(['foot', 'foot', 'roof']);
  expect(await printed(site, 'signs')).toEqual([
    expect.stringContaining('Print 2'),
    expect.stringContaining('Keep 3.5 m'),
  ]);
});

it('rounds outward', () =>
  expect([
    formatRound(29.01, 'metric'),
    formatRound(1.9, 'metric', -1),
    formatRound(2.5, 'metric'),
    formatRound(3, 'us'),
  ]).toEqual(['30 m', '1.5 m', '2.5 m', '10 ft']));

it("widens a sign's distance for a high reading, and gives none for one that has no bound", async () => {
  // By hand, the two poles give 15.1 V/m there, so 19 V/m is 1.6 times the power, and the zone 3.9 m or a little more.
  const signed = async (fieldVm) =>
    (await printed(siteOf({ readings: [{ name: 'R', eastM: -10, northM: 6, upM: 13, fieldVm }] }), 'signs')).at(-1);
  expect(await signed(19)).toMatch(/Keep 4(\.5)? m/);
  expect(await signed(80)).toContain('No entry');
});

it("does not pass one transmitter's distance off as its antenna's", async () => {
  const mast = pole('West', -10, 'Alpha');
  mast.antennas[0].transmitters.push({ name: 'Pager', frequencyMhz: 160, powerW: 10 });
  const words = (await printed(siteOf({ masts: [mast] }), 'evaluation')).join(' ');
  expect(words).toContain('Calculation for West radio alone, on West whip');
});

it('tells a roof that carries antennas from one that they only reach', async () => {
  const [own, next] = await printed(
    siteOf({
      buildings: [
        { name: 'Hall', heightM: 10, outlineM: box(-20, -8, 13, 8) },
        { name: 'Next door', heightM: 11, outlineM: box(13, -8, 30, 8) },
      ],
    }),
    'roof',
  );
  expect(own).toContain('Radio antennas transmit from this roof.');
  expect(next).toContain('Radio antennas nearby transmit onto this roof.');
});

it.each([
  // By hand, 2.56 × P / 4πR² is 2 W/m² at 6.4 m for 400 W, and at 45.1 m for 20 kW.
  [400, undefined],
  [20_000, 45.1],
])('an elevation at %d W shows its public zone whole, or says how far it goes', (powerW, reachM) => {
  const mast = pole('Pole', 0, '');
  mast.antennas[0].transmitters[0].powerW = powerW;
  const site = siteOf({ masts: [{ ...mast, baseM: 0 }], buildings: [], roofZones: [], jobs: [] });
  const report = reportOf(site, optionsOf(site, 'plan'));
  const { shape } = elevationView(report, boxAt(0, 0, 600, 450), report.maintenance().masts[0]);
  const notice = textsOf([shape]).find((words) => words.includes('goes past'));
  if (reachM) {
    const saidM = Number(/to (\d+) m/.exec(notice)[1]);
    expect(saidM).toBeGreaterThanOrEqual(reachM);
    expect(saidM).toBeLessThan(1.1 * reachM);
  } else {
    const { minX, minY, maxX } = boxOf(shape.shapes.find(({ dash }) => dash).lines.flat());
    expect([notice, minX > 5, minY > 5, maxX < 595]).toEqual([undefined, true, true, true]);
  }
});

it('keeps a roofer off a roof whose way in comes out in a keep-out area', async () => {
  const [hall] = siteOf().buildings;
  const sheets = [
    [-18, 0],
    [-11, 0],
  ].map((wayInM) => printed(siteOf({ buildings: [{ ...hall, wayInM }] }), 'roof'));
  const shut = (await Promise.all(sheets)).map(([page]) => page.includes('Do not go onto this roof'));
  expect(shut).toEqual([false, true]);
});

it('says on a sign whom its distance is for, and where it holds', async () => {
  const strong = pole('West', -10, 'Alpha');
  strong.antennas[0].transmitters[0].powerW = 200;
  const signFor = async (access) =>
    (await printed(siteOf({ masts: [strong], buildings: [{ ...siteOf().buildings[0], access }] }), 'signs')).find(
      (page) => page.includes('Access to'),
    );
  // By hand, 2.56 × 200 W / 4πR² is 10 W/m² at 2.02 m, and 2 W/m² at 4.51 m.
  expect(await signFor('occupational')).toMatch(/on this roof.*Trained workers: keep 2\.5 m.*Only people trained/);
  expect(await signFor('public')).toMatch(
    /limit for trained workers\. They are highest .* West\. Keep 5 m.*You may enter\. Stay out/,
  );
});

it('shows a rigger what stays over the limit on the way to the mast', async () => {
  const permitOf = async ({ baseM = 10, exposureClass = 'public', ...more }) => {
    const masts = [pole('West', -10, 'Alpha'), { ...pole('East', 12, 'Beta'), id: 'east' }].map((mast) => ({
      ...mast,
      baseM,
    }));
    const jobs = [{ name: 'Swap', targetId: 'east', exposureClass }];
    return (await printed(siteOf({ masts, jobs, ...more }), 'permit')).join(' ');
  };
  // The west pole stays on: 3.03 m around it is over the public limit.
  expect(await permitOf({})).toMatch(/Roof of Hall: part of it exceeds.*Keep to the route.*Roof of Hall/);
  const narrow = [{ name: 'Hall', heightM: 10, outlineM: box(-20, -2, 20, 2), wayInM: [-18, 0] }];
  expect(await permitOf({ buildings: narrow })).toMatch(/Turn down and lock 2 transmitters/);
  expect(await permitOf({ buildings: [] })).toContain('Foot of East: part of it exceeds');
  expect(await permitOf({ buildings: [], baseM: 0 })).toContain('Ground: part of it exceeds');
  expect(await permitOf({ buildings: [{ ...narrow[0], outlineM: box(0, -2, 20, 2), wayInM: [2, 0] }] })).not.toContain(
    'Part of',
  );
});

it('follows a rigger over a joined roof, and up the wall of a plant room', async () => {
  const permitOf = async (buildings, baseM, other) => {
    const masts = [other, { ...pole('East', 12, 'Beta'), id: 'east', baseM }];
    const jobs = [{ name: 'Swap', targetId: 'east', exposureClass: 'public' }];
    return (await printed(siteOf({ buildings, masts, jobs }), 'permit')).join(' ');
  };
  const [hall] = siteOf().buildings;
  const wings = [
    { ...hall, name: 'Wing', outlineM: box(-20, -8, 0, 8) },
    { name: 'Hall', heightM: 10, outlineM: box(0, -8, 20, 8) },
  ];
  expect(await permitOf(wings, 10, pole('West', -10, 'Alpha'))).toMatch(
    /Roof of Wing: part of it exceeds.*Keep to the route/,
  );
  // In the open the whip's zone is √(100 / 8π) = 2 m: it takes in the ladder 1 m from it, and no head on either roof.
  const plant = { name: 'Plant', heightM: 22, outlineM: box(5, -4, 15, 4), wayInM: [5, 0] };
  const whip = { ...pole('West', 4, 'Alpha'), baseM: 14 };
  expect(await permitOf([hall, plant], 22, whip)).toMatch(/West radio on West whip West, /);
  expect(await permitOf([hall, { ...plant, wayInM: [15, 0] }], 22, whip)).toContain('West radio on West whip: 100 W');
});

it("points a neighbour's signs to the side that is over, and signs a balcony", async () => {
  const flats = { name: 'Flats', heightM: 12, outlineM: box(-14, 2, -6, 20) };
  const places = [{ name: 'Balcony', eastM: -10, northM: 1.2, floorM: 10 }];
  const pages = await printed(
    siteOf({ buildings: [{ ...siteOf().buildings[0], outlineM: box(-20, -8, 20, 1) }, flats], places }),
    'signs',
  );
  const at = (place) => pages.find((page) => page.includes(place));
  expect(at('Access to Flats')).toMatch(/highest at the south edge.*not on this roof count too/);
  expect(at('Entrance of Flats')).toMatch(/south wall, top floor.*Keep away from that part/);
  expect(at('At Balcony')).toContain('Trained workers only');
});

it('marks a platform that is over the limit on the sheet of its roof', async () => {
  const places = [{ name: 'Chiller', eastM: -10, northM: 2, floorM: 11, radiusM: 1 }];
  expect((await printed(siteOf({ places }), 'roof'))[0]).toMatch(/Stay off Chiller.*Chiller: stay off/);
});

it('says when zones cut a roof in two, and refuses an access point that is off it', async () => {
  const hall = { name: 'Hall', heightM: 10, outlineM: box(-20, -2, 20, 2), wayInM: [-18, 0] };
  expect((await printed(siteOf({ buildings: [hall] }), 'roof'))[0]).toContain('cut the roof in two');
  await expect(printed(siteOf({ buildings: [{ ...hall, wayInM: [0, 9] }] }), 'roof')).rejects.toThrow(
    'not on its roof',
  );
});
