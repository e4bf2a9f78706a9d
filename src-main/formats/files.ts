import {
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { InputError, within } from '../model/input/errors';
import { refuseOversize } from '../model/input/size-limits';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the disk allows',
  EBUSY: 'another program has it open',
  ENAMETOOLONG: 'the name is too long',
};

export function causeOf({ code = '', syscall, message }: NodeJS.ErrnoException, platform: NodeJS.Platform): string {
  // The file beside it was written, so the folder is not what is locked.
  if (platform === 'win32' && syscall === 'rename' && (code === 'EPERM' || code === 'EACCES'))
    return 'another program has it open, or it is read-only';
  return CAUSES[code] ?? message;
}

/** Runs file operations on `path`, and turns the system's error codes into refusals that name it. */
export function withFile<T>(path: string, work: () => T): T {
  return within(path, () => {
    try {
      return work();
    } catch (error) {
      const failure = error as NodeJS.ErrnoException;
      throw failure.syscall ? new InputError(causeOf(failure, process.platform)) : error;
    }
  });
}

/** Hands a file's bytes to `read`. Any refusal names the file. */
export function readInput<T>(path: string, read: (bytes: Uint8Array) => T): T {
  return withFile(path, () => {
    const stats = statSync(path);
    if (stats.isCharacterDevice() || stats.isBlockDevice()) throw new InputError('it is a device, not a file');
    refuseOversize(stats.size);
    return read(readFileSync(path));
  });
}

/** Writes beside the target and then renames, so that a failure leaves an earlier file whole. */
export function writeOutput(path: string, bytes: Uint8Array | string): void {
  withFile(path, () => {
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
      throw new InputError('it is not an ordinary file');
    const target = existsSync(path) ? realpathSync(path) : path;
    const partial = `${target}.${process.pid}.part`;
    try {
      writeFileSync(partial, bytes, { flush: true });
      renameSync(partial, target);
    } finally {
      rmSync(partial, { force: true });
    }
  });
}

/** Two of these, with a suffix, fit the 255 bytes of a file's name. */
const NAME_BYTES = 105;

/** A user's name made safe to be a file's name on any system. */
export function fileNameOf(name: string): string {
  const safe = [...name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '_')]
    .slice(0, 60)
    .filter((_, i, all) => Buffer.byteLength(all.slice(0, i + 1).join('')) <= NAME_BYTES)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  return /^(con|prn|aux|nul|com\d|lpt\d|)$/i.test(safe) ? `site ${safe}`.trim() : safe;
}

/** The first seven bytes, by which some formats name themselves. Empty for what is not an ordinary file. */
export function signatureOf(path: string): string {
  if (!statSync(path).isFile()) return '';
  const [file, head] = [openSync(path, 'r'), Buffer.alloc(7)];
  readSync(file, head);
  closeSync(file);
  return head.toString('latin1');
}
