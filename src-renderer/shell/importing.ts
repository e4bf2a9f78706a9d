import { removeParts } from '../state/actions';
import { LIMITS } from '$model/input/size-limits';
import { plural } from '$model/quantities/format';
import { isTerrainName } from '$model/terrain/file-names';
import type { AppState } from '../state/app';
import type { ImportChoices } from '../state/library.svelte';

/** Takes whatever the user chose or dropped, and says what became of each file. */
export async function importFiles(
  { editor, library, messages, view }: AppState,
  files: File[],
  more: ImportChoices = {},
): Promise<void> {
  const others = files.length > 1 ? ['None of the files was imported: choose the others again.'] : [];
  if (files.some(({ name, size }) => isTerrainName(name) && size > LIMITS.fileBytes))
    return messages.show(
      'warning',
      "A file this large is read where it lies. Add terrain under Ground in the site's panel, and a map under Base maps.",
      others,
    );
  if (files.some(({ name }) => /\.(mb|pm)tiles$/i.test(name) && !/terrain|terrarium|dem|rgb|elev/i.test(name))) {
    view.dialog = 'maps';
    return messages.show(
      'warning',
      'A map file is read where it lies, not imported. Add it here, or under Ground if it is terrain.',
      others,
    );
  }
  const before = editor.edited;
  const imported = (files.length > 0 || more.terrainPaths) && (await library.importFiles(files, more));
  if (!imported) return;
  const { siteIds, entryIds, counts, warnings, refusals, tables, offers, unlistedIds } = imported;
  const picture = editor.edited?.underlays.at(-1);
  if (picture && before?.name === editor.edited!.name && !before.underlays.some(({ id }) => id === picture.id))
    editor.select(picture.id);
  if (offers.length > 0)
    messages.show('warning', `Imported ${counts.join(' and ')}.`, warnings, {
      label: 'Take heights from an attribute…',
      run: () => Object.assign(view, { dialog: 'heights', heightOffers: offers }),
    });
  else if (unlistedIds.length > 0)
    messages.show('warning', `Imported ${counts.join(' and ') || 'nothing new'}.`, warnings, {
      label: `Remove the ${unlistedIds.length} no longer in the file`,
      run: () => removeParts(editor, unlistedIds),
    });
  else if (counts.length > 0) messages.done(`Imported ${counts.join(' and ')}.`, warnings);
  else if (warnings.length > 0 || refusals.length + tables.length === 0)
    messages.show('warning', 'Nothing was added.', warnings);
  if (refusals.length > 0) messages.show('error', `Could not import ${plural(refusals.length, 'file')}.`, refusals);
  const waiting = tables.slice(entryIds.length === 0 ? 1 : 0).map((i) => files[i]!.name);
  if (waiting.length > 0) messages.show('warning', 'A table is imported by itself. These were left out:', waiting);
  if (tables.length > 0 && entryIds.length === 0) Object.assign(view, { dialog: 'table', table: files[tables[0]!] });
  else if (siteIds.length > 0) Object.assign(view, { newSite: undefined, following: true });
  else if (entryIds[0]) Object.assign(view, { dialog: 'catalogue', catalogueEntryId: entryIds[0] });
}
