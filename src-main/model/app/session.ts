/** The header in which the page shows the browser host its key. */
export const KEY_HEADER = 'X-Keepout-Key';

/** What the native menu, or a shortcut, can ask of the page. */
export type Command =
  | 'new-site'
  | 'import'
  | 'export'
  | 'catalogue'
  | 'settings'
  | 'undo'
  | 'redo'
  | 'shortcuts'
  | 'manual'
  | 'close'
  | 'reload';

/** The event on `window` by which the desktop shell hands the page a command. */
export const COMMAND_EVENT = 'keepout-command';

/** The same for a site file that the system has asked it to open, as a name and base64. */
export const OPEN_EVENT = 'keepout-open';

/** A site file is JSON under either this extension, which the desktop app is registered for, or `json`. */
export const SITE_EXTENSION = 'keepout';

/** The status of an answer to a request that names a draft which is no longer held. */
export const DRAFT_GONE = 410;

/** The event by which the shell has the page store its edits. Its detail takes whether none is left unstored. */
export const SETTLE_EVENT = 'keepout-settle';

/** The status of a request that was cancelled before its work was done. */
export const CANCELLED = 204;

/** Names a request that may be cancelled. */
export const WORK_HEADER = 'X-Keepout-Work';
