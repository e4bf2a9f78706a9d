import { gainFor } from '../model/equipment';
import { InputError, within } from '../model/errors';
import type { Point3 } from '../model/geometry';
import { type Note, noteText } from '../model/note';
import {
  type Antenna,
  antennasOf,
  centreOf,
  type Mast,
  type Site,
  type Transmitter,
  transmittersOf,
} from '../model/site';
import type { ByClass, StandardChoice } from '../model/standard';
import { fromDb } from '../model/units';
import { feedPowerW } from './far-field';
import { type Limit, limitsFor } from './limits';

/** A transmitter with all that the formulas need of it. */
export interface Emitter {
  transmitter: Transmitter;
  feedW: number;
  gainDbi: number;
  eirpW: number;
  limits: ByClass<Limit>;
}

/** An antenna in the site's frame, with those of its transmitters that can be computed. */
export interface Source {
  mast: Mast;
  antenna: Antenna;
  centre: Point3;
  emitters: Emitter[];
  /** One for each transmitter that cannot. */
  gaps: Note[];
}

export function subjectOf(...parts: { name: string }[]): string {
  return parts.map((part) => part.name).join(' / ');
}

export function emitterOf(choice: StandardChoice, transmitter: Transmitter, gainDbi: number): Emitter {
  const limits = limitsFor(choice, transmitter);
  if (transmitter.powerW === null) throw new InputError('its power is not known');
  const feedW = feedPowerW({ ...transmitter, powerW: transmitter.powerW });
  return { transmitter, feedW, gainDbi, eirpW: feedW * fromDb(gainDbi), limits };
}

export function sourcesOf(site: Site): Source[] {
  return antennasOf(site).map(({ mast, antenna }) => {
    const source: Source = { mast, antenna, centre: centreOf(mast, antenna), emitters: [], gaps: [] };
    for (const transmitter of antenna.transmitters) {
      try {
        source.emitters.push(emitterOf(site, transmitter, gainFor(antenna, transmitter)));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const subject = subjectOf(mast, antenna, transmitter);
        source.gaps.push({ kind: 'gap', partId: transmitter.id, subject, text: error.message });
      }
    }
    return source;
  });
}

export function siteGaps({ missing }: Site): Note[] {
  return missing.map((text) => ({ kind: 'gap', partId: '', subject: '', text }));
}

/** For results that have no place to say that they are incomplete. */
export function refuseGaps(site: Site): void {
  const [gap] = [...siteGaps(site), ...sourcesOf(site).flatMap((source) => source.gaps)];
  if (gap) throw new InputError(noteText(gap));
}

/** For results that can say that a power is unknown. A frequency outside the standard is the caller's mistake. */
export function refuseUncovered(site: Site): void {
  for (const { mast, antenna, transmitter } of transmittersOf(site))
    within(subjectOf(mast, antenna, transmitter), () => limitsFor(site, transmitter));
}
