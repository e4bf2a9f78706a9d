import { existsSync, readdirSync, type Stats, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withFile } from './files';

export interface Entry {
  name: string;
  path: string;
  /** Null for a folder. */
  bytes: number | null;
}

export interface Listing {
  folder: string;
  /** Null at the top. */
  parent: string | null;
  /** Set if what was asked for is a file. */
  file: string | null;
  /** Folders first. */
  entries: Entry[];
  /** How many more there are. */
  more: number;
}

const MOST_ENTRIES = 1000;

/** As a file manager copies it or a shell takes it: in quotes, as a `file:` address, or from `~`. Empty is the home folder. */
function typedPath(text: string): string {
  const bare = text.trim().replace(/^(["'])(.*)\1$/, '$2');
  if (bare.startsWith('file:///')) return fileURLToPath(bare);
  return resolve(homedir(), bare.replace(/^~(?=$|[/\\])/, '.'));
}

/** Links that lead nowhere, and the system's locked files, are not offered. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Windows has no folder above its drives, so each drive's top lists the others. */
function otherDrives(top: string): Entry[] {
  return [...'CDEFGHIJKLMNOPQRSTUVWXYZ']
    .map((letter) => `${letter}:\\`)
    .filter((path) => path !== top && existsSync(path))
    .map((path) => ({ name: path, path, bytes: null }));
}

/** The folders, and the files with one of the extensions, in a folder or beside a file. Hidden ones are left out. */
export function listFolder(typed: string, extensions: readonly string[]): Listing {
  const asked = typedPath(typed);
  return withFile(asked, () => {
    const file = statSync(asked).isDirectory() ? null : asked;
    const folder = file ? dirname(file) : asked;
    const parent = dirname(folder) === folder ? null : dirname(folder);
    const isWanted = (name: string): boolean => extensions.includes(extname(name).slice(1).toLowerCase());
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const found = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith('.') && (!entry.isFile() || isWanted(entry.name)))
      .flatMap(({ name }): Entry | [] => {
        const path = join(folder, name);
        const stats = statsOf(path);
        if (stats?.isDirectory()) return { name, path, bytes: null };
        return stats?.isFile() && isWanted(name) ? { name, path, bytes: stats.size } : [];
      })
      .sort((a, b) => Number(b.bytes === null) - Number(a.bytes === null) || compare(a.name, b.name));
    const drives = !parent && process.platform === 'win32' ? otherDrives(folder) : [];
    return {
      folder,
      parent,
      file,
      entries: [...drives, ...found.slice(0, MOST_ENTRIES)],
      more: Math.max(0, found.length - MOST_ENTRIES),
    };
  });
}
