import { NATIONAL_GRIDS } from '../../model/geometry/grids';
import {
  type AnswerKey,
  FIELD_IDS,
  type FieldId,
  kindOfField,
  type Mapping,
  type Question,
  usesDecimalMark,
} from '../../model/input/mapping';
import { splitPowerKind } from '../../model/quantities/units';
import { type Cell, decimalMarks, UnclearNumber } from '../tables/table';
import { UNIT_COLUMNS, unitKeyOf } from './cell-reader';
import { isNothing, samplesOf, valuesIn } from './cells';
import type { Column } from './columns';
import { datumIn } from '../../model/input/header-words';
import { hasPowerKind } from '../../model/input/headers';
import type { Layout } from './layout';
import { gridIn } from './places';
import { BAND_NUMBERS, holdsBandNumbers } from './radio-cells';
import { tiltSignIn } from './records';

type Asking = [text: string, options: Question['options']];

const same = (...values: string[]): Question['options'] => values.map((value) => [value, value]);

// prettier-ignore
const ASKING = {
  grid: ['In which coordinate system are X and Y?', [['local', 'Distances from a point that I give'], ['EPSG:4326', 'Degrees: X is longitude'], ...Object.entries(NATIONAL_GRIDS)]],
  origin: ['From which latitude and longitude are X and Y measured?', []],
  xAxis: ["Is X the northing, as this grid's surveyors write it, or the easting?", [['north', 'The northing'], ['east', 'The easting']]],
  lengthUnit: ['Are lengths in metres or feet?', same('m', 'ft')],
  sizeUnit: ["In which unit are the antennas' sizes?", same('m', 'mm', 'cm', 'in', 'ft')],
  frequencyUnit: ['In which unit is the frequency?', [...same('MHz', 'GHz', 'kHz'), [BAND_NUMBERS, 'Numbers of LTE or NR bands']]],
  bandwidthUnit: ['In which unit is the bandwidth?', same('MHz', 'kHz', 'Hz')],
  powerUnit: ['In which unit is the power?', same('W', 'dBm', 'kW', 'dBW', 'dBk', 'mW')],
  powerKind: ["Is it the transmitter's power, or radiated power?", [['transmitter', "The transmitter's"], ['erp', 'ERP'], ['eirp', 'EIRP']]],
  gainUnit: ['Is the gain in dBi or dBd?', same('dBi', 'dBd')],
  heightAbove: ['What is the height counted from?', [['ground', 'The ground'], ['roof', "The roof, or the mast's foot"], ['sea', 'The sea']]],
  tiltSign: ['Which way does a positive tilt point?', [['down', 'Down'], ['up', 'Up: negative is down']]],
  dutyUnit: ['Is the duty a percentage, or a fraction of 1?', [['percent', 'A percentage'], ['fraction', 'A fraction']]],
  decimalMark: ['Which is the decimal mark?', [['point', 'A point: 1,250 is over a thousand'], ['comma', 'A comma: 1,250 is one and a quarter']]],
} satisfies Partial<Record<AnswerKey, Asking>>;

export function questionOn(layout: Layout, mapping: Mapping, key: keyof typeof ASKING, column: Column): Question {
  const [text, options]: Asking = ASKING[key];
  const samples = samplesOf(valuesIn(layout.table.rows.slice(0, 200), column.index));
  return { key, column: column.header, text, options, samples, answered: mapping[key] !== undefined };
}

function isBare(cell: Cell): boolean {
  return (
    typeof cell === 'number' || /^[-+−]?[\d.,' ]+(\s?[-–x×]\s?[\d.,]+){0,2}(e[-+]?\d+)?\s*(db|ei?rp|pep)?$/i.test(cell)
  );
}

/** Whether something else in the table suggests that a height which does not say may not be above the mast's foot. */
function isHeightOpen({ table, columns: { height, heightAbove, ground, mastBase }, titles }: Layout): boolean {
  if (!height || height.datum || heightAbove) return false;
  const figure = (cell: Cell | undefined): number => parseFloat(String(cell).replace(/[,' ](?=\d{3})/, ''));
  const mayBeAboveSea =
    ground &&
    table.rows.some(
      ({ cells }) =>
        figure(cells[ground.index]) > 0 &&
        (ground.unit !== height.unit || figure(cells[height.index]) >= figure(cells[ground.index])),
    );
  return Boolean(
    mayBeAboveSea ||
    mastBase?.canWait ||
    (!mastBase && titles.some((title) => (datumIn(title) ?? 'ground') !== 'ground')),
  );
}

/** The fields that no row needs, and about which nothing is asked. */
function idleIn({ table, columns: { height, heightAbove, power, powerUnit } }: Layout, mapping: Mapping): FieldId[] {
  const has = (column: Column | undefined, test: (text: string) => boolean): boolean =>
    column !== undefined && valuesIn(table.rows, column.index).some((cell) => test(String(cell)));
  const needsGround =
    (height?.datum ?? mapping.heightAbove) === 'sea' || has(heightAbove, (text) => datumIn(text) === 'sea');
  const needsBandwidth = power?.perMhz || [power, powerUnit].some((column) => has(column, (text) => /hz/i.test(text)));
  return [...(needsGround ? [] : ['ground' as const]), ...(needsBandwidth ? [] : ['bandwidth' as const])];
}

/**
 * All that changes a zone and that the table leaves open, whether the mapping answers it or not; and the fields that
 * cannot be read until a question that can wait is answered.
 */
export function questionsOf(layout: Layout, mapping: Mapping): { questions: Question[]; unread: FieldId[] } {
  const { table, columns } = layout;
  const questions = new Map<AnswerKey, Question>();
  const unread = idleIn(layout, mapping);
  const fields = FIELD_IDS.filter((id) => columns[id] && !unread.includes(id));
  /** Leaves out the rows in which another column answers. */
  const cellsOf = (id: FieldId, ...unless: (FieldId | undefined)[]): Cell[] =>
    valuesIn(
      table.rows.filter(({ cells }) =>
        unless.every((other) => !other || !columns[other] || isNothing(cells[columns[other].index])),
      ),
      columns[id]!.index,
    );
  const isAllZero = (id: FieldId): boolean => !cellsOf(id).some((cell) => /[1-9]/.test(String(cell)));
  const lacksUnit = (id: FieldId): boolean => !columns[id]!.unit && cellsOf(id, UNIT_COLUMNS[id]).some(isBare);
  function ask(key: keyof typeof ASKING, id: FieldId, more = ''): void {
    const question = questionOn(layout, mapping, key, columns[id]!);
    const { canWait } = columns[id]!;
    if (canWait && !question.answered) unread.push(id);
    if (!questions.has(key) || (questions.get(key)!.canWait && !canWait))
      questions.set(key, { ...question, text: question.text + more, ...(canWait && { canWait }) });
  }
  function kindIsOpen(id: FieldId): boolean {
    const unstated = table.rows.filter(
      ({ cells }) => !splitPowerKind(String(cells[columns.powerUnit?.index ?? -1] ?? ''))[1],
    );
    const values = columns.powerUnit && unstated.length === 0 ? [] : cellsOf(id, 'powerKind');
    return (
      !hasPowerKind(columns[id]!, !lacksUnit(id) && !columns.powerUnit) &&
      values.some((cell) => !splitPowerKind(String(cell))[1])
    );
  }
  // A spreadsheet may store 50 % as 0.5, so small numbers under a percent sign are as unclear as large ones without.
  function dutyIsOpen(): boolean {
    const values = cellsOf('duty')
      .filter(isBare)
      .map((cell) => parseFloat(String(cell).replace(',', '.')));
    return values.length > 0 && values.every((value) => value <= 1) === (columns.duty!.unit === '%');
  }

  if (columns.x && !columns.zone && !gridIn(columns.x)) ask('grid', 'x');
  if (columns.x && mapping.grid === 'local') ask('origin', 'x');
  const isInFeet = Object.values(columns).some(({ unit }) => unit === 'ft');
  if (columns.x && mapping.grid === 'local' && isInFeet && lacksUnit('x')) ask('lengthUnit', 'x');
  const markOf = decimalMarks(table);
  for (const id of fields) {
    const [column, key, { quantity }] = [columns[id]!, unitKeyOf(id), kindOfField(id)];
    const needsNoUnit = (quantity === 'length' && isAllZero(id)) || (id === 'frequency' && holdsBandNumbers(column));
    if (key && !needsNoUnit && lacksUnit(id)) ask(key, id);
    if (quantity === 'power' && kindIsOpen(id)) ask('powerKind', id);
    if (/tilt/i.test(id) && !tiltSignIn(column) && !isAllZero(id)) ask('tiltSign', id);
    if (id === 'duty' && dutyIsOpen()) ask('dutyUnit', id);
    try {
      for (const cell of usesDecimalMark(id) ? cellsOf(id) : [])
        if (typeof cell === 'string' && /[.,]\d{3}/.test(cell)) markOf(cell, column.index);
    } catch (error) {
      if (!(error instanceof UnclearNumber)) throw error;
      ask('decimalMark', id, ` ${error.message}.`);
    }
  }
  if (isHeightOpen(layout))
    questions.set('heightAbove', { ...questionOn(layout, mapping, 'heightAbove', columns.height!), canWait: true });
  return { questions: [...questions.values()], unread };
}
