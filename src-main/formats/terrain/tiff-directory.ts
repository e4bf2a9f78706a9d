import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

const MOST_TAGS = 4096;

/** Throws if a tag of a TIFF's first image claims more values than the file has bytes, as the library would try to read them all. */
export function checkDirectory(path: string): void {
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    const head = Buffer.alloc(2);
    readSync(file, head, 0, 2, 0);
    const numberAt = (position: number, length: number): number => {
      const bytes = Buffer.alloc(length);
      if (position + length > size) throw new Error('it is cut short');
      readSync(file, bytes, 0, length, position);
      return (head[0] === 0x49 ? bytes.reverse() : bytes).reduce((value, byte) => 256 * value + byte, 0);
    };
    const isBig = numberAt(2, 2) === 43;
    const [word, lead] = isBig ? [8, 8] : [4, 2];
    const first = numberAt(word, word);
    const tags = numberAt(first, lead);
    const countOf = (tag: number): number => numberAt(first + lead + tag * (4 + 2 * word) + 4, word);
    if (tags > MOST_TAGS || Array.from({ length: tags }, (_, tag) => countOf(tag)).some((count) => count > size))
      throw new Error('it is damaged');
  } finally {
    closeSync(file);
  }
}
