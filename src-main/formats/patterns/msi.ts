import { attempt, InputError, quoted, within } from '../../model/input/errors';
import { message, type Message } from '../../model/messages/message';
import { plainText } from '../../model/quantities/numbers';
import { DIPOLE_GAIN_DBI, parseBand, parseQuantity } from '../../model/quantities/units';
import { absolutePeak, isNumeric, type Line, numbersOn, type RawPattern, type Sample } from './samples';

const BLOCK = /^(horizontal|vertical)(?:[\s,;:]+(\d+)(?:[.,]0+)?(?:[\s,;]+(\S+))?)?$/i;

export function isMsi(lines: readonly Line[]): boolean {
  return lines.some(({ text }) => BLOCK.test(text));
}

/** Spelt `15.71 dBd`, `24,4 dBi`, `20dBi`, `(dBi) 5` or bare, which the format defines as dBd. */
export function readGain(text: string, warnings: Message[]): number {
  const unit = /db[id]/i.exec(text)?.[0];
  const gainDbi = parseQuantity('gain', text.replace(/[\s,;]*[([]?db[id]?[)\]]?[\s,;:]*/i, ''), {
    unit: unit ?? 'dBd',
    decimalMark: text.includes('.') ? '.' : ',',
  });
  if (!unit) {
    warnings.push(message('gainInDbd', { gain: text }));
  }
  return gainDbi;
}

/** The middle of a range. One that cannot be read only leaves the pattern without a band. */
function readFrequency(text: string, warnings: Message[]): number | undefined {
  const spaced = plainText(text)
    .replace(/^[([](\w+)[)\]] ?(.*)/, '$2 $1')
    .replace(/[,;](?=[a-z])/i, ' ');
  const { frequencyMhz = 0, frequencyMaxMhz = frequencyMhz } = attempt(() => parseBand(spaced)).value ?? {};
  if (frequencyMhz > 0) return (frequencyMhz + frequencyMaxMhz) / 2;
  warnings.push(message('frequencyUnread', { text: quoted(text) }));
  return undefined;
}

function readBlock(title: Line, rest: readonly Line[], warnings: Message[]): Sample[] {
  const [, name, count, joined] = BLOCK.exec(title.text)!;
  const end = rest.findIndex((line) => !/^[-+−.\d]/.test(line.text));
  const rows = end < 0 ? [...rest] : rest.slice(0, end);
  let declared = count === undefined ? undefined : Number(count);
  if (count?.endsWith('0') && joined && isNumeric({ ...title, text: joined })) {
    warnings.push(message('lostLineBreak', { line: String(title.number) }));
    rows.unshift({ ...title, text: `0 ${joined}` });
    declared = Number(count.slice(0, -1));
  }
  const samples = rows.map((line) => numbersOn(line, 2) as Sample);
  // Some files repeat 0° as 360°.
  if (declared !== undefined && samples.length !== declared && samples.length !== declared + 1) {
    throw new InputError(`line ${title.number}: ${name} announces ${declared} rows, but ${samples.length} follow`);
  }
  if (samples.length === 0) throw new InputError(`line ${title.number}: the ${name!.toLowerCase()} cut is empty`);
  if (samples.every(([, loss]) => loss <= 0.5) && samples.some(([, loss]) => loss < -1)) {
    warnings.push(message('negativeLosses', { cut: name!.toLowerCase() }));
    return samples.map(([angle, value]) => [angle, -value]);
  }
  return samples;
}

/** MSI, also called Planet: `KEY value` lines, then two blocks of angle and loss. 90° in the vertical one is down. */
function readOne(lines: readonly Line[]): RawPattern {
  const warnings: Message[] = [];
  function header(key: string): string | undefined {
    const pattern = new RegExp(`^${key}(?:[\\s,;:=|]+|(?=[([]))(.+)$`, 'i');
    return lines.map(({ text }) => pattern.exec(text)?.[1]).find(Boolean);
  }
  function block(name: string): Sample[] {
    const titles = lines.filter(({ text }) => BLOCK.exec(text)?.[1]!.toUpperCase() === name);
    if (titles.length > 1) throw new InputError(`it has more than one ${name} block`);
    if (titles.length === 0) return [];
    return readBlock(titles[0]!, lines.slice(lines.indexOf(titles[0]!) + 1), warnings);
  }
  const [gain, frequency] = [header('GAIN'), header('FREQUENCY')];
  let gainDbi = gain === undefined ? undefined : within('GAIN', () => readGain(gain, warnings));
  const frequencyMhz = frequency === undefined ? undefined : readFrequency(frequency, warnings);
  const [horizontal, vertical] = [block('HORIZONTAL'), block('VERTICAL')];
  const peak = absolutePeak(horizontal, vertical);
  const isAbsolute = peak !== undefined && Math.abs(peak + DIPOLE_GAIN_DBI / 2 - (gainDbi ?? peak)) < 2.5;
  if (isAbsolute) {
    warnings.push(message('absoluteGain', { peak }));
    gainDbi = Math.max(peak, gainDbi ?? readGain(String(peak), warnings));
  }
  const losses = (samples: Sample[]): Sample[] =>
    isAbsolute ? samples.map(([angle, value]) => [angle, peak - value]) : samples;
  const name = header('NAME') ?? header('FILENAME');
  return { name, gainDbi, frequencyMhz, horizontal: losses(horizontal), vertical: losses(vertical), warnings };
}

/** A file may hold several patterns, each from its own `NAME` or `FREQUENCY` line. */
export function readMsi(lines: readonly Line[]): RawPattern[] {
  const parts: Line[][] = [[]];
  let hasBlock = false;
  const last = lines.findLastIndex(({ text }) => BLOCK.test(text));
  lines.forEach((line, i) => {
    const startsNext = hasBlock && i < last && /^((file)?name|frequency)\b/i.test(line.text);
    if (startsNext) parts.push([]);
    hasBlock = !startsNext && (hasBlock || BLOCK.test(line.text));
    parts.at(-1)!.push(line);
  });
  return parts.map(readOne);
}
