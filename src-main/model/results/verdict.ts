import type { Point3 } from '../geometry/geometry';
import { type Scenario } from '../site/scenarios';
import type { ExposureClass } from '../site/standard';
import type { Access } from '../site/surroundings';
import type { Note } from './note';
import type { Basis, PublicTerm } from './terms';

export type Status = 'over' | 'incomplete' | 'compliant';

/** The one rule for an area, a site, a climb and a permit: nothing that a doubt touches is clear. */
export function statusOf(ratio: number, doubts: readonly unknown[]): Status {
  return ratio > 1 ? 'over' : ratio <= 1 && doubts.length === 0 ? 'compliant' : 'incomplete';
}

/** A `foot` is what a mast stands on, where that is not drawn. */
export type AreaKind = 'ground' | 'roof' | 'place' | 'inside' | 'foot';

export interface AreaResult {
  id: string;
  /** As released JSON has it. `title` is for readers, and says whether a building's roof or its interior is meant. */
  name: string;
  title: string;
  kind: AreaKind;
  surfaceId: string;
  access: Access;
  /** Inside a building, that of a person at the worst spot. Like `upM`, it counts from the ground at the origin; the ground's own is 0. */
  floorM: number;
  publicRatio: number;
  occupationalRatio: number;
  /** For the limit that holds there. */
  worstAt: { eastM: number; northM: number; upM: number };
  basis: Basis;
  /** Set where the public limit does not apply, and is nearest to being exceeded at another spot. */
  publicWorst?: { at: Point3; basis: Basis };
  /** Only where they are asked for. */
  terms?: PublicTerm[];
  /** The antennas that a person there can touch, where that could exceed a limit that the figure at 20 cm does not show. */
  touchable: string[];
  status: Status;
  compliant: boolean;
  /** If it is over only by some cautious stand-ins: those. It then "may be over". */
  restsOn: Note[];
  /** With a proposal: the state that these figures are of, and the proposal's part of the exposure once it is built. */
  scenario?: Scenario;
  proposalShare?: number;
}

export interface Verdict {
  status: Status;
  compliant: boolean;
  /** Whether it would comply once its proposed locks and barriers are installed. */
  compliantWithMeasures: boolean;
  /** How many transmitters could not be computed, and how much else is on record as missing. */
  gaps: number;
  /** Those that touch an area that people can reach. */
  doubts: Note[];
  areas: AreaResult[];
  /** With a proposal, the rest is the worse of these two. */
  scenarios?: Record<Scenario, Verdict>;
}

export function classOf(access: Access): ExposureClass {
  return access === 'public' ? 'public' : 'occupational';
}

/** The ratio to the limit that holds in an area; none holds where nobody can go. */
export function ratioIn({ access, publicRatio, occupationalRatio }: AreaResult): number {
  return { public: publicRatio, occupational: occupationalRatio, none: 0 }[access];
}

export function worstArea({ areas }: Verdict): AreaResult {
  return areas.reduce((worst, area) => (ratioIn(area) > ratioIn(worst) ? area : worst));
}

export function failingAreas({ areas }: Verdict): AreaResult[] {
  return areas.filter(({ status }) => status === 'over').sort((a, b) => ratioIn(b) - ratioIn(a));
}

/** Whether only measures that are proposed stand between it and compliance. */
export function awaitsMeasures({ compliant, compliantWithMeasures }: Verdict): boolean {
  return compliantWithMeasures && !compliant;
}

/** Whether it is over, but nowhere for certain. */
export function mayBeOver(verdict: Verdict): boolean {
  return verdict.status === 'over' && failingAreas(verdict).every(({ restsOn }) => restsOn.length > 0);
}

/** A verdict as it is shown, from the worst to the best. */
export const DETERMINATIONS = ['over', 'may be over', 'incomplete', 'with measures', 'compliant'] as const;
export type Determination = (typeof DETERMINATIONS)[number];

export function determinationOf(verdict: Verdict): Determination {
  return awaitsMeasures(verdict) ? 'with measures' : mayBeOver(verdict) ? 'may be over' : verdict.status;
}

/** Where a place is over the limit, each licensee above this share of its own limit there shares the duty to fix it. */
export const RESPONSIBLE_FROM = 0.05;
