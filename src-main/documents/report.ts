import { type AntennaResult, assess, type Assessment } from '../engine/assess';
import { type Maintenance, maintenanceOf } from '../engine/climb/signs';
import { compile, type Scene } from '../engine/scene/scene';
import { verdictOf } from '../engine/verdict/verdict';
import { planZones, type Zones } from '../engine/zones/zones';
import type { ExportOptions } from '../model/export-options';
import { type Note, noteLines as linesOf, noteSentence } from '../model/note';
import { type Antenna, antennasOf, type Mast, type Site } from '../model/site';
import { type Slice, sliceAt } from '../model/slice';
import type { Verdict } from '../model/verdict';

/** The engine's results for one site. Every export is written from one of these, so none can disagree with another. */
export interface Report {
  site: Site;
  scene: Scene;
  options: ExportOptions;
  assessment: Assessment;
  antennas: { mast: Mast; antenna: Antenna; result: AntennaResult }[];
  slice: Slice;
  /** These take a search, so each is made when it is first asked for. */
  zones(): Zones;
  verdict(): Verdict;
  maintenance(): Maintenance;
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

export function reportOf(site: Site, options: ExportOptions): Report {
  const scene = compile(site);
  const assessment = assess(scene);
  const slice = sliceAt(options.heightM);
  const verdict = once(() => verdictOf(scene));
  return {
    site,
    scene,
    options,
    assessment,
    antennas: antennasOf(site).map((at, i) => ({ ...at, result: assessment.antennas[i]! })),
    slice,
    zones: once(() => planZones(scene, { slice })),
    verdict,
    maintenance: once(() => maintenanceOf(scene, verdict())),
  };
}

/** The site's notes, with those that say the same of several parts joined into one. */
export function noteLines({ assessment }: Report, kinds: Note['kind'][] = ['gap', 'warning', 'estimate']): string[] {
  return linesOf(
    assessment.notes.filter((note) => kinds.includes(note.kind)),
    noteSentence,
  );
}
