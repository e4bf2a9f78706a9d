import { gainFor } from '../../model/equipment/equipment';
import { mappingSchema } from '../../model/input/mapping';
import { transmittersOf } from '../../model/site/site';
import { planArrivals, storeArrivals } from '../../store/inventory';
import { readInventory } from './read';

export const read = (content, mapping = {}) =>
  readInventory({ bytes: Buffer.from(content), mapping: mappingSchema.parse(mapping), catalogue: [] });

/** The sites of a table; with a store, after they have been stored there. */
export async function imported(content, mapping = {}, store?) {
  const arrivals = planArrivals(store, (await read(content, mapping)).sites);
  if (store) storeArrivals(store, arrivals);
  return arrivals.map(({ site }) => site);
}

export const radiosOf = (site) =>
  transmittersOf(site).map(({ mast, antenna, transmitter }) => ({
    ...transmitter,
    aboveGroundM: mast.baseM + antenna.heightM,
    eirpW: transmitter.powerW * transmitter.count * 10 ** (gainFor(antenna, transmitter) / 10),
  }));

/** A list of one site from its columns, each a header and its cells. */
export function listOf(columns: Record<string, unknown>) {
  const cells = Object.values(columns).map((each) => [each].flat());
  const rows = Array.from({ length: Math.max(...cells.map(({ length }) => length)) }, (_, i) =>
    ['Hill', 47, 8, ...cells.map((each) => each[i] ?? each[0])].join('\t'),
  );
  return [['Site', 'Lat', 'Lon', ...Object.keys(columns)].join('\t'), ...rows].join('\n');
}
