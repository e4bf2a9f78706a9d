import { Hono } from 'hono';
import { z } from 'zod';
import type { Exported } from '../documents/export';
import { zipWithout } from '../formats/zip';
import { calculationSchema, exportOptionsSchema, pageOptionsSchema } from '../model/app/export-options';
import { sum } from '../model/geometry/geometry';
import { attemptAsync, InputError } from '../model/input/errors';
import { LIMITS } from '../model/input/size-limits';
import { newId } from '../model/site/fields';
import { mapImages } from '../model/site/site';
import { STANDARD_IDS } from '../model/site/standard';
import { withPermits } from '../model/site/work';
import { sitesAsComputed } from '../store/neighbourhood';
import type { Context } from './context';
import { deliver } from './delivery';
import { siteOrDraft } from './drafts';
import { checked, outcome } from './request';

const ofSite = z.object({ site: siteOrDraft, options: exportOptionsSchema });
const ofCalculation = z.object({ calculation: calculationSchema, options: pageOptionsSchema });

const MOST_WARNINGS = 200;

function firstOf(warnings: string[]): string[] {
  const more = warnings.length - MOST_WARNINGS;
  return more > 0 ? [...warnings.slice(0, MOST_WARNINGS), `And ${more} more.`] : warnings;
}

export function exportRoutes({ host, run, store }: Context) {
  /** The export of many sites that is under way. The page adds them one by one, which gives it progress and cancel. */
  let batch: { id: string; files: (Exported & { siteId: string })[]; refusals: string[] } | undefined;

  function batchOf(id: string): NonNullable<typeof batch> {
    if (batch?.id !== id) throw new InputError('that export was cancelled, or another has begun');
    return batch;
  }

  function recordPermits(files: NonNullable<typeof batch>['files']): void {
    const edit = files.flatMap(({ siteId, permits = {} }) => {
      const stored = Object.keys(permits).length > 0 && store.site(siteId);
      return stored ? { ...stored, kind: 'site' as const, site: withPermits(stored.site, permits) } : [];
    });
    if (edit.length > 0) store.apply({ label: 'Issue the permits in the site packs', edit });
  }

  const whole = ({ site, options }: z.output<typeof ofSite>): z.output<typeof ofSite> => ({
    site: mapImages(site, store.images.address),
    options: { ...options, firm: options.firm ?? store.settings().firm },
  });

  return new Hono()
    .post('/', checked('json', ofSite), async (c) =>
      c.json(await deliver(host, await run('exportSite', whole(c.req.valid('json'))))),
    )
    .post('/preview', checked('json', ofSite), async (c) =>
      c.json(await outcome(run('preview', whole(c.req.valid('json'))))),
    )
    .post('/calculation', checked('json', ofCalculation), async (c) =>
      c.json(await deliver(host, await run('exportCalculation', c.req.valid('json')))),
    )
    .post('/calculation/preview', checked('json', ofCalculation), async (c) =>
      c.json(await outcome(run('preview', c.req.valid('json')))),
    )
    .post('/batch', (c) => c.json({ id: (batch = { id: newId(), files: [], refusals: [] }).id }))
    .post(
      '/batch/:id/site',
      checked(
        'json',
        z.object({ siteId: z.string(), options: exportOptionsSchema, standard: z.enum(STANDARD_IDS).optional() }),
      ),
      async (c) => {
        const { files, refusals } = batchOf(c.req.param('id'));
        const { siteId, options: given, standard } = c.req.valid('json');
        const [site] = store.site(siteId)
          ? sitesAsComputed(store, [siteId], given.format === 'json' ? undefined : standard)
          : [];
        const options = { ...given, family: site?.alternativeTo ?? siteId };
        if (site) {
          const { value: file, refusal } = await attemptAsync(() => run('exportSite', whole({ site, options })));
          if (file)
            files.push({ ...file, siteId, warnings: file.warnings.map((warning) => `${site.name}: ${warning}`) });
          else refusals.push(`${site.name}: ${refusal}`);
        } else refusals.push('A site was deleted before it could be exported.');
        if (sum(files.map(({ bytes }) => bytes.length)) > LIMITS.batchBytes)
          throw new InputError(`it has passed ${LIMITS.batchBytes / 2 ** 20} MB: export fewer sites at once`);
        return c.json({});
      },
    )
    .post('/batch/:id/save', async (c) => {
      const { files, refusals } = batchOf(c.req.param('id'));
      batch = undefined;
      const warnings = [...refusals, ...files.flatMap((file) => file.warnings)];
      const bytes = zipWithout(files, refusals);
      const delivery = await deliver(host, { name: 'Sites.zip', bytes, warnings: firstOf(warnings) });
      if (delivery.savedTo ?? delivery.base64) recordPermits(files);
      return c.json(delivery);
    })
    .delete('/batch/:id', (c) => {
      if (batch?.id === c.req.param('id')) batch = undefined;
      return c.json({});
    });
}
