// Writes to a database until it is killed, and prints the number of each write once the store has acknowledged it.
import { copyFileSync, renameSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { readInventory } from '../../src-main/formats/inventory/read';
import { mappingSchema } from '../../src-main/model/input/mapping';
import { photoSchema } from '../../src-main/model/site/survey';
import { backupFolder } from '../../src-main/store/backups';
import { planArrivals, storeArrivals } from '../../src-main/store/inventory';
import { restoreBackup } from '../../src-main/store/restore';
import { openStore } from '../../src-main/store/store';
import { photoOf } from './photo';

const [kind, path] = process.argv.slice(2);

/** Write number n sets the power of every transmitter to n watts. */
async function imported(store, n, sites) {
  const rows = Array.from({ length: 10 * sites }, (_, i) => `S${i % sites},${40 + (i % sites)},9,A${i},30,900,${n},9`);
  const text = ['Site,Lat,Lon,Antenna,Height (m),Frequency (MHz),Power (W),Gain (dBi)', ...rows].join('\n');
  const inventory = await readInventory({ bytes: Buffer.from(text), mapping: mappingSchema.parse({}), catalogue: [] });
  storeArrivals(store, planArrivals(store, inventory.sites));
}

function edit(store, change) {
  const { id, site } = store.site(store.search('').sites[0].id);
  change(site);
  store.apply({ label: 'Edit', edit: [{ kind: 'site', id, site }] });
}

async function storeOfOneSite() {
  const store = openStore(path);
  await imported(store, 0, 1);
  return store;
}

/** Each prepares, and gives the step that is repeated. */
const KINDS = {
  async edits() {
    const store = await storeOfOneSite();
    return (n) => edit(store, (site) => site.masts[0].antennas.forEach((each) => (each.transmitters[0].powerW = n)));
  },

  imports() {
    const store = openStore(path);
    return (n) => imported(store, n, 20);
  },

  /** As the window does it: the image first, then the edit. Closing reclaims the photo that was replaced. */
  async photos() {
    (await storeOfOneSite()).close();
    return (n) => {
      const store = openStore(path);
      const photo = photoSchema.parse({ image: store.images.keep(photoOf(n)), caption: String(n) });
      edit(store, (site) => (site.photos = [photo]));
      store.close();
    };
  },

  /** Puts a database of the first release in place, whole, and upgrades it. */
  migrations: () => () => {
    copyFileSync('e2e/fixtures/v1/sites.db', `${path}.new`);
    renameSync(`${path}.new`, path);
    openStore(path).close();
  },

  /** By turns, a backup of 200 transmitters at 1 W, and one from the first release, which is upgraded on the way. */
  async restores() {
    const store = openStore(path);
    await imported(store, 1, 20);
    store.backUp();
    const names = ['2020-01-01T00-00-00-000Z_manual.db', store.backups().backups[0].name];
    copyFileSync('e2e/fixtures/v1/sites.db', join(backupFolder(path), names[0]));
    return (n) => restoreBackup(path, names[n % 2]);
  },
};

const step = await KINDS[kind]();
for (let n = 1; ; n++) {
  await step(n);
  writeSync(1, `${n}\n`);
}
