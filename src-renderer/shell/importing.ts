import { plural } from '$model/format';
import type { AppState } from '../state/app';

/** Takes whatever the user chose or dropped, and says what became of each file. */
export async function importFiles({ library, messages, view }: AppState, files: File[]): Promise<void> {
  const imported = files.length > 0 && (await library.importFiles(files));
  if (!imported) return;
  const { siteIds, entryIds, warnings, refusals } = imported;
  const counts = [
    siteIds.length > 0 && plural(siteIds.length, 'site'),
    entryIds.length > 0 && plural(entryIds.length, 'antenna pattern'),
  ].filter(Boolean);
  if (counts.length > 0) messages.done(`Imported ${counts.join(' and ')}.`, warnings);
  if (refusals.length > 0) messages.show('error', `Could not import ${plural(refusals.length, 'file')}.`, refusals);
  if (siteIds.length > 0) view.newSite = undefined;
  else if (entryIds[0]) Object.assign(view, { dialog: 'catalogue', catalogueEntryId: entryIds[0] });
}
