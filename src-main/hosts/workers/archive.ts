import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { fileURLToPath } from 'node:url';

/** Electron finds a file inside the app's archive only by its path, and the font libraries ask for theirs by URL. */
export function readUrlsFromArchive(): void {
  const read = fs.readFileSync;
  const readFileSync = (...[file, options]: Parameters<typeof read>): ReturnType<typeof read> =>
    read(file instanceof URL ? fileURLToPath(file) : file, options);
  Object.assign(fs, { readFileSync });
  syncBuiltinESMExports();
}
