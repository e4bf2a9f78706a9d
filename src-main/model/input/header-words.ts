import { searchKey } from '../app/search';
import type { Datum } from './mapping';
import { parseQuantity } from '../quantities/units';

/** A header's words, in lower case and without accents. Those of any script count, and so do numbers. */
export function wordsOf(header: string): string[] {
  const spaced = header
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/ #\d+$/, '')
    .replace(/\b(db[mwidk]?|[kmg]hz)\b/gi, (unit) => unit.toLowerCase())
    .replace(/dB[mWidk]?(?![a-z])|[kMG]Hz|(?<![A-Za-z])[kmM]W/g, (unit) => ` ${unit.toLowerCase()} `)
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/\/|⁄/g, ' per ');
  return searchKey(spaced).match(/\p{L}+|\d+(\.\d+)?|[%°#]/gu) ?? [];
}

/** A pattern for whole words among those of a header, which are joined by spaces. */
export function phrase(source: string): RegExp {
  return new RegExp(`(?<![^ ])(?:${source})(?![^ ])`, 'u');
}

const ABOVE = '(?:(?:above|over|from|uber|ueber|u|nad|sobre) (?:the |dem )?)';

export const DATUM_WORDS: Record<Datum, RegExp> = {
  sea: phrase(
    `${ABOVE}?(?:m?a ?m? ?s ?l|m ?s ?l|m?a ?o ?d|a ?h ?d|ngf|nap|navd(?: 88)?|ngvd(?: 29)?|nh?n|(?:mean )?sea(?: level)?|meer|ordnance datum|s [ln] m|n p m|moh|mum)|u m|(?<=m )n m`,
  ),
  roof: phrase(`${ABOVE}(?:roof ?(?:top|level|line)?|dach|(?:mast )?(?:base|foot))|a ?r ?l`),
  ground: phrase(`m?a ?g ?l|${ABOVE}(?:ground(?: level)?|grade|grund|boden|gelande|zemi|terenem|suelo)|n p t`),
};

export function datumIn(text: string): Datum | undefined {
  const words = wordsOf(text).join(' ');
  return (Object.keys(DATUM_WORDS) as Datum[]).find((datum) => DATUM_WORDS[datum].test(words));
}

export const PER_BANDWIDTH = phrase('per (?:(\\d+(?:\\.\\d+)?) )?([kmg]?hz)');

/** The bandwidth that a power is stated for, if it is stated for one. */
export function perMhzIn(text: string): number | undefined {
  const [, amount = '1', unit] = PER_BANDWIDTH.exec(wordsOf(text).join(' ')) ?? [];
  return (unit && parseQuantity('frequency', `${amount} ${unit}`, { decimalMark: '.' })) || undefined;
}

export const PER_CARRIER = phrase('(?:per|each|je|pro|par|por) (?:carrier|channel|ch|trx|tx|transmitter|radio|kanal)');
