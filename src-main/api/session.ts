import { Hono } from 'hono';
import { z } from 'zod';
import { version } from '../../package.json';
import { type Settings, settingsSchema } from '../model/app/settings';
import { validate } from '../model/input/validate';
import { restoreBackup } from '../store/restore';
import { restoreBinned, restoreSite, sitesIn } from '../store/restore-site';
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
      // Only what was asked for is written, as another program may have changed the rest.
      store.saveSettings(Object.fromEntries(Object.entries(settings).filter(([key]) => key in c.req.valid('json'))));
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
    .put(
      '/templates',
      checked('json', z.object({ label: z.string().max(300), templates: settingsSchema.shape.templates })),
      (c) => {
        const { label, templates } = c.req.valid('json');
        store.apply({ label, edit: [{ kind: 'templates', templates }] });
        return c.json({});
      },
    )
    .get('/bin', (c) => c.json(store.bin.list()))
    .post('/bin/:id', (c) => c.json(restoreBinned(store, c.req.param('id'))))
    .get('/backups/:name', (c) => c.json(sitesIn(store, c.req.param('name'))))
    .post('/backups/:name/:id', (c) => c.json(restoreSite(store, c.req.param('name'), c.req.param('id'))))
    .post('/history', checked('json', z.object({ direction: z.enum(['undo', 'redo']) })), (c) => {
      const step = store.travel(c.req.valid('json').direction);
      const siteIds = step?.edit.flatMap((change) => (change.kind === 'site' && change.site ? [change.id] : [])) ?? [];
      return c.json({ label: step?.label ?? null, siteIds });
    });
}
