import type { AntennaEntry } from '../../model/equipment/catalogue';
import { quoted } from '../../model/input/errors';
import type { ColumnQuestion, FieldId, Mapping, Question } from '../../model/input/mapping';
import { listed } from '../../model/quantities/format';
import { readTables } from '../tables/read';
import { encodingWarnings } from '../text';
import { columnQuestionsOf, spareIndexes, unclearFields } from './column-questions';
import { type Drafted, draftSites, type Open } from './draft-sites';
import { layoutOf } from './layout';
import { withFlags } from './left-out';
import { questionOn, questionsOf } from './questions';

/** Its sites are empty until it is placed, and every question that cannot wait is answered. */
export interface Inventory extends Omit<Drafted, 'isAxisOpen'> {
  /** Those of `warnings` that are not about a question or an unused column, which the wizard shows in its own way. */
  rowWarnings: string[];
  unusedColumns: string[];
  sheets: string[];
  headers: string[];
  /** The first rows, as text. */
  sample: string[][];
  rowCount: number;
  /** The header that each field is read from. */
  columns: Partial<Record<FieldId, string>>;
  questions: Question[];
  columnQuestions: ColumnQuestion[];
  /** The code page that was taken, if the file is not Unicode and none was given. */
  guessedEncoding?: string;
  /** Whether any column or default gives a position. */
  isPlaced: boolean;
}

const SAMPLE_ROWS = 5;
/** Only our own schedule has all of these. */
const SCHEDULE_FIELDS: FieldId[] = ['mast', 'antenna', 'transmitter', 'mastEast', 'offsetEast'];

/** Reads an antenna list as far as the mapping allows. */
export async function readInventory({
  bytes,
  mapping,
  catalogue,
}: {
  bytes: Uint8Array;
  mapping: Mapping;
  catalogue: readonly AntennaEntry[];
}): Promise<Inventory> {
  const { tables, guessedEncoding } = await readTables(bytes, mapping.encoding);
  const layout = layoutOf(tables, mapping);
  const { headers, columns, table } = layout;
  const { questions, unread } = questionsOf(layout, mapping);
  const asked = columnQuestionsOf(layout, mapping, unread);
  const open: Open[] = [
    ...questions.map((question) => ({ question, touches: () => true })),
    ...asked.map((question) => ({ question, touches: question.touches })),
  ].filter(({ question }) => !question.answered);
  const has = (id: FieldId): boolean => Boolean(columns[id] ?? mapping.defaults[id]);
  const isPlaced = (has('latitude') && has('longitude')) || Boolean(columns.x && columns.y) || has('position');
  const withheld: string[] = [...unread, ...unclearFields(layout)];
  const readable = Object.fromEntries(Object.entries(columns).filter(([id]) => !withheld.includes(id)));
  const draft = (terrainAt?: Parameters<typeof draftSites>[4]): Drafted =>
    draftSites({ ...layout, columns: readable }, mapping, catalogue, open, terrainAt);
  const { terrainFile } = mapping;
  const { isAxisOpen, ...drafted } =
    isPlaced && questions.every(({ answered, canWait }) => answered || canWait)
      ? terrainFile === undefined
        ? draft()
        : await (await import('./on-terrain')).draftOnTerrain(terrainFile, draft)
      : { sites: [], badRows: [], unplaced: [], warnings: [], isAxisOpen: false };
  const isSchedule = SCHEDULE_FIELDS.every(has);
  for (const site of drafted.sites)
    Object.assign(site, { isSchedule }, mapping.standard && !site.standard && { standard: mapping.standard });
  if (columns.x && (isAxisOpen || mapping.xAxis))
    questions.push({ ...questionOn(layout, mapping, 'xAxis', columns.x), canWait: true });

  const waiting = [...questions.filter(({ canWait }) => canWait), ...asked].filter(({ answered }) => !answered);
  const spare = spareIndexes(layout).map((index) => quoted(headers[index]!));
  const notSettled = waiting.map((question) => `Sites are incomplete until this is settled: ${withFlags(question)}.`);
  const notUsed =
    spare.length > 0 ? [`Not used: the ${spare.length > 1 ? 'columns' : 'column'} ${listed(spare, 8)}.`] : [];
  return {
    ...drafted,
    rowWarnings: [...encodingWarnings({ guessedEncoding }), ...drafted.warnings],
    unusedColumns: spareIndexes(layout).map((index) => headers[index]!),
    sheets: tables.map(({ name }) => name),
    headers,
    sample: table.rows
      .slice(0, SAMPLE_ROWS)
      .map(({ cells }) => headers.map((_, i) => String(cells[i] ?? '').slice(0, 80))),
    rowCount: table.rows.length,
    columns: Object.fromEntries(Object.entries(columns).map(([id, { header }]) => [id, header])),
    questions,
    columnQuestions: asked.map(({ touches, ...question }) => question),
    guessedEncoding,
    isPlaced,
    warnings: [...notSettled, ...encodingWarnings({ guessedEncoding }), ...drafted.warnings, ...notUsed],
  };
}
