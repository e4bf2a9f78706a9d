import { Hono } from 'hono';
import { z } from 'zod';
import { guessType } from '../engine/antenna/checks';
import { readPatternFiles } from '../formats/patterns/read';
import type { Context } from './context';
import { checked, uploadSchema } from './request';
import { importFiles } from './work/import-files';

const filesSchema = z.object({ files: z.array(uploadSchema).max(20_000) });
const importSchema = filesSchema.extend({
  openSiteId: z.string().default(''),
  withinM: z.number().positive().optional(),
  terrainPaths: z.array(z.string().min(1)).max(8).default([]),
});

export function importRoutes({ store }: Context) {
  return new Hono()
    .post('/', checked('json', importSchema), async (c) => {
      const { files, ...target } = c.req.valid('json');
      return c.json(await importFiles(store, files, target));
    })
    .post('/patterns', checked('json', filesSchema), (c) => {
      const read = readPatternFiles(c.req.valid('json').files);
      const first = read.files[0]?.patterns[0];
      return c.json({ ...read, type: first && guessType(first) });
    });
}
