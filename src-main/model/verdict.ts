import { formatLength, formatPercent, plural } from './format';
import {
  bearingDeg,
  boxOf,
  compassName,
  distanceM,
  edgesOf,
  middleOf,
  nearestOnSegment,
  type Point,
  ringAreaM2,
} from './geometry';
import type { Site } from './site';
import type { ExposureClass } from './standard';
import type { Access } from './surroundings';
import type { UnitSystem } from './units';

export interface AreaResult {
  id: string;
  name: string;
  kind: 'ground' | 'roof' | 'place';
  surfaceId: string;
  access: Access;
  floorM: number;
  publicRatio: number;
  occupationalRatio: number;
  /** For the limit that holds there. */
  worstAt: { eastM: number; northM: number; upM: number };
  /** False also when it is within the limit as far as is known, but a transmitter could not be computed. */
  compliant: boolean;
}

export interface Verdict {
  /** Over a limit somewhere; else incomplete, if any transmitter could not be computed or there is none; else compliant. */
  status: 'over' | 'incomplete' | 'compliant';
  compliant: boolean;
  /** How many transmitters could not be computed, and how much else is on record as missing. */
  gaps: number;
  areas: AreaResult[];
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

/** A spot this close to a roof's outline is at its edge. */
const EDGE_M = 0.3;

/** Where an area's worst spot is, in words: "at its west edge", "12 m north of Mast 1". Empty for a place. */
export function whereIn(site: Site, { kind, surfaceId, worstAt }: AreaResult, units: UnitSystem): string {
  if (kind === 'place') return '';
  const at: Point = [worstAt.eastM, worstAt.northM];
  const outline = site.buildings.find(({ id }) => id === surfaceId)?.outlineM ?? [];
  const edges = edgesOf(outline).filter((edge) => distanceM(at, nearestOnSegment(at, edge)) < EDGE_M);
  if (edges.length > 1) return `at its ${compassName(bearingDeg(middleOf(boxOf(outline)), at))} corner`;
  if (edges[0]) return `at its ${compassName(bearingDeg(...edges[0]) + (ringAreaM2(outline) > 0 ? 90 : -90))} edge`;
  const [nearest] = site.masts
    .map(({ name, eastM, northM }) => ({ name, foot: [eastM, northM] as Point }))
    .sort((a, b) => distanceM(a.foot, at) - distanceM(b.foot, at));
  if (!nearest) return '';
  const apartM = distanceM(nearest.foot, at);
  return apartM < 0.5
    ? `at the foot of ${nearest.name}`
    : `${formatLength(apartM, units, apartM < 10 ? 1 : 0)} ${compassName(bearingDeg(nearest.foot, at))} of ${nearest.name}`;
}

function onArea({ kind, name }: AreaResult): string {
  return kind === 'ground' ? `on the g${name.slice(1)}` : `${kind === 'roof' ? 'on' : 'at'} ${name}`;
}

/** The verdict in one sentence, with no full stop. */
export function headline(site: Site, verdict: Verdict, units: UnitSystem): string {
  const worst = worstArea(verdict);
  const [percent, where] = [formatPercent(ratioIn(worst)), whereIn(site, worst, units)];
  const leftOut =
    site.omittedNeighbours.length > 0 ? ` (${plural(site.omittedNeighbours.length, 'neighbour')} left out)` : '';
  if (verdict.status === 'compliant') {
    return `Within the limits where people can stand${leftOut}: at most ${percent} of the ${classOf(worst.access)} limit, ${onArea(worst)}`;
  }
  if (verdict.status === 'incomplete') {
    return verdict.gaps > 0
      ? `Incomplete: ${plural(verdict.gaps, 'input')} ${verdict.gaps > 1 ? 'are' : 'is'} missing or cannot be computed`
      : 'Incomplete: there is no transmitter to assess';
  }
  const others = verdict.areas.filter((area) => ratioIn(area) > 1).length - 1;
  const spot = `${verdict.gaps > 0 && /^\d/.test(percent) ? 'at least ' : ''}${percent}${where && (where.startsWith('at') ? ' ' : ', ')}${where}`;
  return `Over the ${classOf(worst.access)} limit ${onArea(worst)}: ${spot}${others > 0 ? `, and in ${plural(others, 'other area')}` : ''}${leftOut}`;
}

/** Where a place is over the limit, each licensee above this share of its own limit there shares the duty to fix it. */
export const RESPONSIBLE_FROM = 0.05;

export function resultWord(area: AreaResult): string {
  if (area.access === 'none') return 'no access';
  return ratioIn(area) > 1 ? 'over' : area.compliant ? 'within' : 'unknown';
}
