import { createContext } from 'svelte';
import { BaseMaps } from './base-maps.svelte';
import { Editor } from './editor.svelte';
import { Library } from './library.svelte';
import { Messages } from './messages.svelte';
import { Paths } from './paths.svelte';
import { Portfolio } from './portfolio.svelte';
import { Results } from './results.svelte';
import { Session } from './session.svelte';
import { View } from './view.svelte';

export interface AppState {
  session: Session;
  messages: Messages;
  editor: Editor;
  library: Library;
  results: Results;
  view: View;
  maps: BaseMaps;
  paths: Paths;
  portfolio: Portfolio;
}

export function createAppState(): AppState {
  const session: Session = new Session(() => editor.edited?.units);
  const messages = new Messages();
  const view = new View();
  const editor: Editor = new Editor(({ site, history, stamp }) => {
    session.history = history;
    library.noteOwnEdit(site, stamp);
  });
  const library: Library = new Library(editor, session, messages);
  return {
    session,
    messages,
    editor,
    library,
    view,
    results: new Results(editor, view, library),
    maps: new BaseMaps(messages),
    paths: new Paths(session),
    portfolio: new Portfolio(library, session, messages),
  };
}

export const [useApp, provideApp] = createContext<AppState>();
