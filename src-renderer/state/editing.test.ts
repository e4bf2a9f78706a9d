import { describe, expect, it } from 'vitest';
import { addFence, duplicateParts, moveParts, setRoofHeight } from './actions';
import { clashesOf } from './clashes';
import { pasteParts, selectionText } from './clipboard';
import { openEditor } from './testing';

describe('an edit', () => {
  it('leaves no trace of the values that were typed on the way', () => {
    const { editor, part } = openEditor();
    // At a roof height of 0 the mast in the yard would count as standing on it.
    editor.edit('Move', (site) => Object.assign(site.masts[1], { eastM: 5 }));
    for (const heightM of [0, 0.5]) editor.edit('Roof', (site) => setRoofHeight(site, part('Hall').id, heightM), 'key');
    expect([part('Tall').baseM, part('Short').baseM]).toEqual([0.5, 0]);
  });

  it('that is refused changes and stores nothing', async () => {
    const { editor, sent } = openEditor();
    const before = editor.site;
    expect(() => editor.edit('Bad', (site) => (site.masts[0].heightM = -1))).toThrow();
    await editor.save();
    expect([editor.site === before, sent]).toEqual([true, []]);
  });

  it('is not made by a drag that was cancelled', () => {
    const { editor, part } = openEditor();
    const move = (site) => (site.masts[1].eastM = 50);
    editor.preview(move);
    editor.cancelDrag();
    editor.preview(move);
    expect(part('Short').eastM).toBe(30);
    editor.drop('Move', move);
    expect([part('Short').eastM, editor.isPreviewing]).toEqual([30, false]);
  });
});

it('moves a building with its masts and its own fences, by exactly 8 ft', () => {
  const { editor, part } = openEditor();
  editor.edit('Move', (site) => moveParts(site, [part('Hall').id], [2.4384, 0]));
  expect([part('Tall').eastM, part('Tall').baseM, part('Cage').outlineM[0][0]]).toEqual([2.4384, 10, 0.4384]);
  expect([part('Short').eastM, part('Yard').outlineM[0][0]]).toEqual([30, -20]);
});

it.each([
  [
    [
      [4, 4],
      [10.17, 4],
      [9, 9],
    ],
    'roof',
  ],
  [
    [
      [-10.6, -10.6],
      [10.6, -10.6],
      [10.6, 10.6],
      [-10.6, 10.6],
    ],
    'ground',
  ],
  [
    [
      [8, 0],
      [20, 0],
      [20, 5],
    ],
    'ground',
  ],
])('puts a fence at %j on the %s', (outline, surface) => {
  const { editor } = openEditor();
  addFence(editor, outline);
  expect(editor.selected.part.surface).toBe(surface);
});

describe('a paste', () => {
  it("keeps the antennas' operators and spacing", () => {
    const { editor, part, select } = openEditor();
    select('A1', 'A2');
    const text = selectionText(editor);
    select('Short');
    pasteParts(editor, text);
    expect(
      part('Short').antennas.map(({ name, heightM, transmitters }) => [name, heightM, transmitters[0].operator]),
    ).toEqual([
      ['A3', 12, 'Alpha'],
      ['A4', 8, 'Beta'],
    ]);
  });

  it('or a copy that lands inside something is remarked on', () => {
    const { editor, part, select } = openEditor();
    const before = editor.site;
    select('A1');
    pasteParts(editor, selectionText(editor));
    duplicateParts(editor, [part('Hall').id]);
    expect(clashesOf(editor.site, before)).toEqual([
      'Antenna A3 is in the same place as antenna A1.',
      'Hall copy 1 overlaps Hall.',
    ]);
  });
});
