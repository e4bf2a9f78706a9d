import { version } from '../../../package.json';
import type { BaseMap } from '../../model/app/settings';
import { isImage } from '../../model/geometry/tiles';
import { InputError } from '../../model/input/errors';
import { type TileSet, unzipped } from './tile-set';

const WAIT_MS = 15_000;
/** The list of maps waits for this one. */
const SAMPLE_WAIT_MS = 3000;
/** The deepest zoom that the common vector schemas all serve. */
const VECTOR_ZOOM = 14;

async function fetchTile(template: string, [z, x, y]: number[], waitMs: number): Promise<Uint8Array | undefined> {
  const { host } = new URL(template);
  const address = template.replace('{z}', String(z)).replace('{x}', String(x)).replace('{y}', String(y));
  const response = await fetch(address, {
    headers: { 'User-Agent': `Keepout/${version}` },
    signal: AbortSignal.timeout(waitMs),
  }).catch(() => {
    throw new InputError(`${host} cannot be reached`);
  });
  if (response.status === 404 || response.status === 204) return undefined;
  if (!response.ok) throw new InputError(`${host} answered ${response.status}`);
  return unzipped(new Uint8Array(await response.arrayBuffer()));
}

/** By the address's extension, or else by the tile of the whole world, which tells the server of no place. */
async function servesVectors({ source, visible }: BaseMap): Promise<boolean> {
  const { pathname } = new URL(source);
  if (/\.(pbf|mvt)$/i.test(pathname)) return true;
  if (/\.(png|jpe?g|webp|gif|avif)$/i.test(pathname) || !visible) return false;
  // A server that fails here is reported when its tiles are wanted.
  const sample = await fetchTile(source, [0, 0, 0], SAMPLE_WAIT_MS).catch(() => undefined);
  return sample !== undefined && !isImage(sample);
}

/** The app's only use of the network: tiles from an address that the user has typed, while that map is switched on. */
export async function openXyz(map: BaseMap): Promise<TileSet> {
  const { source, attribution } = map;
  if (!URL.canParse(source) || !['{z}', '{x}', '{y}'].every((part) => source.includes(part))) {
    throw new InputError('an online map needs an address with {z}, {x} and {y} in it');
  }
  const { host, pathname } = new URL(source);
  if (/\.mlt$/i.test(pathname)) throw new InputError('its tiles are MLT: use an address with MVT tiles');
  const isVector = await servesVectors(map);
  return {
    info: {
      name: host,
      isVector,
      minZoom: 0,
      maxZoom: isVector ? VECTOR_ZOOM : 19,
      bounds: [-180, -85, 180, 85],
      attribution,
    },
    tile: (zoom, column, row) => fetchTile(source, [zoom, column, row], WAIT_MS),
    close: () => undefined,
  };
}
