import { on } from 'svelte/events';
import { clashesOf } from '../state/clashes';
import type { Point } from '$model/geometry/geometry';
import { standsOn } from '$model/site/carried';
import { STATUS_WORDS } from '$model/site/scenarios';
import { addAntenna, addMast, duplicateParts, removeParts } from '../state/actions';
import type { AppState } from '../state/app';
import { isParts, pasteParts, selectionText } from '../state/clipboard';
import { antennasIn } from '../state/parts';
import { repeatSector } from '../state/sectors';
import { setStatus } from '../state/several';
import { optionsOf } from '../ui/options';
import { mastName, type Mast, type Site } from '$model/site/site';

// What can be done with the selection, from its menu or by keys.

/** A menu may not read the system's clipboard, so it pastes what was last copied in this window. */
let copied: string | undefined;

/** Runs an edit that adds parts, and says so if any has landed inside something else. */
export function addWithWarnings({ editor, messages }: AppState, verb: string, add: () => void): void {
  const before = editor.edited!;
  void messages.attempt(verb, () => {
    add();
    const clashes = clashesOf(editor.edited!, before);
    if (clashes.length > 0) messages.show('warning', 'Check where the new parts are.', clashes.slice(0, 8));
  });
}

export function duplicateSelection(app: AppState): void {
  const { editor, library } = app;
  if (editor.allSelected.length > 0)
    addWithWarnings(app, 'duplicate', () => duplicateParts(editor, editor.selectedIds));
  else if (editor.site) void library.duplicate(editor.site);
}

export function deleteSelection({ editor, library, messages }: AppState): void {
  const before = editor.edited;
  if (!before) return;
  if (editor.allSelected.length === 0) return void library.remove([editor.id]);
  removeParts(editor, editor.selectedIds);
  const isOnRoof = ({ buildings }: Site, mast: Mast): boolean => buildings.some((roof) => standsOn(mast, roof));
  const left = editor.edited!.masts.filter((mast) => isOnRoof(before, mast) && !isOnRoof(editor.edited!, mast));
  if (left.length > 0) messages.show('warning', 'These masts keep the height of the deleted roof.', left.map(mastName));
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
export function pasteText(app: AppState, text: string, at?: Point): boolean {
  if (!app.editor.site || !isParts(text)) return false;
  addWithWarnings(app, 'paste', () => pasteParts(app.editor, text, at));
  return true;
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
      (only?.kind === 'mast' || only?.kind === 'antenna') && ['Save as a template', () => (view.dialog = 'template')],
    ],
    [parts.length > 0 && ['Delete', () => deleteSelection(app)]],
  ];
  return groups.map((group) => group.filter((item) => Array.isArray(item))).filter((group) => group.length > 0);
}
