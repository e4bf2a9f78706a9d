import Database from 'better-sqlite3';
import { once } from 'node:events';
import { mkdirSync, renameSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { pngOf } from '../src-main/formats/testing';
import { writeIn } from './support/cli';
import { expect, test } from './support/test';
import { pmtilesOf, vectorTile } from './support/tiles';

test('draws a map file at any zoom, shows its attribution as text, and finds it again once moved', async ({
  app,
  folder,
}) => {
  let { planner } = app;
  const path = join(folder, 'map.mbtiles');
  const db = new Database(path).exec(
    'CREATE TABLE metadata (name, value); CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)',
  );
  db.prepare("INSERT INTO metadata VALUES ('attribution', ?)").run('<a href="x">&copy; Us</a><img src=x> &lt;b&gt;');
  // Row 1 from the south is the northern half.
  db.prepare('INSERT INTO tiles VALUES (1, 1, 1, ?), (1, 1, 0, ?)').run(
    pngOf(8, 8, [0, 99, 0]),
    pngOf(8, 8, [99, 0, 0]),
  );
  db.close();
  await planner.openExample('Telemetry mast');
  await planner.addBaseMap(path);
  await expect.poll(async () => (await planner.paintOf('base')).middle).toEqual([0, 99, 0, 255]);
  await expect(planner.page.getByTitle('© Us <b>')).toHaveText('© Us <b>');

  // Another setting must not take the map with it.
  await planner.button('Close').click();
  await planner.button('Settings').click();
  await planner.pick('Theme', 'Dark', planner.dialog);
  await expect(planner.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.restart(() => renameSync(path, `${path}.moved`));
  ({ planner } = app);
  await expect(planner.page.getByText(/map\.mbtiles is not there/)).toBeVisible();
  await planner.button('Base maps…').click();
  await planner.button('Find the file…').click();
  await planner.givePath(`${path}.moved`);
  await expect.poll(async () => (await planner.paintOf('base')).middle).toEqual([0, 99, 0, 255]);
});

test('fetches from an online map only once the user has set one up', async ({ planner }) => {
  const asked = [];
  const server = createServer((request, response) =>
    response.end(asked.push(request.url) && pngOf(8, 8, [0, 0, 99])),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await planner.openExample('Telemetry mast');
  await planner.button('Base maps').click();
  await planner.dialog.getByText('An online map').click();
  await planner.type('XYZ address', `http://127.0.0.1:${server.address().port}/{z}/{x}/{y}.png`, planner.dialog);
  expect(asked).toEqual([]);
  await planner.button('Add online map').click();
  await expect.poll(async () => (await planner.paintOf('base')).middle).toEqual([0, 0, 99, 255]);
  expect(asked[0]).toMatch(/^\/19\/\d+\/\d+\.png$/);
  server.close().closeAllConnections();
});

test('says so when an online map has no tiles at all', async ({ planner }) => {
  const server = createServer((_, response) => response.writeHead(404).end()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await planner.openExample('Telemetry mast');
  await planner.button('Base maps').click();
  await planner.dialog.getByText('An online map').click();
  await planner.type('XYZ address', `http://127.0.0.1:${server.address().port}/typo/{z}/{x}/{y}`, planner.dialog);
  await planner.button('Add online map').click();
  await expect(planner.page.getByText(/has no tiles here; check its address/)).toBeVisible();
  server.close().closeAllConnections();
});

test('browses the folders for a map file, and refuses one with MLT tiles', async ({ app, planner, folder }) => {
  mkdirSync(join(folder, 'Maps'));
  writeIn(folder, 'Maps/green.pmtiles', pmtilesOf(2, pngOf(8, 8, [0, 99, 0])));
  writeIn(folder, 'new.pmtiles', pmtilesOf(6, Buffer.from('any')));
  await planner.openExample('Telemetry mast');
  await planner.browseMaps(join(folder, 'gone'));
  const browser = planner.page.getByRole('dialog', { name: 'Map file' });
  await expect(browser.getByRole('alert')).toContainText('gone: no such file or folder');
  await planner.givePath(folder);
  await planner.button('Maps', browser).click();
  await planner.button(/^green\.pmtiles/, browser).click();
  await expect.poll(async () => (await planner.paintOf('base')).middle).toEqual([0, 99, 0, 255]);

  await expect(planner.button('Add map file…')).toBeFocused();
  await planner.page.keyboard.press('Enter');
  await expect(planner.field('Path of a folder or file', browser)).toBeFocused();
  await planner.button('Folder above').click();
  await planner.button(/^new\.pmtiles/, browser).click();
  await expect(planner.page.getByRole('dialog', { name: 'Base maps' })).toContainText('its tiles are MLT');
  expect(app.problems.splice(0)).toEqual([expect.stringContaining('400')]);
});

test('takes names and buildings from an online vector map whose address has no extension', async ({ planner }) => {
  // At zoom 14 the equator meets the prime meridian at the top left corner of tile 8192, 8192. A unit is 0.6 m.
  const hall = {
    points: [
      [20, 20],
      [60, 20],
      [60, 60],
      [20, 60],
    ],
    tags: { name: 'Quoin Hall', height: '14' },
  };
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    response.end(gzipSync(vectorTile('building', url === '/14/8192/8192' ? [hall] : [])));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await planner.createSite('Island', '0, 0');
  await planner.button('Base maps').click();
  await planner.dialog.getByText('An online map').click();
  await planner.type('XYZ address', `http://127.0.0.1:${server.address().port}/{z}/{x}/{y}`, planner.dialog);
  await planner.button('Add online map').click();
  await expect(planner.dialog).toContainText('Vector, zoom 0 to 14');
  expect(asked[0]).toBe('/0/0/0');
  await planner.button('Close').click();

  await planner.tree.getByRole('searchbox').fill('quoin');
  await expect(planner.tree.getByRole('list', { name: 'Places' })).toContainText('Quoin Hall');
  await planner.tree.getByRole('searchbox').fill('');
  await planner.button('From the map').click();
  await planner.select('Quoin Hall');
  await expect(planner.field('Roof height')).toHaveValue('14 m');
  server.close().closeAllConnections();
});
