import { Hono } from 'hono';
import { z } from 'zod';
import { assess } from '../engine/assess';
import { siteSchema } from '../model/site';
import { checked } from './request';

/** These take the site itself, not its id, so that results can follow a drag that has not been stored yet. */
export function resultRoutes() {
  return new Hono().post('/assessment', checked('json', z.object({ site: siteSchema })), (c) =>
    c.json(assess(c.req.valid('json').site)),
  );
}
