import { InputError, quoted } from '../input/errors';
import { type DecimalMark, parseNumber, plainText } from './numbers';

export const UNIT_SYSTEMS = ['metric', 'us'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

export const METRES_PER_FOOT = 0.3048;
export const METRES_PER_SURVEY_FOOT = 1200 / 3937;
/** Gain of a half-wave dipole: dBi = dBd + 2.15, and EIRP is ERP times the same. */
export const DIPOLE_GAIN_DBI = 2.15;

export const FREE_SPACE_OHMS = 377;

/** Share of the time at full power, by mode of emission. */
export const MODE_DUTIES = { SSB: 0.2, 'Massive MIMO': 0.25, CW: 0.4, 'Processed SSB': 0.5, FM: 1, Data: 1 };

/** A mode with a steady carrier is taken at full duty, whatever its turns of sending and listening. */
const MODE_SPELLINGS: [RegExp, keyof typeof MODE_DUTIES][] = [
  [/^[ul]sb$/i, 'SSB'],
  [
    /^(am|[nw]b?fm|ft-?[48]|js8|jt-?(9|65)|q65|msk144|wspr|rtty|[bq]?psk-?\d*|[agm]?fsk|sstv|packet|aprs|dmr|d-?star|c4fm|p25|digital|carrier)$/i,
    'Data',
  ],
];

export function fromDb(decibels: number): number {
  return 10 ** (decibels / 10);
}

export function toDb(ratio: number): number {
  return 10 * Math.log10(ratio);
}

type Conversion = (value: number) => number;
const times =
  (factor: number): Conversion =>
  (value) =>
    Number((value * factor).toPrecision(14));
const same: Conversion = (value) => value;

/** Each quantity's units, with their conversion to the first, in which the model keeps it. */
const UNITS = {
  length: {
    m: same,
    cm: times(0.01),
    mm: times(0.001),
    km: times(1000),
    ft: times(METRES_PER_FOOT),
    in: times(0.0254),
  },
  frequency: { MHz: same, GHz: times(1000), kHz: times(0.001), Hz: times(1e-6) },
  power: {
    W: same,
    mW: times(0.001),
    kW: times(1000),
    MW: times(1e6),
    dBm: (dbm) => fromDb(dbm - 30),
    dBW: fromDb,
    dBk: (dbk) => fromDb(dbk + 30),
  },
  gain: { dBi: same, dBd: (dbd) => Number((dbd + DIPOLE_GAIN_DBI).toPrecision(14)) },
  decibels: { dB: same },
  angle: { '°': same },
  bearing: { '°': same },
  fraction: { '': same, '%': times(0.01) },
  density: { 'W/m²': same, 'mW/cm²': times(10), 'µW/cm²': times(0.01), 'V/m': (volts) => volts ** 2 / FREE_SPACE_OHMS },
  number: { '': same },
} satisfies Record<string, Record<string, Conversion>>;

export type Quantity = keyof typeof UNITS;

const SPELLINGS: [RegExp, string][] = [
  [/^(met(er|re)s?|м)$/, 'm'],
  [/^(feet|foot|['’′])$/, 'ft'],
  [/^(inch(es)?|["”″])$/, 'in'],
  [/^(watts?|вт)$/, 'w'],
  [/^квт$/, 'kw'],
  [/^мгц$/, 'mhz'],
  [/^дби$/, 'dbi'],
  [/^(deg(rees?)?|° ?t(rue|n)?|tn|度)$/, '°'],
  [/^dbkw$/, 'dbk'],
  [/^米$/, 'm'],
  [/^uw\/cm2$/, 'μw/cm2'],
];

export function unitsOf(quantity: Quantity): string[] {
  return Object.keys(UNITS[quantity]);
}

/** The unit of the quantity that the text names, in any letter case, except that `MW` alone is megawatts. */
export function findUnit(quantity: Quantity, text: string): string | undefined {
  const units = unitsOf(quantity);
  if (units.includes(text)) return text;
  const lower = plainText(text).toLowerCase();
  const spelt = SPELLINGS.find(([pattern]) => pattern.test(lower))?.[1] ?? lower;
  return units.find((unit) => plainText(unit).toLowerCase() === spelt);
}

/** Splits `42 dBm` into its number and its unit, both still as text. */
export function splitUnit(text: string): [digits: string, unit: string] {
  const clean = plainText(text);
  const digits = /^[+-]? ?(?:[\d.,]|[ '’](?=\d{3}))*(?:e[+-]?\d+)?/i.exec(clean)![0];
  return [digits.trim(), clean.slice(digits.length).trim()];
}

export interface Reading {
  /** Taken where the text names none. Without it, the quantity's own. */
  unit?: string;
  decimalMark?: DecimalMark;
}

/** `8' 6"`, `45'-6 1/2"` and `8 ft 6 in`. */
const FEET_AND_INCHES =
  /^(-)?(\d+) ?(?:['’′]|ft\.?|feet|foot) ?-? ?(\d\d?(?:\.\d+)?)(?:[ -](\d\d?)[/⁄]([1-9]\d?))? ?(?:["”]|['’′]{2}|in\.?|inch(?:es)?)?$/i;

const COMPASS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');

/** The trade's ways to write a quantity that are not one number with its unit. */
const IDIOMS: Partial<Record<Quantity, (text: string, reading: Reading) => number | undefined>> = {
  length(text) {
    const [, sign, feet, inches, over = '0', under = '1'] = FEET_AND_INCHES.exec(text) ?? [];
    if (feet === undefined || Number(inches) >= 12) return undefined;
    return (sign ? -1 : 1) * UNITS.length.in(12 * Number(feet) + Number(inches) + Number(over) / Number(under));
  },
  /** `4x40 W` and `40 W × 4` are four ports of 40 W. The peak envelope power is taken as the power. */
  power(text, reading) {
    const bare = text.replace(/\(?(?<=[\d\sW(])p\.?e\.?p\b\.?\)?/i, '').trim();
    const [, before, each = bare, after] =
      /^(?:([1-9]\d?) ?[x×*] ?)?(\d.*?)(?: ?[x×*] ?([1-9]\d?))?$/i.exec(bare) ?? [];
    if (each === text) return undefined;
    return Number(before ?? 1) * Number(after ?? 1) * parseQuantity('power', each, reading);
  },
  bearing(text) {
    const letters = text.replace(/(north|south|east|west)[ -]?/gi, (word) => word[0]!).toUpperCase();
    return COMPASS.includes(letters) ? 22.5 * COMPASS.indexOf(letters) : undefined;
  },
};

/** Reads a number with any unit of the quantity, and returns it in the model's unit. Fields, flags and cells all use it. */
export function parseQuantity(quantity: Quantity, text: string, reading: Reading = {}): number {
  const idiom = text.length <= 40 ? IDIOMS[quantity]?.(plainText(text), reading) : undefined;
  if (idiom !== undefined) return idiom;
  const [digits, written] = splitUnit(text);
  if (!/\d/.test(digits)) throw new InputError(text.trim() ? `${quoted(text)} is not a number` : 'a number is needed');
  const unit = findUnit(quantity, written || (reading.unit ?? unitsOf(quantity)[0]!));
  if (unit === undefined) {
    const known = unitsOf(quantity).filter(Boolean).join(', ');
    throw new InputError(known ? `unknown unit ${quoted(written)}: use ${known}` : `${quoted(text)} is not a number`);
  }
  const conversions: Record<string, Conversion> = UNITS[quantity];
  const value = conversions[unit]!(parseNumber(digits, reading.decimalMark));
  if (!Number.isFinite(value)) throw new InputError(`${quoted(text)} is too large`);
  return value;
}

export interface Band {
  frequencyMhz: number;
  frequencyMaxMhz?: number;
}

/** Reads `216`, `1,8 GHz` or `216-220 MHz`. A unit after a range holds for both ends. */
export function parseBand(text: string, reading: Reading = {}): Band {
  const [from = '', to, ...more] = plainText(text).split(/(?<=[\dzZ]) ?(?:-|to|\.\.\.?) ?(?=\d)/);
  if (more.length > 0) throw new InputError(`${quoted(text)} is not a frequency or a range`);
  if (to === undefined) return { frequencyMhz: parseQuantity('frequency', from, reading) };
  const frequencyMaxMhz = parseQuantity('frequency', to, reading);
  const frequencyMhz = parseQuantity('frequency', from, { ...reading, unit: splitUnit(to)[1] || reading.unit });
  if (frequencyMaxMhz < frequencyMhz) throw new InputError(`${quoted(text)} runs backwards: put the lower end first`);
  return { frequencyMhz, frequencyMaxMhz };
}

export const POWER_KINDS = ['transmitter', 'erp', 'eirp'] as const;
export type PowerKind = (typeof POWER_KINDS)[number];

/** Takes `ERP` or `EIRP` out of a power's text. */
export function splitPowerKind(text: string): [rest: string, kind: PowerKind | undefined] {
  const match = /\(?(?<![a-z]{4})e\.?(i\.?)?r\.?p\b\.?\)?/i.exec(text);
  return match ? [text.replace(match[0], ' ').trim(), match[1] ? 'eirp' : 'erp'] : [text, undefined];
}

/** The power at the connector that gives a stated power of some kind, through this antenna and feeder. */
export function connectorPowerW(watts: number, kind: PowerKind, gainDbi: number, lossDb: number): number {
  if (kind === 'transmitter') return watts;
  return watts * fromDb((kind === 'erp' ? DIPOLE_GAIN_DBI : 0) - gainDbi + lossDb);
}

/** Reads `10W`, `42 dBm` or `1 kW EIRP` as power at the connector. */
export function parsePower(text: string, gainDbi: number, lossDb: number): number {
  const [rest, kind = 'transmitter'] = splitPowerKind(text);
  return connectorPowerW(parseQuantity('power', rest), kind, gainDbi, lossDb);
}

/** Reads `0.5`, `50 %` or the name of a mode. */
export function parseDuty(text: string, reading: Reading = {}): number {
  const named = MODE_SPELLINGS.find(([pattern]) => pattern.test(text.trim()))?.[1] ?? text.trim();
  const mode = Object.entries(MODE_DUTIES).find(([name]) => name.toLowerCase() === named.toLowerCase());
  return mode ? mode[1] : parseQuantity('fraction', text, reading);
}
