import { expect, it } from 'vitest';
import { parseJson } from './json';
import { jsonLengthOf, parseSharingCuts } from './shared-cuts';

const cutOf = (scale) => Array.from({ length: 72 }, (_, i) => [5 * i, i / scale]);
const pattern = { horizontal: cutOf(4), vertical: cutOf(8) };

it.each([0, 2])('gives what JSON.parse does, with equal cuts as one, at an indent of %d', (indent) => {
  const value = { notes: JSON.stringify(pattern), patterns: [pattern, { ...pattern, vertical: cutOf(2) }] };
  const read = parseSharingCuts(JSON.stringify(value, null, indent));
  expect(read).toEqual(value);
  expect(read.patterns[0].horizontal).toBe(read.patterns[1].horizontal);
});

it('keeps the leniency and the line numbers of a file that was edited by hand', () => {
  const text = JSON.stringify(pattern, null, 1);
  expect(parseJson(text.replace(']\n ]', '], // The last.\n ]'))).toEqual(pattern);
  expect(() => parseJson(`${text}\n?`)).toThrow(`line ${text.split('\n').length + 1},`);
});

it('counts the JSON of shared cuts as JSON.stringify does', () => {
  const value = { horizontal: 'text', patterns: [pattern, pattern, { ...pattern, vertical: cutOf(2) }] };
  expect(jsonLengthOf(value)).toBe(JSON.stringify(value).length);
});
