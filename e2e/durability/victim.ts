// Writes to a database until it is killed, and prints the number of each write once the store has acknowledged it.
import { writeSync } from 'node:fs';
import { readInventory } from '../../src-main/formats/inventory/read';
import { mappingSchema } from '../../src-main/model/mapping';
import { openDatabase } from '../../src-main/store/database';
import { planArrivals, storeArrivals } from '../../src-main/store/inventory';
import { MIGRATIONS } from '../../src-main/store/migrations';
import { openStore } from '../../src-main/store/store';

const [kind, path] = process.argv.slice(2);

/** Write number n sets the power of every transmitter to n watts. */
async function draftsOf(n, sites) {
  const rows = Array.from({ length: 10 * sites }, (_, i) => `S${i % sites},${40 + (i % sites)},9,A${i},30,900,${n},9`);
  const text = ['Site,Lat,Lon,Antenna,Height (m),Frequency (MHz),Power (W),Gain (dBi)', ...rows].join('\n');
  return (await readInventory({ bytes: Buffer.from(text), mapping: mappingSchema.parse({}), catalogue: [] })).sites;
}

const step = (n) => `UPDATE transmitters SET power_w = ${n} WHERE site_id < (SELECT max(id) FROM sites);
  CREATE TABLE added_${n} AS SELECT * FROM transmitters; UPDATE transmitters SET power_w = ${n};`;

const store = openStore(path);
storeArrivals(store, planArrivals(store, await draftsOf(1, kind === 'edits' ? 1 : 20)));
const { id, site } = store.site(store.search('').sites[0].id);
writeSync(1, '1\n');
for (let n = 2; ; n++) {
  if (kind === 'edits') {
    for (const antenna of site.masts[0].antennas) antenna.transmitters[0].powerW = n;
    store.apply({ label: 'Edit', edit: [{ kind: 'site', id, site }] });
  } else if (kind === 'imports') {
    storeArrivals(store, planArrivals(store, await draftsOf(n, 20)));
  } else {
    openDatabase(path, [...MIGRATIONS, ...Array.from({ length: n - 1 }, (_, i) => step(i + 2))]).close();
  }
  writeSync(1, `${n}\n`);
}
