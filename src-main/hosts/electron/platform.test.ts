import { expect, it } from 'vitest';
import { causeOf } from '../../formats/files';
import { installCommand, noSandboxBecause } from '../../launch/obstacles.mjs';
import { firstFolder, menuAction } from './platform';

it("gives a Mac's ⌘Z to the text box, and its menu's Undo to the site", () =>
  expect([
    menuAction('darwin', 'undo', true),
    menuAction('darwin', 'undo', false),
    menuAction('darwin', 'import', true),
    menuAction('win32', 'undo', false),
  ]).toEqual(['undo', 'send', 'nothing', 'send']));

it('does without a Documents folder', () =>
  expect(
    firstFolder((name) => {
      if (name === 'documents') throw new Error("Failed to get 'documents' path");
      return 'C:\\Users\\a';
    }),
  ).toBe('C:\\Users\\a'));

it('blames an open file on Windows alone', () => {
  const failure = { code: 'EPERM', syscall: 'rename' };
  expect([causeOf(failure, 'win32'), causeOf(failure, 'linux')]).toEqual([
    expect.stringContaining('has it open'),
    'permission denied',
  ]);
});

it("knows when Ubuntu's rules stop the sandbox", () => {
  const ubuntu = { platform: 'linux', uid: 1000, restrictsNamespaces: true, helper: { uid: 1000, mode: 0o755 } };
  expect(noSandboxBecause(ubuntu, 'chrome-sandbox')).toContain('4755');
  for (const change of [{ restrictsNamespaces: false }, { uid: 0 }, { helper: { uid: 0, mode: 0o4755 } }])
    expect(noSandboxBecause({ ...ubuntu, ...change }, '')).toBeUndefined();
});

it('does not delete the Node that it runs on', () =>
  expect([
    installCommand('win32', 'C:\\k\\node_modules\\node\\bin\\node.exe', 'C:\\k\\'),
    installCommand('win32', 'C:\\Program Files\\nodejs\\node.exe', 'C:\\k\\'),
  ]).toEqual([expect.stringContaining('npm install'), expect.stringContaining('npm ci')]));
