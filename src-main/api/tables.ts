import { Hono } from 'hono';
import { z } from 'zod';
import { builtInCatalogue } from '../formats/built-in-catalogue';
import type { Inventory } from '../formats/inventory/read';
import { InputError } from '../model/input/errors';
import { mappingSchema } from '../model/input/mapping';
import { correctionsSchema, type Reviewed } from '../model/input/review';
import { transmittersOf } from '../model/site/site';
import { type Arrival, eachArrival, storeArrivals } from '../store/inventory';
import { inSlices } from './cancelling';
import type { Context } from './context';
import { checked, outcome, uploadSchema } from './request';

const tableSchema = z.object({ file: uploadSchema, mapping: mappingSchema, corrections: correctionsSchema.optional() });
/** The most changes and bad rows that are sent to be shown; the counts are of all. */
const MOST_LISTED = 1000;

export interface TablePreview extends Omit<Inventory, 'sites'> {
  sites: (Pick<Arrival, 'id' | 'outcome'> & {
    name: string;
    latitude: number;
    longitude: number;
    transmitters: number;
  })[];
  changes: string[];
  badRowCount: number;
  /** Each site that is not simply new, followed by its antennas. Those that need an answer come first. */
  review: Reviewed[];
  reviewCount: number;
  /** Of all the antennas in the review, how many have each outcome. */
  antennaCounts: Partial<Record<Reviewed['outcome'], number>>;
}

function urgencyOf({ outcome, review }: Arrival): number {
  return review.some((part) => part.outcome === 'unlisted') ? 2 : Number(outcome !== 'unchanged');
}

export function tableRoutes({ store, run }: Context) {
  async function read({
    file,
    mapping,
    corrections,
  }: z.output<typeof tableSchema>): Promise<{ inventory: Inventory; arrivals: Arrival[] }> {
    const catalogue = [...store.catalogue(), ...builtInCatalogue()].filter((entry) => entry.kind === 'antenna');
    const inventory = await run('readInventory', { bytes: file.bytes, mapping, catalogue });
    const options = { model: mapping.exposureModel, usual: mapping.usual, corrections };
    return { inventory, arrivals: await inSlices(eachArrival(store, inventory.sites, options)) };
  }

  async function preview(request: z.output<typeof tableSchema>): Promise<TablePreview> {
    const { inventory, arrivals } = await read(request);
    const review = arrivals.toSorted((a, b) => urgencyOf(b) - urgencyOf(a)).flatMap(({ review }) => review);
    const antennaCounts: TablePreview['antennaCounts'] = {};
    for (const { kind, outcome } of review)
      if (kind === 'antenna') antennaCounts[outcome] = (antennaCounts[outcome] ?? 0) + 1;
    return {
      ...inventory,
      sites: arrivals.map(({ id, outcome, site }) => ({
        id,
        outcome,
        name: site.name,
        latitude: site.latitude,
        longitude: site.longitude,
        transmitters: transmittersOf(site).length,
      })),
      changes: arrivals
        .flatMap(({ site, changes }) => changes.map((change) => `${site.name}: ${change}`))
        .slice(0, MOST_LISTED),
      review: review.slice(0, MOST_LISTED),
      reviewCount: review.length,
      antennaCounts,
      badRows: inventory.badRows.slice(0, MOST_LISTED),
      badRowCount: inventory.badRows.length,
    };
  }

  return new Hono()
    .post('/preview', checked('json', tableSchema), async (c) => c.json(await outcome(preview(c.req.valid('json')))))
    .post('/', checked('json', tableSchema), async (c) => {
      const { arrivals } = await read(c.req.valid('json'));
      if (arrivals.length === 0) throw new InputError('the table gives no site');
      return c.json({ firstId: arrivals[0]!.id, count: arrivals.length, changed: storeArrivals(store, arrivals) });
    });
}
