import { Hono } from 'hono';
import { z } from 'zod';
import { guessType, summarise } from '../engine/antenna/checks';
import { type PatternFile, readPatternFiles, withoutExtension } from '../formats/patterns/read';
import { type PatternLoader, readSiteFile } from '../formats/site-file';
import { kindOf } from '../formats/sniff';
import type { NamedFile } from '../formats/zip';
import { type CatalogueEntry, catalogueEntrySchema } from '../model/catalogue';
import { InputError, quoted, within } from '../model/errors';
import { newId } from '../model/fields';
import type { Change, Store } from '../store/store';
import type { Context } from './context';
import { checked, uploadSchema } from './request';

const filesSchema = z.object({ files: z.array(uploadSchema).max(20_000) });

export interface Imported {
  siteIds: string[];
  entryIds: string[];
  /** Of files that were read, and of those that were not. */
  warnings: string[];
  refusals: string[];
}

function baseName(path: string): string {
  return path.split(/[/\\]/).at(-1)!;
}

function entryOf({ name, patterns }: PatternFile): CatalogueEntry {
  const first = patterns[0]!;
  // A maker's files for one model often share a NAME line, and differ only in the file's name.
  const title = withoutExtension(baseName(name)).trim().slice(0, 200) || first.name;
  return catalogueEntrySchema.parse({
    kind: 'antenna',
    name: title,
    description: first.name,
    type: guessType(first),
    patterns,
  });
}

/** Stores site files as sites and pattern files in the catalogue, as one step of undo. */
export function importFiles(store: Store, files: readonly NamedFile[]): Imported {
  const [siteFiles, patternFiles] = (['site', 'pattern'] as const).map((kind) =>
    files.filter((file) => kindOf(file) === kind),
  );
  const { files: read, refusals } = readPatternFiles(patternFiles!);
  const warnings = read.flatMap(({ name, patterns }) =>
    patterns.flatMap((pattern) =>
      [
        ...summarise(pattern).warnings,
        ...(pattern.gainDbi === undefined ? ['It states no gain: enter it in the catalogue before use.'] : []),
      ].map((warning) => `${name}: ${warning}`),
    ),
  );
  const known = new Map(
    store.catalogue().map((entry) => [entry.kind === 'antenna' && JSON.stringify([entry.name, entry.patterns]), entry]),
  );
  const entries = read
    .map(entryOf)
    .map((entry) => (entry.kind === 'antenna' && known.get(JSON.stringify([entry.name, entry.patterns]))) || entry);

  const chosen: PatternLoader = (path) => {
    const found = read.find(({ name }) => withoutExtension(baseName(name)) === withoutExtension(baseName(path)));
    if (!found) throw new InputError(`${quoted(path)} is not among the files: choose it together with the site file`);
    return found.patterns;
  };
  const sites = siteFiles!.flatMap(({ name, bytes }): Change[] => {
    try {
      const { site, warnings: doubts } = within(name, () => readSiteFile(bytes, chosen));
      warnings.push(...doubts.map((doubt) => `${name}: ${doubt}`));
      return [{ kind: 'site', id: newId(), site }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error.message);
      return [];
    }
  });
  const edit = [...sites, ...entries.map((entry): Change => ({ kind: 'entry', id: entry.id, entry }))];
  if (edit.length > 0)
    store.apply({ label: `Import ${files.length > 1 ? `${files.length} files` : baseName(files[0]!.name)}`, edit });
  return { siteIds: sites.map(({ id }) => id), entryIds: entries.map(({ id }) => id), warnings, refusals };
}

export function importRoutes({ store }: Context) {
  return new Hono()
    .post('/', checked('json', filesSchema), (c) => c.json(importFiles(store, c.req.valid('json').files)))
    .post('/patterns', checked('json', filesSchema), (c) => c.json(readPatternFiles(c.req.valid('json').files)));
}
