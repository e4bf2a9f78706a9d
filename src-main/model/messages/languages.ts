/// <reference types="vite/client" />
import { InputError, quoted } from '../input/errors';
import type { UnitSystem } from '../quantities/units';
import { ENGLISH, textOf, type Language, type Message } from './message';

const FILES = import.meta.glob<Language>('./languages/*.ts', { eager: true, import: 'default' });

/** By the code that names each one's file. */
export const LANGUAGES: Record<string, Language> = {
  en: { name: 'English', texts: ENGLISH },
  ...Object.fromEntries(
    Object.entries(FILES).map(([path, language]) => [path.slice('./languages/'.length, -3), language]),
  ),
};

/** The words of a paper, in one language or in two. */
export interface Wording {
  /** In each language, with the messages one after the other. */
  each(...messages: (Message | false | undefined)[]): string[];
  /** A paragraph a language. */
  say(...messages: (Message | false | undefined)[]): string;
  /** On one line. */
  label(message: Message): string;
  /** Of the first language that is not English: for a figure with its unit, and a date or a time as 2027-03-01T08:00. */
  number(text: string): string;
  date(moment: string): string;
  /** Says that it is model-translated. Empty for English. */
  notice: string;
}

/** `codes` are as `es`, or `en,es`. */
export function wordingFor(codes: string, units: UnitSystem): Wording {
  const chosen = [...new Set(codes.split(','))];
  const unknown = chosen.find((code) => !Object.hasOwn(LANGUAGES, code));
  if (unknown)
    throw new InputError(`there is no language ${quoted(unknown)}; there is ${Object.keys(LANGUAGES).join(', ')}`);
  const inOne = (code: string, message: Message): string =>
    code === 'en' ? textOf(message, units) : textOf(message, units, code, LANGUAGES[code]!.texts);
  const each: Wording['each'] = (...messages) => [
    ...new Set(chosen.map((code) => messages.flatMap((message) => (message ? inOne(code, message) : [])).join(' '))),
  ];
  const foreign = chosen.find((code) => code !== 'en');
  return {
    each,
    say: (...messages) => each(...messages).join('\n'),
    label: (message) => each(message).join(' / '),
    number: (text) =>
      foreign && chosen.length === 1
        ? inOne(foreign, { code: 'surface.other', values: { name: { figure: text } } })
        : text,
    // Beside English, 01/03 could be read either way.
    date: (moment) =>
      foreign && chosen.length === 1
        ? new Date(`${moment.padEnd(16, 'T00:00')}Z`).toLocaleString(foreign, {
            dateStyle: 'long',
            timeStyle: moment.includes('T') ? 'short' : undefined,
            timeZone: 'UTC',
          })
        : moment.replace('T', '\u00a0'),
    notice: foreign ? inOne(foreign, { code: 'translated' }) : '',
  };
}
