import { Hono } from 'hono';
import { z } from 'zod';
import { openTileSet } from '../formats/basemaps/open';
import type { TileSet } from '../formats/basemaps/tile-set';
import { type BaseMap, baseMapSchema } from '../model/app/settings';
import type { TileSetInfo } from '../model/geometry/tiles';
import { attemptAsync } from '../model/input/errors';
import { validate } from '../model/input/validate';
import type { Context } from './context';
import { chosenPath } from './paths';
import { checked } from './request';

export type BaseMapState = BaseMap & ({ info: TileSetInfo; error?: undefined } | { info?: undefined; error: string });

const index = z.coerce
  .number()
  .int()
  .min(0)
  .max(2 ** 24);
const tileSchema = z.object({ id: z.string(), zoom: index.max(24), column: index, row: index });

export function mapRoutes({ store, host }: Context) {
  const open = new Map<string, TileSet>();

  /** Opens it afresh, so that a file that has been moved or replaced is noticed. */
  async function stateOf(map: BaseMap): Promise<BaseMapState> {
    const { value: opened, refusal } = await attemptAsync(() => openTileSet(map));
    open.get(map.id)?.close();
    if (opened) open.set(map.id, opened);
    else open.delete(map.id);
    return opened ? { ...map, info: opened.info } : { ...map, error: refusal };
  }

  const without = (id: string): BaseMap[] => store.settings().baseMaps.filter((map) => map.id !== id);

  return new Hono()
    .get('/', async (c) => c.json(await Promise.all(store.settings().baseMaps.map(stateOf))))
    .post('/choose', async (c) => c.json(await chosenPath(host, 'map')))
    .put('/', checked('json', baseMapSchema), async (c) => {
      const map = c.req.valid('json');
      const { baseMaps } = store.settings();
      const known = baseMaps.find(({ id }) => id === map.id);
      if (known?.source !== map.source) (await openTileSet(map)).close();
      store.saveSettings({
        baseMaps: known ? baseMaps.map((other) => (other === known ? map : other)) : [...baseMaps, map],
      });
      return c.json({});
    })
    .delete('/:id', (c) => {
      const id = c.req.param('id');
      store.saveSettings({ baseMaps: without(id) });
      open.get(id)?.close();
      open.delete(id);
      return c.json({});
    })
    .get('/:id/:zoom/:column/:row', async (c) => {
      const { id, zoom, column, row } = validate(tileSchema, c.req.param());
      const bytes = Math.max(column, row) < 2 ** zoom ? await open.get(id)?.tile(zoom, column, row) : undefined;
      return bytes
        ? c.body(new Uint8Array(bytes), 200, { 'Content-Type': 'application/octet-stream' })
        : c.body(null, 204);
    });
}
