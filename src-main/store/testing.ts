import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openStore } from './store';

/** A folder that lasts for one test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'keepout-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchStore(path = join(scratchFolder(), 'sites.db')) {
  const store = openStore(path);
  onTestFinished(() => store.close());
  return store;
}

export function put(store, id, site, more = {}) {
  store.apply({ label: `Put ${id}`, edit: [{ kind: 'site', id, site }], ...more });
}
