import Database from 'better-sqlite3';
import * as fc from 'fast-check';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build } from 'vite';
import { backupFolder, listBackups } from '../../src-main/store/backups';
import { MIGRATIONS } from '../../src-main/store/migrations';
import { expect, test } from '../support/test';
import { photoOf } from './photo';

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

function holdsLastPhoto(db, acknowledged) {
  const [{ caption, image }] = JSON.parse(db.prepare('SELECT photos_json FROM sites').pluck().get());
  expect([acknowledged, acknowledged + 1]).toContain(Number(caption));
  expect(db.prepare('SELECT address FROM images WHERE key = ?').pluck().get(image) === photoOf(Number(caption))).toBe(
    true,
  );
}

/** It is all of one of the two backups, and every backup that is listed is whole. */
function isOneBackup(db) {
  expect(db.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length);
  expect([[[1, 200]], powersOf(new Database(readFileSync('e2e/fixtures/v1/sites.db')))]).toContainEqual(powersOf(db));
  for (const { name } of listBackups(db.name)) {
    const backup = new Database(readFileSync(join(backupFolder(db.name), name)));
    expect(backup.pragma('integrity_check', { simple: true })).toBe('ok');
    backup.close();
  }
}

const CHECKS = {
  edits: holdsLastWrite(10),
  imports: holdsLastWrite(200),
  photos: holdsLastPhoto,
  migrations: isOneVersion,
  restores: isOneBackup,
};
for (const [kind, verify] of Object.entries(CHECKS)) {
  test(`kills during ${kind} lose nothing and leave nothing half done`, async ({ folder }, { project }) => {
    const kills = project.metadata.kills / Object.keys(CHECKS).length;
    test.setTimeout(60_000 + 5000 * kills);
    const outDir = `node_modules/.cache/victim-${kind}`;
    await build({ configFile: 'e2e/durability/victim.config.mts', build: { outDir } });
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
      for (const each of [path, backupFolder(path)]) rmSync(each, { recursive: true, force: true });
    }
    // Otherwise the kills have proved nothing.
    expect(midWrite).toBeGreaterThan(0);
    console.log(`${kind}: ${midWrite} of ${kills} kills fell inside a transaction`);
  });
}
