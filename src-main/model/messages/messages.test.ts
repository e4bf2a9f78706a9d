import { IntlMessageFormat } from 'intl-messageformat';
import { expect, it } from 'vitest';
import { LANGUAGES, wordingFor } from './languages';
import { ENGLISH, figure, message, textOf } from './message';
import { PAPERS } from './papers';

function namesIn(text) {
  const walk = (parts) =>
    parts.flatMap((part) => [
      ...(part.type > 0 && part.value ? [part.value] : []),
      ...Object.values(part.options ?? {}).flatMap(({ value }) => walk(value)),
    ]);
  return [...new Set(walk(new IntlMessageFormat(text, 'en', undefined, { ignoreTag: true }).getAst()))].sort();
}

it('has every message of the papers in every language, with the same values', () => {
  const shapeOf = (texts) => Object.keys(PAPERS).map((code) => [code, texts[code] && namesIn(texts[code])]);
  expect(Object.keys(LANGUAGES).sort()).toEqual(['de', 'en', 'es', 'fr']);
  for (const { texts } of Object.values(LANGUAGES)) expect(shapeOf(texts)).toEqual(shapeOf(PAPERS));
});

it('loses no value to an apostrophe', () => {
  for (const text of Object.values(ENGLISH)) expect(namesIn(text)).toEqual(namesIn(text.replaceAll("'", '')));
});

it('gives lengths in the chosen units, and leaves names as they are', () => {
  expect(textOf(message('terrainCoarse', { spacingM: 30.48 }), 'us')).toContain('a resolution of 100 ft');
  expect(textOf(message('insideBuilding', { building: "<b>{x}' 1.5" }))).toContain("inside <b>{x}' 1.5.");
});

it("uses a language's own numbers and dates", () => {
  const { say, date } = wordingFor('de', 'metric');
  expect([say(message('sign.keep', { distance: figure('2.5 m') })), date('2027-03-01')]).toEqual([
    '2,5 m Abstand zu den Antennen halten',
    '1. März 2027',
  ]);
  expect(wordingFor('en,es', 'metric').label(message('word.public'))).toBe('NOTICE / AVISO');
  expect(() => wordingFor('xx', 'metric')).toThrow('no language "xx"');
});
