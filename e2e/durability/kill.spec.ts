import Database from 'better-sqlite3';
import * as fc from 'fast-check';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build } from 'vite';
import { MIGRATIONS } from '../../src-main/store/migrations';
import { expect, test } from '../support/test';

const powersOf = (db) => db.prepare('SELECT power_w, count(*) FROM transmitters GROUP BY power_w').raw().all();
const schemaOf = (db) => db.prepare('SELECT sql FROM sqlite_schema ORDER BY name').pluck().all();

const holdsLastWrite = (transmitters) => (db, acknowledged) =>
  expect([[[acknowledged, transmitters]], [[acknowledged + 1, transmitters]]]).toContainEqual(powersOf(db));

/** It is all of the first version or all of the newest, with the same transmitters. */
function isOneVersion(db) {
  const version = db.pragma('user_version', { simple: true });
  expect([1, MIGRATIONS.length]).toContain(version);
  const expected = new Database(readFileSync('e2e/fixtures/v1/sites.db'));
  for (const migration of MIGRATIONS.slice(1, version)) expected.exec(migration);
  expect([schemaOf(db), powersOf(db)]).toEqual([schemaOf(expected), powersOf(expected)]);
}

for (const [kind, kills, verify] of [
  ['edits', 80, holdsLastWrite(10)],
  ['imports', 60, holdsLastWrite(200)],
  ['migrations', 60, isOneVersion],
] as const) {
  test(`${kills} kills during ${kind} lose nothing and leave nothing half done`, async ({ folder }) => {
    test.setTimeout(300_000);
    const outDir = `node_modules/.cache/victim-${kind}`;
    await build({
      configFile: false,
      logLevel: 'error',
      ssr: { noExternal: true, external: ['better-sqlite3'] },
      build: { ssr: 'e2e/durability/victim.ts', outDir, rolldownOptions: { output: { entryFileNames: 'victim.mjs' } } },
    });
    let midWrite = 0;
    const delaysMs = await fc.sample(fc.noBias(fc.nat(80)), { seed: 1, numRuns: kills });
    for (const [round, delayMs] of delaysMs.entries()) {
      const path = join(folder, `${round}.db`);
      const victim = spawn(process.execPath, [join(outDir, 'victim.mjs'), kind, path], {
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      const closed = once(victim, 'close');
      let printed = '';
      victim.stdout.on('data', (text) => (printed += text));
      await once(victim.stdout, 'data');
      await setTimeout(delayMs);
      // Most of an import is reading, so every other kill waits for a transaction to begin.
      while (round % 2 && victim.exitCode === null && !existsSync(`${path}-journal`)) await setTimeout(1);
      victim.kill('SIGKILL');
      expect(await closed).toEqual([null, 'SIGKILL']);
      if (existsSync(`${path}-journal`)) midWrite++;

      const acknowledged = Number(printed.trim().split('\n').at(-1));
      const db = new Database(path);
      verify(db, acknowledged);
      expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
      expect(db.pragma('foreign_key_check')).toEqual([]);
      db.close();
    }
    // Otherwise the kills have proved nothing.
    expect(midWrite).toBeGreaterThan(0);
    console.log(`${kind}: ${midWrite} of ${kills} kills fell inside a transaction`);
  });
}
