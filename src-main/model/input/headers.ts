import { cached, Recent } from '../app/cache';
import { searchKey } from '../app/search';
import { type Datum, FIELD_IDS, type FieldId, kindOfField } from './mapping';
import { findUnit, type PowerKind, type Quantity, splitPowerKind } from '../quantities/units';
import { DATUM_WORDS, datumIn, PER_BANDWIDTH, PER_CARRIER, perMhzIn, phrase, wordsOf } from './header-words';
import { type PositionMeaning, positionMeaningOf } from './position-words';

/** All that a header says of a field. */
export interface Meaning {
  unit?: string;
  datum?: Datum;
  /** A power for so much bandwidth, for each carrier, or for all of them together. */
  perMhz?: number;
  isPerCarrier?: boolean;
  isTotal?: boolean;
  powerKind?: PowerKind;
  polarisation?: 'horizontal' | 'vertical';
  packing?: PositionMeaning['packing'];
  /** The words that are not understood. */
  unknown: string[];
}

export interface Guess {
  id: FieldId;
  /** Of two columns for one field, the higher is read. */
  rank: number;
  /** Whether it is one of the field's usual headers. */
  isUsual: boolean;
}

const UNIT_WORD = /^(m|cm|ft|feet|metres?|meters?|[kmg]?hz|[km]?w|watts?|db[midwk]?|deg(rees?)?|°|%|in)$/;
/** A height of these is not the antenna's. */
const OTHER_HEIGHT = /^(tower|mast|structure|building)$/;
/** Such a column may hold a frequency, but also a radio's model or a band's number. */
const LOOSE_FREQUENCY = /^(system|application|(lte|nr|3gpp)?.?band)/i;

const FILLER = 'in|en|value|required|optional';
const BEARING = 'true|north|tn|from|clockwise|cw';
const AT_MOST = 'max|maximum|peak|pep|nominal|rated|licensed';
/** By field: words that leave its meaning as it is. */
const NEUTRAL: Partial<Record<FieldId, string>> = {
  azimuth: BEARING,
  tilt: 'down|positive',
  electricalTilt: 'down|positive',
  power: `${AT_MOST}|input|conducted|tx|transmitter|output|antenna|ant|tpo|ei?rp|e (?:i )?r p|density|psd`,
  gain: `${AT_MOST}|db|boresight`,
  loss: 'total|feeder|cable',
  height: 'cent(?:er|re)(?: ?line)?',
  frequency: 'tx|dl|downlink|transmit',
};
const HAS_DATUM: Partial<Record<FieldId, Datum[]>> = {
  height: ['sea', 'roof', 'ground'],
  mastHeight: ['roof', 'ground'],
  mastBase: ['ground'],
  ground: ['sea'],
};
const TOTAL = phrase('total|combined|composite|sum|gesamt');
const POLARISED = {
  horizontal: phrase('(?:h|hor|horiz|horizontal)(?: ?pol(?:ari[sz]ation)?)?|herp'),
  vertical: phrase('(?:v|vert|vertical)(?: ?pol(?:ari[sz]ation)?)?|verp'),
};

/** X and Y may be in any unit of length, or in degrees. */
function quantityOf(id: FieldId): Quantity | undefined {
  return id === 'x' || id === 'y' ? 'length' : kindOfField(id).quantity;
}

function isNameOf(id: FieldId, words: readonly string[]): boolean {
  const { header, also } = kindOfField(id);
  return words.length > 0 && [header, also].some((pattern) => pattern?.test(words.join('')));
}

function unitAmong(words: readonly string[], header: string, id: FieldId): string | undefined {
  const quantity = quantityOf(id);
  // "in" is far more often a preposition than inches, and MW in capitals may be milliwatts or megawatts.
  const spelt = (word: string): string | undefined => {
    if (word === 'in') return /[([]in\.?[)\]]/i.test(header) ? word : undefined;
    return word !== 'mw' || !header.includes('MW') ? word : header === header.toUpperCase() ? undefined : 'MW';
  };
  return quantity && words.flatMap((word) => (spelt(word) && findUnit(quantity, spelt(word)!)) || []).at(-1);
}

/** What a power column's header says of its kind. */
function powerKindIn(header: string): PowerKind | undefined {
  const words = wordsOf(header).join(' ');
  const [, kind] = splitPowerKind(header.replace(/_/g, ' '));
  if (kind) return kind;
  if (/ei?rp\b/.test(words)) return words.includes('eirp') ? 'eirp' : 'erp';
  if (/\bpire\b/.test(words)) return 'eirp';
  if (/radiated/.test(words)) return /isotropic/.test(words) ? 'eirp' : /effective/.test(words) ? 'erp' : undefined;
  return /\b(tx|transmi[ts]|output|input|conducted|tpo|nadajnika)|小区|发射/.test(words) ? 'transmitter' : undefined;
}

/** Whether its kind is known. "Power" with a unit is the transmitter's, as in our own tables. */
export function hasPowerKind({ powerKind, header }: Meaning & { header: string }, hasUnit: boolean): boolean {
  return powerKind !== undefined || (hasUnit && /^(rf ?)?(power|pwr)/i.test(header));
}

/** Reads a header as one of a field. Whatever is neither the field's name nor a qualifier that it can have is unknown. */
export function meaningOf(header: string, field: FieldId): Meaning {
  if (/(latitude|longitude)/i.test(field)) {
    const { unknown = [], packing } = positionMeaningOf(header) ?? {};
    return { unknown, packing };
  }
  const id = field === 'secondPower' ? 'power' : field;
  const quantity = quantityOf(id);
  let rest = wordsOf(header).join(' ');
  function take(pattern: RegExp): boolean {
    const before = rest;
    rest = rest.replace(pattern, ' ');
    return rest !== before;
  }
  const datum = HAS_DATUM[id]?.find((each) => each === datumIn(header) && take(DATUM_WORDS[each]));
  const ofPower = id === 'power' && {
    perMhz: take(PER_BANDWIDTH) ? perMhzIn(header) : undefined,
    isPerCarrier: take(PER_CARRIER),
    isTotal: take(TOTAL),
    powerKind: powerKindIn(header),
    polarisation: (['horizontal', 'vertical'] as const).filter((each) => take(POLARISED[each])),
  };
  const all = rest.split(' ').filter(Boolean);
  const unit = unitAmong(all, header, id);
  const isUnit = (word: string): boolean =>
    word === 'mw' ? id === 'power' : unit !== undefined && findUnit(quantity!, word) === unit;
  const words = all.filter((word) => !isUnit(word));
  const neutral = new RegExp(phrase([FILLER, NEUTRAL[id] ?? FILLER].join('|')), 'gu');
  const without = (some: string[]): string[] => some.join(' ').replace(neutral, ' ').split(' ').filter(Boolean);
  // The longest run of words that names the field, and what is left on either side of it.
  const runs = words
    .slice(0, 8)
    .flatMap((_, from) => words.slice(from, 8).map((__, i) => [from, from + i + 1] as const));
  const leftovers = runs
    .filter(([from, to]) => isNameOf(id, words.slice(from, to)))
    .map(([from, to]) => without([...words.slice(0, from), ...words.slice(to)]));
  const isBare = words.length === 0 && (datum !== undefined || Boolean(ofPower && ofPower.polarisation.length));
  const [unknown = isBare ? [] : [...words, '']] = leftovers.sort((a, b) => a.length - b.length);
  return {
    unit,
    datum,
    ...(ofPower && {
      ...ofPower,
      polarisation: ofPower.polarisation.length === 1 ? ofPower.polarisation[0] : undefined,
    }),
    unknown,
  };
}

/** By all its words but the units, or only by those before its brackets. */
function usualGuess(header: string): Guess | undefined {
  const split = (text: string): string[] => searchKey(text.slice(0, 200)).match(/[a-z\d]+|[%°]/g) ?? [];
  const keyOf = (words: string[]): string => words.filter((word, i) => i === 0 || !UNIT_WORD.test(word)).join('');
  const keys = [
    keyOf(split(header)),
    // As in a site file, a unit may be joined on: heightM, powerW.
    split(header.replace(/(?<=[a-z])(M|W|Mhz|Dbi|Db|Deg)$/, '')).join(''),
    keyOf(split(header.replace(/[([].*/, ''))),
  ];
  return keys.flatMap((key, i) =>
    FIELD_IDS.filter((id) => key !== '' && kindOfField(id).header?.test(key)).map((id) => ({
      id,
      rank: i < 2 ? 2 : 1,
      isUsual: true,
    })),
  )[0];
}

/** With more words than this that are not understood, a header only mentions a latitude. */
const MOST_UNKNOWN = 2;

function positionGuess({ axis, part, owner, unknown }: PositionMeaning): Guess | undefined {
  if (owner === 'other' || part === 'hemisphere' || unknown.length > MOST_UNKNOWN) return undefined;
  const id = part === 'degrees' ? axis : (`${axis}${part === 'minutes' ? 'Minutes' : 'Seconds'}` as const);
  return { id, rank: (owner === 'site' ? 2 : 1.5) - unknown.length, isUsual: true };
}

function guess(header: string): Guess | undefined {
  const position = positionMeaningOf(header);
  if (position) return positionGuess(position);
  const usual = usualGuess(header);
  const isNamed = (each: FieldId): boolean => Boolean(kindOfField(each).header ?? kindOfField(each).also);
  const id = usual?.id ?? FIELD_IDS.find((each) => isNamed(each) && meaningOf(header, each).unknown.length === 0);
  if (!id) return undefined;
  const { datum, unknown } = meaningOf(header, id);
  if (id === 'height' && unknown.some((word) => OTHER_HEIGHT.test(word))) return undefined;
  const isLast = LOOSE_FREQUENCY.test(header) || (id === 'height' && datum === 'sea');
  return {
    id,
    rank: (usual?.rank ?? 0.5) - (isLast ? 2 : 0) + (id === 'model' && /ant/i.test(header) ? 0.1 : 0),
    isUsual: usual !== undefined && datum !== 'sea',
  };
}

const guessed = new Recent<string, Guess | undefined>(5000);

/** The field that a header means, and how surely. */
export function guessOf(header: string): Guess | undefined {
  return cached(guessed, header, () => guess(header));
}
