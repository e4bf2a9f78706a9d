import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { example, keepout, writeIn } from '../support/cli';
import { KEEPOUT } from '../support/hosts';
import { expect, test } from '../support/test';

function prepared(folder) {
  const listOf = (count) =>
    ['Site,Lat,Lon', ...Array.from({ length: count }, (_, i) => `S${i},${i / 100},16`)].join('\n');
  const db = join(folder, 'sites.db');
  keepout('import', writeIn(folder, 'few.csv', listOf(2)), '--db', db);
  const words = [KEEPOUT, 'import', writeIn(folder, 'many.csv', listOf(3000)), '--db', db];
  return { db, words, before: readFileSync(db) };
}

test('a disk that fills up gets a message, and the database stays as it was', ({ folder }) => {
  const { db, words, before } = prepared(folder);
  // A limit on the size of files stands in for the full disk.
  const limit = `ulimit -f ${statSync(db).size / 1024 + 8}; exec "$@"`;
  expect(spawnSync('bash', ['-c', limit, '-', process.execPath, ...words], { encoding: 'utf8' })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/sites\.db: the disk .*full/),
  });
  expect(keepout('check', '--db', db).stdout).toContain('S1');
  expect(readFileSync(db).equals(before)).toBe(true);
});

test('on a file system that is really full, nothing is lost and nothing is called done', ({ folder }) => {
  const disk = join(folder, 'disk');
  mkdirSync(disk);
  test.skip(
    spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=2m', 'tmpfs', disk]).status !== 0,
    'It takes root to mount one',
  );
  try {
    const { db, words } = prepared(disk);
    keepout('import', writeIn(folder, 'one.csv', 'Site,Lat,Lon\nLater,5,5'), '--db', db);
    const [plan, before] = [writeIn(disk, 'plan.pdf', 'An earlier plan'), readFileSync(db)];
    expect(() => writeIn(disk, 'filler', Buffer.alloc(2 ** 21))).toThrow('ENOSPC');
    for (const command of [words.slice(1), ['restore', '--db', db], ['export', example('ripex-mast'), '--out', plan]])
      expect(keepout(...command)).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringMatching(/the disk .*full/),
      });
    expect([readFileSync(db).equals(before), readFileSync(plan, 'utf8')]).toEqual([true, 'An earlier plan']);
    expect(keepout('check', '--db', db).stdout).toContain('Later');

    rmSync(join(disk, 'filler'));
    expect(keepout('restore', '--db', db).status).toBe(0);
    expect(keepout('check', '--db', db).stdout).not.toContain('Later');
  } finally {
    spawnSync('umount', [disk]);
  }
});

test('a read-only folder gets a message too', ({ folder }) => {
  const { db, words, before } = prepared(folder);
  chmodSync(folder, 0o555);
  const nobody = process.getuid?.() === 0 ? { uid: 65_534 } : {};
  const result = spawnSync(process.execPath, words, { encoding: 'utf8', ...nobody });
  chmodSync(folder, 0o755);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/sites\.db: .*read-only/) });
  expect(readFileSync(db).equals(before)).toBe(true);
});
