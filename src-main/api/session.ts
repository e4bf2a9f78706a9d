import { Hono } from 'hono';
import { z } from 'zod';
import { version } from '../../package.json';
import { type Settings, settingsSchema } from '../model/app/settings';
import { validate } from '../model/input/validate';
import { restoreBackup } from '../store/restore';
import type { Context } from './context';
import { checked } from './request';

export function sessionRoutes({ store, host }: Context) {
  return new Hono()
    .get('/', (c) =>
      c.json({
        version,
        databasePath: store.path,
        hasDialogs: host.dialogs !== undefined,
        settings: store.settings(),
        history: store.history(),
        stamp: store.stamp(),
      }),
    )
    .get('/stamp', (c) => c.json({ stamp: store.stamp() }))
    .patch('/settings', checked('json', z.custom<Partial<Settings>>()), (c) => {
      const settings = validate(settingsSchema, { ...store.settings(), ...c.req.valid('json') });
      store.saveSettings(settings);
      return c.json(settings);
    })
    .get('/backups', (c) => c.json(store.backups()))
    .post('/backups', (c) => {
      store.backUp();
      return c.json({});
    })
    .post('/restore', checked('json', z.object({ name: z.string() })), async (c) =>
      c.json(await restoreBackup(store.path, c.req.valid('json').name)),
    )
    .post('/history', checked('json', z.object({ direction: z.enum(['undo', 'redo']) })), (c) => {
      const step = store.travel(c.req.valid('json').direction);
      const siteIds = step?.edit.flatMap((change) => (change.kind === 'site' && change.site ? [change.id] : [])) ?? [];
      return c.json({ label: step?.label ?? null, siteIds });
    });
}
