import { expect, it } from 'vitest';
import { PANEL_900 } from '../engine/testing';
import { sharingPatterns } from './shared-patterns';

const [pattern] = PANEL_900;
const other = { ...pattern, frequencyMhz: 1800 };

function listsOf(...lists) {
  const sent = JSON.parse(JSON.stringify({ masts: [{ antennas: lists.map((patterns) => ({ patterns })) }] }));
  return sharingPatterns(sent).masts[0].antennas.map(({ patterns }) => patterns);
}

it('keeps equal patterns, and equal lists of them, once', () => {
  const given = [[pattern, other], [pattern, other], [other, pattern], [pattern]];
  const lists = listsOf(...given);
  expect(lists).toEqual(JSON.parse(JSON.stringify(given)));
  expect(lists[1]).toBe(lists[0]);
  expect(lists[2][1]).toBe(lists[0][0]);
  expect(listsOf([pattern])[0]).toBe(lists[3]);
});

it('leaves what is no list of patterns for the schema to refuse', () => {
  expect(listsOf([null], 'none', [])).toEqual([[null], 'none', []]);
});
