/** The header in which the page shows the browser host its key. */
export const KEY_HEADER = 'X-Keepout-Key';

/** What the native menu, or a shortcut, can ask of the page. */
export type Command = 'new-site' | 'import' | 'export' | 'catalogue' | 'settings' | 'undo' | 'redo';

/** The event on `window` by which the desktop shell hands the page a command. */
export const COMMAND_EVENT = 'keepout-command';
