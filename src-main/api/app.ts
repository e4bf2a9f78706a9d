import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { parseSharingCuts } from '../formats/shared-cuts';
import { InputError } from '../model/input/errors';
import { LIMITS } from '../model/input/size-limits';
import { Conflict } from '../store/store';
import { cancellable, untilCancelled, workRoutes } from './cancelling';
import { catalogueRoutes } from './catalogue';
import type { Context } from './context';
import { draftRoutes } from './drafts';
import { exportRoutes } from './exports';
import { imageRoutes } from './images';
import { importRoutes } from './imports';
import { mapRoutes } from './maps';
import { pathRoutes } from './paths';
import { portfolioRoutes } from './portfolio';
import { resultRoutes } from './results';
import { sessionRoutes } from './session';
import { siteRoutes } from './sites';
import { tableRoutes } from './tables';

/** Nothing is loaded from, or sent to, anywhere but the app itself. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

function routes(context: Context) {
  return new Hono()
    .route('/session', sessionRoutes(context))
    .route('/sites', siteRoutes(context))
    .route('/work', workRoutes())
    .route('/drafts', draftRoutes())
    .route('/catalogue', catalogueRoutes(context))
    .route('/results', resultRoutes(context))
    .route('/maps', mapRoutes(context))
    .route('/paths', pathRoutes(context))
    .route('/images', imageRoutes(context))
    .route('/tables', tableRoutes(context))
    .route('/portfolio', portfolioRoutes(context))
    .route('/imports', importRoutes(context))
    .route('/exports', exportRoutes(context));
}

/** Files travel as base64, which is a third larger. */
const MOST_BYTES = 1.4 * LIMITS.fileBytes;

const limited = bodyLimit({
  maxSize: MOST_BYTES,
  onError: (c) => c.json({ error: `it is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB` }, 413),
});

export type Api = ReturnType<typeof routes>;
export type Handler = (request: Request) => Response | Promise<Response>;

/** The whole app, page and API, as one function that either host can mount. */
export function createApp(context: Context): Handler {
  const app = new Hono()
    .use(async (c, next) => {
      await next();
      // In place: `c.header` and `limited` each turn a body into a stream, which costs more than most answers do.
      const { headers } = c.res;
      if (!headers.has('Content-Security-Policy')) headers.set('Content-Security-Policy', CONTENT_SECURITY_POLICY);
      headers.set('X-Content-Type-Options', 'nosniff');
      headers.set('Cross-Origin-Resource-Policy', 'same-origin');
      headers.set('Cache-Control', 'no-store');
    })
    .use((c, next) => (Number(c.req.header('Content-Length')) <= MOST_BYTES ? next() : limited(c, next)))
    .use('/api/*', cancellable, (c, next) => {
      c.req.json = async <T>() => parseSharingCuts(await c.req.text()) as T;
      return next();
    })
    .route('/api', routes({ ...context, run: untilCancelled(context.run) }))
    .all('/api/*', (c) => c.json({ error: 'no such route' }, 404))
    .get('*', (c) => context.host.page(c.req.raw))
    .onError((error, c) => {
      if (error instanceof InputError) return c.json({ error: error.message }, error instanceof Conflict ? 409 : 400);
      if (error instanceof HTTPException) return c.json({ error: error.message }, error.status);
      console.error(error);
      return c.json({ error: `an internal fault occurred (${error.message})` }, 500);
    });
  return app.fetch;
}
