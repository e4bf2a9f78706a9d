import { attempt } from '../../model/input/errors';
import { type FieldId, kindOfField, type Mapping } from '../../model/input/mapping';
import { connectorPowerW, fromDb, type PowerKind } from '../../model/quantities/units';
import type { Column } from './columns';
import { hasPowerKind } from '../../model/input/headers';
import type { Layout } from './layout';
import { type RowReader, rowReader } from './records';

/** Figures that differ by no more than rounding would. */
const SAME_POWER = fromDb(0.5);
const SAME = 0.02;

function powersAgree(used: RowReader, rival: RowReader, mayBeSame: boolean): boolean {
  const [own, other] = [used.power(), rival.power()];
  if (!other) return rival.raw('power') === '';
  if (!own) return false;
  const [gainDbi, lossDb, count] = [used.number('gain'), used.number('loss') ?? 0, used.count() ?? 1];
  const fed = ({ watts, kind }: { watts: number; kind: PowerKind }): number =>
    connectorPowerW(watts, kind, gainDbi ?? 0, lossDb);
  const ratio = fed(other) / fed(own);
  if (own.kind === other.kind) return mayBeSame && ratio < SAME_POWER && ratio > 1 / SAME_POWER;
  // A radiated power is often that of all the carriers.
  return ratio <= SAME_POWER * (other.kind === 'transmitter' ? 1 : count);
}

/** Whether a second column for a field only says again what the first does, or less. */
export function repeats(layout: Layout, mapping: Mapping, id: FieldId, rival: Column): boolean {
  const used = layout.columns[id];
  if (!used || rival.unknown.length > 0) return false;
  if (id === 'height' && rival.datum === 'sea') return used.datum !== 'sea';
  if (id === 'power' && (rival.polarisation || !rival.unit || !hasPowerKind(rival, true))) return false;
  // Two counts, losses or tolerances that are equal may still both apply.
  if (kindOfField(id).quantity === 'number' || kindOfField(id).quantity === 'decibels') return false;
  const { powerUnit, powerKind, secondPower, gainUnit, heightUnit, frequencyUnit, ...others } = layout.columns;
  const [first, second] = [layout, { ...layout, columns: { ...others, [id]: rival } }].map((each) =>
    rowReader(each, mapping),
  );

  function agree(own: RowReader, other: RowReader): boolean {
    if (id === 'power') return powersAgree(own, other, rival.unit !== used!.unit || rival.isTotal !== used!.isTotal);
    if (id === 'frequency')
      return (
        other
          .raw(id)
          .split(/[/+&]/)
          .filter((part) => /\d\d/.test(part)).length <= Math.max(1, own.bands().length)
      );
    const [one, two] = [own.number(id), other.number(id)];
    return two === undefined || (one !== undefined && Math.abs(one - two) <= SAME * Math.max(5, Math.abs(one)));
  }
  return layout.table.rows.every((row) => attempt(() => agree(first!(row), second!(row))).value);
}
