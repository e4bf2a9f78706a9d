import { cached } from '../../model/app/cache';
import { parseAngle, parsePosition } from '../../model/geometry/coordinates';
import { type Position, toPoint } from '../../model/geometry/frame';
import type { Point } from '../../model/geometry/geometry';
import { InputError, quoted, within } from '../../model/input/errors';
import type { FieldId, Mapping } from '../../model/input/mapping';
import {
  METRES_PER_FOOT,
  METRES_PER_SURVEY_FOOT,
  parseQuantity,
  type Reading,
  splitUnit,
} from '../../model/quantities/units';
import { MAX_LATITUDE } from '../../model/site/fields';
import type { Grid } from '../gis/grid';
import { gridOf } from '../gis/grids';
import type { Cells } from './cell-reader';
import type { Column, Columns } from './columns';
import type { Layout } from './layout';

export interface Place {
  /** With local coordinates, the origin; and the offset from it. */
  position: Position;
  offsetM?: Point;
  /** Set if X is in range as an easting and as a northing, and nothing says which it is. */
  isAxisOpen?: boolean;
  /** Set if it is far from where its grid is used. */
  isAstray?: boolean;
}

/** How far outside its area a grid is still used, and how far a position must be to count as astray. */
const MARGIN_DEG = 0.5;
const ASTRAY_DEG = 10;
const WEST = /[([](°|deg\w*)? ?w(est)?[)\]]|(?<![a-z])west(?![a-z])|[ _°]w$/i;
const WESTWARD = /longitude.*(positive( to( the)?)? west|west( is| are)? positive)|west longitudes? (is|are) positive/i;
const SOUTH = /[([](°|deg\w*)? ?s(outh)?[)\]]|(?<![a-z])south(?![a-z])|° ?s$/i;

export function gridIn({ header }: Column): string | undefined {
  return /epsg:? ?\d+|utm ?\d\d? ?[ns]\b/i.exec(header)?.[0];
}

function checked(latitude: number, longitude: number): Position {
  if (Math.abs(latitude) <= MAX_LATITUDE && Math.abs(longitude) <= 180) return { latitude, longitude };
  const swapped = Math.abs(longitude) <= MAX_LATITUDE && Math.abs(latitude) <= 180;
  throw new InputError(
    `${latitude}, ${longitude} is ${swapped ? 'no position: latitude and longitude look swapped' : 'not a latitude and a longitude'}`,
  );
}

/** A pair as people write it, or as programs leave it: a dictionary, GeoJSON or well-known text. */
function pairIn(text: string): Position {
  const number = String.raw`(-?\d+(?:\.\d+)?)`;
  const [latitude, longitude] = ['lat', 'lo?ng?'].map(
    (key) => new RegExp(String.raw`\b${key}[a-z]{0,8}\W{1,4}?${number}`, 'i').exec(text)?.[1],
  );
  if (latitude && longitude) return checked(Number(latitude), Number(longitude));
  const [, x, y] =
    new RegExp(String.raw`(?:coordinates\W{1,4}\[|point ?\()\s*${number}[,\s]+${number}`, 'i').exec(text) ?? [];
  return x && y ? checked(Number(y), Number(x)) : parsePosition(text);
}

function onGrid(grid: Grid, [x, y]: Point, xAxis: Mapping['xAxis']): Place {
  // Czech and Slovak surveyors count south and west.
  const orders: Point[] = xAxis
    ? [xAxis === 'east' ? [x, y] : [y, x]]
    : [
        [x, y],
        [y, x],
        [-y, -x],
        [-x, -y],
      ];
  const positions = orders.map((point) => grid.toPosition(point));
  const fitting = positions.filter((position) => grid.outsideDeg(position) < MARGIN_DEG);
  const isAxisOpen =
    grid.isNorthFirst && fitting[0] === positions[0] && fitting[1] !== undefined && fitting[1] === positions[1];
  const isOwnWay = !grid.isNorthFirst && grid.outsideDeg(positions[0]!) < ASTRAY_DEG / 2;
  const position = (isOwnWay ? undefined : fitting[isAxisOpen ? 1 : 0]) ?? positions[0]!;
  return {
    position: checked(position.latitude, position.longitude),
    isAxisOpen,
    isAstray: grid.outsideDeg(position) > ASTRAY_DEG,
  };
}

interface Coordinate {
  value: number;
  isLength: boolean;
}

/** `47.3036` under DD.MMSS as `47 30 36`. */
function unpacked(text: string, { whole, hasSeconds }: NonNullable<Column['packing']>): string {
  const [, before, integer, fraction = '', after] =
    /^([NSEW+-]? ?)(\d+)(?:[.,](\d*))?( ?[NSEW]?)$/i.exec(text.trim()) ?? [];
  if (integer === undefined) return text;
  const packed = 2 * (whole - 1);
  const padded = integer.padStart(packed + 1, '0');
  const rest = `${padded.slice(padded.length - packed)}${fraction}`.padEnd(4, '0');
  const minutes = hasSeconds
    ? `${rest.slice(0, 2)} ${rest.slice(2, 4)}.${rest.slice(4)}0`
    : `${rest.slice(0, 2)}.${rest.slice(2)}`;
  return `${before}${padded.slice(0, padded.length - packed)} ${minutes}${after}`;
}

/** From a pair of columns, with those of their minutes, seconds and hemispheres. */
function anglesIn(
  cells: Cells,
  columns: Columns,
  isWestward: boolean,
  ...ids: [FieldId, FieldId]
): Position | undefined {
  const [first, second] = ids.map((id) =>
    cells.read(id, (text, _, isDefault) => {
      const packing = isDefault ? undefined : columns[id]!.packing;
      const parts =
        id === 'latitude' || id === 'longitude' ? [cells.raw(`${id}Minutes`), cells.raw(`${id}Seconds`)] : [];
      const [, number = text, letter = ''] = /^(.*?) ?([NSEW])$/i.exec(text) ?? [];
      const joined = parts.some(Boolean) && `${number} ${parts[0] || 0}${parts[1] ? ` ${parts[1]}` : ''}${letter}`;
      return parseAngle(joined || (packing ? unpacked(text, packing) : text));
    }),
  );
  if (first?.axis === 'longitude' || second?.axis === 'latitude')
    throw new InputError('latitude and longitude look swapped');
  if (!first && !second) return undefined;
  if (!first || !second) throw new InputError('it has only one of its two coordinates');
  const isSouth = /^s/i.test(cells.raw('northSouth')) || (!first.axis && isCountedBack(columns[ids[0]], SOUTH));
  const isWest = /^w/i.test(cells.raw('eastWest')) || (!second.axis && isCountedBack(columns[ids[1]], WEST));
  return checked(
    isSouth ? -Math.abs(first.degrees) : first.degrees,
    isWest
      ? -Math.abs(second.degrees)
      : isWestward && !second.axis && !cells.raw('eastWest')
        ? -second.degrees
        : second.degrees,
  );
}

export function placeReader({ columns, titles }: Layout, mapping: Mapping): (cells: Cells) => Place | undefined {
  const isWestward = titles.some((title) => WESTWARD.test(title));
  const origin = mapping.grid === 'local' ? within('the origin', () => parsePosition(mapping.origin ?? '')) : undefined;
  const grids = new Map<string, Grid>();
  const gridNamed = (name: string): Grid => cached(grids, name, () => gridOf(name));
  if (mapping.grid && !origin) gridNamed(mapping.grid);
  const xAxis = /east/i.test(columns.x?.header ?? '') ? 'east' : mapping.xAxis;

  /** In metres if its unit is known. */
  function coordinateIn(text: string, reading: Reading): Coordinate {
    const unit = reading.unit ?? (origin && mapping.lengthUnit);
    const isLength = Boolean(unit) || splitUnit(text)[1] !== '';
    return { isLength, value: parseQuantity(isLength ? 'length' : 'number', text, { ...reading, unit }) };
  }

  function fromGrid({ read }: Cells, given: [Coordinate, Coordinate]): Place {
    const point = given.map(({ value }) => value) as Point;
    if (origin) return { position: origin, offsetM: xAxis === 'north' ? [point[1], point[0]] : point };
    const zone = read('zone', (text) => {
      // After a number, S may also be a latitude band of the northern hemisphere; here it is the south.
      if (!/^\d\d? ?[NS]$/i.test(text))
        throw new InputError(`${quoted(text)} is not a zone with its hemisphere, such as 33N`);
      return `UTM ${text}`;
    });
    const name = zone ?? (columns.x && gridIn(columns.x)) ?? mapping.grid;
    if (!name) throw new InputError('it has no UTM zone');
    const grid = gridNamed(name);
    // A grid's own foot may be the survey foot, so feet are left as they are.
    const unitM = grid.isInFeet ? (columns.x?.unit === 'ft' ? METRES_PER_FOOT : METRES_PER_SURVEY_FOOT) : 1;
    return onGrid(grid, given.map(({ value, isLength }) => (isLength ? value / unitM : value)) as Point, xAxis);
  }

  return (cells) => {
    const { read } = cells;
    const [site, own] = [
      anglesIn(cells, columns, isWestward, 'latitude', 'longitude'),
      anglesIn(cells, columns, isWestward, 'antennaLatitude', 'antennaLongitude'),
    ];
    if (site) return own ? { position: site, offsetM: toPoint(site, own) } : { position: site };
    if (own) return { position: own };
    const [x, y] = (['x', 'y'] as const).map((id) => read(id, (text, reading) => coordinateIn(text, reading)));
    if (x !== undefined && y !== undefined) return fromGrid(cells, [x, y]);
    if (x !== undefined || y !== undefined) throw new InputError('it has only one of its two coordinates');
    const position = read('position', (text) => pairIn(text.slice(0, 2000)));
    return position && { position };
  };
}

/** Whether a header names the hemisphere, as "Longitude (°W)" does. */
function isCountedBack(column: Column | undefined, hemisphere: RegExp): boolean {
  return hemisphere.test(column?.header ?? '');
}
