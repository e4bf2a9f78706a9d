import { Hono } from 'hono';
import { z } from 'zod';
import { guessType, summarise } from '../engine/antenna/checks';
import { readSurroundings } from '../formats/gis/surroundings';
import { readUnderlay } from '../formats/gis/underlay';
import { type PatternFile, readPatternFiles, withoutExtension } from '../formats/patterns/read';
import { type PatternLoader, readSiteFile } from '../formats/site-file';
import { type FileKind, kindOf } from '../formats/sniff';
import type { NamedFile } from '../formats/zip';
import { type CatalogueEntry, catalogueEntrySchema } from '../model/catalogue';
import { InputError, quoted, within } from '../model/errors';
import { newId } from '../model/fields';
import { plural } from '../model/format';
import { type Site, siteSchema } from '../model/site';
import { validate } from '../model/validate';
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
}

/** Files of any kinds that arrived together, and what has been made of them so far. */
interface Batch extends Omit<Imported, 'siteIds' | 'entryIds' | 'tables'> {
  of(kind: FileKind): NamedFile[];
  changes: Change[];
  /** Reads one file. Its refusal is recorded, and stops no other. */
  attempt(read: () => void): void;
}

function stemOf(path: string): string {
  return withoutExtension(path.split(/[/\\]/).at(-1)!);
}

function entryOf({ name, patterns }: PatternFile): CatalogueEntry {
  const first = patterns[0]!;
  // A maker's files for one model often share a NAME line, and differ only in the file's name.
  const title = stemOf(name).trim().slice(0, 200) || first.name;
  return catalogueEntrySchema.parse({
    kind: 'antenna',
    name: title,
    description: first.name,
    type: guessType(first),
    patterns,
  });
}

function takePatterns(batch: Batch, store: Store): PatternFile[] {
  const { files, refusals } = readPatternFiles(batch.of('pattern'));
  const keyOf = (entry: CatalogueEntry): string =>
    JSON.stringify([entry.name, entry.kind === 'antenna' && entry.patterns]);
  const known = new Map(store.catalogue().map((entry) => [keyOf(entry), entry]));
  batch.refusals.push(...refusals);
  for (const file of files) {
    const read = entryOf(file);
    const entry = known.get(keyOf(read)) ?? read;
    batch.changes.push({ kind: 'entry', id: entry.id, entry });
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
function takeSurroundings(batch: Batch, id: string, open: Site | undefined): void {
  let site = open;
  function into({ name }: NamedFile, add: (site: Site) => Partial<Site>): void {
    batch.attempt(() => {
      if (!site) throw new InputError(`${name}: open or create the site that it belongs to first`);
      const changed = { ...site, ...add(site) };
      site = within(name, () => validate(siteSchema, changed));
    });
  }
  for (const file of batch.of('surroundings')) {
    into(file, (target) => {
      const { buildings, places, warnings } = within(file.name, () => readSurroundings(file.bytes, target));
      batch.warnings.push(...warnings.map((warning) => `${file.name}: ${warning}`));
      return { buildings: [...target.buildings, ...buildings], places: [...target.places, ...places] };
    });
  }
  for (const file of batch.of('image')) {
    into(file, (target) => {
      const { underlay, warnings } = readUnderlay(
        file,
        batch.of('world-file').find(({ name }) => stemOf(name) === stemOf(file.name)),
        target,
      );
      batch.warnings.push(...warnings);
      return { underlays: [...target.underlays, underlay] };
    });
  }
  if (!open || !site || site === open) return;
  batch.changes.push({ kind: 'site', id, site });
  for (const [key, noun] of [
    ['buildings', 'building'],
    ['places', 'place'],
    ['underlays', 'image'],
  ] as const) {
    if (site[key].length > open[key].length) batch.counts.push(plural(site[key].length - open[key].length, noun));
  }
}

/** Stores whatever the files hold, as one step of undo. */
function importFiles(store: Store, files: readonly NamedFile[], openSiteId: string): Imported {
  const kinds = files.map(kindOf);
  const batch: Batch = {
    of: (kind) => files.filter((_, i) => kinds[i] === kind),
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
  takeSurroundings(batch, openSiteId, store.site(openSiteId)?.site);
  const lone = batch
    .of('world-file')
    .filter((file) => !batch.of('image').some(({ name }) => stemOf(name) === stemOf(file.name)));
  batch.refusals.push(...lone.map(({ name }) => `${name}: choose a world file together with its image`));

  const { changes, counts, warnings, refusals } = batch;
  if (changes.length > 0) store.apply({ label: `Import ${counts.join(', ')}`, edit: changes });
  const idsOf = (kind: Change['kind']): string[] =>
    changes.filter((change) => change.kind === kind).map(({ id }) => id);
  return {
    siteIds: idsOf('site'),
    entryIds: idsOf('entry'),
    counts,
    warnings,
    refusals,
    tables: [...kinds.keys()].filter((i) => kinds[i] === 'table'),
  };
}

export function importRoutes({ store }: Context) {
  return new Hono()
    .post('/', checked('json', filesSchema.extend({ openSiteId: z.string().default('') })), (c) => {
      const { files, openSiteId } = c.req.valid('json');
      return c.json(importFiles(store, files, openSiteId));
    })
    .post('/patterns', checked('json', filesSchema), (c) => c.json(readPatternFiles(c.req.valid('json').files)));
}
