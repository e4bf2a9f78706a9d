import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { scratchFolder } from '../store/testing';
import { listFolder } from './folders';

function filled(...names) {
  const folder = scratchFolder();
  for (const name of names) {
    if (name.endsWith('/')) mkdirSync(join(folder, name));
    else writeFileSync(join(folder, name), 'abc');
  }
  return folder;
}

it('lists folders, then the files that are wanted in the order of their numbers', () => {
  const folder = filled('n10.HGT', 'n9.hgt', 'notes.txt', '.hidden.hgt', 'zone/');
  symlinkSync(join(folder, 'gone'), join(folder, 'broken.hgt'));
  expect(listFolder(folder, ['hgt'])).toEqual({
    folder,
    parent: dirname(folder),
    file: null,
    more: 0,
    entries: [
      { name: 'zone', path: join(folder, 'zone'), bytes: null },
      { name: 'n9.hgt', path: join(folder, 'n9.hgt'), bytes: 3 },
      { name: 'n10.HGT', path: join(folder, 'n10.HGT'), bytes: 3 },
    ],
  });
});

it('takes a path in quotes, of a file with any name, and the home folder by a tilde', () => {
  const folder = filled('a b.dem');
  expect(listFolder(` "${join(folder, 'a b.dem')}" `, ['hgt'])).toMatchObject({
    folder,
    file: join(folder, 'a b.dem'),
  });
  expect(listFolder(pathToFileURL(join(folder, 'a b.dem')).href, []).file).toBe(join(folder, 'a b.dem'));
  expect(['', '~', '~/'].map((path) => listFolder(path, []).folder)).toEqual(Array(3).fill(homedir()));
});

it('names a folder that is not there, and counts what a long list leaves out', () => {
  const folder = filled(...Array.from({ length: 1003 }, (_, i) => `${i}.hgt`));
  expect(() => listFolder(join(folder, 'gone'), [])).toThrow(/gone: no such file or folder/);
  expect(listFolder(folder, ['hgt']).more).toBe(3);
});
