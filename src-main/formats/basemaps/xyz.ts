import { version } from '../../../package.json';
import { InputError } from '../../model/input/errors';
import type { TileSet } from './tile-set';

const WAIT_MS = 15_000;

export function isAddress(source: string): boolean {
  return /^https?:\/\//i.test(source);
}

/** The app's only use of the network: tiles from an address that the user has typed, while that map is switched on. */
export function openXyz(template: string, attribution: string): TileSet {
  if (!URL.canParse(template) || !['{z}', '{x}', '{y}'].every((part) => template.includes(part))) {
    throw new InputError('an online map needs an address with {z}, {x} and {y} in it');
  }
  const { host, pathname } = new URL(template);
  return {
    info: {
      name: host,
      isVector: /\.(pbf|mvt)$/.test(pathname),
      minZoom: 0,
      maxZoom: 19,
      bounds: [-180, -85, 180, 85],
      attribution,
    },
    async tile(zoom, column, row) {
      const address = template.replace('{z}', String(zoom)).replace('{x}', String(column)).replace('{y}', String(row));
      const response = await fetch(address, {
        headers: { 'User-Agent': `Keepout/${version}` },
        signal: AbortSignal.timeout(WAIT_MS),
      }).catch(() => {
        throw new InputError(`${host} cannot be reached`);
      });
      if (response.status === 404 || response.status === 204) return undefined;
      if (!response.ok) throw new InputError(`${host} answered ${response.status}`);
      return new Uint8Array(await response.arrayBuffer());
    },
    close: () => undefined,
  };
}
