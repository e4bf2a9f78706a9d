import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { fed, siteWith } from '../engine/testing';
import { WORK_HEADER } from '../model/app/session';
import { InputError } from '../model/input/errors';
import { put, scratchStore } from '../store/testing';
import { createApp } from './app';
import { runHere } from './work/jobs';

function served(store = scratchStore()) {
  const handle = createApp({ store, run: runHere, host: {} });
  return async (method, path, body?) => {
    const init = { method, body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } };
    const response = await handle(new Request(`http://app/api/${path}`, init));
    return { status: response.status, ...(await response.json()) };
  };
}

it('says what an export of many sites leaves out, and passes on their warnings', async () => {
  const store = scratchStore();
  const call = served(store);
  put(store, 'a', siteWith([{ gainDbi: 0, ...fed(450, null) }]));
  const { id } = await call('POST', 'exports/batch');
  for (const siteId of ['a', 'gone'])
    await call('POST', `exports/batch/${id}/site`, { siteId, options: { format: 'csv' } });
  const { warnings, base64 } = await call('POST', `exports/batch/${id}/save`);
  expect(warnings).toEqual([expect.stringContaining('deleted'), expect.stringMatching(/^Test: .*power/)]);
  expect(Object.keys(unzipSync(Buffer.from(base64, 'base64')))).toEqual(['Test - schedule.csv', 'MISSING.txt']);
});

it('does not let an import overwrite an edit that was stored while it ran', async () => {
  const store = scratchStore();
  put(store, 'a', siteWith([]));
  const edited = {
    ...store,
    site(id) {
      const read = store.site(id);
      put(store, id, siteWith([], { name: 'Edited' }));
      return read;
    },
  };
  const place = { type: 'Feature', properties: {}, geometry: { type: 'Point', coordinates: [16.0701, 49.56] } };
  const files = [{ name: 'gate.geojson', base64: btoa(JSON.stringify(place)) }];
  expect(await served(edited)('POST', 'imports', { files, openSiteId: 'a' })).toMatchObject({ status: 409 });
  expect(store.site('a').site.name).toBe('Edited');
});

it('refuses terrain when no site is open, and records no deletion of an entry that is not there', async () => {
  const call = served();
  expect((await call('POST', 'imports', { files: [], terrainPaths: ['hill.tif'] })).refusals).toEqual([
    'hill.tif: open or create the site that it belongs to first',
  ]);
  await call('DELETE', 'catalogue/none');
  expect((await call('GET', 'session')).history.undo).toBeNull();
});

it('stops the job of a request that is cancelled by its name, and answers that with no error', async () => {
  const started = Promise.withResolvers();
  const run = (_name, _input, signal) =>
    new Promise((_, reject) => {
      signal.addEventListener('abort', () => reject(new InputError('it was cancelled')));
      started.resolve(undefined);
    });
  const handle = createApp({ store: scratchStore(), run, host: {} });
  const headers = { 'Content-Type': 'application/json', [WORK_HEADER]: 'slow' };
  const body = JSON.stringify({ site: siteWith([]) });
  const answer = handle(new Request('http://app/api/results/verdict', { method: 'POST', headers, body }));
  await started.promise;
  await handle(new Request('http://app/api/work/slow', { method: 'DELETE' }));
  expect((await answer).status).toBe(204);
});

it('lets go of the drafts of earlier sites past 24 MB, but never those of the latest two', async () => {
  const call = served();
  const photos = [{ image: `data:image/png;base64,${'A'.repeat(13_000_000)}`, targetId: '' }];
  for (const draft of ['first', 'second', 'third'])
    await call('POST', 'drafts', { draft, patch: { value: { ...siteWith([]), photos } } });
  const statuses = [];
  for (const base of ['first', 'second', 'third'])
    statuses.push((await call('POST', 'drafts', { draft: `after ${base}`, base })).status);
  expect(statuses).toEqual([410, 200, 200]);
}, 30_000);
