import { Hono } from 'hono';
import { z } from 'zod';
import { plural } from '../model/quantities/format';
import { EXAMPLE_IDS } from '../model/site/examples';
import { newId } from '../model/site/fields';
import type { Site } from '../model/site/site';
import type { StoredSite } from '../store/sites';
import { toBin } from '../store/store';
import type { Context } from './context';
import { siteOrDraft } from './drafts';
import { exampleSite } from './examples';
import { checked, storedSite } from './request';

const label = z.string().min(1).max(300);
const editSchema = z.object({
  site: siteOrDraft,
  revision: z.string(),
  label,
  mergeKey: z.string().max(200).optional(),
  cancels: z.boolean().optional(),
});

export function siteRoutes({ store }: Context) {
  function add(site: Site, label: string): StoredSite {
    const id = newId();
    store.apply({ label, edit: [{ kind: 'site', id, site }] });
    return storedSite(store, id);
  }

  function remove(ids: readonly string[]): object {
    const all = [...new Set(ids)].map((id) => storedSite(store, id));
    const label = `Delete ${all.length > 1 ? plural(all.length, 'site') : all[0]!.site.name}`;
    store.apply({ label, edit: all.flatMap((stored) => toBin(stored)) });
    return {};
  }

  return new Hono()
    .get('/', checked('query', z.object({ search: z.string().max(200).default('') })), (c) =>
      c.json(store.search(c.req.valid('query').search)),
    )
    .post('/', checked('json', z.object({ site: siteOrDraft, label })), (c) => {
      const { site, label } = c.req.valid('json');
      return c.json(add(site, label));
    })
    .post('/example', checked('json', z.object({ name: z.enum(EXAMPLE_IDS) })), (c) =>
      c.json(add(exampleSite(c.req.valid('json').name), 'Add example site')),
    )
    .get('/:id', (c) => c.json(store.site(c.req.param('id')) ?? null))
    .put('/:id', checked('json', editSchema), (c) => {
      const id = c.req.param('id');
      const { site, revision, label, mergeKey, cancels } = c.req.valid('json');
      store.apply({
        label,
        cancels,
        mergeKey: mergeKey && `${id} ${mergeKey}`,
        edit: [{ kind: 'site', id, site, revision, isFixed: true }],
      });
      return c.json({ revision: store.revision(id)!, history: store.history(), stamp: store.stamp() });
    })
    .delete('/:id', (c) => c.json(remove([c.req.param('id')])))
    .post('/delete', checked('json', z.object({ ids: z.array(z.string()).min(1) })), (c) =>
      c.json(remove(c.req.valid('json').ids)),
    );
}
