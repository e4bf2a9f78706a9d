import { expect, it } from 'vitest';
import { exportOptionsSchema } from '../model/app/export-options';
import { siteSchema } from '../model/site/site';
import { terrainWith } from '../model/terrain/testing';
import { exportSite, preview } from './export';

const whip = (heightM, powerW) => ({
  name: `Whip ${heightM}`,
  heightM,
  eastM: 1,
  gainDbi: 2,
  transmitters: [{ name: `Radio ${heightM}`, frequencyMhz: 150, powerW }],
});
const outlineM = (west, east) => [
  [west, -8],
  [east, -8],
  [east, 8],
  [west, 8],
];

/** All of it stands on a flat, so many metres above the origin. */
const siteAt = (riseM) =>
  siteSchema.parse({
    name: 'S',
    latitude: 49.56,
    longitude: 16.07,
    terrain: terrainWith((eastM) => (eastM > 20 ? 400 + riseM : 400)),
    buildings: [{ name: 'Hall', heightM: 10, outlineM: outlineM(80, 110), wayInM: [82, 0] }],
    places: [{ name: 'Balcony', eastM: 100, northM: 12, floorM: 9 }],
    masts: [
      { id: 'tower', name: 'Tower', eastM: 130, heightM: 30, antennas: [whip(24, 1000)] },
      { name: 'Pole', eastM: 100, baseM: 10, heightM: 4, antennas: [whip(3, 200)] },
    ],
    roofZones: [{ id: 'vent', name: 'Vent', outlineM: outlineM(102, 104) }],
    jobs: [
      { name: 'Climb', targetId: 'tower', toM: 26 },
      { name: 'Fan', targetId: 'vent', exposureClass: 'public' },
    ],
  });

async function printed(site, document, job) {
  const options = exportOptionsSchema.parse({ format: 'pdf', document, job: site.jobs[job] });
  const { pages } = await preview({ site, options });
  // The numbers along a grid count from the origin, and a fingerprint takes in the terrain.
  const texts = pages.flatMap((svg) => [...svg.matchAll(/<text([^>]*)>([^<]+)/g)]);
  return texts
    .flatMap(([, style, words]) => (style.includes('font-size="6"') ? [] : words.replace(/(\w{4}-){3}\w{4}/, '')))
    .sort();
}

it.each([['permit', 0], ['permit', 1], ['outage', 0], ['roof'], ['signs'], ['plan'], ['evaluation']])(
  'the %s says the same wherever the origin lies (%#)',
  async (document, job) => {
    const level = await printed(siteAt(0), document, job);
    for (const riseM of [8, -8]) expect(await printed(siteAt(riseM), document, job)).toEqual(level);
  },
);

it("draws a roof's work zone on that roof in KML", async () => {
  const { bytes } = await exportSite({ site: siteAt(8), options: exportOptionsSchema.parse({ format: 'kml' }) });
  const [, corners] = /<name>Vent<.*?<coordinates>([^<]+)/s.exec(String(bytes));
  expect(new Set(corners.split(' ').map((corner) => corner.split(',')[2]))).toEqual(new Set(['10']));
});

it('says when a slice is under the ground at a mast', async () => {
  const at = (heightM) => ({ site: siteAt(8), options: exportOptionsSchema.parse({ format: 'geojson', heightM }) });
  const { bytes, warnings } = await exportSite(at(2));
  for (const said of [warnings.join(), String(bytes)]) expect(said).toContain('under the ground at Tower, Pole');
  expect((await exportSite(at(10))).warnings.join()).not.toContain('under the ground');
});
