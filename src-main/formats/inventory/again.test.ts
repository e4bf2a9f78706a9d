import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { importFiles } from '../../api/work/import-files';
import { exportSite } from '../../documents/export';
import { fed, SEEDED, siteWith } from '../../engine/testing';
import { exportOptionsSchema } from '../../model/app/export-options';
import { toPosition } from '../../model/geometry/frame';
import { centreOf, transmittersOf } from '../../model/site/site';
import { planArrivals, storeArrivals } from '../../store/inventory';
import { sitesAsComputed } from '../../store/neighbourhood';
import { put, scratchStore } from '../../store/testing';
import { addFiles } from '../gis/add';
import { writeSiteFile } from '../site-file';
import { zip } from '../zip';
import { imported, radiosOf, read } from './testing';

const HEADER = 'Site,Latitude,Longitude,Operator,Antenna,Height (m),Azimuth,Frequency (MHz),Power (W),Gain (dBi)';
const ROWS = [0, 120, 240].map((azimuth, i) => `Roof,47.1,8.1,Telko,S${i + 1},23,${azimuth},1800,60,17`);

async function bringIn(store, rows, corrections = {}) {
  const arrivals = planArrivals(store, (await read([HEADER, ...rows].join('\n'))).sites, {
    corrections: { parts: {}, ...corrections },
  });
  storeArrivals(store, arrivals);
  return arrivals;
}

/** A store with the three sectors, after an edit in the window. */
async function edited(edit = () => undefined) {
  const store = scratchStore();
  const [{ id, site }] = await bringIn(store, ROWS);
  edit(site);
  put(store, id, site);
  return store;
}

describe('a mast that has since been put on a 20 m roof', () => {
  const onRoof = ({ masts: [mast] }) => {
    Object.assign(mast, { baseM: 20, heightM: 3 });
    for (const antenna of mast.antennas) antenna.heightM = 3;
  };
  const forgotten = (site) => (onRoof(site), site.masts[0].antennas.forEach((antenna) => delete antenna.listed));

  it.each([
    ['is left by the same list', onRoof, ROWS, [23, 23, 23]],
    ['even if an earlier release imported it', forgotten, ROWS, [23, 23, 23]],
    ['takes a corrected height from the ground', onRoof, ROWS.map((row) => row.replace(',23,', ',24,')), [24, 24, 24]],
    ['and so does a new sector', onRoof, [...ROWS, ROWS[0].replace('S1,23,0', 'S4,22,60')], [23, 23, 23, 22]],
  ])('%s', async (_, edit, rows, heights) => {
    const [{ site }] = await bringIn(await edited(edit), rows);
    expect(radiosOf(site).map(({ aboveGroundM }) => aboveGroundM)).toEqual(heights);
  });
});

it("keeps a name, a place and an aim that were edited, unless told to take the list's", async () => {
  const store = await edited((site) => {
    site.name = 'Town hall';
    site.masts[0].eastM = 40;
    Object.assign(site.masts[0].antennas[0], { name: 'North', azimuthDeg: 10 });
  });
  const [same] = await bringIn(store, ROWS);
  expect([same.outcome, same.review[1].kept.length]).toEqual(['unchanged', 2]);
  const [{ site }] = await bringIn(store, ROWS, { parts: { 'Roof / S1': 'as listed' } });
  expect([site.name, site.masts[0].antennas[0].azimuthDeg]).toEqual(['Town hall', 0]);
});

describe('an antenna that is no longer listed', () => {
  it.each([
    [undefined, 3, 1],
    ['keep', 3, 0],
    ['remove', 2, 0],
  ])('with the answer %s leaves %d antennas and %d questions', async (unlisted, antennas, questions) => {
    const store = await edited();
    await bringIn(store, ROWS.slice(0, 2));
    await bringIn(store, ROWS.slice(0, 2), { unlisted });
    const [{ site }] = await bringIn(store, ROWS.slice(0, 2));
    expect([radiosOf(site).length, site.missing.length]).toEqual([antennas, questions]);
  });

  it('is not removed while a row cannot be read', async () => {
    const [{ site }] = await bringIn(await edited(), [...ROWS.slice(0, 2), ROWS[2].replace(',60,', ',lots,')], {
      unlisted: 'remove',
    });
    expect(radiosOf(site)).toHaveLength(3);
  });
});

it.each([
  ['another operator with the very same antennas is a question', ROWS.map((row) => row.replace('Telko', 'Mobi')), 6, 3],
  ['one with other powers is not', ROWS.map((row) => row.replace('Telko', 'Mobi').replace(',60,', ',40,')), 6, 0],
  ['nor is a list of one more sector', [ROWS[0].replace('S1,23,0', 'S4,23,60')], 4, 0],
])('%s', async (_, rows, radios, questions) => {
  const [{ site }] = await bringIn(await edited(), rows);
  expect([radiosOf(site).length, site.missing.length]).toEqual([radios, questions]);
});

describe('a list that may be of additions', () => {
  const newBand = ROWS.map((row) => row.replace(',1800,', ',3500,'));
  const elsewhere = (heightM) => ROWS.map((row) => row.replace('47.1,', '47.1004,').replace(',23,', `,${heightM},`));

  it.each([
    ['one new band is a question', [newBand], undefined, 6, 3],
    ['and stays one', [newBand, newBand], undefined, 6, 3],
    ['until the old band is removed', [newBand, newBand], 'remove', 3, 0],
    ['or kept', [newBand, newBand, newBand], 'keep', 6, 0],
    ['a retuned band is not', [ROWS.map((row) => row.replace(',1800,', ',1842,'))], undefined, 3, 0],
    ['the same names on another roof are a question', [elsewhere(17)], undefined, 6, 3],
    ['but not if only the position differs', [elsewhere(23)], undefined, 3, 0],
    [
      'an operator of a like name, with other bands and heights, is another',
      [newBand.map((row) => row.replace('Telko', 'Telko Rail').replace(',23,', ',40,'))],
      undefined,
      6,
      0,
    ],
  ])('%s', async (_, lists, unlisted, radios, questions) => {
    const store = await edited();
    for (const rows of lists.slice(0, -1)) await bringIn(store, rows);
    await bringIn(store, lists.at(-1), { unlisted });
    const { site } = store.site(store.influences()[0].id);
    expect([radiosOf(site).length, site.missing.length]).toEqual([radios, questions]);
  });

  it('does not rename a site that another operator shares', async () => {
    const store = scratchStore();
    const theirs = ROWS.map((row) => row.replace('Telko,S', 'Mobi,T').replace(',23,', ',19,'));
    await bringIn(store, [...ROWS, ...theirs]);
    const [{ site }] = await bringIn(
      store,
      theirs.map((row) => row.replace('Roof', 'MB-0412')),
    );
    expect([site.name, radiosOf(site).length]).toEqual(['Roof', 6]);
  });

  it('asks about a namesake with one coordinate corrected', async () => {
    const [{ site }] = await bringIn(
      await edited(),
      ROWS.map((row) => row.replace('47.1', '47.2')),
    );
    expect(site.missingCodes).toMatchObject([{ code: 'other' }]);
  });
});

it('gives, for a list that was shuffled and lightly edited, what one import of it gives', async () => {
  const anySector = fc.record({
    place: fc.nat(2),
    heightM: fc.constantFrom(18, 30),
    bands: fc.subarray([800, 1800, 2600], { minLength: 1 }),
  });
  const anyEdit = fc.constantFrom(
    'none',
    'move',
    'move all',
    'height',
    'heights',
    'azimuth',
    'power',
    'names',
    'operator',
    'site',
    'delete',
    'add',
  );
  const radiosIn = (store) =>
    store
      .influences()
      .flatMap(({ id }) => {
        const { site } = store.site(id);
        return transmittersOf(site).map(({ mast, antenna, transmitter }) => {
          const [east, north, up] = centreOf(mast, antenna);
          const { latitude, longitude } = toPosition(site, [east, north]);
          return String([
            site.name,
            site.missing,
            latitude.toFixed(6),
            longitude.toFixed(6),
            up,
            antenna.azimuthDeg,
            transmitter.operator,
            transmitter.frequencyMhz,
            transmitter.powerW,
          ]);
        });
      })
      .sort();
  const property = fc.asyncProperty(
    fc.array(anySector, { minLength: 2, maxLength: 5 }),
    fc.boolean(),
    anyEdit,
    fc.nat(),
    fc.gen(),
    async (sectors, isNamed, edit, pick, gen) => {
      const rowsOf = (how) =>
        [...sectors, ...(how === 'add' ? [sectors[0]] : [])].flatMap(({ place, heightM, bands }, i) => {
          const by = (name, all = `${name}s`) => Number((how === name && i === pick % sectors.length) || how === all);
          const cells = [
            how === 'site' ? 'Town hall' : 'Roof',
            (47.1 + 1e-4 * place + 2e-5 * by('move', 'move all')).toFixed(5),
            8.1,
            how === 'operator' ? 'TELKO GmbH' : 'Telko',
            isNamed ? `${how === 'names' ? 'Sector ' : 'S'}${i}` : '',
            heightM + 3 * by('height'),
            60 * i + 10 * by('azimuth'),
          ];
          return by('delete') ? [] : bands.map((mhz) => [...cells, mhz, 40 + 20 * by('power'), 17].join());
        });
      const second = gen(fc.shuffledSubarray, rowsOf(edit), { minLength: rowsOf(edit).length });
      const [twice, once] = [scratchStore(), scratchStore()];
      await bringIn(twice, rowsOf('none'));
      await bringIn(twice, second, { unlisted: 'remove' });
      await bringIn(once, second);
      expect(radiosIn(twice), edit).toEqual(radiosIn(once));
      expect((await bringIn(twice, second))[0].changes, edit).toEqual([]);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: Number(process.env.RUNS ?? 80) });
}, 200_000);

describe('our own exports come back whole', () => {
  it('a schedule with its national limit and its method', async () => {
    const site = siteWith([{ type: 'panel', gainDbi: 17, ...fed(900, 80) }], {
      customStandard: { name: 'National', percent: 10 },
      reflection: 2,
    });
    const { bytes } = await exportSite({ site, options: exportOptionsSchema.parse({ format: 'csv' }) });
    expect(await imported(bytes)).toMatchObject([
      { customStandard: site.customStandard, model: 'circle', reflection: 2, missing: [] },
    ]);
  });

  it('a ZIP of site files, with the alternatives linked', async () => {
    const store = scratchStore();
    const files = ['One', 'Two'].map((name) => ({
      name: `${name}.json`,
      bytes: Buffer.from(writeSiteFile(siteWith([{ gainDbi: 0, ...fed(100, 900) }], { name }), 'family')),
    }));
    const { siteIds } = await importFiles(store, [{ name: 'Sites.zip', bytes: zip(files) }], {
      openSiteId: '',
      terrainPaths: [],
    });
    expect(
      sitesAsComputed(store, siteIds).map(({ masts, omittedNeighbours }) => [masts.length, omittedNeighbours]),
    ).toEqual([
      [1, []],
      [1, []],
    ]);
  });

  it("and the rows of the window's table", async () => {
    const table =
      'Mast\tAntenna\tStatus\tMHz\tPower (W)\tAzimuth (°)\tDowntilt (°)\tOn mast (m)\tAbove ground (m)\tGain (dBi)\nM\tA\tProposed\t900\t10\t90\t2\t3\t23\t17';
    const [site] = await imported(table, { defaults: { latitude: '47', longitude: '8' } });
    expect([site.missing, radiosOf(site)]).toMatchObject([
      [],
      [{ frequencyMhz: 900, aboveGroundM: 23, status: 'proposed' }],
    ]);
  });
});

describe('a file of buildings again', () => {
  const file = (...houses) => ({
    name: 'town.geojson',
    bytes: Buffer.from(
      JSON.stringify({
        type: 'FeatureCollection',
        features: houses.map(([name, eastM, height]) => ({
          type: 'Feature',
          properties: { name, height },
          geometry: {
            type: 'Polygon',
            coordinates: [
              [
                [-5, -5],
                [5, -5],
                [5, 5],
                [-5, 5],
                [-5, -5],
              ].map(([east, north]) => {
                const at = toPosition(siteWith([]), [eastM + east, north]);
                return [at.longitude, at.latitude];
              }),
            ],
          },
        })),
      }),
    ),
  });

  it('changes only what the file changes, and a mast goes with its roof', () => {
    const { site } = addFiles(siteWith([]), [file(['Hall', 0, 10], ['Barn', 30, 6], ['Shed', 60, 3])]);
    site.masts[0].baseM = 10;
    Object.assign(site.buildings[0], { access: 'occupational' });
    site.buildings[1].heightM = 7;
    const again = addFiles(site, [file(['Barn', 32, 6], ['Town hall', 0, 12], ['Hut', 90, 3])]);
    expect(
      again.site.buildings.map(({ name, heightM, access, outlineM }) => [name, heightM, access, outlineM[0][0]]),
    ).toEqual([
      ['Town hall', 12, 'occupational', -5],
      ['Barn', 7, 'public', 27],
      ['Shed', 3, 'public', 55],
      ['Hut', 3, 'public', 85],
    ]);
    expect([again.site.masts[0].baseM, again.unlistedIds]).toEqual([12, [site.buildings[2].id]]);
  });
});
