import { sum } from '../../model/geometry/geometry';
import { InputError, quoted } from '../../model/input/errors';
import { type Datum, type FieldId, kindOfField, type Mapping } from '../../model/input/mapping';
import { validate } from '../../model/input/validate';
import { figures } from '../../model/quantities/format';
import { plainText, round } from '../../model/quantities/numbers';
import { parseDuty, parseQuantity, type PowerKind, type Reading, splitUnit } from '../../model/quantities/units';
import { field } from '../../model/site/fields';
import type { Row } from '../tables/table';
import { cellReader, type Cells } from './cell-reader';
import { type Column, datumOf } from './columns';
import type { Layout } from './layout';
import { BAND_NUMBERS, bandsIn, bareSystemIn, holdsBandNumbers, type ListedBand, powerIn } from './radio-cells';

/** Reads the cells of one row in the model's units. Each refuses a bad cell, naming its column. */
export interface RowReader extends Cells {
  isMastAboveGround?: boolean;
  hasColumn(id: FieldId): boolean;
  number(id: FieldId): number | undefined;
  bands(): ListedBand[];
  bareSystem(): string | undefined;
  count(): number | undefined;
  /** One for each antenna that the row stands for, as in `0/120/240`. */
  azimuths(): number[];
  /** Of one of the row's transmitters, in all its bandwidth and both polarisations. */
  power(): { watts: number; kind: PowerKind } | undefined;
  /** `heightM` is above the mast's foot or the ground, and is left out if `statedM` cannot be brought to either. */
  height(): { statedM?: number; heightM?: number; isAboveGround?: boolean };
  electricalTilt(): { electricalTiltDeg?: number; electricalTiltMaxDeg?: number };
  /** The widest, where a cell gives one for each band. */
  beamwidth(id: FieldId): number | undefined;
  /** Length, width and depth, or as many of them as are given. */
  size(): number[];
}

const ALL_ROUND = /^(omni\w*|nd|non.?directional|rundstrahl\w*)$/i;

const RANGES: Partial<Record<FieldId, Parameters<typeof validate>[0]>> = {
  mastHeight: field.heightM,
  tilt: field.tiltDeg,
  gain: field.gainDbi,
  tolerance: field.toleranceDb,
  loss: field.lossDb,
  duty: field.duty,
  count: field.count,
  secondCount: field.count,
};

export function tiltSignIn({ header }: Column): 'down' | undefined {
  return /down/i.test(header) ? 'down' : undefined;
}

function sidesIn(text: string, reading: Reading): number[] {
  const sides = plainText(text).split(/ ?[x×*] ?/i);
  if (sides.length > 3) throw new InputError(`${quoted(text)} is not a length, a width and a depth`);
  const unit = splitUnit(sides.at(-1)!)[1] || reading.unit;
  return sides.map((side) => parseQuantity('length', side, { ...reading, unit }));
}

const MOST_SECTORS = 12;

/** One comma is a decimal mark where the table has those, unless only a second azimuth explains it. */
function azimuthsIn(text: string, hasDecimalCommas = false): string[] {
  const clean = plainText(text.slice(0, 200));
  const [, after] = /^\d+,(\d+)°?$/.exec(clean) ?? [];
  const isRound =
    after !== undefined && after.length === 3 && after[0] !== '0' && Number(after) <= 360 && Number(after) % 5 === 0;
  if (hasDecimalCommas && isRound)
    throw new InputError(`${quoted(text)} may be two azimuths: put a slash between them`);
  const isDecimal =
    after !== undefined && (hasDecimalCommas || after.length === 1 || after[0] === '0' || Number(after) > 360);
  const isList = !isDecimal && !(hasDecimalCommas && /[/;&|]/.test(clean));
  const parts = clean.split(
    isList ? / ?(?:[/;&|,]| and ) ?|(?<=[\d°]) (?=\d)|(?<=\d)-(?=\d+-)|(?<=-\d+)-(?=\d)/ : / ?[/;&|] ?/,
  );
  if (parts.length > MOST_SECTORS) throw new InputError(`it has over ${MOST_SECTORS} azimuths`);
  return parts;
}

export function rowReader(
  layout: Layout,
  mapping: Mapping,
  groundOf?: (row: Row) => number | undefined,
): (row: Row) => RowReader {
  const { columns } = layout;
  const cellsOf = cellReader(layout, mapping);
  const hasDecimalCommas =
    layout.table.semicolons ||
    layout.table.rows
      .slice(0, 200)
      .some(({ cells }) =>
        cells.some((cell, i) => i !== columns.azimuth?.index && /^-?\d+,(\d\d?|\d{4,})$/.test(String(cell))),
      );
  const byNumber = columns.frequency && holdsBandNumbers(columns.frequency) && { unit: BAND_NUMBERS };
  const signed = (id: FieldId, value: number, isDefault: boolean): number =>
    /tilt/i.test(id) && !isDefault && (tiltSignIn(columns[id]!) ?? mapping.tiltSign) === 'up' ? 0 - value : value;

  return (row) => {
    const cells = cellsOf(row);
    const { raw, read, text } = cells;
    const bareSystem = (): string | undefined => bareSystemIn(cells, mapping);

    function number(id: FieldId): number | undefined {
      if (
        id === 'mastBase' &&
        !columns.mastBase &&
        columns.height?.datum === 'ground' &&
        raw('heightOnMast') &&
        raw('height')
      )
        return round(number('height')! - number('heightOnMast')!, 6);
      if (id === 'azimuth') return azimuths()[0];
      return read(id, (text, reading, isDefault) => {
        const quantity = kindOfField(id).quantity ?? 'number';
        const value =
          id === 'duty'
            ? parseDuty(text, reading)
            : parseQuantity(quantity, quantity === 'gain' ? text.replace(/\s*db$/i, '') : text, reading);
        if (RANGES[id]) validate(RANGES[id], value);
        return signed(id, value, isDefault);
      });
    }

    function azimuths(): number[] {
      if (ALL_ROUND.test(raw('azimuth'))) return [];
      const found = read('azimuth', (text, reading) =>
        azimuthsIn(text, hasDecimalCommas).map((each) =>
          validate(
            field.bearingDeg,
            parseQuantity('bearing', each, { ...reading, decimalMark: each.includes(',') ? ',' : '.' }),
          ),
        ),
      );
      return found ?? [];
    }

    function bands(): ListedBand[] {
      const parse = (text: string, reading: Reading): ListedBand[] => bandsIn(text, { ...reading, ...byNumber });
      const found = read('frequency', parse, bareSystem() !== undefined) ?? [];
      return found.length === 1 ? [{ frequencyMaxMhz: number('frequencyMax'), ...found[0]! }] : found;
    }

    function count(): number | undefined {
      const [first, second] = [number('count'), number('secondCount')];
      return second === undefined ? (first ?? (columns.power?.isTotal ? 1 : undefined)) : (first ?? 1) * second;
    }

    function bandwidthMhz(): number | undefined {
      const [{ frequencyMhz = 0, frequencyMaxMhz = 0, isNominal = true } = {}] = bands();
      return (
        number('bandwidth') ||
        (!isNominal && frequencyMaxMhz > frequencyMhz ? frequencyMaxMhz - frequencyMhz : undefined)
      );
    }

    function power(): ReturnType<RowReader['power']> {
      const stated = (['power', 'secondPower'] as const).flatMap((id) => powerIn(cells, id, columns, mapping) ?? []);
      const [first, second = first] = stated;
      if (!first || (stated.some(({ perMhz }) => perMhz) && !bandwidthMhz())) return undefined;
      const { isPerCarrier, isChosen } = columns.power ?? {};
      if (isPerCarrier && !isChosen && count() === undefined) return undefined;
      if (first.kind !== second!.kind)
        throw new InputError('its two powers are of different kinds, and cannot be added');
      const watts = sum(
        stated.map((each) => each.watts * (each.perMhz ? Math.max(1, bandwidthMhz()! / each.perMhz) : 1)),
      );
      return { watts: watts / (columns.power?.isTotal ? (count() ?? 1) : 1), kind: first.kind };
    }

    function datum(): Datum | undefined {
      const inHeader = cells.raw('height') === '' ? undefined : columns.height?.datum;
      const inRow = read('heightAbove', (text) => {
        const found = datumOf(text);
        if (!found) throw new InputError(`${quoted(text)} is not the ground, the roof or the sea`);
        if (inHeader && inHeader !== found)
          throw new InputError(`the height's header says that it is above the ${inHeader}`);
        return found;
      });
      return inRow ?? inHeader ?? (cells.raw('height') === '' ? undefined : mapping.heightAbove);
    }

    function height(): ReturnType<RowReader['height']> {
      const statedM = number('height');
      if (statedM === undefined) return {};
      const above = datum();
      // Where the list and the terrain disagree about the ground, the higher leaves the antenna nearer to it.
      const grounds = above === 'sea' ? [number('ground'), groundOf?.(row)].filter((each) => each !== undefined) : [0];
      const groundM = grounds.length > 0 ? Math.max(...grounds) : undefined;
      const lacksRoof = above === 'roof' && !columns.height?.isChosen && number('mastBase') === undefined;
      if (groundM === undefined || lacksRoof) return { statedM };
      const heightM = above === 'sea' ? round(statedM - groundM, 6) : statedM;
      read('height', () => {
        if (above === 'sea' && heightM < 0) throw new InputError(`is ${figures(-heightM)} m below the ground there`);
        validate(field.heightM, heightM);
      });
      return { statedM, heightM, isAboveGround: above === 'sea' || above === 'ground' };
    }

    function electricalTilt(): ReturnType<RowReader['electricalTilt']> {
      const ends = (['electricalTilt', 'electricalTiltMax'] as const).flatMap(
        (id) =>
          read(id, (text, reading, isDefault) =>
            plainText(text)
              .split(/(?<=[\d°]) ?(?:-|to|\.\.\.?|~|\/) ?(?=[-+]?\d)/)
              .map((end) => signed(id, parseQuantity('angle', end, reading), isDefault)),
          ) ?? [],
      );
      if (ends.length === 1 && cells.raw('electricalTiltMax') !== '') return { electricalTiltMaxDeg: ends[0] };
      const [least, most] = [Math.min(...ends), Math.max(...ends)];
      return ends.length === 0 ? {} : { electricalTiltDeg: least, ...(most > least && { electricalTiltMaxDeg: most }) };
    }

    return {
      raw,
      read,
      text,
      isMastAboveGround: columns.mastHeight?.datum === 'ground' || undefined,
      hasColumn: (id) => id in columns,
      number,
      bands,
      bareSystem,
      count,
      azimuths,
      power,
      height,
      electricalTilt,
      beamwidth: (id) =>
        read(id, (text) =>
          Math.max(
            0,
            ...(
              text
                .slice(0, 200)
                .replaceAll(',', '.')
                .match(/\d+(\.\d+)?/g) ?? []
            ).map(Number),
          ),
        ) || undefined,
      size: () => read('size', sidesIn) ?? [],
    };
  };
}
