import { Hono } from 'hono';
import { z } from 'zod';
import { findNeighbours } from '../engine/scene/neighbours';
import { UNIT_SYSTEMS } from '../model/quantities/units';
import { byLevel } from '../model/results/levels';
import type { Mesh, Packed } from '../model/results/mesh';
import { sectionSchema, sliceSchema } from '../model/results/slice';
import type { Verdict } from '../model/results/verdict';
import { homeSchema } from '../model/site/neighbours';
import { SCENARIOS } from '../model/site/scenarios';
import { jobSchema } from '../model/site/work';
import type { Context } from './context';
import { siteOrDraft } from './drafts';
import { asJson, checked, outcome } from './request';

const metres = z.number().min(-1e7).max(1e7);
const pixels = z.number().int().min(1).max(400);
const ofSite = z.object({ site: siteOrDraft });
const ofSlice = ofSite.extend({ slice: sliceSchema });
const areaSchema = z.object({
  id: z.string(),
  access: z.enum(['public', 'occupational', 'none']),
  scenario: z.enum(SCENARIOS).optional(),
  worstAt: z.object({ eastM: metres, northM: metres, upM: metres }),
  basis: z.enum(['peak', 'average', 'local']),
});

const heatSchema = ofSlice.extend({
  box: z.object({ minX: metres, minY: metres, maxX: metres, maxY: metres }),
  columns: pixels,
  rows: pixels,
});

const mastSchema = ofSite.extend({
  mastId: z.string(),
  reachM: jobSchema.shape.reachM,
  exposureClass: jobSchema.shape.exposureClass,
  plan: z.array(z.object({ transmitterId: z.string(), powerFraction: z.number().min(0).max(1) })).optional(),
});

function packed<Some extends Mesh>(mesh: Some): Packed<Some> {
  const arrays = Object.entries(mesh) as [string, ArrayBufferView][];
  return Object.fromEntries(
    arrays.map(([key, { buffer }]) => [key, Buffer.from(buffer).toString('base64')]),
  ) as Packed<Some>;
}

/** These take the site itself or a draft of it, not its id, so that results can follow a drag that has not been stored yet. */
export function resultRoutes({ run, store }: Context) {
  let lastRough: Promise<unknown> = Promise.resolve();
  return new Hono()
    .post('/assessment', checked('json', ofSite), async (c) => c.json(await run('assess', c.req.valid('json'))))
    .post('/verdict', checked('json', ofSite), async (c) =>
      asJson<Verdict>(c, await run('verdictJson', c.req.valid('json'))),
    )
    .post('/fixes', checked('json', ofSite.extend({ areaId: z.string(), units: z.enum(UNIT_SYSTEMS) })), async (c) =>
      c.json(await run('fixesFor', c.req.valid('json'))),
    )
    .post('/measures', checked('json', ofSite.extend({ everywhere: z.boolean() })), async (c) =>
      c.json(await run('proposeMeasures', c.req.valid('json'))),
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
    .post('/maintenance', checked('json', ofSite), async (c) =>
      c.json(await outcome(run('maintenanceOf', c.req.valid('json')))),
    )
    .post('/mast', checked('json', mastSchema), async (c) =>
      c.json(await outcome(run('surveyMast', c.req.valid('json')))),
    )
    .post('/plan', checked('json', ofSite.extend({ job: jobSchema })), async (c) =>
      c.json(await outcome(run('planJob', c.req.valid('json')))),
    )
    .post('/fingerprints', checked('json', ofSite), async (c) => c.json(await run('fingerprints', c.req.valid('json'))))
    .post('/zones', checked('json', ofSlice.extend({ rough: z.boolean() })), async (c) => {
      const input = c.req.valid('json');
      if (!input.rough) return c.json(await run('planZones', input));
      // In turn, so that they stay with one worker: a second would be slow until it had warmed to them.
      const zones = lastRough.then(() => run('planZones', input));
      lastRough = zones.catch(() => undefined);
      return c.json(await zones);
    })
    .post('/solids', checked('json', ofSite), async (c) => {
      const solids = await run('solidsOf', c.req.valid('json'));
      return c.json(byLevel((_, id) => packed(solids[id])));
    })
    .post('/scenery', checked('json', ofSite.extend({ isColoured: z.boolean() })), async (c) => {
      const { ground, buildings, owners } = await run('sceneryOf', c.req.valid('json'));
      return c.json({ ground: packed(ground), buildings: packed(buildings), owners });
    })
    .post('/section', checked('json', ofSite.extend({ section: sectionSchema })), async (c) =>
      c.json(await run('sectionZones', c.req.valid('json'))),
    )
    .post('/spot', checked('json', ofSlice.extend({ point: z.tuple([metres, metres]) })), async (c) =>
      c.json(await run('worstOfSlice', c.req.valid('json'))),
    )
    .post(
      '/causes',
      checked(
        'json',
        ofSite.extend({
          areaId: z.string(),
          at: z.tuple([metres, metres, metres]),
          scenario: z.enum(SCENARIOS).optional(),
        }),
      ),
      async (c) => c.json(await run('spotIn', c.req.valid('json'))),
    )
    .post('/calculation', checked('json', ofSite.extend({ area: areaSchema })), async (c) =>
      c.json(await run('calculationOf', c.req.valid('json'))),
    )
    .post('/heat', checked('json', heatSchema), async (c) =>
      c.json({ base64: Buffer.from(await run('heatMap', c.req.valid('json'))).toString('base64') }),
    );
}
