// BASELINE=<another built checkout> npm run bench:against. Both are driven through their commands, routes and windows, in
// turn, so that a machine's drifting pace falls on both. Nothing here fails on a time.
import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { antennaList, busyRooftop } from '../../src-main/bench/sites';
import { headersFor, startServerOf } from '../support/hosts';
import { barePage, drag, pick, turn } from './page';

const ROOTS = process.env.BASELINE ? [resolve(process.env.BASELINE), '.'] : ['.'];
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const binOf = (root) => join(root, 'src-main/launch/keepout.mjs');

let folder;
let made = 0;
const fresh = (name) => join(folder, `${made++}-${name}`);
test.beforeAll(() => void (folder = mkdtempSync(join(tmpdir(), 'keepout-'))));
test.afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
test.setTimeout(1_800_000);

function file(name, text) {
  const path = fresh(name);
  writeFileSync(path, text);
  return path;
}

const siteFile = (site) => file('site.json', JSON.stringify({ format: 'keepout-site', version: 1, ...site }));

/** Without what the baseline's schema lacks. */
function plain({ name, latitude, longitude, standard, model, masts, buildings }) {
  const only = (part, keys) => Object.fromEntries(keys.split(' ').map((key) => [key, part[key]]));
  const antenna = (each) => ({
    ...only(each, 'name type heightM eastM northM azimuthDeg lengthM widthM depthM patterns'),
    transmitters: each.transmitters.map((one) => only(one, 'name operator frequencyMhz powerW')),
  });
  return {
    ...{ name, latitude, longitude, standard, model },
    masts: masts.map((each) => ({
      ...only(each, 'name heightM baseM eastM northM'),
      antennas: each.antennas.map(antenna),
    })),
    buildings: buildings.map((each) => only(each, 'name outlineM heightM access')),
  };
}

/** Prints each figure's median for each checkout, and the baseline's over this one's. */
function compare(title, rounds, measure) {
  test(title, async () => {
    const runs = ROOTS.map(() => []);
    for (let round = 0; round < rounds; round++)
      for (const [i, root] of ROOTS.entries()) runs[i].push(await measure(root));
    for (const figure of Object.keys(runs[0][0])) {
      const values = runs.map((each) => median(each.map((run) => run[figure])));
      const ratio = values.length > 1 ? `ratio ${(values[0] / values[1]).toFixed(2)}` : '';
      console.log(`${title}, ${figure}:`, values.map((value) => Number(value.toPrecision(3))).join(' → '), ratio);
    }
  });
}

function command(root, ...words) {
  const usage = fresh('usage.json');
  const atExit = `import{writeFileSync}from"node:fs";process.on("exit",()=>writeFileSync(${JSON.stringify(usage)},JSON.stringify(process.resourceUsage())))`;
  const flags = ['--import', `data:text/javascript,${encodeURIComponent(atExit)}`];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [...flags, join(root, 'out/main/cli.js'), ...words], {
    maxBuffer: 1e9,
  });
  const seconds = (performance.now() - start) / 1000;
  expect([0, 1], String(stderr)).toContain(status);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(readFileSync(usage, 'utf8'));
  return { seconds, 'processor seconds': (userCPUTime + systemCPUTime) / 1e6, MB: maxRSS / 1024 };
}

async function served(root, work) {
  const server = await startServerOf(binOf(root), fresh('sites.db'));
  const headers = { ...(await headersFor(server.address)), 'Content-Type': 'application/json' };
  async function post(path, json) {
    const response = await fetch(new URL(`/api/${path}`, server.address), {
      method: 'POST',
      headers,
      body: JSON.stringify(json),
    });
    expect(response.status, await response.clone().text()).toBe(200);
    return response;
  }
  try {
    return await work({
      ...server,
      post,
      stored: await (await post('sites', { site: plain(busyRooftop()), label: 'Add' })).json(),
    });
  } finally {
    await server.stop();
  }
}

function inWindow(root, work) {
  return served(root, async ({ address }) => {
    const page = await barePage(fresh('profile'), address);
    try {
      for (const name of ['Busy', 'P1A']) await page.evaluate(pick, name);
      return await work(page);
    } finally {
      await page.close();
    }
  });
}

/** A state of a site in which its first antenna has been turned. */
function turned(site, azimuthDeg) {
  const copy = structuredClone(site);
  copy.masts[0].antennas[0].azimuthDeg = azimuthDeg;
  return copy;
}

/** The median time of a route, for states of the busy rooftop that the server holds already. */
function route(root, path, json = {}) {
  return served(root, async ({ post, stored }) => {
    const times = [];
    for (let i = 0; i < 6; i++) {
      const site = { draft: `state ${i}` };
      await post('drafts', { ...site, patch: { value: turned(stored.site, 10 * i) } });
      await post('results/verdict', { site });
      const start = performance.now();
      await post(path, { site, ...json });
      times.push(performance.now() - start);
    }
    return { ms: median(times.slice(1)) };
  });
}

compare('An edit until nothing is out of date', 3, (root) =>
  inWindow(root, async (page) => {
    const times = [];
    for (const azimuthDeg of [10, 20, 30, 40, 50]) times.push(await page.evaluate(turn, azimuthDeg));
    return { ms: median(times) };
  }),
);

compare('Mast bands and signs', 5, (root) => route(root, 'results/maintenance'));

compare('The first drag', 5, (root) =>
  inWindow(root, async (page) => {
    const [first, , , last] = await page.evaluate(drag, '.grip.active');
    return {
      'outlines in its first second': first.arrived,
      'of them changed': first.changed,
      'outlines in its fourth': last.arrived,
      'of those changed': last.changed,
    };
  }),
);

compare('The pack of 102 antennas', 1, (root) =>
  command(root, 'export', siteFile(plain(busyRooftop(34))), '--out', fresh('pack.zip')),
);

compare('A check with 500 fences', 3, (root) => {
  const fences = Array.from({ length: 500 }, (_, i) => {
    const [x, y] = [12 * (i % 25) - 150, 12 * Math.floor(i / 25) - 120];
    const outlineM = [0, 1, 2, 3].map((corner) => [
      x + 8 * Number(corner === 1 || corner === 2),
      y + 8 * (corner >> 1),
    ]);
    return { name: `Fence ${i}`, outlineM };
  });
  return command(root, 'check', siteFile({ ...plain(busyRooftop()), fences }));
});

/** Unless it is named, the importer is the baseline, so that both check sites with the same method. */
function checkStored(root, count, stepM, importer = ROOTS[0]) {
  const db = fresh('sites.db');
  command(importer, 'import', file('list.csv', antennaList(count, stepM)), '--db', db, '--exposure-model', 'pattern');
  // The first check migrates the database, which is not timed.
  command(root, 'check', db);
  rmSync(`${db}.checks`);
  return command(root, 'check', db).seconds;
}

compare('Stored sites 67 m apart', 1, (root) => {
  const [few, many] = [20, 200].map((count) => checkStored(root, count, 67));
  return { 'seconds for 20': few, 'for 200': many, '200 over 20': many / few };
});

compare('A check of 1,000 sites', 3, (root) => ({
  seconds: checkStored(root, 1000, 2200),
  'as its own import sets them up': checkStored(root, 1000, 2200, root),
}));

compare('The field on a grid', 1, (root) =>
  route(root, 'results/heat', {
    slice: { kind: 'height', heightM: 26 },
    box: { minX: -50, minY: -50, maxX: 50, maxY: 50 },
    columns: 400,
    rows: 400,
  }),
);
