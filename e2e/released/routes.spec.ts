import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pngOf } from '../../src-main/formats/testing';
import { writeIn } from '../support/cli';
import { headersFor, startServer } from '../support/hosts';
import { test } from '../support/test';
import { pmtilesOf } from '../support/tiles';
import { expectAsReleased, shapeOf } from './shape';
import { SECOND_SITE, SITE } from './site';

const upload = (name, content) => ({ name, base64: Buffer.from(content).toString('base64') });

/** Calls every route that has been released. `:id` in a route is filled in from `id`. */
async function useEveryRoute(call, folder) {
  await call('GET session');
  await call('PATCH session/settings', { units: 'us' });
  const { id, site, revision } = await call('POST sites', { site: SITE, label: 'Add' });
  const other = await call('POST sites/example', { name: 'shared-rooftop' });
  await call('PUT sites/:id', { site: { ...site, notes: 'Edited' }, revision, label: 'Edit', mergeKey: 'a' }, id);
  await call('PUT sites/:id?stale', { site, revision, label: 'Edit' }, id);
  await call('GET sites?search=tower');
  await call('GET sites/:id', undefined, id);
  await call('GET images/:id', undefined, site.underlays[0].image);

  const [job, mastId, slice] = [site.jobs[0], site.masts[0].id, { kind: 'height', heightM: 18 }];
  const { areas } = await call('POST results/verdict', { site: other.site });
  await call('POST results/fixes', {
    site: other.site,
    areaId: areas.find(({ compliant }) => !compliant).id,
    units: 'metric',
  });
  for (const name of ['assessment', 'fingerprints']) await call(`POST results/${name}`, { site });
  // Only a tall mast has signs part of the way up.
  const tower = await call('POST sites/example?tall', { name: 'broadcast-tower' });
  await call('POST results/maintenance', { site: tower.site });
  const home = {
    name: 'Near',
    latitude: site.latitude,
    longitude: 15.9401,
    standard: 'fcc',
    reflection: 2.56,
    radiusM: 25,
  };
  await call('POST results/neighbours', { id: 'near', home });
  await call('POST results/mast', { site, mastId, reachM: 0.75, exposureClass: 'occupational', plan: [] });
  await call('POST results/plan', { site, job });
  await call('POST results/zones', { site, slice, rough: false });
  await call('POST results/section', { site, section: { through: [0, 0], bearingDeg: 80, wholeDepth: true } });
  await call('POST results/spot', { site, slice: { kind: 'standing', floorM: 8 }, point: [3, 3] });
  await call('POST results/heat', { site, slice, box: { minX: 0, minY: 0, maxX: 9, maxY: 9 }, columns: 4, rows: 4 });

  const second = await call('POST sites?second', { site: SECOND_SITE, label: 'Add' });
  await call('POST drafts', { draft: 'a', patch: { value: second.site } });
  const draft = { draft: 'b', base: 'a', patch: { keys: [['notes', { value: 'Edited' }]] } };
  const [ground] = (await call('POST results/verdict?draft', { site: draft })).areas;
  await call('POST results/assessment?draft', { site: draft });
  await call('POST results/causes', { site: draft, areaId: ground.id, at: [3, 3, 2], scenario: 'existing' });
  await call('POST results/solids', { site: draft });
  await call('POST results/scenery', { site: draft, isColoured: true });
  await call('POST images', { image: SECOND_SITE.underlays[0].image });
  await call('POST paths/choose', { kind: 'terrain' });
  await call('GET paths?kind=terrain&path=:id', undefined, encodeURIComponent(folder));
  await call('GET session/stamp');

  await call('GET portfolio');
  await call('POST portfolio/check', { ids: [id, other.id], standard: 'fcc', units: 'metric' });
  await call('POST portfolio/summary', { format: 'csv', rows: [['Site'], ['A']] });

  const options = { format: 'pdf', document: 'plan', images: false };
  const calculation = {
    transmitter: { name: 'T', frequencyMhz: 216, powerW: 10 },
    antennas: [{ name: 'A', gainDbi: 2 }],
  };
  for (const end of ['', '/preview']) {
    await call(`POST exports${end}`, { site, options });
    await call(`POST exports/calculation${end}`, { calculation, options: { paper: 'a4' } });
  }
  const batch = await call('POST exports/batch');
  await call('POST exports/batch/:id/site', { siteId: other.id, options: { format: 'kml' } }, batch.id);
  await call('POST exports/batch/:id/save', undefined, batch.id);
  await call('DELETE exports/batch/:id', undefined, batch.id);

  const files = [upload('panel.msi', readFileSync('resources/examples/panel-900-tilt6.msi'))];
  const {
    files: [{ patterns }],
  } = await call('POST imports/patterns', { files });
  await call('POST imports', { files, openSiteId: id });
  await call('POST catalogue/summary', { pattern: patterns[0] });
  await call('PUT catalogue', { entry: { kind: 'antenna', id: 'own', name: 'Whip', gainDbi: 2 } });
  await call('GET catalogue');
  await call('DELETE catalogue/own');
  const list = 'Site,Lat,Lon,Antenna,Height (m),Frequency (MHz),Power (W),Gain (dBi)\nHill,47,8,A,30,900,10,9';
  for (const end of ['/preview', '']) await call(`POST tables${end}`, { file: upload('list.csv', list), mapping: {} });

  const source = writeIn(folder, 'map.pmtiles', pmtilesOf(2, pngOf(8, 8, [0, 0, 0])));
  await call('POST maps/choose');
  await call('PUT maps', { id: 'map', source, visible: true });
  await call('GET maps');
  await call('GET maps/map/0/0/0');
  await call('DELETE maps/map');

  await call('DELETE sites/:id', undefined, other.id);
  await call('POST session/history', { direction: 'undo' });
  await call('POST session/backups');
  const { backups } = await call('GET session/backups');
  await call('POST session/restore', { name: backups[0].name });
}

test('the released routes give the same statuses and JSON shapes', async ({ folder }) => {
  const server = await startServer(join(folder, 'sites.db'), '--port', '0');
  const headers = { ...(await headersFor(server.address)), 'Content-Type': 'application/json' };
  const answers = {};
  async function call(route: string, body?: object, id = '') {
    const [method, path] = route.replace(':id', id).split(' ');
    const response = await fetch(new URL(`/api/${path}`, server.address), {
      method,
      headers,
      body: JSON.stringify(body),
    });
    const type = response.headers.get('Content-Type');
    const json = type?.includes('json') ? await response.json() : undefined;
    answers[route] = [`status ${response.status}`, `type ${type}`, ...shapeOf(json)];
    return json;
  }
  try {
    await useEveryRoute(call, folder);
  } finally {
    await server.stop();
  }
  expectAsReleased('routes', answers);
});
