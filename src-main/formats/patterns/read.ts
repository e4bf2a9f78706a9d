import { InputError, within } from '../../model/errors';
import { type Pattern, patternSchema } from '../../model/pattern';
import { LIMITS, refuseOversize } from '../../model/size-limits';
import { validate } from '../../model/validate';
import { decodeText } from '../text';
import { type Allowance, fullAllowance, isLitter, isZip, type NamedFile, unzip } from '../zip';
import { isMsi, readMsi } from './msi';
import { isNsma, readNsma } from './nsma';
import { isRadioMobile, readRadioMobile } from './radio-mobile';
import { type Line, linesOf, type RawPattern, toCut } from './samples';
import { readSplat, splatPart } from './splat';

/** Formats are told by content, since MSI alone arrives under four extensions. SPLAT, in two files, is apart. */
const FORMATS = [
  { recognises: isNsma, read: readNsma },
  { recognises: isMsi, read: readMsi },
  { recognises: isRadioMobile, read: readRadioMobile },
];

/** A cut that misses 0 dB by more than this is worth a word. */
const NOTABLE_OFFSET_DB = 0.5;

export interface PatternFile {
  name: string;
  patterns: Pattern[];
}

export interface PatternImport {
  files: PatternFile[];
  /** For each file that could not be read, its name and the cause. */
  refusals: string[];
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[^./\\]*$/, '');
}

function finish(raw: RawPattern, fileName: string): Pattern {
  const warnings = [...raw.warnings];
  const [horizontal, vertical] = (['horizontal', 'vertical'] as const).map((name) => {
    const { cut, offsetDb } = toCut(raw[name], name);
    if (offsetDb > NOTABLE_OFFSET_DB)
      warnings.push(`The ${name} cut never reaches 0 dB, and is raised by ${offsetDb.toFixed(1)} dB so that it does.`);
    return { cut, offsetDb };
  });
  const excessDb = -Math.min(horizontal!.offsetDb, vertical!.offsetDb);
  const passes = excessDb > NOTABLE_OFFSET_DB;
  if (passes)
    warnings.push(
      `A cut passes 0 dB by ${excessDb.toFixed(1)} dB${raw.gainDbi === undefined ? '' : ', which is added to the gain'}.`,
    );
  return validate(patternSchema, {
    name: (raw.name?.trim() || withoutExtension(fileName).split(/[/\\]/).at(-1)!.trim() || 'Pattern').slice(0, 200),
    gainDbi: raw.gainDbi !== undefined && passes ? raw.gainDbi + excessDb : raw.gainDbi,
    frequencyMhz: raw.frequencyMhz,
    horizontal: horizontal!.cut,
    vertical: vertical!.cut,
    warnings,
  });
}

function linesIn({ bytes }: NamedFile): Line[] {
  refuseOversize(bytes.length, LIMITS.patternBytes);
  return linesOf(decodeText(bytes).text);
}

/** Reads pattern files and archives of them. One bad file does not stop the others. */
export function readPatternFiles(given: readonly NamedFile[]): PatternImport {
  const result: PatternImport = { files: [], refusals: [] };
  const splats = new Map<string, { name: string; az?: Line[]; el?: Line[] }>();

  function attempt(name: string, work: () => void): void {
    try {
      within(name, work);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      result.refusals.push(error.message);
    }
  }

  function take(file: NamedFile, depth: number, allowance: Allowance): void {
    if (isZip(file.bytes)) {
      if (depth >= LIMITS.zipDepth) throw new InputError(`archives are nested over ${LIMITS.zipDepth} deep, the limit`);
      for (const { name, bytes } of unzip(file.bytes, allowance)) {
        const inner = { name: `${file.name}/${name}`, bytes };
        attempt(inner.name, () => take(inner, depth + 1, allowance));
      }
      return;
    }
    const lines = linesIn(file);
    const format = FORMATS.find(({ recognises }) => recognises(lines));
    if (format)
      return void result.files.push({
        name: file.name,
        patterns: format.read(lines).map((raw) => finish(raw, file.name)),
      });
    const part = splatPart(lines);
    if (!part) throw new InputError('it is not an MSI, NSMA, Radio Mobile or SPLAT pattern');
    const stem = withoutExtension(file.name);
    splats.set(stem, { name: file.name, ...splats.get(stem), [part]: lines });
  }

  for (const file of given) if (!isLitter(file.name)) attempt(file.name, () => take(file, 0, fullAllowance()));
  for (const { name, az, el } of splats.values()) {
    attempt(name, () => result.files.push({ name, patterns: [finish(readSplat(az, el), name)] }));
  }
  return result;
}

export function isPatternText(text: string): boolean {
  const lines = linesOf(text);
  return FORMATS.some(({ recognises }) => recognises(lines));
}
