import type { NamedFile } from '../../formats/zip';
import type { Store } from '../../store/store';
import { runHere, type RunJob } from './jobs';
import type { Imported, Target } from './read-files';

/** Stores whatever the files hold, as one step of undo. */
export async function importFiles(
  store: Store,
  files: readonly NamedFile[],
  target: Target,
  run: RunJob = runHere,
): Promise<Imported> {
  const [open, catalogue] = [store.site(target.openSiteId), store.catalogue()];
  const { changes, ...imported } = await run('readFiles', { files, target, open, catalogue });
  if (changes.length > 0) store.apply({ label: `Import ${imported.counts.join(', ')}`, edit: changes });
  return imported;
}
