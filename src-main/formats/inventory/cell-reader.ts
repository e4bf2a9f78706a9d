import { InputError, quoted, within } from '../../model/input/errors';
import {
  type AnswerKey,
  FIELD_IDS,
  type FieldId,
  FIELDS,
  kindOfField,
  type Mapping,
  usesDecimalMark,
} from '../../model/input/mapping';
import type { DecimalMark } from '../../model/quantities/numbers';
import { findUnit, type Reading } from '../../model/quantities/units';
import { decimalMarks, refuseFaulty, type Row } from '../tables/table';
import { unguarded } from '../tables/write';
import { isNothing } from './cells';
import type { Layout } from './layout';

/** The cells of one row, by field. */
export interface Cells {
  /** Empty if the row has none. */
  raw(id: FieldId): string;
  /** Hands the cell, or failing that the default, to `parse`. A refusal names the column. */
  read<T>(
    id: FieldId,
    parse: (text: string, reading: Reading, isDefault: boolean) => T,
    skipCell?: boolean,
  ): T | undefined;
  text(id: FieldId): string | undefined;
}

/** The columns that give another's unit row by row. */
export const UNIT_COLUMNS: Partial<Record<FieldId, FieldId>> = {
  power: 'powerUnit',
  secondPower: 'powerUnit',
  gain: 'gainUnit',
  height: 'heightUnit',
  frequency: 'frequencyUnit',
  frequencyMax: 'frequencyUnit',
};

/** The answer that gives a field's unit where the table does not. */
export function unitKeyOf(id: FieldId): Extract<AnswerKey, `${string}Unit`> | undefined {
  const { quantity } = kindOfField(id);
  if (id === 'bandwidth') return 'bandwidthUnit';
  if (id === 'width' || id === 'depth' || id === 'size') return 'sizeUnit';
  return quantity === 'length' || quantity === 'frequency' || quantity === 'power' || quantity === 'gain'
    ? `${quantity}Unit`
    : undefined;
}

export function cellReader({ table, columns }: Layout, mapping: Mapping): (row: Row) => Cells {
  const markOf = decimalMarks(table);
  const givenMark =
    mapping.decimalMark && ({ point: '.', comma: ',' } satisfies Record<string, DecimalMark>)[mapping.decimalMark];
  const answers = new Map(FIELD_IDS.map((id) => [id, unitKeyOf(id) && mapping[unitKeyOf(id)!]]));
  const dutyUnit = mapping.dutyUnit && { percent: '%', fraction: '' }[mapping.dutyUnit];

  const given = new Set([...Object.keys(columns), ...Object.keys(mapping.defaults)]);

  return ({ cells }) => {
    const raw = (id: FieldId | undefined): string => String((id && columns[id] && cells[columns[id].index]) ?? '');

    function unitOf(id: FieldId): string | undefined {
      const [inHeader, inRow] = [columns[id]!.unit, raw(UNIT_COLUMNS[id])];
      const { quantity } = kindOfField(id);
      if (isNothing(inRow) || quantity === 'power')
        return (id === 'duty' ? dutyUnit : undefined) ?? inHeader ?? answers.get(id);
      const unit = findUnit(quantity!, inRow);
      if (!unit) throw new InputError(`unknown unit ${quoted(inRow)}`);
      if (inHeader && inHeader !== unit) throw new InputError(`its header says ${inHeader}, and the row ${unit}`);
      return unit;
    }

    const read: Cells['read'] = (id, parse, skipCell = false) => {
      if (!given.has(id)) return undefined;
      const column = columns[id];
      const cell = (column && cells[column.index]) ?? '';
      const { quantity } = kindOfField(id);
      if (cell === '' || skipCell || (quantity && isNothing(cell))) {
        const fallback = mapping.defaults[id];
        return fallback ? within(`the default ${FIELDS[id].name}`, () => parse(fallback, {}, true)) : undefined;
      }
      return within(column!.header, () => {
        refuseFaulty(cell);
        const isNumeric = usesDecimalMark(id);
        const decimalMark =
          typeof cell === 'number'
            ? '.'
            : isNumeric && /[.,]\d{3}/.test(cell)
              ? (givenMark ?? markOf(cell, column!.index))
              : undefined;
        return parse(String(cell), { unit: unitOf(id), decimalMark }, false);
      });
    };
    return {
      raw,
      read,
      text: (id) => read(id, (text) => unguarded(text).replaceAll('\u00a0', ' ').slice(0, 200).trim() || undefined),
    };
  };
}
