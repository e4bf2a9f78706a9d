import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '../support/test';

const sample = (name) => resolve('../shared/samples/maps', name);

for (const name of readdirSync(sample('')).filter((file) => file.endsWith('tiles'))) {
  test(`draws ${name}`, async ({ planner }, info) => {
    await planner.addBaseMap(sample(name));
    await planner.button('Go to this map').click();
    await expect.poll(async () => (await planner.paintOf('base')).colours).toBeGreaterThan(5);
    await planner.page.screenshot({ path: info.outputPath('map.png') });
  });
}

test('takes a building from a vector map', async ({ planner }) => {
  await planner.createSite('Monaco', '43.7335, 7.4205');
  await planner.addBaseMap(sample('vector_monaco.pmtiles'));
  await planner.button('Close').click();
  await planner.page.keyboard.press('Escape');
  await planner.button('Building', planner.page.getByRole('group', { name: 'Tools' })).click();
  await planner.clickMap([0, 0]);
  await planner.button('Take this building from the map').click();
  await expect(planner.field('Corners: east; north, in m')).toHaveValue(/^(.*\n){3,}/);
});

for (const [names, position, outcome] of [
  // The counts are those of each file's own features.
  [['osm_buildings_rome.geojson'], '41.9011, 12.4795', /Imported 18\d buildings[^]*is assumed/],
  [['buildings_innopolis_levels.geojson'], '55.748, 48.752', 'Imported 84 buildings'],
  [['terragraph_buildings.kmz'], '37.4841, -122.1503', 'Imported 9 buildings'],
  [['terragraph_sites_links.kml'], '0.0064, -1.4886', /Imported 12 places[^]*16 open lines/],
  [['opencpn_route.gpx'], '48.7015, -122.7947', 'Imported 16 places'],
  [['xcode_waypoints.gpx'], '51.198, 6.68', 'Imported 40 places'],
  [['coverage_titlis_groundoverlay.kmz'], '46.77, 8.43', 'no outline and no point'],
  [['hawaii_airspace.png', 'hawaii_airspace.pgw'], '21.3, -157.9', 'read as EPSG:3857'],
]) {
  test(`imports ${names[0]}`, async ({ planner }) => {
    await planner.createSite('Here', position);
    await planner.choose(planner.button('Import'), names.map(sample));
    await expect(planner.page.getByRole('status')).toContainText(outcome);
  });
}
