import { Hono } from 'hono';
import { z } from 'zod';
import { imageSchema } from '../model/site/surroundings';
import type { Context } from './context';
import { checked } from './request';

export function imageRoutes({ store }: Context) {
  return new Hono()
    .post('/', checked('json', z.object({ image: imageSchema })), (c) =>
      c.json({ key: store.images.keep(c.req.valid('json').image) }),
    )
    .get('/:key', (c) => {
      const [, base64 = ''] = store.images.address(c.req.param('key')).split(',');
      return c.body(Buffer.from(base64, 'base64'), 200, { 'Content-Type': 'application/octet-stream' });
    });
}
