import { expect, it } from 'vitest';
import { fed, siteWith } from '../../engine/testing';
import { scratchStore } from '../../store/testing';
import { checkStored } from './check-stored';
import { runHere } from './jobs';

it('computes again only a changed site and its neighbours', async () => {
  const store = scratchStore();
  const put = (id, latitude, powerW) =>
    store.apply({
      label: id,
      edit: [
        { kind: 'site', id, site: powerW && siteWith([{ gainDbi: 10, ...fed(450, powerW) }], { name: id, latitude }) },
      ],
    });
  async function check(standard?) {
    const computed = [];
    const run = (name, input) => (computed.push(...input.sites.map((site) => site.name)), runHere(name, input));
    const all = store.influences().sort((a, b) => a.name.localeCompare(b.name));
    const results = await checkStored({ store, run }, all, all, { units: 'metric', standard });
    return [computed.join(''), results.map(({ verdict }) => verdict.status[0]).join('')];
  }
  put('A', 47, 10);
  put('B', 47.0001, 10);
  put('C', 48, 10);
  expect([await check(), await check()]).toEqual([
    ['ABC', 'ccc'],
    ['', 'ccc'],
  ]);
  put('B', 47.0001, 5000);
  expect(await check()).toEqual(['AB', 'ooc']);
  put('B', 48.0001, 5000);
  expect(await check()).toEqual(['ABC', 'coo']);
  put('B', 0, null);
  expect([await check(), await check('eu')]).toEqual([
    ['C', 'cc'],
    ['AC', 'cc'],
  ]);
});
