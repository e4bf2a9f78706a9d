import { cached } from '../../model/app/cache';
import { quoted } from '../../model/input/errors';
import { type ColumnQuestion, type FieldId, kindOfField, type Mapping } from '../../model/input/mapping';
import { splitPowerKind } from '../../model/quantities/units';
import type { Cell } from '../tables/table';
import { isSameHeader, samplesOf, valuesIn } from './cells';
import { type Column, datumOf } from './columns';
import { PER_BANDWIDTH, PER_CARRIER, wordsOf } from '../../model/input/header-words';
import { guessOf, meaningOf } from '../../model/input/headers';
import type { Layout } from './layout';
import { doubtOfSpare, doubtOfUsed } from './position-questions';
import { repeats } from './rivals';
import { causeToAsk } from './spare';

/** `touches` says whether a row is affected. */
export type Asked = ColumnQuestion & { touches(cells: readonly Cell[]): boolean };

/** A second column for one of these changes nothing. */
const INERT: FieldId[] = ['ground', 'bandwidth'];
const POSITIONS: FieldId[] = ['latitude', 'longitude', 'position', 'x', 'y', 'zone'];
const LIKELY: Partial<Record<FieldId, FieldId>> = {
  x: 'mastEast',
  y: 'mastNorth',
  latitude: 'antennaLatitude',
  longitude: 'antennaLongitude',
};
const LEAST_GROUP = 3;
const NAMES: FieldId[] = ['mast', 'antenna', 'transmitter'];

/** Whether a column that is named like one of names, as "TX (W)" and "Mast (m)" are, may hold something else. */
function mayBeFigures(header: string, id: FieldId, values: readonly Cell[]): boolean {
  const { unknown } = meaningOf(header, id);
  if (POSITIONS.includes(id)) return unknown.some((word) => /[^ -~°]|^(k?w|db[mw]?)$/.test(word));
  return unknown.length > 0 || (/^tx$/i.test(header) && !values.map(Number).includes(1));
}

function ofNames({ table }: Layout, id: FieldId, { header, index, isChosen }: Column): Asked[] {
  const values = valuesIn(table.rows, index);
  const found = guessOf(header)?.id === id && mayBeFigures(header, id, values) && causeToAsk(header, values);
  if (!found) return [];
  const cause = `is read as a name, but ${found.cause}`;
  return [
    { column: header, cause, readAs: id, samples: samplesOf(found.telling), answered: isChosen, touches: () => true },
  ];
}

function ofUsed({ table, columns, titles }: Layout, mapping: Mapping, id: FieldId, column: Column): Asked[] {
  const { header, index, isChosen } = column;
  const values = valuesIn(table.rows, index);
  const has = (other: FieldId): boolean => other in columns;
  const asked = (cause: string, needs?: FieldId, canBeChosen = true): Asked[] => [
    {
      column: header,
      cause,
      needs,
      readAs: canBeChosen ? id : undefined,
      samples: samplesOf(values),
      answered: (canBeChosen && isChosen) || Boolean(needs && mapping.defaults[needs]),
      touches: (cells) => (cells[index] ?? '') !== '',
    },
  ];
  if (values.length === 0) return [];
  const unknown = column.unknown.join(' ').trim();
  if (unknown && (!isChosen || guessOf(header)?.id === id))
    return asked(`says ${quoted(unknown)}, which is not understood`);
  if (id === 'height') {
    const inRows = columns.heightAbove
      ? valuesIn(table.rows, columns.heightAbove.index).map((cell) => datumOf(String(cell)))
      : [];
    const datums = [column.datum ?? mapping.heightAbove, ...inRows];
    if (datums.includes('sea') && !has('ground') && !mapping.terrainFile)
      return asked("is above the sea, and the ground's level is not given", 'ground', false);
    if (datums.includes('roof') && !has('mastBase'))
      return asked("is above a roof, and the roof's height is not given", 'mastBase');
  }
  if (id !== 'power') return [];
  const inRows = [...values, ...(columns.powerUnit ? valuesIn(table.rows, columns.powerUnit.index) : [])];
  const isPerBandwidth = column.perMhz || inRows.some((cell) => /hz/i.test(String(cell)));
  const hasRanges =
    columns.frequencyMax ||
    (columns.frequency &&
      valuesIn(table.rows, columns.frequency.index).every((cell) => /\d ?[-–] ?\d/.test(String(cell))));
  if (isPerBandwidth && !has('bandwidth') && !hasRanges)
    return asked('is for each part of a bandwidth that is not given', 'bandwidth', false);
  const title = titles.flatMap(wordsOf).join(' ');
  if ((column.isPerCarrier || PER_CARRIER.test(title) || /\d (carriers|channels) per/.test(title)) && !has('count'))
    return asked('is for each carrier, and their number is not given', 'count');
  return PER_BANDWIDTH.test(title) && !isPerBandwidth
    ? asked('may be for each part of the bandwidth, as a note says')
    : [];
}

function ofSpare(layout: Layout, mapping: Mapping, index: number): Asked[] {
  const header = layout.headers[index]!;
  const values = valuesIn(layout.table.rows, index);
  const id = guessOf(header)?.id;
  const doubt = doubtOfSpare(layout, index);
  if (doubt === null) return [];
  if (doubt)
    return [
      {
        column: header,
        cause: `${doubt}, and is not mapped`,
        likely: LIKELY[id ?? 'site'],
        samples: samplesOf(values),
        answered: isDismissed(mapping, header),
        touches: (cells) => (cells[index] ?? '') !== '',
      },
    ];
  const isInert = id && (!kindOfField(id).quantity || (INERT.includes(id) && layout.columns[id]));
  if (isInert && !mayBeFigures(header, id, values)) return [];
  const found = causeToAsk(header, values);
  if (
    !found ||
    (id &&
      !isInert &&
      repeats(layout, mapping, id, { ...meaningOf(header, id), header, index, isChosen: false, canWait: true }))
  )
    return [];
  const rival = id && layout.columns[id];
  const telling = new Set(found.telling);
  return [
    {
      column: header,
      cause: rival ? `differs from ${quoted(rival.header)}, and is not mapped` : `${found.cause}, and is not mapped`,
      likely:
        rival && id === 'power' && splitPowerKind(header)[1] === splitPowerKind(rival.header)[1]
          ? 'secondPower'
          : rival && id === 'count'
            ? 'secondCount'
            : id,
      samples: samplesOf(found.telling),
      answered: isDismissed(mapping, header) || (id !== undefined && mapping.columns[id] === ''),
      touches: (cells) => telling.has(cells[index] ?? ''),
    },
  ];
}

function ofPosition(layout: Layout, id: FieldId, column: Column): Asked[] {
  const cause = doubtOfUsed(layout, id, column);
  const samples = samplesOf(valuesIn(layout.table.rows.slice(0, 200), column.index));
  return cause
    ? [{ column: column.header, cause, readAs: id, samples, answered: column.isChosen, touches: () => true }]
    : [];
}

/** Open questions about columns that differ only by a number, such as those of a pattern, become one. */
function grouped(questions: readonly Asked[], mapping: Mapping): Asked[] {
  const groups = new Map<unknown, Asked[]>();
  for (const each of questions)
    cached(
      groups,
      each.answered || !/\d/.test(each.column) ? each : each.column.replace(/[\d.]+/g, '#'),
      () => [],
    ).push(each);
  return [...groups.values()].flatMap((group) => {
    if (group.length < LEAST_GROUP) return group;
    const [{ cause, samples }, column] = [group[0]!, `${group[0]!.column} to ${group.at(-1)!.column}`.slice(0, 300)];
    const touches: Asked['touches'] = (cells) => group.some((each) => each.touches(cells));
    return { column, isGroup: true, cause, samples, answered: isDismissed(mapping, column), touches };
  });
}

function isDismissed({ ignored }: Mapping, name: string): boolean {
  return ignored.some((each) => isSameHeader(each, name));
}

/** The fields whose headers have words that are not understood. They are not read until the user says so. */
export function unclearFields({ columns }: Layout): FieldId[] {
  return (Object.entries(columns) as [FieldId, Column][]).flatMap(([id, { unknown, isChosen }]) =>
    kindOfField(id).quantity && unknown.join('') !== '' && !isChosen ? id : [],
  );
}

export function spareIndexes({ headers, columns }: Layout): number[] {
  const taken = Object.values(columns).map(({ index }) => index);
  return [...headers.keys()].filter((index) => !taken.includes(index));
}

/** Every word of a used header, every unused column and every unread sheet that could change a zone. */
export function columnQuestionsOf(layout: Layout, mapping: Mapping, unread: readonly FieldId[]): Asked[] {
  const used = (Object.entries(layout.columns) as [FieldId, Column][]).filter(
    ([id]) => kindOfField(id).quantity && !unread.includes(id),
  );
  return [
    ...used.flatMap(([id, column]) => ofUsed(layout, mapping, id, column)),
    ...NAMES.flatMap((id) => (layout.columns[id] ? ofNames(layout, id, layout.columns[id]) : [])),
    ...(Object.entries(layout.columns) as [FieldId, Column][]).flatMap(([id, column]) =>
      ofPosition(layout, id, column),
    ),
    ...grouped(
      spareIndexes(layout).flatMap((index) => ofSpare(layout, mapping, index)),
      mapping,
    ),
    ...layout.skipped.map((column) => ({
      column,
      isSheet: true,
      cause: 'has other headers, and is not read',
      samples: [],
      answered: isDismissed(mapping, column),
      touches: () => true,
    })),
  ];
}
