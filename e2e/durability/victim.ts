// Writes to a database until it is killed, and prints the number of each write once the store has acknowledged it.
import { copyFileSync, renameSync, writeSync } from 'node:fs';
import { readInventory } from '../../src-main/formats/inventory/read';
import { mappingSchema } from '../../src-main/model/input/mapping';
import { planArrivals, storeArrivals } from '../../src-main/store/inventory';
import { openStore } from '../../src-main/store/store';

const [kind, path] = process.argv.slice(2);

/** Write number n sets the power of every transmitter to n watts. */
async function draftsOf(n, sites) {
  const rows = Array.from({ length: 10 * sites }, (_, i) => `S${i % sites},${40 + (i % sites)},9,A${i},30,900,${n},9`);
  const text = ['Site,Lat,Lon,Antenna,Height (m),Frequency (MHz),Power (W),Gain (dBi)', ...rows].join('\n');
  return (await readInventory({ bytes: Buffer.from(text), mapping: mappingSchema.parse({}), catalogue: [] })).sites;
}

function write() {
  const store = openStore(path);
  const imported = async (n) => storeArrivals(store, planArrivals(store, await draftsOf(n, kind === 'edits' ? 1 : 20)));
  return async (n) => {
    if (n === 1 || kind === 'imports') return imported(n);
    const { id, site } = store.site(store.search('').sites[0].id);
    for (const antenna of site.masts[0].antennas) antenna.transmitters[0].powerW = n;
    store.apply({ label: 'Edit', edit: [{ kind: 'site', id, site }] });
  };
}

/** Puts a database of the first release in place, whole, and upgrades it. */
function upgrade() {
  copyFileSync('e2e/fixtures/v1/sites.db', `${path}.new`);
  renameSync(`${path}.new`, path);
  openStore(path).close();
}

const step = kind === 'migrations' ? upgrade : write();
for (let n = 1; ; n++) {
  await step(n);
  writeSync(1, `${n}\n`);
}
