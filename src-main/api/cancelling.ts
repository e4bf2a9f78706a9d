import { Hono, type MiddlewareHandler } from 'hono';
import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';
import { CANCELLED, WORK_HEADER } from '../model/app/session';
import { InputError } from '../model/input/errors';
import type { RunJob } from './work/jobs';

// A request's jobs end when its connection closes. The desktop shell's protocol does not report that, so a page may also
// name its request in a header, and cancel it by that name.

const signals = new AsyncLocalStorage<AbortSignal>();
const named = new Map<string, AbortController>();

export const cancellable: MiddlewareHandler = async (c, next) => {
  const [name, controller] = [c.req.header(WORK_HEADER), new AbortController()];
  if (name) named.set(name, controller);
  c.req.raw.signal.addEventListener('abort', () => controller.abort(), { once: true });
  try {
    await signals.run(controller.signal, next);
    if (controller.signal.aborted && c.error) c.res = new Response(null, { status: CANCELLED });
  } finally {
    if (name) named.delete(name);
  }
};

export function untilCancelled(run: RunJob): RunJob {
  return (name, input) => run(name, input, signals.getStore());
}

/** Other requests wait no longer than about this for work that is done in slices. */
const SLICE_MS = 10;

/** For long work that needs the store, and so this thread. It lets other requests in, and ends if its own is cancelled. */
export async function inSlices<T>(steps: Iterable<T>): Promise<T[]> {
  const done: T[] = [];
  let since = performance.now();
  for (const step of steps) {
    done.push(step);
    if (performance.now() - since < SLICE_MS) continue;
    await setImmediate();
    if (signals.getStore()?.aborted) throw new InputError('it was cancelled');
    since = performance.now();
  }
  return done;
}

export function workRoutes() {
  return new Hono().delete('/:name', (c) => {
    named.get(c.req.param('name'))?.abort();
    return c.json({});
  });
}
