import { type JobPlan, planJob } from '../engine/climb/climb';
import { type Maintenance, maintenanceOf } from '../engine/climb/signs';
import { compile, type Scene } from '../engine/scene/scene';
import { type AntennaResult, assess, type Assessment } from '../engine/verdict/assess';
import { verdictOf } from '../engine/verdict/verdict';
import { solidZones, type Storey } from '../engine/zones/solids';
import { planZones, type Zones } from '../engine/zones/zones';
import { cached } from '../model/app/cache';
import type { ExportOptions } from '../model/app/export-options';
import type { ByLevel } from '../model/results/levels';
import { type Note, noteLines as linesOf, noteSentence } from '../model/results/note';
import { type Slice, sliceAt } from '../model/results/slice';
import type { Verdict } from '../model/results/verdict';
import { type Antenna, antennasOf, type Mast, type Site } from '../model/site/site';
import type { Job } from '../model/site/work';

/** The engine's results for one site. Every export is written from one of these, so none can disagree with another. */
export interface Report {
  site: Site;
  scene: Scene;
  options: ExportOptions;
  assessment: Assessment;
  antennas: { mast: Mast; antenna: Antenna; result: AntennaResult }[];
  slice: Slice;
  /** These take a search, so each is made when it is first asked for. */
  zones(at?: Slice): Zones;
  verdict(): Verdict;
  maintenance(): Maintenance;
  solids(): ByLevel<Storey[]>;
  plan(job: Job): Promise<JobPlan>;
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

export function reportOf(site: Site, options: ExportOptions): Report {
  const scene = compile(site);
  const assessment = assess(scene);
  const outlines = new Map<string, Zones>();
  const plans = new Map<Job, Promise<JobPlan>>();
  const slice = sliceAt(options.heightM);
  const verdict = once(() => verdictOf(scene));
  function zones(at = slice): Zones {
    const key = JSON.stringify(at);
    return cached(outlines, key, () => planZones(scene, { slice: at }));
  }
  return {
    site,
    scene,
    options,
    assessment,
    antennas: antennasOf(site).map((at, i) => ({ ...at, result: assessment.antennas[i]! })),
    slice,
    zones,
    verdict,
    solids: once(() => solidZones(scene)),
    plan: (job) => cached(plans, job, () => planJob(scene, job)),
    maintenance: once(() => maintenanceOf(scene, verdict(), zones)),
  };
}

/** A fault of a file that was put right for certain is no concern of whoever reads a report. */
const MENDED_ON_READING = 'has lost a line break';

/** The site's notes, with those that say the same of several parts joined into one. */
export function noteLines({ assessment }: Report, kinds: Note['kind'][] = ['gap', 'warning', 'estimate']): string[] {
  return linesOf(
    assessment.notes.filter(({ kind, text }) => kinds.includes(kind) && !text.includes(MENDED_ON_READING)),
    noteSentence,
  );
}
