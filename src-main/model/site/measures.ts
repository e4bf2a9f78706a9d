import { distanceM, edgesOf, insidePolygons, type Point, sum } from '../geometry/geometry';
import { linesInside, offset } from '../geometry/polygons';
import { formatRound, listed } from '../quantities/format';
import type { UnitSystem } from '../quantities/units';
import type { Site } from './site';
import { type Access, type Building, covers, type Fence, footprintOf, roofAt } from './surroundings';

// Locks and barriers that are proposed, and not yet installed.

/** A barrier ends this far from an unguarded edge, so that nobody has to work there or leans on it there. */
export const EDGE_SETBACK_M = 2;
/** A run that lies this near to a guarded edge is that edge. */
const ON_EDGE_M = 0.15;

/** What is left of a run is not worth building if it is shorter. */
const SCRAP_M = 0.3;

type Surroundings = Pick<Site, 'buildings' | 'places' | 'fences'>;

export function hasMeasures({ buildings, places, fences }: Surroundings): boolean {
  return (
    fences.some(({ proposed }) => proposed) || [...buildings, ...places].some(({ proposedAccess }) => proposedAccess)
  );
}

function installed<Part extends { access: Access; proposedAccess?: Access }>(part: Part): Part {
  const { proposedAccess, ...rest } = part;
  return proposedAccess ? ({ ...rest, access: proposedAccess } as Part) : part;
}

/** The site once all its measures are installed. */
export function withMeasures<Some extends Surroundings>(site: Some): Some {
  if (!hasMeasures(site)) return site;
  return {
    ...site,
    buildings: site.buildings.map(installed),
    places: site.places.map(installed),
    fences: site.fences.map(({ proposed, ...fence }) => fence),
  };
}

/** The site with no measure proposed. */
export function withoutMeasures<Some extends Surroundings>(site: Some): Some {
  const unlocked = <Part extends { proposedAccess?: Access }>(part: Part): Part => {
    const { proposedAccess, ...rest } = part;
    return proposedAccess ? (rest as Part) : part;
  };
  if (!hasMeasures(site)) return site;
  return {
    ...site,
    buildings: site.buildings.map(unlocked),
    places: site.places.map(unlocked),
    fences: site.fences.filter(({ proposed }) => !proposed),
  };
}

/** The roof that most of a fence's corners are on, or failing that its middle. */
function roofUnder(
  { outlineM, surface }: Pick<Fence, 'outlineM' | 'surface'>,
  buildings: readonly Building[],
): Building | undefined {
  if (surface !== 'roof') return undefined;
  const middle = [0, 1].map((axis) => sum(outlineM.map((corner) => corner[axis]!)) / outlineM.length) as Point;
  return roofAt(buildings, middle) ?? buildings.find((roof) => outlineM.some((corner) => covers(roof, corner)));
}

/** The straight runs of a barrier that are built. On a roof they end short of an unguarded edge. */
export function runsOf(fence: Pick<Fence, 'outlineM' | 'surface'>, buildings: readonly Building[]): [Point, Point][] {
  const roof = roofUnder(fence, buildings);
  const edges = edgesOf(fence.outlineM);
  if (!roof) return edges;
  const inner = offset([footprintOf(roof)], -(roof.guardedEdge ? ON_EDGE_M : EDGE_SETBACK_M));
  return edges.flatMap((edge) =>
    linesInside([edge], inner).filter((run) => distanceM(...run) >= Math.min(SCRAP_M, 0.99 * distanceM(...edge))),
  );
}

export interface Measure {
  kind: 'lock' | 'barrier';
  /** Of the building, the place or the fence. */
  partId: string;
  text: string;
}

const WHO: Record<Access, string> = { public: 'open to all', occupational: 'trained workers only', none: 'no entry' };

export function barrierText(fence: Fence, buildings: readonly Building[], units: UnitSystem): string {
  const length = formatRound(sum(runsOf(fence, buildings).map((run) => distanceM(...run))), units);
  const roof = roofUnder(fence, buildings);
  const isShort =
    roof &&
    !roof.guardedEdge &&
    fence.outlineM.some((at) => !insidePolygons(at, offset([footprintOf(roof)], -EDGE_SETBACK_M)));
  const ends = isShort
    ? ` It stops ${formatRound(EDGE_SETBACK_M, units)} short of the unguarded edge; sign both ends.`
    : '';
  return `Install ${fence.name} ${roof ? `on the roof of ${roof.name}` : 'on the ground'}, as drawn: ${length} long, ${WHO[fence.access]}.${ends}`;
}

export function measuresOf({ buildings, places, fences }: Surroundings, units: UnitSystem): Measure[] {
  const lock = (partId: string, what: string, access: Access | undefined): Measure[] =>
    access ? [{ kind: 'lock', partId, text: `Lock the access to ${what}: ${WHO[access]}.` }] : [];
  return [
    ...buildings.flatMap(({ id, name, proposedAccess }) => lock(id, `the roof of ${name}`, proposedAccess)),
    ...places.flatMap(({ id, name, proposedAccess }) => lock(id, name, proposedAccess)),
    ...fences
      .filter(({ proposed }) => proposed)
      .map((fence): Measure => ({ kind: 'barrier', partId: fence.id, text: barrierText(fence, buildings, units) })),
  ];
}

/** Of the areas that are over their limit with the measures in place. */
export function unmendedText(names: readonly string[]): string {
  return `No lock or barrier is proposed for: ${listed(names, 5)}. An interior needs a change of equipment. A neighbour's roof or land gets measures only on request.`;
}

/** Installs one measure, or with `isKept` false withdraws it. */
export function settleMeasure(site: Surroundings, partId: string, isKept: boolean): void {
  for (const part of [...site.buildings, ...site.places].filter(({ id }) => id === partId)) {
    if (isKept) part.access = part.proposedAccess ?? part.access;
    delete part.proposedAccess;
  }
  if (isKept) delete site.fences.find(({ id }) => id === partId)?.proposed;
  else site.fences = site.fences.filter(({ id }) => id !== partId);
}

/** Takes over the measures of the site as it was computed, which also holds its neighbours' parts. */
export function takeProposal(site: Surroundings, proposal: Surroundings): void {
  const locks = new Map([...proposal.buildings, ...proposal.places].map((part) => [part.id, part.proposedAccess]));
  for (const part of [...site.buildings, ...site.places]) {
    if (locks.get(part.id)) part.proposedAccess = locks.get(part.id);
    else delete part.proposedAccess;
  }
  const barriers = proposal.fences.filter(({ proposed, neighbour }) => proposed && !neighbour);
  if (barriers.length > 0 || site.fences.some(({ proposed }) => proposed))
    site.fences = [...site.fences.filter(({ proposed }) => !proposed), ...barriers];
}
