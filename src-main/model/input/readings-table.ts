import { dsvFormat } from 'd3-dsv';
import { searchKey } from '../app/search';
import { parseCoordinate } from '../geometry/coordinates';
import { toPoint } from '../geometry/frame';
import type { Point } from '../geometry/geometry';
import { round } from '../quantities/numbers';
import { parseQuantity } from '../quantities/units';
import { type MeterReading, parseMeasured, readingSchema } from '../site/survey';
import { groundOf, type Landscape } from '../terrain/ground';
import { InputError, within } from './errors';
import { validate } from './validate';

const HEADERS = {
  name: /^(name|point|id|label|position|location|no)\b/,
  east: /^(east|x\b)/,
  north: /^(north|y\b)/,
  latitude: /^lat/,
  longitude: /^(lon|lng)/,
  up: /^(up|z\b)/,
  height: /^height/,
  value: /^(field|value|reading|measured|level|density|power density|exposure|[es]\b)|v\/m|w\/c?m|%/,
};

/** The unit in a header, in brackets or not, as in "Field (V/m)" and "fieldVm". */
function unitIn(header: string): string {
  return (
    /[([](.*)[)\]]/.exec(header)?.[1] ??
    /%.*|v\/m|[mµu]?w\/c?m.?/i.exec(header)?.[0] ??
    (/Vm$/.test(header) ? 'V/m' : '')
  );
}

/** Rows with a header: a name, east and north or latitude and longitude, up or a height above the ground, and the value. */
export function parseReadings(text: string, site: Landscape): MeterReading[] {
  const lines = text.replace(/^\ufeff/, '').trim();
  const delimiter = ['\t', ';', ','].find((each) => lines.split('\n')[0]!.includes(each)) ?? ',';
  const [headers = [], ...rows] = dsvFormat(delimiter)
    .parseRows(lines)
    .filter((cells) => cells.some((cell) => cell.trim()));
  const columnOf = (key: keyof typeof HEADERS): number => {
    const found = headers.flatMap((header, i) => (HEADERS[key].test(searchKey(header)) ? i : []));
    if (found.length > 1 && key !== 'name')
      throw new InputError(`it has several columns that could be the ${key}: keep one`);
    return found[0] ?? -1;
  };
  const has = (...keys: (keyof typeof HEADERS)[]): boolean => keys.every((key) => columnOf(key) >= 0);
  if (!has('value') || !(has('up') || has('height')) || !(has('east', 'north') || has('latitude', 'longitude')))
    throw new InputError('its first row must name East and North (or Latitude and Longitude), Height, and Value');
  return rows.map((cells, i) =>
    within(`row ${i + 2}`, () => {
      const cell = (key: keyof typeof HEADERS): string => cells[columnOf(key)]?.trim() ?? '';
      const unit = (key: keyof typeof HEADERS): string => unitIn(headers[columnOf(key)]!);
      const metres = (key: keyof typeof HEADERS): number =>
        parseQuantity('length', cell(key), { unit: unit(key) || 'm' });
      const [eastM, northM] = (
        has('east', 'north')
          ? [metres('east'), metres('north')]
          : toPoint(site, {
              latitude: parseCoordinate(cell('latitude'), 'latitude'),
              longitude: parseCoordinate(cell('longitude'), 'longitude'),
            })
      ).map((each) => round(each, 2)) as Point;
      const upM = has('up') ? metres('up') : round(metres('height') + (groundOf(site)?.at(eastM, northM) ?? 0), 2);
      const value =
        /[\d.]$/.test(cell('value')) && !/m2$/i.test(cell('value'))
          ? `${cell('value')} ${unit('value')}`
          : cell('value');
      return validate(readingSchema, {
        name: cell('name') || `R${i + 1}`,
        eastM,
        northM,
        upM,
        ...parseMeasured(value),
      });
    }),
  );
}
