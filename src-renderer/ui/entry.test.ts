import { expect, it } from 'vitest';
import { parseQuantity } from '$model/quantities/units';
import { allAntennas } from '../state/parts';
import { common, editAll, setOperator } from '../state/several';
import { openEditor } from '../state/testing';
import { Entry } from './entry.svelte';

/** The Height field of two antennas at 28 and 24 m. */
function heights() {
  const { editor, sent, find } = openEditor();
  const now = () => allAntennas(editor.site).map(({ heightM }) => heightM);
  const set = (value, key) =>
    editAll(editor, [find('A1'), find('A2')], (drafts) => drafts.forEach(({ part }) => (part.heightM = value)), key);
  const entry = new Entry({
    binding: () => ({ value: common(now()), set }),
    format: (value) => String(value ?? ''),
    parse: (text) => parseQuantity('length', text),
    cancel: (key) => editor.cancel(key),
  });
  return { editor, sent, entry, now };
}

it('follows each key, and Escape gives every part its own value back', async () => {
  const { editor, sent, entry, now } = heights();
  entry.type('2');
  expect(now()).toEqual([2, 2]);
  expect([entry.escape(), now(), entry.typed]).toEqual([true, [28, 24], undefined]);
  await editor.save();
  expect(sent.at(-1).cancels).toBe(true);
});

it('keeps nothing of a wrong entry, even before it has said so', () => {
  const { entry, now } = heights();
  for (const text of ['9', '9o']) entry.type(text);
  expect([now(), entry.error]).toEqual([[28, 24], undefined]);
  entry.finish();
  expect([entry.typed, entry.error]).toEqual(['9o', expect.stringContaining('Unknown unit')]);
  entry.type(`8' 6"`);
  expect(now()).toEqual([2.5908, 2.5908]);
});

it('blanks no operator when a key is typed and rubbed out', () => {
  const { editor, find, part } = openEditor();
  const entry = new Entry({
    binding: () => ({ value: '', set: (name, key) => setOperator(editor, [find('Tall')], name, key) }),
    format: String,
    parse: String,
    cancel: (key) => editor.cancel(key),
  });
  for (const text of ['x', '']) entry.type(text);
  expect(['A1 radio', 'A2 radio'].map((name) => part(name).operator)).toEqual(['Alpha', 'Beta']);
});

it('puts back a value that is not part of a site', () => {
  const binding = { value: 5, set: (value) => (binding.value = value) };
  const entry = new Entry({ binding: () => binding, format: String, parse: Number, cancel: () => false });
  entry.type('7');
  entry.escape();
  expect(binding.value).toBe(5);
});

it('ends when its value is changed from elsewhere', () => {
  const { entry } = heights();
  entry.type('2.0');
  entry.follow('2');
  expect(entry.typed).toBe('2.0');
  entry.follow('17');
  expect([entry.typed, entry.escape()]).toEqual([undefined, false]);
});
