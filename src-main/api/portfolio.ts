import { Hono } from 'hono';
import { z } from 'zod';
import { writeCsv, writeXlsx } from '../formats/tables/write';
import { UNIT_SYSTEMS } from '../model/quantities/units';
import { noteLines } from '../model/results/note';
import { CHECK_CHUNK, type Checked } from '../model/results/portfolio';
import { determinationOf, failingAreas, mayBeOver, ratioIn } from '../model/results/verdict';
import { STANDARD_IDS } from '../model/site/standard';
import type { Context } from './context';
import { deliver } from './delivery';
import { checked } from './request';
import { checkStored } from './work/check-stored';

const MOST_DOUBTS = 20;

const checkSchema = z.object({
  ids: z.array(z.string()).max(CHECK_CHUNK),
  standard: z.enum(STANDARD_IDS).optional(),
  units: z.enum(UNIT_SYSTEMS),
});
const summarySchema = z.object({
  format: z.enum(['csv', 'xlsx']),
  rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))).min(1),
});

export function portfolioRoutes({ store, run, host }: Context) {
  return new Hono()
    .get('/', (c) =>
      c.json(store.influences().map(({ id, name, latitude, longitude }) => ({ id, name, latitude, longitude }))),
    )
    .post('/check', checked('json', checkSchema), async (c) => {
      const { ids, standard, units } = c.req.valid('json');
      const [all, wanted] = [store.influences(), new Set(ids)];
      const byId = new Map(all.filter(({ id }) => wanted.has(id)).map((site) => [site.id, site]));
      const present = ids.flatMap((id) => byId.get(id) ?? []);
      const checks = await checkStored({ store, run }, present, all, { standard, units });
      return c.json(
        checks.map(({ verdict, headline, standard: name }, i): Checked => ({
          id: present[i]!.id,
          status: verdict.status,
          determination: determinationOf(verdict),
          mayBeOver: mayBeOver(verdict),
          ratio: verdict.areas.reduce((most, area) => Math.max(most, ratioIn(area)), 0),
          areasOver: failingAreas(verdict).length,
          doubts: noteLines(verdict.doubts, units).slice(0, MOST_DOUBTS),
          headline,
          standard: name,
        })),
      );
    })
    .post('/summary', checked('json', summarySchema), async (c) => {
      const { format, rows } = c.req.valid('json');
      const sheet = { name: 'Sites', rows };
      const bytes = format === 'csv' ? Buffer.from(writeCsv(sheet)) : writeXlsx([sheet]);
      return c.json(await deliver(host, { name: `Site summary.${format}`, bytes, warnings: [] }));
    });
}
