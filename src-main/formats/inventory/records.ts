import { parseAngle, parsePosition } from '../../model/coordinates';
import { InputError, quoted, within } from '../../model/errors';
import { field, MAX_LATITUDE } from '../../model/fields';
import type { Position } from '../../model/frame';
import type { Point } from '../../model/geometry';
import { type FieldId, FIELDS, kindOfField, type Mapping } from '../../model/mapping';
import { type DecimalMark, plainText } from '../../model/numbers';
import {
  type Band,
  parseBand,
  parseDuty,
  parseQuantity,
  type PowerKind,
  type Reading,
  splitPowerKind,
} from '../../model/units';
import { validate } from '../../model/validate';
import { type Grid, gridOf } from '../gis/grids';
import { decimalMarks, type Row } from '../tables/table';
import { unguarded } from '../tables/write';
import type { Layout } from './layout';
import { gridIn, powerKindIn, tiltSignIn } from './questions';

/** Reads the cells of one row in the model's units. Each refuses a bad cell, naming its column. */
export interface RowReader {
  hasColumn(id: FieldId): boolean;
  text(id: FieldId): string | undefined;
  number(id: FieldId): number | undefined;
  band(): (Band & { isNominal: boolean }) | undefined;
  /** A system that is named where a frequency should be, with no band in its name: LTE. */
  bareSystem(): string | undefined;
  power(): { watts: number; kind: PowerKind } | undefined;
  /** With local coordinates, the origin and the offset from it. */
  place(): { position: Position; offsetM?: Point } | undefined;
}

const NOTHING = /^(-+|–|n\/?a|none|null|nan|unknown|\?)$/i;
/** A system and its nominal band, such as GSM 900, LTE2600 or 5G NR 3500. */
const NAMED_BAND = /^(?:[2-5]G ?)?[a-z][a-z\s-]*?(\d{3,5})$/i;

const BARE_SYSTEM = /^(?:[2-5]G|(?:[2-5]G ?)?[a-z][a-z -]{1,30})$/i;

const RANGES: Partial<Record<FieldId, Parameters<typeof validate>[0]>> = {
  height: field.heightM,
  mastHeight: field.heightM,
  azimuth: field.bearingDeg,
  tilt: field.tiltDeg,
  gain: field.gainDbi,
  tolerance: field.toleranceDb,
  loss: field.lossDb,
  duty: field.duty,
  count: field.count,
};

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

export function rowReader({ table, columns }: Layout, mapping: Mapping): (row: Row) => RowReader {
  const markOf = decimalMarks(table);
  const givenMark =
    mapping.decimalMark && ({ point: '.', comma: ',' } satisfies Record<string, DecimalMark>)[mapping.decimalMark];
  const answered: Record<string, string | undefined> = {
    length: mapping.lengthUnit,
    frequency: mapping.frequencyUnit,
    power: mapping.powerUnit,
    gain: mapping.gainUnit,
  };
  const dutyUnit = mapping.dutyUnit && { percent: '%', fraction: '' }[mapping.dutyUnit];
  const origin = mapping.grid === 'local' ? within('the origin', () => parsePosition(mapping.origin ?? '')) : undefined;
  const grids = new Map<string, Grid>();
  const gridNamed = (name: string): Grid => grids.get(name) ?? grids.set(name, gridOf(name)).get(name)!;
  if (mapping.grid && !origin) gridNamed(mapping.grid);

  return ({ cells }) => {
    function bareSystem(): string | undefined {
      return BARE_SYSTEM.exec(String((columns.frequency && cells[columns.frequency.index]) ?? ''))?.[0];
    }

    /** Hands the cell, or failing that the default, to `parse`. */
    function read<T>(id: FieldId, parse: (text: string, reading: Reading, isDefault: boolean) => T): T | undefined {
      const column = columns[id];
      const cell = (column && cells[column.index]) ?? '';
      const { quantity } = kindOfField(id);
      if (cell === '' || (quantity && NOTHING.test(String(cell))) || (id === 'frequency' && bareSystem())) {
        const fallback = mapping.defaults[id];
        return fallback ? within(`the default ${FIELDS[id].name}`, () => parse(fallback, {}, true)) : undefined;
      }
      return within(column!.header, () => {
        const isNumeric = quantity !== undefined || id === 'x' || id === 'y';
        const decimalMark =
          typeof cell === 'number'
            ? '.'
            : isNumeric && /[.,]\d{3}/.test(cell)
              ? (givenMark ?? markOf(cell, column!.index))
              : undefined;
        return parse(
          String(cell),
          { unit: (id === 'duty' ? dutyUnit : undefined) ?? column!.unit ?? answered[quantity ?? ''], decimalMark },
          false,
        );
      });
    }

    function number(id: FieldId): number | undefined {
      return read(id, (text, reading, isDefault) => {
        const quantity = kindOfField(id).quantity ?? 'number';
        const value =
          id === 'duty'
            ? parseDuty(text, reading)
            : parseQuantity(quantity, quantity === 'gain' ? text.replace(/\s*db$/i, '') : text, reading);
        const isUpward =
          (id === 'tilt' || id === 'electricalTilt') &&
          !isDefault &&
          (tiltSignIn(columns[id]!) ?? mapping.tiltSign) === 'up';
        if (RANGES[id]) validate(RANGES[id], value);
        return isUpward ? 0 - value : value;
      });
    }

    function fromGrid(point: Point): { position: Position; offsetM?: Point } {
      if (origin) return { position: origin, offsetM: point };
      const zone = read('zone', (text) => {
        // After a number, S may also be a latitude band of the northern hemisphere; here it is the south.
        if (!/^\d\d? ?[NS]$/i.test(text))
          throw new InputError(`${quoted(text)} is not a zone with its hemisphere, such as 33N`);
        return `UTM ${text}`;
      });
      const name = zone ?? gridIn(columns.x!) ?? mapping.grid;
      if (!name) throw new InputError('it has no UTM zone');
      const { latitude, longitude } = gridNamed(name).toPosition(point);
      return { position: checked(latitude, longitude) };
    }

    return {
      number,
      bareSystem,
      hasColumn: (id) => id in columns,
      text: (id) => read(id, (text) => unguarded(text).replaceAll('\u00a0', ' ').slice(0, 200).trim() || undefined),
      band: () =>
        read('frequency', (text, reading) => {
          const nominal = NAMED_BAND.exec(plainText(text).slice(0, 40))?.[1];
          const band = nominal ? { frequencyMhz: Number(nominal) } : parseBand(text, reading);
          validate(field.frequencyMhz, band.frequencyMhz);
          return { frequencyMaxMhz: number('frequencyMax'), ...band, isNominal: nominal !== undefined };
        }),
      power: () =>
        read('power', (text, reading, isDefault) => {
          const [rest, kind] = splitPowerKind(text);
          const watts = parseQuantity('power', rest, reading);
          if (watts < 0) throw new InputError('must not be negative');
          return {
            watts,
            kind:
              kind ??
              (isDefault ? undefined : (powerKindIn(columns.power!, false) ?? mapping.powerKind)) ??
              'transmitter',
          };
        }),
      place() {
        const [first, second] = (['latitude', 'longitude'] as const).map((id) => read(id, (text) => parseAngle(text)));
        if (first?.axis === 'longitude' || second?.axis === 'latitude')
          throw new InputError('latitude and longitude look swapped');
        if (first && second) return { position: checked(first.degrees, second.degrees) };
        const [x, y] = [number('x'), number('y')];
        if (x !== undefined && y !== undefined) return fromGrid([x, y]);
        if (first || second || x !== undefined || y !== undefined)
          throw new InputError('it has only one of its two coordinates');
        const position = read('position', (text) => pairIn(text.slice(0, 2000)));
        return position && { position };
      },
    };
  };
}
