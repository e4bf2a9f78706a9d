import { Hono } from 'hono';
import { z } from 'zod';
import { assess } from '../engine/assess';
import { findNeighbours } from '../engine/neighbours';
import { homeSchema } from '../model/neighbours';
import { siteSchema } from '../model/site';
import { sectionSchema, sliceSchema } from '../model/slice';
import { UNIT_SYSTEMS } from '../model/units';
import type { Context } from './context';
import { checked } from './request';

const metres = z.number().min(-1e7).max(1e7);
const pixels = z.number().int().min(1).max(400);
const ofSite = z.object({ site: siteSchema });
const ofSlice = ofSite.extend({ slice: sliceSchema });
const heatSchema = ofSlice.extend({
  box: z.object({ minX: metres, minY: metres, maxX: metres, maxY: metres }),
  columns: pixels,
  rows: pixels,
});

/** These take the site itself, not its id, so that results can follow a drag that has not been stored yet. */
export function resultRoutes({ run, store }: Context) {
  return new Hono()
    .post('/assessment', checked('json', ofSite), (c) => c.json(assess(c.req.valid('json').site)))
    .post('/verdict', checked('json', ofSite), async (c) => c.json(await run('verdictOf', c.req.valid('json').site)))
    .post('/fixes', checked('json', ofSite.extend({ areaId: z.string(), units: z.enum(UNIT_SYSTEMS) })), async (c) =>
      c.json(await run('fixesFor', c.req.valid('json'))),
    )
    .post('/neighbours', checked('json', z.object({ id: z.string(), home: homeSchema })), (c) => {
      const { id, home } = c.req.valid('json');
      return c.json(
        findNeighbours(
          home,
          store.influences().filter((other) => other.id !== id),
          (other) => store.site(other)?.site,
        ),
      );
    })
    .post('/zones', checked('json', ofSlice.extend({ rough: z.boolean() })), async (c) =>
      c.json(await run('planZones', c.req.valid('json'))),
    )
    .post('/section', checked('json', ofSite.extend({ section: sectionSchema })), async (c) =>
      c.json(await run('sectionZones', c.req.valid('json'))),
    )
    .post('/spot', checked('json', ofSlice.extend({ point: z.tuple([metres, metres]) })), async (c) =>
      c.json(await run('worstOfSlice', c.req.valid('json'))),
    )
    .post('/heat', checked('json', heatSchema), async (c) =>
      c.json({ base64: Buffer.from(await run('heatMap', c.req.valid('json'))).toString('base64') }),
    );
}
