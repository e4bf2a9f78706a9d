import { tick } from 'svelte';
import type { FileKind } from '$model/app/file-kinds';
import { answer, api } from './client';
import type { Session } from './session.svelte';

/** Asks where a file lies: by the system's dialog, or in a browser by the app's own. */
export class Paths {
  asked = $state.raw<{ kind: FileKind; answer(path?: string): void }>();
  /** Where the next search begins. */
  lastFolder = '';
  #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Undefined if the user cancels. */
  async choose(kind: FileKind): Promise<string | undefined> {
    if (this.#session.hasDialogs) return (await answer(api.paths.choose.$post({ json: { kind } }))).path ?? undefined;
    const opener = document.activeElement as HTMLElement | null;
    const path = await new Promise<string | undefined>((answer) => (this.asked = { kind, answer }));
    this.asked = undefined;
    await tick();
    opener?.focus();
    return path;
  }
}
