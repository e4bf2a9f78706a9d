import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readSiteFile, siteToJson } from '../formats/site-file';
import { scratchFolder, scratchStore } from './testing';

// These files are what users of version 1 have. They are never edited or regenerated.
const V1 = 'e2e/fixtures/v1';
const written = readFileSync(join(V1, 'site.json'));
const { format, version, ...stated } = JSON.parse(written.toString());

it('opens a version 1 site file whole', () => {
  const { site, warnings } = readSiteFile(written, () => []);
  expect([format, version, warnings]).toEqual(['keepout-site', 1, []]);
  expect(siteToJson(site)).toMatchObject(stated);
});

it('opens a version 1 database whole', () => {
  const path = join(scratchFolder(), 'sites.db');
  copyFileSync(join(V1, 'sites.db'), path);
  const store = scratchStore(path);
  const { site } = store.site('tower');
  const underlays = site.underlays.map((underlay) => ({ ...underlay, image: store.images.address(underlay.image) }));
  expect(siteToJson({ ...site, underlays })).toMatchObject(stated);
  expect(site.neighbourChoices).toEqual({ neighbour: false });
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
