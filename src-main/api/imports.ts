import { Hono } from 'hono';
import { z } from 'zod';
import type { Context } from './context';
import { checked, uploadSchema } from './request';
import { importFiles } from './work/import-files';

const filesSchema = z.object({ files: z.array(uploadSchema).max(20_000) });
const importSchema = filesSchema.extend({
  openSiteId: z.string().default(''),
  withinM: z.number().positive().optional(),
  terrainPaths: z.array(z.string().min(1)).max(8).default([]),
});

export function importRoutes({ store, run }: Context) {
  return new Hono()
    .post('/', checked('json', importSchema), async (c) => {
      const { files, ...target } = c.req.valid('json');
      return c.json(await importFiles(store, files, target, run));
    })
    .post('/patterns', checked('json', filesSchema), async (c) =>
      c.json(await run('readPatterns', c.req.valid('json'))),
    );
}
