import { type UnzipFileInfo, unzipSync, type ZippableFile, zipSync } from 'fflate';
import { InputError, messageOf, within } from '../model/input/errors';
import { LIMITS, refuseOversize } from '../model/input/size-limits';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2]! < 8;
}

/** Files that systems leave in folders and archives, and that no user means to import. */
export function isLitter(name: string): boolean {
  return /(^|\/)(__MACOSX\/|\.DS_Store$|\._|Thumbs\.db$|desktop\.ini$)/i.test(name);
}

/** What may still be unpacked. Archives inside an archive draw on the same one. */
export interface Allowance {
  bytes: number;
  entries: number;
}

export function fullAllowance(): Allowance {
  return { bytes: LIMITS.unpackedBytes, entries: LIMITS.zipEntries };
}

function unzipping<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`the ZIP archive is damaged or encrypted (${messageOf(error)})`);
  }
}

/** Refuses an archive that would unpack to too much, before anything is inflated. */
function checkZip(bytes: Uint8Array, allowance: Allowance = fullAllowance()): void {
  function filter({ originalSize }: UnzipFileInfo): boolean {
    allowance.bytes -= originalSize;
    if (--allowance.entries < 0) throw new InputError(`it holds over ${LIMITS.zipEntries} files, the limit`);
    return false;
  }
  unzipping(() => unzipSync(bytes, { filter }));
  within('unpacked', () => refuseOversize(LIMITS.unpackedBytes - allowance.bytes, LIMITS.unpackedBytes));
}

/** The names of an archive's entries, as far as they can be read. */
export function namesIn(bytes: Uint8Array): string[] {
  const names: string[] = [];
  try {
    unzipSync(bytes, { filter: ({ name }) => names.push(name) < 0 });
  } catch {
    // Whoever unpacks it says what is wrong.
  }
  return names.filter((name) => !isLitter(name));
}

/** Unpacks in memory, so an entry's name is never a path. */
export function unzip(bytes: Uint8Array, allowance?: Allowance): NamedFile[] {
  checkZip(bytes, allowance);
  const entries = unzipping(() => unzipSync(bytes, { filter: ({ name }) => !name.endsWith('/') && !isLitter(name) }));
  return Object.entries(entries).map(([name, content]) => ({ name, bytes: content }));
}

/** Info-ZIP reads the names in an archive from MS-DOS as code page 850, even if they are marked as UTF-8. */
const MADE_ON_UNIX = { os: 3, attrs: 0o100644 * 2 ** 16 };

/** Files of one name, in any letter case, are numbered so that none replaces another. */
export function zip(files: readonly NamedFile[]): Uint8Array {
  const taken = new Set<string>();
  const entries = files.map(({ name: wanted, bytes }): [string, ZippableFile] => {
    let name = wanted;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = wanted.replace(/(\.\w+)?$/, ` (${number})$1`);
    taken.add(name.toLowerCase());
    return [name, [bytes, { level: /\.(zip|kmz|xlsx|pdf)$/.test(name) ? 0 : 4, ...MADE_ON_UNIX }]];
  });
  return zipSync(Object.fromEntries(entries));
}

/** An archive that names, in a file of its own, what should have been in it. */
export function zipWithout(files: readonly NamedFile[], missing: readonly string[]): Uint8Array {
  const list = { name: 'MISSING.txt', bytes: Buffer.from(`${missing.join('\n')}\n`) };
  return zip(missing.length > 0 ? [...files, list] : files);
}
