import type { Pattern } from '../../model/equipment/pattern';
import { attempt, InputError, within } from '../../model/input/errors';
import { LIMITS, refuseOversize } from '../../model/input/size-limits';
import { withoutExtension } from '../file-names';
import { refuseForeign } from '../foreign';
import { decodeText } from '../text';
import { type Allowance, fullAllowance, isLitter, isZip, type NamedFile, unzip } from '../zip';
import { isAngleTable, readAngleTable } from './angle-table';
import { isAtoll, readAtoll } from './atoll';
import { isEdx, readEdx } from './edx';
import { finish } from './finish';
import { isMsi, readMsi } from './msi';
import { isNec, readNec } from './nec';
import { isNsma, readNsma } from './nsma';
import { isPafx, readPafx } from './pafx';
import { isRadioMobile, readRadioMobile } from './radio-mobile';
import { type Line, linesOf, type RawPattern } from './samples';
import { readSplat, splatPart } from './splat';

interface Content {
  name: string;
  text: string;
  lines: Line[];
}

/** Formats are told by content, since MSI alone arrives under four extensions. SPLAT and PAFX, in several files, are apart. */
const FORMATS: [recognises: (content: Content) => boolean, read: (content: Content) => RawPattern[]][] = [
  [({ lines }) => isNsma(lines), ({ lines }) => readNsma(lines)],
  [({ text }) => isNec(text), ({ lines }) => readNec(lines)],
  [({ text }) => isAtoll(text), ({ text }) => readAtoll(text)],
  [({ lines }) => isMsi(lines), ({ lines }) => readMsi(lines)],
  [({ lines }) => isEdx(lines), ({ lines }) => readEdx(lines)],
  [({ lines }) => isAngleTable(lines), ({ lines, name }) => readAngleTable(lines, name)],
  [({ lines }) => isRadioMobile(lines), ({ lines }) => readRadioMobile(lines)],
];

const UNKNOWN_PATTERN =
  'it is not an MSI, NSMA, Radio Mobile, EDX or SPLAT pattern, nor PAFX, an Atoll table, NEC-2 output or a table of angles';

/** Formats that are not read, by their extensions or their first lines. */
const UNREAD: [name: string, extension: RegExp, start?: RegExp][] = [
  ['a FEKO far field', /\.ffe$/i, /^##File Type: *Far Field/im],
  ['a CST far-field source', /\.ffs$/i, /CST Farfield Source/i],
  ['an HFSS far field', /\.ffd$/i],
  ['a GRASP cut', /\.cut$/i],
  ['a WinProp pattern', /\.(ap[ab]|a[hv]b)$/i],
  ['a UAN pattern', /\.uan$/i, /^begin_<parameters>/im],
  ["an antenna's wire model, not its pattern", /\.(nec|ez|maa)$/i, /^GW[\s,]+\d+[\s,]+\d+[\s,]/m],
];

export interface PatternFile {
  name: string;
  patterns: Pattern[];
}

export interface PatternImport {
  files: PatternFile[];
  /** For each file that could not be read, its name and the cause. */
  refusals: string[];
}

/** A table of many antennas gives a file for each. */
function filesOf(name: string, raws: readonly RawPattern[], isMany: boolean): PatternFile[] {
  if (!isMany) return [{ name, patterns: raws.map((raw) => finish(raw, name)) }];
  const byAntenna = new Map<string, Pattern[]>();
  for (const raw of raws) {
    const pattern = finish(raw, name);
    const key = `${name}/${(raw.antenna ?? pattern.name).replace(/[/\\]/g, '-')}.row`;
    byAntenna.set(key, [...(byAntenna.get(key) ?? []), pattern]);
  }
  return [...byAntenna].map(([key, patterns]) => ({ name: key, patterns }));
}

/** Reads pattern files and archives of them. One bad file does not stop the others. */
export function readPatternFiles(given: readonly NamedFile[], ifUnknown = UNKNOWN_PATTERN): PatternImport {
  const result: PatternImport = { files: [], refusals: [] };
  const splats = new Map<string, { name: string; az?: Line[]; el?: Line[] }>();

  function read(name: string, work: () => void): void {
    const { refusal } = attempt(() => within(name, work));
    if (refusal) result.refusals.push(refusal);
  }

  function take(file: NamedFile, depth: number, allowance: Allowance): void {
    refuseForeign(file);
    if (isZip(file.bytes)) {
      if (depth >= LIMITS.zipDepth) throw new InputError(`archives are nested over ${LIMITS.zipDepth} deep, the limit`);
      const entries = unzip(file.bytes, allowance);
      if (isPafx(entries)) return void result.files.push(...filesOf(file.name, readPafx(entries), false));
      for (const { name, bytes } of entries) {
        const inner = { name: `${file.name}/${name}`, bytes };
        read(inner.name, () => take(inner, depth + 1, allowance));
      }
      return;
    }
    refuseOversize(file.bytes.length, LIMITS.patternBytes);
    const { text } = decodeText(file.bytes);
    const lines = linesOf(text);
    const content = { name: file.name, text, lines };
    const [unread] =
      UNREAD.find(([, extension, start]) => extension.test(file.name) || start?.test(text.slice(0, 2000))) ?? [];
    if (unread && !isNec(text) && !isMsi(lines))
      throw new InputError(
        `it is ${unread}, which Keepout does not read: export the pattern as MSI, or as a table of angle and gain`,
      );
    const raws = FORMATS.find(([recognises]) => recognises(content))?.[1](content);
    if (raws)
      return void result.files.push(
        ...filesOf(
          file.name,
          raws,
          raws.length > 1 && (isAtoll(text) || (isMsi(lines) && new Set(raws.map(({ name }) => name)).size > 1)),
        ),
      );
    const part = splatPart(lines);
    if (!part) throw new InputError(ifUnknown);
    const stem = withoutExtension(file.name);
    splats.set(stem, { name: file.name, ...splats.get(stem), [part]: lines });
  }

  for (const file of given) if (!isLitter(file.name)) read(file.name, () => take(file, 0, fullAllowance()));
  for (const { name, az, el } of splats.values()) {
    read(name, () => result.files.push({ name, patterns: [finish(readSplat(az, el), name)] }));
  }
  return result;
}

export function isPatternText(text: string): boolean {
  const content = { name: '', text, lines: linesOf(text) };
  return FORMATS.some(([recognises]) => recognises(content));
}
