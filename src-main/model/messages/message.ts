import { IntlMessageFormat } from 'intl-messageformat';
import { cached } from '../app/cache';
import { figures, formatLength } from '../quantities/format';
import type { UnitSystem } from '../quantities/units';
import { NOTES } from './notes';
import { PAPERS } from './papers';
import { PATTERNS } from './patterns';
import { VERDICTS } from './verdicts';

// A message is a code with its figures. Words are added where it is shown, and no logic reads them.

/** In ICU MessageFormat. A branch of a plural or a select is never a single word, which would be taken for a value. */
export const ENGLISH = { ...NOTES, ...PATTERNS, ...VERDICTS, ...PAPERS };
export type Code = keyof typeof ENGLISH;

/** A number whose name ends in M is a length, and follows the chosen units. A `figure` is already rounded, with its unit. */
type Single = string | number | { figure: string } | Message;
export type Value = Single | Single[];

export interface Message {
  code: Code;
  values?: Record<string, Value>;
}

type NameAt<Text extends string> = Text extends `${infer Name}}${string}`
  ? Name extends `${infer First},${string}`
    ? First
    : Name
  : never;
type Named<Text extends string> = Text extends `${string}{${infer Rest}`
  ? Exclude<NameAt<Rest>, `${string}${' ' | '{' | '#'}${string}` | ''> | Named<Rest>
  : never;
type ValuesOf<Some extends Code> = [Named<(typeof ENGLISH)[Some]>] extends [never]
  ? []
  : [Record<Named<(typeof ENGLISH)[Some]>, Value>];

export function message<Some extends Code>(code: Some, ...[values]: ValuesOf<Some>): Message {
  return values ? { code, values } : { code };
}

export function figure(text: string): { figure: string } {
  return { figure: text };
}

/** The papers that are used on site, in one language. */
export interface Language {
  /** In its own language. */
  name: string;
  texts: Record<keyof typeof PAPERS, string>;
}

const MOST_LISTED = 12;
const formats = new Map<string, IntlMessageFormat>();
const lists = new Map<string, Intl.ListFormat>();

/** `locale` and `texts` are those of a translation. */
export function textOf(
  given: Message,
  units: UnitSystem = 'metric',
  locale = 'en-GB',
  texts: Partial<Record<Code, string>> = ENGLISH,
): string {
  const local = (text: string): string =>
    locale === 'en-GB' ? text : text.replace(/(?<=\d)\.(?=\d)/g, (0.5).toLocaleString(locale)[1]!);
  function shown(name: string, value: Value): string | number {
    if (Array.isArray(value)) {
      // A condition must be stated in full.
      const more = name === 'duties' ? 0 : value.length - MOST_LISTED;
      const items = more > 1 ? [...value.slice(0, MOST_LISTED), message('list.more', { count: more })] : value;
      return cached(lists, locale, () => new Intl.ListFormat(locale)).format(
        items.map((item) => String(shown(name, item))),
      );
    }
    if (typeof value === 'string' || name === 'count') return value as string | number;
    if (typeof value !== 'number') return 'figure' in value ? local(value.figure) : textOf(value, units, locale, texts);
    return local(
      name.endsWith('M')
        ? formatLength(value, units, Math.abs(value) < 1 ? 2 : 1)
        : figures(value, name.endsWith('Mhz') ? 7 : 4),
    );
  }
  const { code, values } = given;
  const text = texts[code] ?? ENGLISH[code];
  if (!values) return text;
  const format = cached(
    formats,
    `${locale} ${code}`,
    () => new IntlMessageFormat(text, locale, undefined, { ignoreTag: true }),
  );
  return String(
    format.format(Object.fromEntries(Object.entries(values).map(([name, value]) => [name, shown(name, value)]))),
  );
}
