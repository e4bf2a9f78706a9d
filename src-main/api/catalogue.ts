import { Hono } from 'hono';
import { z } from 'zod';
import { summarise } from '../engine/antenna/checks';
import { builtInCatalogue } from '../formats/built-in-catalogue';
import { catalogueEntrySchema } from '../model/equipment/catalogue';
import { patternSchema } from '../model/equipment/pattern';
import { InputError } from '../model/input/errors';
import type { Context } from './context';
import { checked } from './request';

export function catalogueRoutes({ store }: Context) {
  const builtIn = builtInCatalogue();
  return new Hono()
    .get('/', (c) => c.json({ builtIn, own: store.catalogue().sort((a, b) => a.name.localeCompare(b.name)) }))
    .put('/', checked('json', z.object({ entry: catalogueEntrySchema, mergeKey: z.string().optional() })), (c) => {
      const { entry, mergeKey } = c.req.valid('json');
      if (builtIn.some(({ id }) => id === entry.id))
        throw new InputError('a built-in entry cannot be changed: copy it');
      const label = `Edit ${entry.name} in the catalogue`;
      store.apply({ label, mergeKey, edit: [{ kind: 'entry', id: entry.id, entry }] });
      return c.json({});
    })
    .post('/summary', checked('json', z.object({ pattern: patternSchema })), (c) =>
      c.json(summarise(c.req.valid('json').pattern)),
    )
    .delete('/:id', (c) => {
      const id = c.req.param('id');
      if (builtIn.some((entry) => entry.id === id)) throw new InputError('a built-in entry cannot be deleted');
      if (store.catalogue().some((entry) => entry.id === id))
        store.apply({ label: 'Delete from the catalogue', edit: [{ kind: 'entry', id, entry: null }] });
      return c.json({});
    });
}
