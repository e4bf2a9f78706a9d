import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KEEPOUT } from './hosts';

/** Runs the built command. */
export function keepout(...words: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [KEEPOUT, ...words], {
    encoding: 'utf8',
    maxBuffer: 1e8,
    // Playwright sets this for itself, and Node warns on stderr where the user has set NO_COLOR too.
    env: { ...process.env, FORCE_COLOR: undefined },
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

export function writeIn(folder: string, name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export function siteFile(folder: string, site: object, name = 'site.json') {
  return writeIn(
    folder,
    name,
    JSON.stringify({ format: 'keepout-site', version: 1, name: 'Hill', latitude: 49.56, longitude: 16.07, ...site }),
  );
}

export const example = (name: string) => `resources/examples/${name}.json`;
