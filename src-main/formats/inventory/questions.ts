import { NATIONAL_GRIDS } from '../../model/grids';
import { type AnswerKey, FIELD_IDS, type FieldId, kindOfField, type Mapping, type Question } from '../../model/mapping';
import { type PowerKind, splitPowerKind } from '../../model/units';
import { type Cell, decimalMarks, UnclearNumber } from '../tables/table';
import type { Column, Layout } from './layout';

/** What a power column's header says of its kind. "Power" with a unit is the transmitter's, as in our own tables. */
export function powerKindIn({ header }: Column, hasUnit: boolean): PowerKind | undefined {
  const [, kind] = splitPowerKind(header.replace(/_/g, ' '));
  if (kind || /radiated/i.test(header)) return kind;
  return /^(tx|transmit|output)/i.test(header) || (hasUnit && /^(rf ?)?(power|pwr)/i.test(header))
    ? 'transmitter'
    : undefined;
}

export function tiltSignIn({ header }: Column): 'down' | undefined {
  return /down/i.test(header) ? 'down' : undefined;
}

export function gridIn({ header }: Column): string | undefined {
  return /epsg:? ?\d+|utm ?\d\d? ?[ns]\b/i.exec(header)?.[0];
}

const same = (...values: string[]): Question['options'] => values.map((value) => [value, value]);

/** All that changes a zone and that the table leaves open, whether the mapping answers it or not. */
export function questionsOf({ table, columns }: Layout, mapping: Mapping): Question[] {
  const questions: Question[] = [];
  const cellsOf = ({ index }: Column): Cell[] =>
    table.rows.map(({ cells }) => cells[index] ?? '').filter((cell) => cell !== '');
  const isBare = (cell: Cell): boolean =>
    typeof cell === 'number' || /^[-+−]?[\d.,' ]+(\s?[-–]\s?[\d.,]+)?(e[-+]?\d+)?\s*(db|ei?rp)?$/i.test(cell);
  const isZero = (cell: Cell): boolean => !/[1-9]/.test(String(cell));
  const lacksUnit = (column: Column): boolean => !column.unit && cellsOf(column).some(isBare);
  function ask(
    key: AnswerKey,
    id: FieldId,
    when: (column: Column) => boolean,
    text: string,
    options: Question['options'],
  ): void {
    const column = columns[id];
    if (!column || questions.some((question) => question.key === key) || !when(column)) return;
    questions.push({ key, column: column.header, text, options, answered: mapping[key] !== undefined });
  }

  const grids: Question['options'] = [
    ['local', 'Metres from a point that I give'],
    ['EPSG:4326', 'Degrees: X is longitude'],
    ...Object.entries(NATIONAL_GRIDS),
  ];
  ask('grid', 'x', (column) => !columns.zone && !gridIn(column), 'In which coordinate system are X and Y?', grids);
  ask('origin', 'x', () => mapping.grid === 'local', 'From which latitude and longitude are X and Y measured?', []);
  for (const id of FIELD_IDS.filter((each) => kindOfField(each).quantity === 'length')) {
    ask(
      'lengthUnit',
      id,
      (column) => lacksUnit(column) && !cellsOf(column).every(isZero),
      'Are lengths in metres or feet?',
      same('m', 'ft'),
    );
  }
  for (const id of ['frequency', 'frequencyMax'] as const)
    ask('frequencyUnit', id, lacksUnit, 'In which unit is the frequency?', same('MHz', 'GHz', 'kHz'));
  ask('powerUnit', 'power', lacksUnit, 'In which unit is the power?', same('W', 'dBm', 'kW', 'dBW', 'mW'));
  const kindIsOpen = (column: Column): boolean =>
    !powerKindIn(column, !lacksUnit(column)) && cellsOf(column).some((cell) => !splitPowerKind(String(cell))[1]);
  ask('powerKind', 'power', kindIsOpen, "Is it the transmitter's power, or radiated power?", [
    ['transmitter', "The transmitter's"],
    ['erp', 'ERP'],
    ['eirp', 'EIRP'],
  ]);
  ask('gainUnit', 'gain', lacksUnit, 'Is the gain in dBi or dBd?', same('dBi', 'dBd'));
  for (const id of ['tilt', 'electricalTilt'] as const) {
    ask(
      'tiltSign',
      id,
      (column) => !tiltSignIn(column) && !cellsOf(column).every(isZero),
      'Which way does a positive tilt point?',
      [
        ['down', 'Down'],
        ['up', 'Up: negative is down'],
      ],
    );
  }
  // A spreadsheet stores 50 % as 0.5, so a column of small numbers under a percent sign is as unclear as large ones without.
  const dutyIsOpen = (column: Column): boolean => {
    const values = cellsOf(column)
      .filter(isBare)
      .map((cell) => parseFloat(String(cell).replace(',', '.')));
    return values.length > 0 && values.every((value) => value <= 1) === (column.unit === '%');
  };
  ask('dutyUnit', 'duty', dutyIsOpen, 'Is the duty a percentage, or a fraction of 1?', [
    ['percent', 'A percentage'],
    ['fraction', 'A fraction'],
  ]);

  const markOf = decimalMarks(table);
  for (const id of FIELD_IDS.filter((each) => kindOfField(each).quantity || each === 'x' || each === 'y')) {
    try {
      for (const cell of columns[id] ? cellsOf(columns[id]) : [])
        if (typeof cell === 'string' && /[.,]\d{3}/.test(cell)) markOf(cell, columns[id]!.index);
    } catch (error) {
      if (!(error instanceof UnclearNumber)) throw error;
      ask('decimalMark', id, () => true, `Which is the decimal mark? ${error.message}.`, [
        ['point', 'A point: 1,250 is over a thousand'],
        ['comma', 'A comma: 1,250 is one and a quarter'],
      ]);
    }
  }
  return questions;
}
