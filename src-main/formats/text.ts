import { InputError, quoted } from '../model/input/errors';
import { refuseOversize } from '../model/input/size-limits';
import { guessCodePage } from './code-pages';

export interface DecodedText {
  /** With `\n` between lines, and no byte-order mark. */
  text: string;
  /** Set when the file is not Unicode and so does not say which code page it is in. */
  guessedEncoding?: string;
}

function unicodeForm(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // UTF-16 without a mark: digits and separators leave every other byte zero.
  const head = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(`unknown encoding ${quoted(encoding)}: name one such as utf-8 or windows-1250`);
  }
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8 with a stray byte in it is still UTF-8. In no code page do most letters form its sequences by chance. */
function likelyEncoding(bytes: Uint8Array): string {
  const letters = new TextDecoder().decode(bytes.subarray(0, 200_000)).match(/[^\0-\x7f]/gu) ?? [];
  const faults = letters.filter((letter) => letter === '\ufffd').length;
  return letters.length > 4 * faults ? 'utf-8' : guessCodePage(bytes);
}

/** The one place where a file's bytes become text. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  refuseOversize(bytes.length);
  const exact = decode(bytes, encoding ?? unicodeForm(bytes));
  if (exact === undefined && encoding) throw new InputError(`it is not ${encoding} text`);
  const guessedEncoding = exact === undefined ? likelyEncoding(bytes) : undefined;
  // DOS programs end a file with Ctrl-Z, and some pad it with zeros.
  const raw = exact ?? new TextDecoder(guessedEncoding).decode(bytes);
  let end = raw.length;
  while (end > 0 && [0, 0x1a].includes(raw.charCodeAt(end - 1))) end--;
  const text = raw.slice(0, end);
  if (text.includes('\0')) throw new InputError('it is not a text file');
  if (text.trim() === '') throw new InputError('the file is empty');
  return { text: text.replace(/^\uFEFF+/, '').replace(/\r+\n|\r/g, '\n'), guessedEncoding };
}

export function encodingWarnings({ guessedEncoding }: Pick<DecodedText, 'guessedEncoding'>): string[] {
  if (!guessedEncoding) return [];
  return [`The file is not Unicode and was read as ${guessedEncoding}. Check names with accents, or save it as UTF-8.`];
}
