import { guessType } from '../../engine/antenna/checks';
import { type CatalogueEntry, catalogueEntrySchema } from '../../model/equipment/catalogue';
import { envelopeOf } from '../../model/equipment/cuts';
import { frequencyRatio } from '../../model/equipment/equipment';
import { jointWarnings, type Pattern } from '../../model/equipment/pattern';
import { within } from '../../model/input/errors';
import { validate } from '../../model/input/validate';
import { stemOf } from '../file-names';
import type { PatternFile } from './read';

const MOST_PATTERNS = 200;
const TILT = /^(\d\d?(\.\d)?(t|dt|et|deg|°)|(t|dt|et|tilt)\d\d?)$/i;
/** A polarisation or a port. */
const PORT = /^(x|co|[mp+]45|[hv]pol|[rybl]\d|port\d\d?|mhz|deg)$/i;

/** A file's name without its frequency, its tilt and its port. */
function modelOf({ name, patterns }: PatternFile): string {
  const [first = '', ...rest] = stemOf(name)
    .trim()
    .split(/(?=[_ -])/);
  function isSetting(part: string): boolean {
    const word = part.slice(1);
    const mhz = Number(/^f?(\d{2,5})(mhz)?$/i.exec(word)?.[1]);
    return (
      TILT.test(word) ||
      PORT.test(word) ||
      part === '-45' ||
      patterns.some(({ frequencyMhz = NaN }) => frequencyRatio(frequencyMhz, mhz) < 1.15)
    );
  }
  return [first, ...rest.filter((part) => !isSetting(part))].join('').replace(/[_ -]+$/, '');
}

/** As many as an antenna may have, with nothing lost. */
export function fewEnough(patterns: Pattern[]): Pattern[] {
  return patterns.length > MOST_PATTERNS ? byFrequency(patterns) : patterns;
}

/** One pattern for each frequency, with the highest gain and the widest shape of them all. */
function byFrequency(patterns: readonly Pattern[]): Pattern[] {
  return [...new Set(patterns.map(({ frequencyMhz }) => frequencyMhz))].map((frequencyMhz) => {
    const alike = patterns.filter((pattern) => pattern.frequencyMhz === frequencyMhz);
    return {
      ...alike[0]!,
      gainDbi: alike.every(({ gainDbi }) => gainDbi !== undefined)
        ? Math.max(...alike.map(({ gainDbi }) => gainDbi!))
        : undefined,
      horizontal: envelopeOf(alike.map(({ horizontal }) => horizontal)),
      vertical: envelopeOf(alike.map(({ vertical }) => vertical)),
      ...jointWarnings(alike),
    };
  });
}

/** The files by the antenna that they are of. */
export function byAntenna(files: readonly PatternFile[]): PatternFile[][] {
  const groups = new Map<string, PatternFile[]>();
  for (const file of files) {
    const model = modelOf(file).toLowerCase();
    // A name with no number in it, as in "panel", may be that of several antennas.
    const key = /\d/.test(model) ? model : file.name;
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }
  return [...groups.values()];
}

export function entryOf(files: readonly PatternFile[]): CatalogueEntry {
  const all = files.flatMap(({ patterns }) => patterns);
  const [file, first] = [files[0]!, all[0]!];
  // A maker's files for different models often share a NAME line, and differ only in the file's name.
  const name = (files.length > 1 ? modelOf(file) : stemOf(file.name)).trim().slice(0, 200) || first.name;
  const patterns = fewEnough(all);
  return within(file.name, () =>
    validate(catalogueEntrySchema, {
      kind: 'antenna',
      name,
      description: first.name,
      type: guessType(first),
      patterns,
    }),
  );
}
