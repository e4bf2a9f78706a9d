import { InputError } from './errors';

const MEGABYTE = 2 ** 20;

/** The largest inputs that are read. Past these a file is refused before any work is done on it. */
export const LIMITS = {
  fileBytes: 100 * MEGABYTE,
  patternBytes: 5 * MEGABYTE,
  imageBytes: 25 * MEGABYTE,
  imagePixels: 100_000_000,
  batchBytes: 250 * MEGABYTE,
  unpackedBytes: 300 * MEGABYTE,
  zipEntries: 20_000,
  zipDepth: 3,
  tableRows: 500_000,
  tableColumns: 500,
  nesting: 32,
};

export function refuseOversize(bytes: number, limitBytes: number = LIMITS.fileBytes): void {
  if (bytes > limitBytes) {
    throw new InputError(`it is ${Math.ceil(bytes / MEGABYTE)} MB, and the limit is ${limitBytes / MEGABYTE} MB`);
  }
}
