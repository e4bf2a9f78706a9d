import { on } from 'svelte/events';
import { type Command, COMMAND_EVENT, OPEN_EVENT, SETTLE_EVENT } from '$model/app/session';
import { messageOf } from '$model/input/errors';
import { closeOutline, TOOLS } from '../map/tools';
import type { AppState } from '../state/app';
import { chooseFiles, droppedFiles, fileOf, type Upload } from '../state/files';
import { sentence } from '../state/messages.svelte';
import type { ToolName } from '../state/view.svelte';
import { importFiles } from './importing';
import { copySelection, deleteSelection, duplicateSelection, pasteText } from './selection';

type Action = (app: AppState) => unknown;

/** Says whether every edit is stored. */
async function settle({ editor, messages }: AppState): Promise<boolean> {
  await editor.save();
  if (editor.hasUnsaved)
    messages.show('error', 'This site stays open until your latest edits are stored or discarded.');
  return !editor.hasUnsaved;
}

export const COMMANDS: Record<Command, Action> = {
  'new-site': ({ view }) => {
    view.use('select');
    Object.assign(view, { tab: 'plan', newSite: {} });
  },
  import: async (app) => importFiles(app, await chooseFiles('', { multiple: true })),
  export: ({ view }) => (view.tab = 'documents'),
  catalogue: ({ view }) => (view.dialog = 'catalogue'),
  settings: ({ view }) => (view.dialog = 'settings'),
  undo: ({ library }) => library.travel('undo'),
  redo: ({ library }) => library.travel('redo'),
  shortcuts: ({ view }) => (view.dialog = 'shortcuts'),
  manual: ({ view }) => (view.dialog = 'manual'),
  close: async (app) => (await settle(app)) && window.close(),
  reload: async (app) => (await settle(app)) && location.reload(),
};

function focus(selector: string): void {
  document.querySelector<HTMLElement>(selector)?.focus();
}

function isPartShown({ editor, view }: AppState): boolean {
  return editor.selected !== undefined && (view.tab === 'plan' || view.tab === 'climb');
}

/** What takes the focus in each pane, best first. */
const PANES = [
  ['nav[aria-label=Sites]', ['[aria-current=true]', 'input']],
  ['main .views', ['.map', 'canvas']],
  ['.equipment', ['.tabulator-tableholder']],
  ['#inspector', ['input', 'button']],
] as const;

function nextPane(): void {
  const panes = PANES.filter(([pane]) => document.querySelector(pane));
  const now = panes.findIndex(([pane]) => document.activeElement?.closest(pane));
  const [pane, targets = []] = panes[(now + 1) % panes.length] ?? [];
  targets
    .map((target) => document.querySelector<HTMLElement>(`${pane} ${target}`))
    .find(Boolean)
    ?.focus();
}

/** Those with Ctrl (⌘ on a Mac) also work while a field has the focus. */
export const SHORTCUTS: [keys: string, does: string, action: Action][] = [
  ['N', 'New site', COMMANDS['new-site']],
  ['Ctrl+I', 'Import', COMMANDS.import],
  ['Ctrl+E', 'Export', COMMANDS.export],
  ['Ctrl+Z', 'Undo', COMMANDS.undo],
  ['Ctrl+Shift+Z', 'Redo', COMMANDS.redo],
  ['Ctrl+Y', 'Redo', COMMANDS.redo],
  ['Ctrl+D', 'Duplicate the selection', duplicateSelection],
  ['Delete', 'Delete the selected part', (app) => isPartShown(app) && deleteSelection(app)],
  ['F2', 'Rename the selection', () => focus('#inspector input')],
  ['F6', 'To the next of tree, map, table and inspector', nextPane],
  ['T', 'Table of equipment', ({ view }) => view.toggleDrawer('equipment')],
  ['E', 'Elevation', ({ view }) => view.toggleDrawer('elevation')],
  ['S', 'Add three sectors to the selected mast', ({ view, editor }) => (view.sectorsOn = editor.selectedId)],
  ['C', 'Verdict, and the comparison with a proposal', ({ view }) => (view.showVerdict = !view.showVerdict)],
  ['3', '3-D view', ({ view }) => view.toggleThree()],
  ['F1', 'Manual', COMMANDS.manual],
  ['?', 'This list', COMMANDS.shortcuts],
  ['/', 'Search', () => focus('[type=search]')],
  ...Object.entries(TOOLS).map(([name, tool]): [string, string, Action] => [
    tool.key,
    `${tool.name} tool`,
    ({ view }) => view.use(name as ToolName),
  ]),
  ['Escape', 'Cancel a drag, or put the tool down', ({ editor, view }) => editor.cancelDrag() || view.putDown()],
];

function keysOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const name = key.length === 1 ? key.toUpperCase() : key;
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? 'Shift+' : ''}${name}` : name;
}

function onKey(app: AppState, event: KeyboardEvent): void {
  if (event.altKey || event.defaultPrevented || !event.key || !(event.target instanceof Element)) return;
  const keys = keysOf(event);
  const isOnControl = event.target.matches('input, textarea, select, summary, button:not([aria-pressed])');
  if (keys === 'Enter' && !isOnControl && closeOutline(app)) return event.preventDefault();
  const action = SHORTCUTS.find(([shortcut]) => shortcut === keys)?.[2];
  const isHistory = action === COMMANDS.undo || action === COMMANDS.redo;
  const inField = event.target.matches('input, textarea, select');
  if (document.querySelector('dialog[open]') && !(isHistory && app.view.dialog === 'catalogue')) return;
  if (app.view.menu || (inField && !keys.startsWith('Ctrl+') && keys !== 'F6')) return;
  // Text that is not stored is undone by its own field.
  if (inField && isHistory && (app.view.newSite || event.target.matches('[type=search], [aria-invalid=true]'))) return;
  if (!action) return;
  event.preventDefault();
  // A Delete that is held down would go on from an antenna to its mast.
  if (!event.repeat || isHistory) action(app);
}

/** Whether no field, dialog or table has a use for a copy or a paste. */
function isFree({ view }: AppState, { defaultPrevented }: Event): boolean {
  return !defaultPrevented && !view.dialog && !document.activeElement?.matches('input, textarea');
}

/** Text that was marked elsewhere does not count once the tree or the map has the focus. */
function isTextChosen(): boolean {
  return getSelection()?.isCollapsed === false && !document.activeElement?.closest('nav, .map');
}

/** A double click on a button is one click. Its second half would act on whatever the first has put there. */
function ignoreSecondClick(event: MouseEvent): void {
  const button = event.target instanceof Element ? event.target.closest('button, [role=menuitem]') : null;
  if (event.detail < 2 || !button || button.matches('[data-repeats]')) return;
  event.preventDefault();
  event.stopPropagation();
}

/** Connects the keyboard, the native menu, dropped files and pasted rows. Returns the way to disconnect them. */
export function listenForCommands(app: AppState): () => void {
  const report = (error: unknown): void =>
    app.messages.show('error', sentence(`That was not done: ${messageOf(error)}`));
  const stops = [
    // Nothing may fail in silence. The browser's own notices, as of a resize loop, carry no error.
    on(window, 'error', ({ error }) => error && report(error)),
    on(window, 'unhandledrejection', ({ reason }) => report(reason)),
    on(window, 'click', ignoreSecondClick, { capture: true }),
    on(window, 'keydown', (event) => onKey(app, event)),
    on(window, COMMAND_EVENT, (event) => COMMANDS[(event as CustomEvent<Command>).detail](app)),
    on(window, SETTLE_EVENT, (event) => {
      event.preventDefault();
      void settle(app).then((event as CustomEvent<(isSettled: boolean) => void>).detail);
    }),
    on(window, OPEN_EVENT, (event) => importFiles(app, [fileOf((event as CustomEvent<Upload>).detail)])),
    // Another window may have changed a neighbour meanwhile.
    on(window, 'focus', () => app.library.widerChanges++),
    on(window, 'copy', (event) => isFree(app, event) && !isTextChosen() && copySelection(app, event)),
    on(window, 'paste', (event) => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (isFree(app, event) && !pasteText(app, text, app.view.pointer) && /\t.*\r?\n./.test(text))
        Object.assign(app.view, { dialog: 'table', table: new File([text], 'Pasted rows') });
    }),
    on(window, 'dragover', (event) => event.preventDefault()),
    on(window, 'drop', (event) => {
      event.preventDefault();
      if (event.dataTransfer) void droppedFiles(event.dataTransfer).then((files) => importFiles(app, files));
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
