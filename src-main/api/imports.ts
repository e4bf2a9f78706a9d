import { Hono } from 'hono';
import { z } from 'zod';
import { summarise } from '../engine/antenna/checks';
import { stemOf } from '../formats/file-names';
import { byAntenna, entryOf } from '../formats/patterns/entries';
import { type PatternFile, readPatternFiles, UNKNOWN_PATTERN } from '../formats/patterns/read';
import { type PatternLoader, readSiteFile } from '../formats/site-file';
import { type FileKind, kindOf, OF_A_SITE } from '../formats/sniff';
import type { NamedFile } from '../formats/zip';
import type { HeightOffer } from '../model/building-height';
import type { CatalogueEntry } from '../model/catalogue';
import { InputError, quoted, within } from '../model/errors';
import { newId } from '../model/fields';
import { plural } from '../model/format';
import type { Site } from '../model/site';
import type { Change, Store } from '../store/store';
import type { Context } from './context';
import { checked, uploadSchema } from './request';

const filesSchema = z.object({ files: z.array(uploadSchema).max(20_000) });

export interface Imported {
  /** Sites that are new or changed, and entries that are in the catalogue. */
  siteIds: string[];
  entryIds: string[];
  /** What came in, such as "3 buildings". */
  counts: string[];
  /** Of files that were read, and of those that were not. */
  warnings: string[];
  refusals: string[];
  /** Which of the files are antenna lists. Those go through the wizard, and nothing of them is stored yet. */
  tables: number[];
  /** Attributes that may hold the heights of the buildings that came in. */
  offers: HeightOffer[];
}

/** Files of any kinds that arrived together, and what has been made of them so far. */
interface Batch extends Omit<Imported, 'siteIds' | 'entryIds' | 'tables'> {
  of(...kinds: FileKind[]): NamedFile[];
  changes: Change[];
  /** Reads one file. Its refusal is recorded, and stops no other. */
  attempt(read: () => void): void;
}

function takePatterns(batch: Batch, store: Store): PatternFile[] {
  const { files, refusals } = readPatternFiles(batch.of('pattern'));
  const keyOf = (entry: CatalogueEntry): string =>
    JSON.stringify([entry.name, entry.kind === 'antenna' && entry.patterns]);
  const known = new Map(store.catalogue().map((entry) => [keyOf(entry), entry]));
  batch.refusals.push(
    ...refusals.map((text) =>
      text.replace(
        UNKNOWN_PATTERN,
        'it is not a site, a list, an outline, an image or an antenna pattern of any kind that is known',
      ),
    ),
  );
  for (const group of byAntenna(files)) {
    batch.attempt(() => {
      const read = entryOf(group);
      const entry = known.get(keyOf(read)) ?? read;
      batch.changes.push({ kind: 'entry', id: entry.id, entry });
    });
  }
  for (const file of files) {
    const warnings = file.patterns.flatMap((pattern) => summarise(pattern).warnings);
    if (file.patterns.some(({ gainDbi }) => gainDbi === undefined))
      warnings.push('It states no gain: enter it in the catalogue before use.');
    batch.warnings.push(...warnings.map((warning) => `${file.name}: ${warning}`));
  }
  if (files.length > 0) batch.counts.push(plural(files.length, 'antenna pattern'));
  return files;
}

function takeSites(batch: Batch, patternFiles: readonly PatternFile[]): void {
  const chosen: PatternLoader = (path) => {
    const found = patternFiles.find(({ name }) => stemOf(name) === stemOf(path));
    if (!found) throw new InputError(`${quoted(path)} is not among the files: choose it together with the site file`);
    return found.patterns;
  };
  const before = batch.changes.length;
  for (const { name, bytes } of batch.of('site')) {
    batch.attempt(() => {
      const { site, warnings } = within(name, () => readSiteFile(bytes, chosen));
      batch.warnings.push(...warnings.map((warning) => `${name}: ${warning}`));
      batch.changes.push({ kind: 'site', id: newId(), site });
    });
  }
  if (batch.changes.length > before) batch.counts.push(plural(batch.changes.length - before, 'site'));
}

/** Outlines, points and images go into the open site. */
async function takeSurroundings(batch: Batch, id: string, store: Store): Promise<void> {
  const files = batch.of(...OF_A_SITE);
  if (files.length === 0) return;
  const { addFiles } = await import('../formats/gis/add');
  const open: Site | undefined = store.site(id)?.site;
  if (!open)
    return void batch.refusals.push(
      ...files.map(({ name }) => `${name}: open or create the site that it belongs to first`),
    );
  const { site, ...rest } = addFiles(open, files);
  if (site !== open) batch.changes.push({ kind: 'site', id, site });
  for (const key of ['counts', 'warnings', 'refusals'] as const) batch[key].push(...rest[key]);
  batch.offers = rest.offers;
}

/** Stores whatever the files hold, as one step of undo. */
async function importFiles(store: Store, files: readonly NamedFile[], openSiteId: string): Promise<Imported> {
  const kinds = files.map(kindOf);
  const batch: Batch = {
    of: (...wanted) => files.filter((_, i) => wanted.includes(kinds[i]!)),
    offers: [],
    changes: [],
    counts: [],
    warnings: [],
    refusals: [],
    attempt(read) {
      try {
        read();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        batch.refusals.push(error.message);
      }
    },
  };
  takeSites(batch, takePatterns(batch, store));
  await takeSurroundings(batch, openSiteId, store);

  const { changes, counts, warnings, refusals, offers } = batch;
  if (changes.length > 0) store.apply({ label: `Import ${counts.join(', ')}`, edit: changes });
  const idsOf = (kind: Change['kind']): string[] =>
    changes.filter((change) => change.kind === kind).map(({ id }) => id);
  return {
    siteIds: idsOf('site'),
    entryIds: idsOf('entry'),
    counts,
    warnings,
    refusals,
    offers,
    tables: [...kinds.keys()].filter((i) => kinds[i] === 'table'),
  };
}

export function importRoutes({ store }: Context) {
  return new Hono()
    .post('/', checked('json', filesSchema.extend({ openSiteId: z.string().default('') })), async (c) => {
      const { files, openSiteId } = c.req.valid('json');
      return c.json(await importFiles(store, files, openSiteId));
    })
    .post('/patterns', checked('json', filesSchema), (c) => c.json(readPatternFiles(c.req.valid('json').files)));
}
