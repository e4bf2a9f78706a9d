import { on } from 'svelte/events';
import type { Point } from '$model/geometry/geometry';
import { STATUS_WORDS } from '$model/site/scenarios';
import { addAntenna, addMast, duplicateParts, removeParts } from '../state/actions';
import type { AppState } from '../state/app';
import { isParts, pasteParts, selectionText } from '../state/clipboard';
import { antennasIn } from '../state/parts';
import { repeatSector } from '../state/sectors';
import { setStatus } from '../state/several';
import { optionsOf } from '../ui/options';

// What can be done with the selection, from its menu or by keys.

/** A menu may not read the system's clipboard, so it pastes what was last copied in this window. */
let copied: string | undefined;

export function duplicateSelection({ editor, library, messages }: AppState): void {
  if (editor.selected) void messages.attempt('duplicate', () => duplicateParts(editor, editor.selectedIds));
  else if (editor.site) void library.duplicate(editor.site);
}

export function deleteSelection({ editor, library }: AppState): void {
  if (editor.selected) removeParts(editor, editor.selectedIds);
  else if (editor.site) void library.remove(editor.id);
}

export function copySelection({ editor }: AppState, event: ClipboardEvent): void {
  const text = selectionText(editor);
  if (!text) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', (copied = text));
}

/** The page may not write the clipboard except in a copy event, which a field with the focus would take for itself. */
function copyByMenu(app: AppState): void {
  const stop = on(window, 'copy', (event) => copySelection(app, event), { capture: true });
  const isCopied = document.execCommand('copy');
  stop();
  if (!isCopied) throw new Error('the clipboard cannot be written to');
}

/** Says whether the text was parts. */
export function pasteText({ editor, messages }: AppState, text: string, at?: Point): boolean {
  if (!editor.site || !isParts(text)) return false;
  void messages.attempt('paste', () => pasteParts(editor, text, at));
  return true;
}

async function saveTemplate({ editor, session, messages }: AppState, kind: 'mast' | 'antenna'): Promise<void> {
  const name = `${editor.selected!.part.name} of ${editor.site!.name}`.slice(0, 200);
  const others = session.settings.templates.filter((each) => each.name !== name || each.kind !== kind);
  await session.change({ templates: [...others, { name, kind, text: selectionText(editor)! }] });
  messages.done(`Saved. It is offered in the panel of every ${kind === 'mast' ? 'site' : 'mast'}.`);
}

export type MenuItem = [label: string, run: () => unknown];

/** In groups. `at` is where the map was clicked, if it was. */
export function menuFor(app: AppState, at?: Point): MenuItem[][] {
  const { editor, view } = app;
  const parts = editor.allSelected;
  const only = parts.length === 1 ? parts[0] : undefined;
  const groups: (MenuItem | false | undefined)[][] = [
    [
      parts.length === 0 && [at ? 'Add a mast here' : 'Add a mast', () => addMast(editor, at)],
      only?.kind === 'mast' && ['Add antenna', () => addAntenna(editor, only.part)],
      only?.kind === 'mast' && ['Add three sectors', () => (view.sectorsOn = only.part.id)],
      only?.kind === 'antenna' && ['Repeat as three sectors', () => repeatSector(editor, only.ownerId, only.part)],
    ],
    optionsOf(STATUS_WORDS).map(
      ([status, word]) =>
        antennasIn(parts).length > 0 && [`Mark as ${word.toLowerCase()}`, () => setStatus(editor, parts, status)],
    ),
    [
      selectionText(editor) !== undefined && ['Copy', () => copyByMenu(app)],
      copied !== undefined && ['Paste', () => pasteText(app, copied!, at)],
      [parts.length > 0 ? 'Duplicate' : 'Duplicate the site, as an alternative', () => duplicateSelection(app)],
      (only?.kind === 'mast' || only?.kind === 'antenna') && ['Save as a template', () => saveTemplate(app, only.kind)],
    ],
    [parts.length > 0 && ['Delete', () => deleteSelection(app)]],
  ];
  return groups.map((group) => group.filter((item) => Array.isArray(item))).filter((group) => group.length > 0);
}
