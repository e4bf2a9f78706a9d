import type { Store } from '../store/store';
import type { RunJob } from './work/jobs';

/** The system's file dialogs. Each gives the chosen path, or undefined if the user cancels. */
export interface Dialogs {
  save(suggestedName: string): Promise<string | undefined>;
  open(title: string, extensions: string[]): Promise<string | undefined>;
}

/** All that differs between the desktop shell and the browser host. */
export interface Host {
  /** A browser has none: the page downloads instead. */
  dialogs?: Dialogs;
  /** The page and its assets. */
  page(request: Request): Promise<Response>;
}

export interface Context {
  host: Host;
  store: Store;
  run: RunJob;
}
