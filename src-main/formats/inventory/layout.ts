import { InputError, quoted } from '../../model/errors';
import { listed } from '../../model/format';
import { FIELD_IDS, type FieldId, FIELDS, kindOfField, type Mapping } from '../../model/mapping';
import { searchKey } from '../../model/search';
import { findUnit } from '../../model/units';
import type { Row, Table } from '../tables/table';

export interface Column {
  index: number;
  header: string;
  /** If the header names one. */
  unit?: string;
}

/** Where a table's data is, and which column holds what. */
export interface Layout {
  /** The rows under the header, of every sheet that has that header. */
  table: Table & { rows: (Row & { label: string })[] };
  headers: string[];
  columns: Partial<Record<FieldId, Column>>;
  /** The most cells, empty ones included, that a row can have without some having slipped sideways. */
  width: number;
  warnings: string[];
}

const TITLE_ROWS = 30;
const UNIT_WORD = /^(m|cm|ft|feet|metres?|meters?|[kmg]?hz|[km]?w|watts?|db[midw]?|deg(rees?)?|°|%|in)$/;

function wordsOf(header: string): string[] {
  return searchKey(header.slice(0, 200)).match(/[a-z\d]+|[%°]/g) ?? [];
}

/** A height of these is not the antenna's above the ground. */
const OTHER_HEIGHT = /^(a?msl|asl|sea|tower|mast|structure|building)$/;
/** Such a column may hold a frequency, but also a radio's model or a band's number. */
const LOOSE_FREQUENCY = /^(system|application|band)/i;

/** The field that a header means, and how surely: by all its words, or only by those before its brackets. */
function guessOf(header: string): { id: FieldId; rank: number } | undefined {
  const words = wordsOf(header);
  const keyOf = (each: string[]): string => each.filter((word, i) => i === 0 || !UNIT_WORD.test(word)).join('');
  const keys = [
    keyOf(words),
    // As in a site file, a unit may be joined on: heightM, powerW.
    wordsOf(header.replace(/(?<=[a-z])(M|W|Mhz|Dbi|Db|Deg)$/, '')).join(''),
    keyOf(wordsOf(header.replace(/[([].*/, ''))),
  ];
  const [guess] = keys.flatMap((key, i) =>
    FIELD_IDS.filter((id) => key !== '' && FIELDS[id].header.test(key)).map((id) => ({
      id,
      rank: (i < 2 ? 2 : 1) - (LOOSE_FREQUENCY.test(header) ? 2 : 0),
    })),
  );
  return guess?.id === 'height' && words.some((word) => OTHER_HEIGHT.test(word)) ? undefined : guess;
}

function fieldOf(header: string): FieldId | undefined {
  return guessOf(header)?.id;
}

function unitIn(header: string, id: FieldId): string | undefined {
  const { quantity } = kindOfField(id);
  const words =
    header
      .replace(/(?<=[a-z])(M|W|Mhz|Dbi)$/, ' $1')
      .match(/[a-z]+|%/gi)
      ?.slice(1) ?? [];
  // "in" is far more often a preposition than inches, and MW in capitals may be milliwatts or megawatts.
  const isClear = (word: string): boolean =>
    word.toLowerCase() !== 'in' && (word !== 'MW' || header !== header.toUpperCase());
  return quantity && words.reverse().flatMap((word) => (isClear(word) && findUnit(quantity, word)) || [])[0];
}

/** An empty header takes the one before it, as under a merged cell, and every repeat is numbered. */
function labelled(cells: Row['cells'], width: number): string[] {
  const seen = new Map<string, number>();
  let previous = 'Column';
  return Array.from({ length: width }, (_, i) => {
    const name = (previous =
      String(cells[i] ?? '')
        .replace(/\s+/g, ' ')
        .slice(0, 200) || previous);
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return seen.get(name) === 1 ? name : `${name} #${seen.get(name)}`;
  });
}

function headerRowOf({ rows }: Table, mapping: Mapping): { at: number; score: number } {
  const named = Object.values(mapping.columns);
  const scores = rows
    .slice(0, TITLE_ROWS)
    .map(
      ({ cells }) =>
        cells.filter((cell) => typeof cell === 'string' && cell && (named.includes(cell) || fieldOf(cell))).length,
    );
  const score = Math.max(0, ...scores);
  return { at: Math.max(0, scores.indexOf(score)), score };
}

function guessColumns(headers: readonly string[], rows: readonly Row[], mapping: Mapping): Layout['columns'] {
  const indexes: Partial<Record<FieldId, number>> = {};
  const claimed = Object.values(mapping.columns);
  const guesses = headers.map((header) => (claimed.includes(header) ? undefined : fieldOf(header)));
  const rankAt = (index: number): number => guessOf(headers[index]!)!.rank;
  guesses.forEach((id, index) => {
    if (id && (indexes[id] === undefined || rankAt(index) > rankAt(indexes[id]))) indexes[id] = index;
  });
  const { position, antenna } = indexes;
  const rivals = [...guesses.keys()].filter((index) => guesses[index] === 'antenna');
  // Beside a sector's name, a column called "Antenna" holds the model.
  if (rivals.length > 1 && indexes.model === undefined) {
    const model = rivals.find((index) => /^antenn[ae]$/i.test(headers[index]!));
    Object.assign(indexes, { model, antenna: rivals.find((index) => index !== model) ?? antenna });
  }
  if (
    position !== undefined &&
    headers[position + 1] === `${headers[position]} #2` &&
    rows.some(({ cells }) => cells[position + 1])
  ) {
    Object.assign(indexes, { position: undefined, x: position, y: position + 1 });
  }
  if (indexes.latitude !== undefined && indexes.longitude !== undefined)
    Object.assign(indexes, { position: undefined, x: undefined, y: undefined });

  for (const [id, header] of Object.entries(mapping.columns) as [FieldId, string][]) {
    const index = headers.findIndex((known) => searchKey(known) === searchKey(header));
    if (header && index < 0)
      throw new InputError(`there is no column ${quoted(header)}; there is ${listed(headers.map(quoted), 12)}`);
    indexes[id] = header ? index : undefined;
  }
  return Object.fromEntries(
    FIELD_IDS.flatMap((id) => {
      const index = indexes[id];
      return index === undefined ? [] : [[id, { index, header: headers[index]!, unit: unitIn(headers[index]!, id) }]];
    }),
  );
}

export function layoutOf(all: readonly Table[], mapping: Mapping): Layout {
  const tables = all.filter(
    ({ name, rows }) => rows.length > 0 && (mapping.sheet === undefined || name === mapping.sheet),
  );
  if (tables.length === 0)
    throw new InputError(mapping.sheet === undefined ? 'it holds no rows' : `it has no sheet ${quoted(mapping.sheet)}`);
  const found = tables.map((table) => {
    const { at, score } = headerRowOf(table, mapping);
    return { table, at, score, cells: table.rows[at]!.cells, key: searchKey(table.rows[at]!.cells.join('\t')) };
  });
  const best = found.reduce((a, b) => (b.score > a.score ? b : a));
  const used = found.filter(({ key }) => key === best.key);
  const rows = used.flatMap(({ table, at }) =>
    table.rows
      .slice(at + 1)
      .filter(({ cells }) => cells[0] !== best.cells[0] || cells.join() !== best.cells.join())
      .map((row) => ({ ...row, label: `${used.length > 1 ? `${table.name}, ` : ''}row ${row.line}` })),
  );
  const spans = fieldOf(String(best.cells.at(-1))) === 'position' && rows[0]?.cells.length === best.cells.length + 1;
  const headers = labelled(best.cells, best.cells.length + Number(spans));
  const columns = guessColumns(headers, rows, mapping);

  const taken = Object.values(columns).map(({ index }) => index);
  const spare = headers.filter((_, index) => !taken.includes(index));
  const contests = FIELD_IDS.flatMap((id) => {
    const rivals = spare.filter((header) => fieldOf(header.replace(/ #\d+$/, '')) === id);
    return rivals.length > 0 && columns[id] && kindOfField(id).quantity && mapping.columns[id] === undefined
      ? `${FIELDS[id].name} is read from ${quoted(columns[id].header)}, not from ${listed(rivals.map(quoted))}.`
      : [];
  });
  const skipped = found
    .filter(({ key, score }) => key !== best.key && score > 2)
    .map(({ table }) => quoted(table.name));
  const warnings = [
    skipped.length > 0 && `The sheets ${listed(skipped)} have other headers, and were not read.`,
    ...contests,
    spare.length > 0 && `Not used: the ${spare.length > 1 ? 'columns' : 'column'} ${listed(spare.map(quoted), 8)}.`,
  ].filter((warning) => warning !== false);
  // Some programs end every row but the header with a delimiter.
  const narrowest = rows.length > 1 ? rows.reduce((least, row) => Math.min(least, row.width ?? 0), Infinity) : 0;
  const width = Math.max(headers.length, best.table.rows[best.at]!.width ?? 0, narrowest);
  return {
    table: { name: best.table.name, semicolons: best.table.semicolons, rows },
    headers,
    columns,
    width,
    warnings,
  };
}
