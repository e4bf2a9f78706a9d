import { namedBand } from '../../model/equipment/band-names';
import { InputError, quoted } from '../../model/input/errors';
import { type FieldId, kindOfField, type Mapping } from '../../model/input/mapping';
import { positionMeaningOf } from '../../model/input/position-words';
import { listed } from '../../model/quantities/format';
import { findUnit, type PowerKind, splitPowerKind } from '../../model/quantities/units';
import type { Cell, Row } from '../tables/table';
import { isSameHeader, startsWithNumber, valuesIn } from './cells';
import { datumIn, phrase, wordsOf } from '../../model/input/header-words';
import { guessOf, type Meaning, meaningOf } from '../../model/input/headers';

export interface Column extends Meaning {
  index: number;
  header: string;
  /** Whether the user chose it. */
  isChosen: boolean;
  /** Whether a question about it can be left open. */
  canWait: boolean;
}

export type Columns = Partial<Record<FieldId, Column>>;
type Indexes = Partial<Record<FieldId, number>>;

export function powerKindOf(text: string): PowerKind | undefined {
  return (
    splitPowerKind(text)[1] ??
    (/^(tx|tpo|transmit\w*|conducted|output)( power)?$/i.test(text) ? 'transmitter' : undefined)
  );
}

export function datumOf(text: string): ReturnType<typeof datumIn> {
  return datumIn(text) ?? datumIn(`above ${text}`);
}

/** Columns that say, row by row, how another is to be read. They are known by their values. */
const QUALIFIERS: [id: FieldId, of: FieldId, fits: (text: string) => unknown][] = [
  [
    'powerUnit',
    'power',
    (text) =>
      findUnit(
        'power',
        splitPowerKind(text)[0]
          .split(/\/| per /)[0]!
          .trim(),
      ),
  ],
  ['powerKind', 'power', powerKindOf],
  ['gainUnit', 'gain', (text) => findUnit('gain', text)],
  ['heightUnit', 'height', (text) => findUnit('length', text)],
  ['heightAbove', 'height', datumOf],
  ['frequencyUnit', 'frequency', (text) => findUnit('frequency', text)],
];

const HEMISPHERES = [
  ['northSouth', 'latitude', /^(n|s|north|south)$/i],
  ['eastWest', 'longitude', /^(e|w|east|west)$/i],
] as const;

const QUALIFIER_WORDS = new RegExp(
  phrase('units?|uom|einheit|unite|unidad|unita|jednotka|jednostka|eenheid|type|kind|ref|reference|datum|of|#'),
  'gu',
);

const LONGEST_ARM = 5;

/** A bare "Min" or "Sec" after a latitude or a longitude, or the blank cells of its merged header, are parts of that. */
function inFull(headers: readonly string[], index: number): string {
  const isPart = (at: number, word: RegExp, degrees: string, number: number): boolean =>
    word.test(headers[at] ?? '') || headers[at] === `${degrees} #${number}`;
  for (const [back, part] of [
    [1, 'minutes'],
    [2, 'seconds'],
  ] as const) {
    const degrees = headers[index - back] ?? '';
    if (positionMeaningOf(degrees)?.part !== 'degrees' || / #\d$/.test(degrees)) continue;
    const hasMinutes = isPart(index - back + 1, /^min\w*( #\d)?$/i, degrees, 2);
    if (hasMinutes && (back === 1 || isPart(index, /^se[ck]\w*( #\d)?$/i, degrees, 3))) return `${degrees} ${part}`;
  }
  return headers[index]!;
}

function byHeader(headers: readonly string[], free: readonly number[], rows: readonly Row[]): Indexes {
  const indexes: Indexes = {};
  const guesses = headers.map((_, index) => {
    const guess = free.includes(index) ? guessOf(inFull(headers, index)) : undefined;
    if (!guess || guess.isUsual) return guess;
    const values = valuesIn(rows, index);
    if (guess.id === 'status')
      return values.every((cell) => /^(existing|proposed|(to be )?removed)$/i.test(String(cell))) ? guess : undefined;
    // "Carrier" is an operator in America, and elsewhere a number.
    if (!kindOfField(guess.id).quantity)
      return guess.id === 'operator' && values.every(startsWithNumber) ? undefined : guess;
    const fitting = values.filter(
      (cell) =>
        startsWithNumber(cell) ||
        (guess.id === 'azimuth' && /^[NSEW]{1,3}$/i.test(String(cell))) ||
        (guess.id === 'frequency' && namedBand(String(cell))),
    );
    return 2 * fitting.length > values.length ? guess : undefined;
  });
  const holding = (id: FieldId): number[] => free.filter((index) => guesses[index]?.id === id);
  guesses.forEach((guess, index) => {
    if (guess && (indexes[guess.id] === undefined || guess.rank > guesses[indexes[guess.id]!]!.rank))
      indexes[guess.id] = index;
  });
  if (indexes.height === undefined) Object.assign(indexes, { height: indexes.heightOnMast, heightOnMast: undefined });
  const { position, antenna } = indexes;
  // Beside a sector's name, a column called "Antenna" holds the model.
  if (holding('antenna').length > 1 && indexes.model === undefined) {
    const model = holding('antenna').find((index) => /^antenn[ae]$/i.test(headers[index]!));
    Object.assign(indexes, { model, antenna: holding('antenna').find((index) => index !== model) ?? antenna });
  }
  if (
    position !== undefined &&
    headers[position + 1] === `${headers[position]} #2` &&
    rows.some(({ cells }) => cells[position + 1])
  ) {
    Object.assign(indexes, { position: undefined, x: position, y: position + 1 });
  }
  for (const [axis, own] of [
    ['latitude', 'antennaLatitude'],
    ['longitude', 'antennaLongitude'],
  ] as const) {
    const ownerOf = (index: number | undefined): string | undefined =>
      index === undefined ? undefined : positionMeaningOf(inFull(headers, index))?.owner;
    const isWhole = (index: number): boolean => valuesIn(rows, index).every((cell) => /^[-+]?\d+$/.test(String(cell)));
    // Minutes go with a column of whole degrees. Without one they are asked about.
    const degrees = holding(axis).find(
      (index) => isWhole(index) && ownerOf(index) === ownerOf(indexes[`${axis}Minutes`]),
    );
    const decimal = holding(axis).find(
      (index) => !isWhole(index) && guesses[index]!.rank >= (guesses[degrees ?? -1]?.rank ?? 0),
    );
    if (degrees === undefined || decimal !== undefined)
      indexes[`${axis}Minutes`] = indexes[`${axis}Seconds`] = undefined;
    if (degrees !== undefined) indexes[axis] = decimal ?? degrees;
    if (ownerOf(indexes[axis]) === 'site') indexes[own] = holding(axis).find((index) => ownerOf(index) === 'antenna');
  }
  // An offset of several metres is that of the antenna's own pole, and a shorter one that of its arm.
  const offsets = [indexes.mastEast, indexes.mastNorth].flatMap((index) =>
    index === undefined || guesses[index]!.isUsual ? [] : valuesIn(rows, index),
  );
  if (
    offsets.length > 0 &&
    offsets.every((cell) => Math.abs(parseFloat(String(cell))) <= LONGEST_ARM) &&
    indexes.offsetEast === undefined
  )
    Object.assign(indexes, {
      offsetEast: indexes.mastEast,
      offsetNorth: indexes.mastNorth,
      mastEast: undefined,
      mastNorth: undefined,
    });
  if (indexes.latitude !== undefined && indexes.longitude !== undefined)
    Object.assign(indexes, { position: undefined, x: undefined, y: undefined });
  // With no gain, only a radiated power gives a result.
  if (indexes.gain === undefined && indexes.model === undefined)
    indexes.power =
      holding('power').find((index) => splitPowerKind(headers[index]!.replace(/_/g, ' '))[1]) ?? indexes.power;
  return indexes;
}

/** The other polarisation of the power that is read. */
function twinOf(headers: readonly string[], free: readonly number[], power: number): number | undefined {
  const own = meaningOf(headers[power]!, 'power').polarisation;
  const twins = free.filter((index) => {
    const header = headers[index]!;
    return guessOf(header)?.id === 'power' && ![undefined, own].includes(meaningOf(header, 'power').polarisation);
  });
  return own && twins.length === 1 ? twins[0] : undefined;
}

/** A qualifier belongs to the column that its header names, or else to the nearest one of that kind on its left. */
function qualifierOf(
  headers: readonly string[],
  free: readonly number[],
  rows: readonly Row[],
  target: number,
  [, of, fits]: (typeof QUALIFIERS)[number],
): number | undefined {
  const stemOf = (header: string): string =>
    wordsOf(header).join(' ').replace(QUALIFIER_WORDS, '').replace(/ +/g, ' ').trim();
  const alike = [...headers.keys()].filter(
    (index) =>
      kindOfField(guessOf(headers[index]!)?.id ?? 'site').quantity === kindOfField(of).quantity || index === target,
  );
  return free.find((index) => {
    const stem = stemOf(headers[index]!);
    const named = alike.find((other) => other !== index && stem !== '' && stemOf(headers[other]!).startsWith(stem));
    const isOwn = (named ?? alike.findLast((other) => other < index) ?? alike[0]) === target;
    // "Type: Rooftop" says where a site is, and nothing of how its heights are counted.
    const isBeside = stem === '' || index === target + 1 || guessOf(stem)?.id === of;
    const isSaid = named !== undefined || (isBeside && (fits !== datumOf || /ref|datum|above/i.test(headers[index]!)));
    const values = isOwn && isSaid ? valuesIn(rows, index) : [];
    return values.length > 0 && 2 * values.filter((cell) => fits(String(cell))).length >= values.length;
  });
}

/** `aliases` are the headers without a second row of them. */
export function columnsOf(
  headers: readonly string[],
  aliases: readonly string[],
  rows: readonly Row[],
  mapping: Mapping,
): Columns {
  const chosen: Indexes = {};
  for (const [id, header] of Object.entries(mapping.columns) as [FieldId, string][]) {
    const [index] = [headers, aliases]
      .map((each) => each.findIndex((known) => isSameHeader(known, header)))
      .filter((at) => at >= 0);
    if (header && index === undefined)
      throw new InputError(`there is no column ${quoted(header)}; there is ${listed(headers.map(quoted), 12)}`);
    chosen[id] = header ? index : undefined;
  }
  const freeOf = (taken: Indexes): number[] =>
    [...headers.keys()].filter(
      (index) =>
        !Object.values(taken).includes(index) && !mapping.ignored.some((each) => isSameHeader(each, headers[index]!)),
    );
  const indexes = { ...byHeader(headers, freeOf(chosen), rows), ...chosen };
  if (indexes.power !== undefined && !('secondPower' in chosen))
    indexes.secondPower = twinOf(headers, freeOf(indexes), indexes.power);
  for (const [id, of, letters] of HEMISPHERES) {
    const isBeside = (index: number): boolean =>
      index === (indexes[`${of}Seconds`] ?? indexes[`${of}Minutes`] ?? indexes[of]!) + 1 ||
      /hemi|n.?s\b|e.?w\b|lat|lon/i.test(headers[index]!.replace(/_/g, ' '));
    const fits = (values: Cell[]): boolean => values.length > 0 && values.every((cell) => letters.test(String(cell)));
    if (indexes[of] !== undefined && !(id in chosen))
      indexes[id] = freeOf(indexes).find((index) => isBeside(index) && fits(valuesIn(rows, index)));
  }
  for (const qualifier of QUALIFIERS) {
    const [id, of] = qualifier;
    if (indexes[of] !== undefined && !(id in chosen))
      indexes[id] = qualifierOf(headers, freeOf(indexes), rows, indexes[of], qualifier);
  }
  return Object.fromEntries(
    (Object.entries(indexes) as [FieldId, number | undefined][]).flatMap(([id, index]) => {
      if (index === undefined) return [];
      const [header, isChosen] = [headers[index]!, id in chosen];
      return [
        [
          id,
          {
            ...meaningOf(inFull(headers, index), id),
            index,
            header,
            isChosen,
            canWait: !isChosen && !guessOf(inFull(headers, index))?.isUsual,
          },
        ],
      ];
    }),
  );
}
