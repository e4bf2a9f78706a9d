import { type Command, Option } from 'commander';
import { resolve } from 'node:path';
import { assess } from '../engine/assess';
import { refuseUncovered } from '../engine/sources';
import { verdictOf } from '../engine/verdict/verdict';
import { signatureOf, withFile } from '../formats/files';
import { InputError, within } from '../model/errors';
import { formatPercent } from '../model/format';
import { noteText } from '../model/note';
import { CHECK_CHUNK, chunksOf, inParallel, STATUS_NAMES } from '../model/portfolio';
import type { Site } from '../model/site';
import { STANDARD_IDS, type StandardId } from '../model/standard';
import type { UnitSystem } from '../model/units';
import { headline, resultWord, type Verdict, whereIn } from '../model/verdict';
import { jsonOption, loadSite, unitsOption } from './inputs';
import { columns, print, warn } from './output';

interface Flags {
  db?: string;
  standard?: StandardId;
  units: UnitSystem;
  json?: boolean;
}

/** Some sites of a file, read only when their turn comes, so that a large database is never all in memory. */
interface Batch {
  file: string;
  read(): Site[];
}

function isDatabase(path: string): boolean {
  return withFile(path, () => signatureOf(path)) === 'SQLite ';
}

function outward(verdict: Verdict): object {
  return { ...verdict, areas: verdict.areas.map(({ id, surfaceId, ...area }) => area) };
}

function siteIn(path: string, { standard }: Flags): Site {
  return { ...loadSite(path), ...(standard && { standard, customStandard: undefined }) };
}

function checkOne(path: string, flags: Flags): boolean {
  const site = siteIn(path, flags);
  within(path, () => refuseUncovered(site));
  const verdict = verdictOf(site);
  const warnings = assess(site).notes.map(noteText);
  const rows = verdict.areas.map((area) => [
    area.name,
    area.access,
    formatPercent(area.publicRatio),
    formatPercent(area.occupationalRatio),
    resultWord(area),
    whereIn(site, area, flags.units),
  ]);
  print(flags, { ...outward(verdict), warnings }, () => [
    `${site.name}: ${headline(site, verdict, flags.units)}.`,
    ...columns([['Area', 'Access', 'Public', 'Occupational', 'Result', 'Worst spot'], ...rows]),
  ]);
  if (!flags.json) warn(warnings);
  return verdict.compliant;
}

async function batchesOf(file: string, flags: Flags): Promise<Batch[]> {
  if (file !== flags.db && !isDatabase(file)) return [{ file, read: () => [siteIn(file, flags)] }];
  if (!isDatabase(file)) throw new InputError(`${file}: it is not a Keepout database`);
  const [{ openStore }, { sitesAsComputed }] = await Promise.all([
    import('../store/store'),
    import('../store/neighbourhood'),
  ]);
  const store = openStore(resolve(file));
  const all = store.influences();
  if (all.length === 0) throw new InputError(`${file}: it holds no site`);
  return chunksOf(
    all.map(({ id }) => id),
    CHECK_CHUNK,
  ).map((ids) => ({ file, read: () => sitesAsComputed(store, ids, flags.standard, all).map(({ site }) => site) }));
}

async function checkMany(paths: string[], flags: Flags): Promise<boolean> {
  const batches = (await Promise.all(paths.map((path) => batchesOf(path, flags)))).flat();
  const workers = (await import('../hosts/workers')).startWorkers();
  const done = new Map<
    Batch,
    { file: string; name: string; headline: string; warnings: string[]; verdict: Verdict }[]
  >();
  await inParallel(batches, async (batch) => {
    const sites = batch.read();
    const verdicts = await workers.run('verdictsOf', sites);
    const warnings = await workers.run('warningsOf', sites);
    done.set(
      batch,
      sites.map((site, i) => ({
        file: batch.file,
        name: site.name,
        headline: headline(site, verdicts[i]!, flags.units),
        warnings: warnings[i]!,
        verdict: verdicts[i]!,
      })),
    );
  }).finally(workers.close);
  const results = batches.flatMap((batch) => done.get(batch)!);
  const compliant = results.every(({ verdict }) => verdict.compliant);
  const count = (status: Verdict['status']): string =>
    `${STATUS_NAMES[status]}: ${results.filter(({ verdict }) => verdict.status === status).length}.`;
  print(
    flags,
    { compliant, sites: results.map(({ verdict, ...about }) => ({ ...about, ...outward(verdict) })) },
    () => [
      ...columns(results.map((result) => [result.name, result.headline])),
      (['over', 'incomplete', 'compliant'] as const).map(count).join(' '),
    ],
  );
  if (!flags.json) warn(results.flatMap(({ name, warnings }) => warnings.map((text) => `${name}: ${text}`)));
  return compliant;
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('whether anyone can stand where a limit is passed; exit status 1 if so, or if that is not known')
    .argument('[sites...]', 'site files or databases')
    .option('--db <file>', 'every site of a database, each with its neighbours')
    .addOption(new Option('--standard <name>', "instead of each site's own").choices(STANDARD_IDS))
    .addOption(unitsOption())
    .addOption(jsonOption())
    .action(async (given: string[], flags: Flags) => {
      const paths = [...given, ...(flags.db ? [flags.db] : [])];
      if (paths.length === 0) throw new InputError('name a site file or a database');
      const isOne = paths.length === 1 && !flags.db && !isDatabase(paths[0]!);
      process.exitCode = (isOne ? checkOne(paths[0]!, flags) : await checkMany(paths, flags)) ? 0 : 1;
    });
}
