import { Hono } from 'hono';
import { z } from 'zod';
import { writeCsv, writeXlsx } from '../formats/tables/write';
import { CHECK_CHUNK, type Checked } from '../model/portfolio';
import { STANDARD_IDS, standardName } from '../model/standard';
import { UNIT_SYSTEMS } from '../model/units';
import { headline, ratioIn, worstArea } from '../model/verdict';
import { sitesAsComputed } from '../store/neighbourhood';
import type { Context } from './context';
import { deliver } from './delivery';
import { checked } from './request';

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
      const sites = sitesAsComputed(store, ids, standard);
      const verdicts = await run(
        'verdictsOf',
        sites.map(({ site }) => site),
      );
      return c.json(
        sites.map(({ id, site }, i): Checked => {
          const verdict = verdicts[i]!;
          return {
            id,
            status: verdict.status,
            ratio: ratioIn(worstArea(verdict)),
            headline: headline(site, verdict, units),
            standard: standardName(site),
          };
        }),
      );
    })
    .post('/summary', checked('json', summarySchema), async (c) => {
      const { format, rows } = c.req.valid('json');
      const sheet = { name: 'Sites', rows };
      const bytes = format === 'csv' ? Buffer.from(writeCsv(sheet)) : await writeXlsx([sheet]);
      return c.json(await deliver(host, { name: `Site summary.${format}`, bytes, warnings: [] }));
    });
}
