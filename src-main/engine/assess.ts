import { type Note, noteText } from '../model/note';
import type { Site } from '../model/site';
import type { ByClass } from '../model/standard';
import { circleRadiiM } from './circles';
import { type Exemption, exemptionOf } from './exemption';
import type { Limit } from './limits';
import { siteNotes, sourceNotes } from './notes';
import { siteGaps, type Source, sourcesOf } from './sources';

/** The steps from one transmitter's settings to its distances. */
export interface Working {
  transmitterId: string;
  feedW: number;
  gainDbi: number;
  eirpW: number;
  limits: ByClass<Limit>;
  radiiM: ByClass<number>;
}

export interface AntennaResult {
  antennaId: string;
  /** Null unless the antenna has transmitters and every one of them could be computed. */
  radiiM: ByClass<number> | null;
  workings: Working[];
}

/** What can be said of a site at once, antenna by antenna, without searching its field. */
export interface Assessment {
  antennas: AntennaResult[];
  notes: Note[];
  /** Only under the FCC's own limits. */
  exemption: Exemption | null;
}

function resultOf({ antenna, emitters, gaps }: Source, reflection: number): AntennaResult {
  return {
    antennaId: antenna.id,
    radiiM: emitters.length > 0 && gaps.length === 0 ? circleRadiiM(emitters, reflection) : null,
    workings: emitters.map((emitter) => {
      const { transmitter, ...steps } = emitter;
      return { transmitterId: transmitter.id, ...steps, radiiM: circleRadiiM([emitter], reflection) };
    }),
  };
}

function notesOf(site: Site, sources: readonly Source[]): Note[] {
  return [
    ...siteGaps(site),
    ...siteNotes(site),
    ...sources.flatMap((source) => sourceNotes(source, site.model, circleRadiiM(source.emitters, site.reflection))),
  ];
}

export function assess(site: Site): Assessment {
  const sources = sourcesOf(site);
  return {
    antennas: sources.map((source) => resultOf(source, site.reflection)),
    exemption: site.standard === 'fcc' && !site.customStandard ? exemptionOf(site, sources) : null,
    notes: notesOf(site, sources),
  };
}

/** Each site's gaps and warnings, in words. */
export function warningsOf(sites: readonly Site[]): string[][] {
  return sites.map((site) =>
    notesOf(site, sourcesOf(site))
      .filter(({ kind }) => kind !== 'estimate')
      .map(noteText),
  );
}
