import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, sep } from 'node:path';
import { InputError } from '../../model/input/errors';
import type { NamedFile } from '../zip';

/** Terrain is read from the disk, so files that came as bytes are put there for the time of some work. */
export async function onDisk<T>(files: readonly NamedFile[], work: (paths: string[]) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'keepout-'));
  try {
    const paths = files.map(({ name, bytes }) => {
      const path = join(
        folder,
        basename(name)
          .replace(/[\p{Cc}<>:"\\|?*]/gu, '_')
          .slice(-120),
      );
      writeFileSync(path, bytes);
      return path;
    });
    return await work(paths.filter((path) => !/\.prj$/i.test(path)));
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message.replaceAll(folder + sep, '')) : error;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
