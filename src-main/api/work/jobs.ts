import { fingerprintOf } from '../../documents/fingerprint';
import { proposeMeasures } from '../../engine/access/measures';
import { maintenanceOf } from '../../engine/access/signs';
import { planJob, surveyMast } from '../../engine/climb/climb';
import { sceneryOf } from '../../engine/meshes/scenery';
import { solidsOf } from '../../engine/meshes/solids';
import { notesOf } from '../../engine/scene/notes';
import { compile, type Scene } from '../../engine/scene/scene';
import { remembering } from '../../engine/simd/kernel';
import { assess } from '../../engine/verdict/assess';
import { fixesFor } from '../../engine/verdict/fixes';
import { spotIn, worstOfSlice } from '../../engine/verdict/spot';
import { calculationOf, withTerms } from '../../engine/verdict/terms';
import { verdictOf } from '../../engine/verdict/verdict';
import { heatMap } from '../../engine/zones/heat';
import { planZones, sectionZones } from '../../engine/zones/zones';
import { cached } from '../../model/app/cache';
import { noteLines } from '../../model/results/note';
import type { Verdict } from '../../model/results/verdict';
import type { Site } from '../../model/site/site';
import type { Job } from '../../model/site/work';

const scenes = new WeakMap<Site, Scene>();
const verdicts = new WeakMap<Scene, Verdict>();

function verdictOnce(scene: Scene): Verdict {
  return cached(verdicts, scene, () => verdictOf(scene));
}

function onScene<Request, Result>(
  work: (scene: Scene, request: Request) => Result,
): (input: Request & { site: Site }) => Result {
  return (input) =>
    work(
      cached(scenes, input.site, () => compile(input.site)),
      input,
    );
}

/** For the results that the window asks for after every edit. */
function followingEdits<Input, Output>(work: (input: Input) => Output): (input: Input) => Output {
  return (input) => remembering(() => work(input));
}

/** For jobs whose code takes longer to load than most jobs take to run. */
function onceLoaded<Input, Output>(
  load: () => Promise<(input: Input) => Output>,
): (input: Input) => Promise<Awaited<Output>> {
  return async (input): Promise<Awaited<Output>> => await (await load())(input);
}

function checkSites({
  sites,
  hasTerms,
}: {
  sites: readonly Site[];
  hasTerms?: boolean;
}): { verdict: Verdict; warnings: string[] }[] {
  return sites
    .map((site) => compile(site))
    .map((scene) => ({
      verdict: hasTerms ? withTerms(scene, verdictOf(scene)) : verdictOf(scene),
      warnings: noteLines(notesOf(scene, false)),
    }));
}

/** The long computations. Each takes and returns plain data, so that a host can run it in a worker thread. */
const JOBS = {
  exportSite: onceLoaded(async () => (await import('../../documents/export')).exportSite),
  exportCalculation: onceLoaded(async () => (await import('../../documents/export')).exportCalculation),
  preview: onceLoaded(async () => (await import('../../documents/export')).preview),
  fixesFor,
  proposeMeasures,
  checkSites,
  readInventory: onceLoaded(async () => (await import('../../formats/inventory/read')).readInventory),
  readFiles: onceLoaded(async () => (await import('./read-files')).readFiles),
  readPatterns: onceLoaded(async () => (await import('./read-files')).readPatterns),
  assess: onScene(assess),
  fingerprints: onScene((scene, { site }: { site: Site }) =>
    Object.fromEntries(site.jobs.map((job) => [job.id, fingerprintOf(site, scene, job)])),
  ),
  surveyMast: onScene(surveyMast),
  planJob: onScene((scene, { job }: { job: Job }) => planJob(scene, job)),
  maintenanceOf: onScene((scene) => maintenanceOf(scene, verdicts.get(scene))),
  // As text, since the main thread would only take hundreds of areas apart to write them out again.
  verdictJson: followingEdits(onScene((scene) => JSON.stringify(verdictOnce(scene)))),
  heatMap: onScene(heatMap),
  solidsOf: onScene(solidsOf),
  sceneryOf: onScene(sceneryOf),
  planZones: followingEdits(onScene(planZones)),
  sectionZones: onScene(sectionZones),
  worstOfSlice: onScene(worstOfSlice),
  spotIn: onScene(spotIn),
  calculationOf: onScene(calculationOf),
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

/** `signal` says that nobody waits for the result any more. */
export type RunJob = <Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  signal?: AbortSignal,
) => Promise<JobOutput<Name>>;

/** Runs a job in this thread. */
export async function runHere<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>> {
  const job = JOBS[name] as (input: JobInput<Name>) => unknown;
  return (await job(input)) as JobOutput<Name>;
}
