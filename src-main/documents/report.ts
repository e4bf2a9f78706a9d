import { type AntennaResult, assess, type Assessment } from '../engine/assess';
import { type Maintenance, maintenanceOf } from '../engine/climb/signs';
import { verdictOf } from '../engine/verdict/verdict';
import { planZones, type Zones } from '../engine/zones/zones';
import type { ExportOptions } from '../model/export-options';
import type { Note } from '../model/note';
import { type Antenna, antennasOf, type Mast, type Site } from '../model/site';
import { type Slice, sliceAt } from '../model/slice';
import type { Verdict } from '../model/verdict';

/** The engine's results for one site. Every export is written from one of these, so none can disagree with another. */
export interface Report {
  site: Site;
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
  const assessment = assess(site);
  const slice = sliceAt(options.heightM);
  const verdict = once(() => verdictOf(site));
  return {
    site,
    options,
    assessment,
    antennas: antennasOf(site).map((at, i) => ({ ...at, result: assessment.antennas[i]! })),
    slice,
    zones: once(() => planZones({ site, slice })),
    verdict,
    maintenance: once(() => maintenanceOf({ site, verdict: verdict() })),
  };
}

/** The site's notes, with those that say the same of several parts joined into one. */
export function noteLines({ assessment }: Report, kinds: Note['kind'][] = ['gap', 'warning', 'estimate']): string[] {
  const subjects = new Map<string, string[]>();
  for (const { kind, subject, text } of assessment.notes.filter((note) => kinds.includes(note.kind))) {
    const words = kind === 'gap' ? `Not computed, as ${text}.` : text;
    subjects.set(words, [...(subjects.get(words) ?? []), subject]);
  }
  return [...subjects].map(([words, about]) => (about[0] ? `${about.join(', ')}: ${words}` : words));
}
