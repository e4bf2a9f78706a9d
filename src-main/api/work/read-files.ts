import { basename } from 'node:path';
import { guessType, summarise } from '../../engine/antenna/checks';
import { stemOf, withoutFolder } from '../../formats/file-names';
import { byAntenna, entryOf } from '../../formats/patterns/entries';
import { type PatternFile, type PatternImport, readPatternFiles } from '../../formats/patterns/read';
import { type PatternLoader, readSiteFile } from '../../formats/site-file';
import { type FileKind, kindOf, OF_A_SITE, siteFilesIn } from '../../formats/sniff';
import { onDisk } from '../../formats/terrain/uploads';
import type { NamedFile } from '../../formats/zip';
import type { CatalogueEntry } from '../../model/equipment/catalogue';
import type { AntennaType } from '../../model/equipment/equipment';
import { attemptAsync, InputError, quoted, within } from '../../model/input/errors';
import { plural } from '../../model/quantities/format';
import type { HeightOffer } from '../../model/site/building-height';
import { newId } from '../../model/site/fields';
import { prjOf } from '../../model/terrain/file-names';
import type { StoredSite } from '../../store/sites';
import type { Change } from '../../store/store';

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
  /** The buildings and places of the open site that their file no longer has. */
  unlistedIds: string[];
}

/** Files of any kinds that arrived together, and what has been made of them so far. */
interface Batch extends Omit<Imported, 'siteIds' | 'entryIds' | 'tables'> {
  of(...kinds: FileKind[]): NamedFile[];
  changes: Change[];
  /** Reads one file. Its refusal is recorded, and stops no other. */
  attempt(read: () => unknown): Promise<void>;
}

async function takePatterns(batch: Batch, catalogue: readonly CatalogueEntry[]): Promise<PatternFile[]> {
  const { files, refusals } = readPatternFiles(
    batch.of('pattern'),
    'it is not a site, a list, an outline, an image or an antenna pattern of any kind that is known',
  );
  const keyOf = (entry: CatalogueEntry): string =>
    JSON.stringify([entry.name, entry.kind === 'antenna' && entry.patterns]);
  const known = new Map(catalogue.map((entry) => [keyOf(entry), entry]));
  batch.refusals.push(...refusals);
  let stored = 0;
  for (const group of byAntenna(files)) {
    await batch.attempt(() => {
      const read = entryOf(group);
      const entry = known.get(keyOf(read)) ?? read;
      batch.changes.push({ kind: 'entry', id: entry.id, entry });
      stored += group.length;
    });
  }
  for (const file of files) {
    const warnings = file.patterns.flatMap((pattern) => summarise(pattern).warnings);
    if (file.patterns.some(({ gainDbi }) => gainDbi === undefined))
      warnings.push('It states no gain: enter it in the catalogue before use.');
    if (file.patterns.some(({ readings }) => readings))
      warnings.push('It can be read in several ways. Check its plot in the catalogue, and choose one.');
    batch.warnings.push(...warnings.map((warning) => `${file.name}: ${warning}`));
  }
  if (stored > 0) batch.counts.push(plural(stored, 'antenna pattern'));
  return files;
}

/** Gives the terrain files that the sites named, which are not for the open one. */
async function takeSites(batch: Batch, patternFiles: readonly PatternFile[]): Promise<NamedFile[]> {
  const used: NamedFile[] = [];
  const chosen: PatternLoader = (path) => {
    const found = patternFiles.find(({ name }) => stemOf(name) === stemOf(path));
    if (!found) throw new InputError(`${quoted(path)} is not among the files: choose it together with the site file`);
    return found.patterns;
  };
  const before = batch.changes.length;
  for (const { name, bytes } of batch.of('site')) {
    await batch.attempt(async () => {
      const { site, warnings, terrainFile } = within(name, () => readSiteFile(bytes, chosen));
      if (terrainFile !== undefined) {
        const files = batch
          .of('terrain', 'companion')
          .filter((file) =>
            [terrainFile, prjOf(terrainFile)].some((path) => withoutFolder(path) === basename(file.name)),
          );
        if (!files.some((file) => kindOf(file) === 'terrain'))
          throw new InputError(
            `${name}: ${quoted(terrainFile)} is not among the files: choose it together with the site file`,
          );
        used.push(...files);
        const { terrainFor } = await import('../../formats/terrain/cut');
        const cut = await onDisk(files, (paths) => terrainFor(site, paths));
        site.terrain = cut.terrain;
        batch.warnings.push(...cut.warnings);
      }
      batch.warnings.push(...warnings.map((warning) => `${name}: ${warning}`));
      batch.changes.push({ kind: 'site', id: newId(), site });
    });
  }
  if (batch.changes.length > before) batch.counts.push(plural(batch.changes.length - before, 'site'));
  return used;
}

export interface Target {
  openSiteId: string;
  withinM?: number;
  /** Terrain that is read where it lies. */
  terrainPaths: string[];
}

/** Outlines, points, images and terrain go into the open site. */
async function takeSurroundings(
  batch: Batch,
  { openSiteId: id, withinM, terrainPaths }: Target,
  stored: StoredSite | undefined,
  used: NamedFile[],
): Promise<void> {
  const files = batch.of(...OF_A_SITE, 'terrain').filter((file) => !used.includes(file));
  if (files.length + terrainPaths.length === 0) return;
  const { addFilesAndTerrain } = await import('../../formats/gis/add');
  const { site: open, revision } = stored ?? {};
  if (!open)
    return void batch.refusals.push(
      ...[...files.map(({ name }) => name), ...terrainPaths].map(
        (name) => `${name}: open or create the site that it belongs to first`,
      ),
    );
  const terrains = batch.of('terrain').filter((file) => files.includes(file));
  const beside = files.filter(({ name }) => terrains.some((each) => prjOf(each.name) === name));
  const { site, ...rest } = await onDisk([...terrains, ...beside], async (paths) => {
    const added = await addFilesAndTerrain(open, files, [...terrainPaths, ...paths], { withinM });
    return {
      ...added,
      refusals: added.refusals.map((text) =>
        paths.reduce((plain, path) => plain.replaceAll(path, basename(path)), text),
      ),
    };
  });
  if (site !== open) batch.changes.push({ kind: 'site', id, site, revision });
  for (const key of ['counts', 'warnings', 'refusals'] as const) batch[key].push(...rest[key]);
  Object.assign(batch, { offers: rest.offers, unlistedIds: rest.unlistedIds });
}

export interface FilesToRead {
  files: readonly NamedFile[];
  target: Target;
  open?: StoredSite;
  catalogue: readonly CatalogueEntry[];
}

/** Whatever the files hold, as changes to the store. */
export async function readFiles({
  files: given,
  target,
  open,
  catalogue,
}: FilesToRead): Promise<Imported & { changes: Change[] }> {
  const files = given.flatMap((file) => siteFilesIn(file) ?? file);
  const kinds = files.map(kindOf);
  const batch: Batch = {
    of: (...wanted) => files.filter((_, i) => wanted.includes(kinds[i]!)),
    offers: [],
    unlistedIds: [],
    changes: [],
    counts: [],
    warnings: [],
    refusals: [],
    async attempt(read) {
      const { refusal } = await attemptAsync(read);
      if (refusal) batch.refusals.push(refusal);
    },
  };
  const used = await takeSites(batch, await takePatterns(batch, catalogue));
  await takeSurroundings(batch, target, open, used);

  const { changes, counts, warnings, refusals, offers, unlistedIds } = batch;
  const idsOf = (kind: 'site' | 'entry'): string[] =>
    changes.flatMap((change) => (change.kind === kind ? change.id : []));
  return {
    changes,
    siteIds: idsOf('site'),
    entryIds: idsOf('entry'),
    counts,
    warnings,
    refusals,
    offers,
    unlistedIds,
    tables: files.filter((_, i) => kinds[i] === 'table').map((file) => given.indexOf(file)),
  };
}

export function readPatterns({ files }: { files: readonly NamedFile[] }): PatternImport & { type?: AntennaType } {
  const read = readPatternFiles(files);
  const first = read.files[0]?.patterns[0];
  return { ...read, type: first && guessType(first) };
}
