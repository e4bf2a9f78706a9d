import { protocol, session } from 'electron';
import type { Handler } from '../../api/app';

export const APP_ADDRESS = 'app://keepout/';

/** Must run before the app is ready. */
export function registerScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, stream: true };
  protocol.registerSchemesAsPrivileged([{ scheme: 'app', privileges }]);
}

export function mountApp(handler: Handler): void {
  protocol.handle('app', (request) =>
    request.url.startsWith(APP_ADDRESS) ? handler(request) : new Response('Not found', { status: 404 }),
  );
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  // The spell checker would download dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  if (process.platform !== 'darwin') defaultSession.setSpellCheckerLanguages([]);
}
