import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { keepout, writeIn } from '../support/cli';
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

test('so does a read-only folder', ({ folder }) => {
  const { db, words, before } = prepared(folder);
  chmodSync(folder, 0o555);
  const nobody = process.getuid?.() === 0 ? { uid: 65_534 } : {};
  const result = spawnSync(process.execPath, words, { encoding: 'utf8', ...nobody });
  chmodSync(folder, 0o755);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/sites\.db: .*read-only/) });
  expect(readFileSync(db).equals(before)).toBe(true);
});
