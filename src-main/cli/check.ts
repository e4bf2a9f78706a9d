import { type Command, Option } from 'commander';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { checkEach, type SiteCheck } from '../api/work/check';
import type { RunJob } from '../api/work/jobs';
import { notesOf, withoutRepeats } from '../engine/scene/notes';
import { compile, refuseUncovered } from '../engine/scene/scene';
import { withTerms } from '../engine/verdict/terms';
import { verdictOf } from '../engine/verdict/verdict';
import { signatureOf, withFile } from '../formats/files';
import { chunksOf, inParallel } from '../model/app/parallel';
import { InputError, messageOf, within } from '../model/input/errors';
import { formatPercent } from '../model/quantities/format';
import type { UnitSystem } from '../model/quantities/units';
import { type Note, noteLines, noteText } from '../model/results/note';
import { CHECK_CHUNK, STATUS_NAMES } from '../model/results/portfolio';
import { type Verdict } from '../model/results/verdict';
import { detailsOf, headline, resultText, resultWord, touchConditions, whereIn } from '../model/results/verdict-text';
import { type Scenario, SCENARIO_NAMES, SCENARIOS } from '../model/site/scenarios';
import type { Site } from '../model/site/site';
import { STANDARD_IDS, type StandardId } from '../model/site/standard';
import { jsonOption, loadSite, scenarioOption, unitsOption } from './inputs';
import { columns, print, refuse, warn } from './output';

interface Flags {
  db?: string;
  standard?: StandardId;
  scenario?: Scenario;
  units: UnitSystem;
  json?: boolean;
}

type Result = Omit<SiteCheck, 'site'> & { file: string; name: string };

/** Some sites of a file, read only when their turn comes, so that a large database is never all in memory. */
type Batch = (run: RunJob) => Promise<Result[]>;

function isDatabase(path: string): boolean {
  return withFile(path, () => signatureOf(path)) === 'SQLite ';
}

function outward(verdict: Verdict): object {
  const said = (notes: readonly Note[]): object[] =>
    notes.map((note) => ({
      text: noteText(note),
      code: note.code,
      values: note.values,
      field: note.field,
      confirm: note.confirm?.key,
    }));
  const areas = verdict.areas.map(({ id, surfaceId, publicWorst, ...area }) => ({
    ...area,
    restsOn: said(area.restsOn),
  }));
  const { scenarios } = verdict;
  return {
    ...verdict,
    doubts: said(verdict.doubts),
    areas,
    scenarios: scenarios && { existing: outward(scenarios.existing), proposed: outward(scenarios.proposed) },
  };
}

async function siteIn(path: string, { standard }: Flags): Promise<Site> {
  return { ...(await loadSite(path)), ...(standard && { standard, customStandard: undefined }) };
}

function comparisonLines({ areas, scenarios }: Verdict): string[] {
  if (!scenarios) return [];
  const rows = areas.flatMap(({ title: name, access, proposalShare = 0 }, i) =>
    access === 'none'
      ? []
      : [[name, ...SCENARIOS.map((state) => resultText(scenarios[state].areas[i]!)), formatPercent(proposalShare)]],
  );
  return ['', ...columns([['Area', ...Object.values(SCENARIO_NAMES), "The proposal's share"], ...rows])];
}

async function checkOne(path: string, flags: Flags): Promise<boolean> {
  const site = await siteIn(path, flags);
  const scene = compile(site, flags.scenario);
  within(path, () => refuseUncovered(scene));
  const verdict = flags.json ? withTerms(scene, verdictOf(scene)) : verdictOf(scene);
  const warnings = noteLines(notesOf(scene), flags.units);
  const standIns = verdict.areas.flatMap(({ restsOn }) => restsOn);
  const rows = verdict.areas.map((area) => [
    area.title,
    area.access,
    formatPercent(area.publicRatio),
    formatPercent(area.occupationalRatio),
    resultWord(area),
    whereIn(site, area, flags.units),
  ]);
  print(flags, { ...outward(verdict), headline: headline(verdict), warnings }, () => [
    `${site.name}: ${headline(verdict)}.`,
    ...detailsOf(site, verdict, flags.units),
    ...columns([['Area', 'Access', 'Of public limit', 'Of occupational limit', 'Result', 'Worst spot'], ...rows]),
    ...comparisonLines(verdict),
    ...touchConditions(verdict, flags.units).map((line) => `Condition: ${line}`),
    ...noteLines(verdict.doubts, flags.units).map((line) => `Unresolved: ${line}`),
    ...noteLines(withoutRepeats(standIns), flags.units).map((line) => `Assumes: ${line}`),
  ]);
  if (!flags.json) warn(warnings);
  return verdict.compliant;
}

/** A site file that is refused does not keep the others from being checked, but it still sets the exit status. */
function fileBatch(file: string, flags: Flags): Batch {
  const read = async (): Promise<Site[]> => {
    try {
      return [await siteIn(file, flags)];
    } catch (error) {
      refuse(messageOf(error));
      throw error;
    }
  };
  return async (run) =>
    (await checkEach(run, [file], read, { ...flags, hasTerms: flags.json })).map(({ site, ...check }) => ({
      file,
      name: site?.name ?? file,
      ...check,
    }));
}

async function batchesOf(file: string, flags: Flags): Promise<Batch[]> {
  if (file !== flags.db && !(existsSync(file) && isDatabase(file))) return [fileBatch(file, flags)];
  if (!isDatabase(file)) throw new InputError(`${file}: it is not a Keepout database`);
  const [{ openStore }, { checkStored }] = await Promise.all([
    import('../store/store'),
    import('../api/work/check-stored'),
  ]);
  const store = openStore(resolve(file));
  const all = store.influences();
  if (all.length === 0) throw new InputError(`${file}: it holds no site`);
  return chunksOf(all, CHECK_CHUNK).map(
    (some): Batch =>
      async (run) =>
        (await checkStored({ store, run }, some, all, { ...flags, hasTerms: flags.json })).map(
          ({ standard, ...check }, i) => ({
            file,
            name: some[i]!.name,
            ...check,
          }),
        ),
  );
}

async function checkMany(paths: string[], flags: Flags): Promise<boolean> {
  const batches = (await Promise.all(paths.map((path) => batchesOf(path, flags)))).flat();
  const workers = (await import('../hosts/workers')).startWorkers('command');
  const done = new Map<Batch, Result[]>();
  await inParallel(batches, async (batch) => void done.set(batch, await batch(workers.run))).finally(workers.close);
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
    .description('whether anyone can be where a limit is exceeded; exit status 1 if so, or if that is not known')
    .argument('[sites...]', 'site files or databases')
    .option('--db <file>', 'every site of a database, each with its neighbours')
    .addOption(new Option('--standard <name>', "instead of each site's own").choices(STANDARD_IDS))
    .addOption(scenarioOption('the worse of the two'))
    .addOption(unitsOption())
    .addOption(jsonOption())
    .action(async (given: string[], flags: Flags) => {
      const paths = [...given, ...(flags.db ? [flags.db] : [])];
      if (paths.length === 0) throw new InputError('name a site file or a database');
      const isOne = paths.length === 1 && !flags.db && !isDatabase(paths[0]!);
      const compliant = await (isOne ? checkOne(paths[0]!, flags) : checkMany(paths, flags));
      process.exitCode ??= compliant ? 0 : 1;
    });
}
