import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readSiteFile, siteToJson } from '../formats/site-file';
import { mapImages } from '../model/site/site';
import { openDatabase } from './database';
import { scratchFolder, scratchStore } from './testing';

// These files are what users of each release have. They are never edited or regenerated.
function released(folder) {
  const written = readFileSync(join('e2e/fixtures', folder, 'site.json'));
  const { format, version, ...stated } = JSON.parse(written.toString());
  const path = join(scratchFolder(), 'sites.db');
  copyFileSync(join('e2e/fixtures', folder, 'sites.db'), path);
  return { written, stated, store: scratchStore(path) };
}

const siteNamed = (store, words) => store.site(store.search(words).sites[0].id).site;

it.each(['v1', 'v2', 'v3'])('opens the site of %s whole, from its file and from its database', (folder) => {
  const { written, stated, store } = released(folder);
  const { site, warnings } = readSiteFile(written, () => []);
  expect(warnings).toEqual([]);
  expect(siteToJson(site)).toMatchObject(stated);
  expect(
    siteToJson(
      mapImages(folder === 'v3' ? siteNamed(store, 'water tower') : store.site('tower').site, store.images.address),
    ),
  ).toMatchObject(stated);
});

it('opens the rest of the database of v1', () => {
  const { store } = released('v1');
  expect(store.site('tower').site.neighbourChoices).toEqual({ neighbour: false });
  expect(store.site('neighbour').site).toMatchObject({
    missing: ['the power of T1'],
    masts: [{ antennas: [{ transmitters: [{ powerW: null }] }] }],
  });
  expect(
    store
      .catalogue()
      .map(({ kind }) => kind)
      .sort(),
  ).toEqual(['antenna', 'radio']);
  expect(store.settings()).toMatchObject({
    units: 'us',
    paper: 'letter',
    theme: 'dark',
    baseMaps: [{ source: 'region.pmtiles' }],
    mappings: [{ name: 'Register', mapping: { powerUnit: 'dBm', columns: { power: 'TX' } } }],
    lastSiteId: 'tower',
  });
});

it('opens the rest of the database of v2', () => {
  const { store } = released('v2');
  expect(store.site('option').site).toMatchObject({ alternativeTo: 'tower', spotHeights: [{}, { heightM: 3 }] });
  expect(store.catalogue()).toMatchObject([{ steerSideDeg: 60, bands: [{ gainDbi: 24 }] }]);
  expect(store.settings()).toMatchObject({
    firm: { name: 'Site office', logo: expect.stringMatching(/^data:image/) },
    templates: [{ name: 'Sector', kind: 'antenna' }],
  });
});

it('opens the rest of the database of v3', () => {
  const { store } = released('v3');
  expect(siteNamed(store, 'hill')).toMatchObject({ listed: { name: 'Hill' }, missingCodes: [{ code: 'height' }] });
  expect(store.bin.read('04d32080-2440-4b69-8664-32c510212f9c').site.name).toBe('Old mast');
  expect(store.settings().language).toBe('en,es');
});

it('has no check that an older SQLite fails on an empty cell', () => {
  const db = openDatabase(released('v2').store.path);
  const schema = db.prepare("SELECT group_concat(sql, ',') FROM sqlite_schema").pluck().get();
  db.close();
  expect(schema.match(/\w+ TEXT CHECK \(json_valid/g)).toBeNull();
});
