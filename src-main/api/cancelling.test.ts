import { Hono } from 'hono';
import { expect, it } from 'vitest';
import { CANCELLED, WORK_HEADER } from '../model/app/session';
import { cancellable, inSlices, workRoutes } from './cancelling';

it('answers other requests during work that is done in slices, and ends that work when it is cancelled', async () => {
  function* endless() {
    for (const giveUp = Date.now() + 3000; Date.now() < giveUp;) yield Math.hypot(...new Float64Array(1000));
  }
  const app = new Hono()
    .use(cancellable)
    .route('/work', workRoutes())
    .get('/long', async (c) => c.json((await inSlices(endless())).length))
    .onError((_, c) => c.json({}, 400));
  const long = app.request('/long', { headers: { [WORK_HEADER]: 'mine' } });
  setTimeout(() => app.request('/work/mine', { method: 'DELETE' }));
  expect((await long).status).toBe(CANCELLED);
});
