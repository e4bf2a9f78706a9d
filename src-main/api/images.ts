import { Hono } from 'hono';
import type { Site } from '../model/site';
import type { Store } from '../store/store';
import type { Context } from './context';

/** The site with its images themselves in place of their keys, as an export needs it. */
export function withImages(store: Store, site: Site): Site {
  return {
    ...site,
    underlays: site.underlays.map((underlay) => ({ ...underlay, image: store.images.address(underlay.image) })),
  };
}

export function imageRoutes({ store }: Context) {
  return new Hono().get('/:key', (c) => {
    const [, base64 = ''] = store.images.address(c.req.param('key')).split(',');
    return c.body(Buffer.from(base64, 'base64'), 200, { 'Content-Type': 'application/octet-stream' });
  });
}
