import { describe, expect, it } from 'vitest';
import { compile } from '../../engine/scene/scene';
import { fed, siteWith } from '../../engine/testing';
import { questionsIn } from '../../formats/inventory/left-out';
import { put, scratchStore } from '../../store/testing';

// The sentences here are copied from what d803e09 stores.

function doubtsAfterStoring(antenna) {
  const store = scratchStore();
  put(store, 'a', siteWith([antenna], { model: 'pattern' }));
  return compile(store.site('a').site).doubts.map(({ note }) => note);
}

describe('a confirmation that was stored as a sentence', () => {
  const radio = { name: 'RipEX', toleranceDb: 1, bands: [{ fromMhz: 216, toMhz: 220, minPowerW: 1, maxPowerW: 10 }] };

  it.each([
    [230, 5, '230 MHz is outside the bands of the RipEX.'],
    [218, 0.5, 'The RipEX allows no less than 1 W at 216–220 MHz, but 0.5 W is set.'],
  ])('of %d MHz and %d W still counts', (frequencyMhz, powerW, sentence) => {
    const antenna = { gainDbi: 2, transmitters: [{ name: 'T', frequencyMhz, powerW, radio }] };
    expect(doubtsAfterStoring(antenna)).toHaveLength(1);
    expect(doubtsAfterStoring({ ...antenna, confirmed: [sentence] })).toEqual([]);
  });
});

it.each([
  ['The gain 2 has no unit and is read as dBd, which gives the larger zone.', 0],
  ['It has no vertical cut, so peak gain is assumed all round.', 0],
  ['A warning that no release has written.', 1],
])('the stored pattern warning "%s" leaves %d unresolved inputs', (warning, count) => {
  const cut = [0, 90, 180, 270].map((angle) => [angle, 0]);
  const patterns = [{ name: 'P', gainDbi: 0, horizontal: cut, vertical: cut, warnings: [warning] }];
  expect(doubtsAfterStoring({ patterns, ...fed(900, 10) })).toHaveLength(count);
});

it("gives an import's stored questions their codes", () => {
  const missing = ['the import left out row 3 (antenna A1)', 'the gain of A2 is not known, and stands at 0', 'a note'];
  expect(questionsIn(siteWith([], { missing }))).toMatchObject([
    { code: 'leftOut', antenna: 'A1' },
    { code: 'gain' },
    { code: 'other' },
  ]);
});
