import { InputError, quoted } from '../input/errors';

export type DecimalMark = '.' | ',';

const GROUPED = { '.': /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };
const PLAIN = /^(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Folds the dashes, spaces and full-width forms of typeset text into those of a keyboard. */
export function plainText(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/º/g, '°')
    .normalize('NFKC')
    .replace(/[−–—‐‑]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

/** True for the likes of `1,250` and `1.250`, whose mark may be a decimal or a thousands mark. */
export function isUnclear(digits: string): boolean {
  return /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
}

/** The decimal mark that a number's own spelling shows, if it shows one. */
export function decimalMarkOf(digits: string): DecimalMark | undefined {
  const marks = digits.match(/[.,]/g) as DecimalMark[] | null;
  if (!marks || isUnclear(digits)) return undefined;
  const last = marks.at(-1)!;
  const repeated = marks.length > 1 && marks[0] === last;
  return repeated === (last === '.') ? ',' : '.';
}

/**
 * Reads a number with a decimal point or comma and any thousands marks. Unless `mark` settles it,
 * `1,250` is refused; `1.250` is read with a decimal point, the form in which the app itself writes.
 */
export function parseNumber(text: string, mark?: DecimalMark): number {
  const clean = plainText(text).replace(/(?<=\d)[ '’](?=\d{3}(\D|$))/g, '');
  const digits = clean.replace(/^[+-] ?/, '');
  if (!mark && isUnclear(digits) && digits.includes(',')) {
    throw new InputError(`${quoted(text)} is unclear: write ${clean.replace(',', '')} or ${clean.replace(',', '.')}`);
  }
  const decimal = decimalMarkOf(digits) ?? mark ?? '.';
  const ungrouped = GROUPED[decimal].test(digits) ? digits.replaceAll(decimal === '.' ? ',' : '.', '') : digits;
  const plain = ungrouped.replace(decimal, '.');
  const value = Number(plain);
  if (!PLAIN.test(plain) || !Number.isFinite(value)) throw new InputError(`${quoted(text)} is not a number`);
  return clean.startsWith('-') ? 0 - value : value;
}

/** Forgives the last bits of binary arithmetic, so that 0.07 stays 0.07 when rounded up to hundredths. */
const SLACK = 1e-9;

export function roundUp(value: number, decimals: number): number {
  return Math.ceil(value * 10 ** decimals - SLACK) / 10 ** decimals + 0;
}

export function roundDown(value: number, decimals: number): number {
  return Math.floor(value * 10 ** decimals + SLACK) / 10 ** decimals;
}

export function round(value: number, decimals: number): number {
  return Math.round(value * 10 ** decimals) / 10 ** decimals + 0;
}

/** The largest of 1, 2 or 5 times a power of ten that is not above the value: a step for a grid or a scale bar. */
export function niceStep(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return Number((decade * ([5, 2].find((factor) => factor * decade <= value) ?? 1)).toPrecision(1));
}

/** The multiples of a step within a range, free of binary crumbs. */
export function stepsBetween(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(10)),
  );
}

/** Down to so many significant figures. */
export function roundDownTo(value: number, figures: number): number {
  return value > 0 ? Number(roundDown(value, figures - 1 - Math.floor(Math.log10(value))).toPrecision(figures)) : 0;
}
