import { AccessPlan } from '../engine/access/plan';
import { type Maintenance, maintenanceOf } from '../engine/access/signs';
import { bandsOf, type MastBands } from '../engine/climb/bands';
import { type JobPlan, planJob } from '../engine/climb/climb';
import { compile, type Scene } from '../engine/scene/scene';
import { type AntennaResult, assess, type Assessment } from '../engine/verdict/assess';
import { calculationOf } from '../engine/verdict/terms';
import { verdictOf } from '../engine/verdict/verdict';
import { boundariesOf } from '../engine/zones/boundary';
import { contoursOf, groundProfile } from '../engine/zones/contours';
import { type InsideCut, insideSection, roughSection } from '../engine/zones/sections';
import { solidZones, type Storey } from '../engine/zones/solids';
import { planZones, sectionZones, type Zones } from '../engine/zones/zones';
import { cached } from '../model/app/cache';
import type { ExportOptions } from '../model/app/export-options';
import type { Box, MultiPolygon, Point } from '../model/geometry/geometry';
import { wordingFor, type Wording } from '../model/messages/languages';
import type { ByLevel } from '../model/results/levels';
import { type Note, noteLines as linesOf, noteSentence } from '../model/results/note';
import { type Section, type Slice, sliceAt } from '../model/results/slice';
import type { Calculation } from '../model/results/terms';
import type { AreaResult, Verdict } from '../model/results/verdict';
import { withMeasures } from '../model/site/measures';
import { type Antenna, antennasOf, type Mast, type Site } from '../model/site/site';
import type { ExposureClass } from '../model/site/standard';
import type { Job } from '../model/site/work';

/** The engine's results for one site. Every export is written from one of these, so none can disagree with another. */
export interface Report {
  site: Site;
  scene: Scene;
  options: ExportOptions;
  /** For the papers that are used on site. */
  wording: Wording;
  assessment: Assessment;
  antennas: { mast: Mast; antenna: Antenna; result: AntennaResult }[];
  slice: Slice;
  /** These take a search, so each is made when it is first asked for. */
  zones(at?: Slice): Zones;
  verdict(): Verdict;
  maintenance(): Maintenance;
  solids(): ByLevel<Storey[]>;
  plan(job: Job): Promise<JobPlan>;
  access(): AccessPlan;
  accessFor(job: Job): Promise<AccessPlan>;
  bands(mast: Mast, reachM: number): MastBands;
  section(section: Section, window: Box): ByLevel<MultiPolygon>;
  roughSection(section: Section, exposureClass: ExposureClass): MultiPolygon;
  insideSection(cut: InsideCut): MultiPolygon;
  /** Of the site once its proposed locks and barriers are installed. */
  installed(): Report;
  calculation(area: AreaResult): Calculation;
  boundaries(): ReturnType<typeof boundariesOf>;
  contours(slice: Slice, box: Box, ratios: readonly number[]): MultiPolygon[];
  groundProfile(from: Point, toM: number, worst: AreaResult): [metres: number, ratio: number][];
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
  const calculations = new Map<AreaResult, Calculation>();
  const slice = sliceAt(options.heightM);
  const verdict = once(() => verdictOf(scene));
  const access = once(() => new AccessPlan(scene));
  const plan = (job: Job): Promise<JobPlan> => cached(plans, job, () => planJob(scene, job));
  function zones(at = slice): Zones {
    const key = JSON.stringify(at);
    return cached(outlines, key, () => planZones(scene, { slice: at }));
  }
  return {
    site,
    scene,
    options,
    wording: wordingFor(options.language, options.units),
    assessment,
    antennas: antennasOf(site).map((at, i) => ({ ...at, result: assessment.antennas[i]! })),
    slice,
    zones,
    verdict,
    solids: once(() => solidZones(scene)),
    plan,
    access,
    accessFor: async (job) => new AccessPlan(scene, { job, planned: await plan(job) }),
    maintenance: once(() => maintenanceOf(scene, verdict(), access())),
    bands: (mast, reachM) => bandsOf(scene, mast, reachM),
    section: (section, window) => sectionZones(scene, { section, window }),
    roughSection: (section, exposureClass) => roughSection(scene, section, exposureClass),
    insideSection: (cut) => insideSection(scene, cut),
    installed: once(() => reportOf(withMeasures(site), options)),
    calculation: (area) => cached(calculations, area, () => calculationOf(scene, { area })),
    boundaries: once(() => boundariesOf(scene)),
    contours: (at, box, ratios) => contoursOf(scene, at, box, ratios),
    groundProfile: (from, toM, { scenario, worstAt }) =>
      groundProfile((scenario && scene.inState?.(scenario)) ?? scene, from, toM, [worstAt.eastM, worstAt.northM]),
  };
}

/** The site's notes, with those that say the same of several parts joined into one. */
export function noteLines(
  { assessment, options }: Report,
  kinds: Note['kind'][] = ['gap', 'warning', 'estimate'],
): string[] {
  return linesOf(
    // A fault of a file that was put right for certain is no concern of whoever reads a report.
    assessment.notes.filter(({ kind, values }) => kinds.includes(kind) && values?.code !== 'lostLineBreak'),
    options.units,
    noteSentence,
  );
}

/** What heads a paper that is used on site. */
export function headingOf({ options, site, wording }: Report): ExportOptions & { client?: string; wording: Wording } {
  return { ...options, client: site.client, wording };
}
