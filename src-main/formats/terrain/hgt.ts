import { basename } from 'node:path';
import { wrapLongitude } from '../../model/geometry/frame';
import { InputError } from '../../model/input/errors';
import { type Raster, sampled } from './raster';

/** An SRTM tile: a degree square of 16-bit heights, placed only by its name, with samples on all four edges. */
export function openHgt(name: string, bytes: Uint8Array): Raster {
  const [, northward, south, eastward, west] = /([ns])(\d\d)_?([ew])(\d{3})/i.exec(basename(name)) ?? [];
  if (!northward) throw new InputError('its name does not say where it lies, as N44W072.hgt does');
  const side = Math.sqrt(bytes.length / 2);
  if (!Number.isInteger(side) || side < 2)
    throw new InputError('it is not a whole square of heights; it may be cut short');
  const corner = [
    Number(west) * (/e/i.test(eastward!) ? 1 : -1),
    Number(south) * (/n/i.test(northward) ? 1 : -1) + 1,
  ] as const;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    columns: side,
    rows: side,
    cellOf: ({ latitude, longitude }) => [
      wrapLongitude(longitude - corner[0]) * (side - 1),
      (corner[1] - latitude) * (side - 1),
    ],
    read: async (window) => sampled(window, (column, row) => view.getInt16(2 * (row * side + column))),
    warnings: [],
  };
}
