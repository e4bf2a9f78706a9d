import {
  bearingDeg,
  boxOf,
  compassName,
  distanceM,
  edgesOf,
  middleOf,
  nearestOnSegment,
  type Point,
  type Ring,
  ringAreaM2,
} from '../geometry/geometry';
import { formatLength, formatPercent, listed, plural } from '../quantities/format';
import type { UnitSystem } from '../quantities/units';
import { type Scenario, SCENARIO_NAMES } from '../site/scenarios';
import { mastName, type Site } from '../site/site';
import { stood } from '../terrain/standing';
import { clearanceText } from './clearance';
import type { Note } from './note';
import {
  type AreaKind,
  type AreaResult,
  awaitsMeasures,
  classOf,
  failingAreas,
  mayBeOver,
  ratioIn,
  type Verdict,
  worstArea,
} from './verdict';

/** A spot this close to a building's outline is at its edge. */
const EDGE_M = 0.3;
const STOREY_M = 3;

/** The side or the corner of an outline that a spot is at, if it is at one. */
function sideAt(outline: Ring, at: Point, side: string): string | undefined {
  const edges = edgesOf(outline).filter((edge) => distanceM(at, nearestOnSegment(at, edge)) < EDGE_M);
  if (edges.length > 1) return `${compassName(bearingDeg(middleOf(boxOf(outline)), at))} corner`;
  return edges[0] && `${compassName(bearingDeg(...edges[0]) + (ringAreaM2(outline) > 0 ? 90 : -90))} ${side}`;
}

/** Floors are taken as 3 m each, and the one above the ground floor is the 2nd. */
function floorAt(upM: number, heightM: number): string {
  const number = Math.floor(upM / STOREY_M) + 1;
  if (number <= 1 || heightM < 2 * STOREY_M - 1) return 'ground floor';
  if (upM > heightM - STOREY_M) return 'top floor';
  const ending = (Math.floor(number / 10) % 10 !== 1 && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th';
  return `about the ${number}${ending} floor`;
}

/** Where an area's worst spot is, in words: "at its west edge", "west wall, about the 7th floor". Empty for a place. */
export function whereIn(site: Site, { kind, surfaceId, worstAt }: AreaResult, units: UnitSystem): string {
  if (kind === 'place') return '';
  const at: Point = [worstAt.eastM, worstAt.northM];
  const building = stood(site).buildings.find(({ id }) => id === surfaceId);
  const side = building && sideAt(building.outlineM, at, kind === 'inside' ? 'wall' : 'edge');
  if (kind === 'foot') return fromMast(site, at, units, 'beside');
  if (kind !== 'inside') return side ? `at its ${side}` : fromMast(site, at, units, 'at the foot of');
  const { heightM = Infinity, groundM = 0 } = building ?? {};
  return [side ?? fromMast(site, at, units, 'under'), floorAt(worstAt.upM - groundM, heightM - groundM)]
    .filter(Boolean)
    .join(', ');
}

function fromMast(site: Site, at: Point, units: UnitSystem, onIt: string): string {
  const [nearest] = site.masts
    .map((mast) => ({ name: mastName(mast), foot: [mast.eastM, mast.northM] as Point }))
    .sort((a, b) => distanceM(a.foot, at) - distanceM(b.foot, at));
  if (!nearest) return '';
  const apartM = distanceM(nearest.foot, at);
  return apartM < 0.5
    ? `${onIt} ${nearest.name}`
    : `${formatLength(apartM, units, apartM < 10 ? 1 : 0)} ${compassName(bearingDeg(nearest.foot, at))} of ${nearest.name}`;
}

const PREPOSITIONS: Record<AreaKind, string> = {
  ground: 'on the ',
  roof: 'on ',
  place: 'at ',
  inside: '',
  foot: 'at the ',
};

function onArea({ kind, name }: AreaResult): string {
  return PREPOSITIONS[kind] + (kind === 'roof' || kind === 'place' ? name : name[0]!.toLowerCase() + name.slice(1));
}

/** What some doubts or estimates are about, for use in a sentence. */
export function whatOf(notes: readonly Note[], most = 1): string {
  return listed([...new Set(notes.map(({ what, text }) => what ?? text.replace(/\.$/, '')))], most);
}

function inBrief(verdict: Verdict): string {
  const ratio = ratioIn(worstArea(verdict));
  const percent = formatPercent(ratio);
  if (verdict.status === 'over') return `${mayBeOver(verdict) ? 'may be over' : 'over'}, at ${percent}`;
  return verdict.status === 'compliant' ? `within, at most ${percent}` : 'incomplete';
}

/** The verdict in a sentence with no full stop; for a proposal that changes it, the worse state and then the other. */
export function headline(site: Site, verdict: Verdict, units: UnitSystem): string {
  const today = headlineToday(site, verdict, units);
  return awaitsMeasures(verdict)
    ? `Will comply with measures. Without them: ${today[0]!.toLowerCase()}${today.slice(1)}`
    : today;
}

function headlineToday(site: Site, verdict: Verdict, units: UnitSystem): string {
  const { scenarios } = verdict;
  if (!scenarios || inBrief(scenarios.existing) === inBrief(scenarios.proposed))
    return sentenceOf(site, verdict, units);
  const figure = (state: Verdict): number => (state.status === verdict.status ? ratioIn(worstArea(state)) : -1);
  const [worse, other]: [Scenario, Scenario] =
    figure(scenarios.existing) > figure(scenarios.proposed) ? ['existing', 'proposed'] : ['proposed', 'existing'];
  const sentence = sentenceOf(site, scenarios[worse], units);
  return `${SCENARIO_NAMES[worse]}, ${sentence[0]!.toLowerCase()}${sentence.slice(1)}. ${SCENARIO_NAMES[other]}: ${inBrief(scenarios[other])}`;
}

function sentenceOf(site: Site, verdict: Verdict, units: UnitSystem): string {
  const { status, gaps, doubts } = verdict;
  const worst = worstArea(verdict);
  const [percent, where] = [formatPercent(ratioIn(worst)), whereIn(site, worst, units)];
  const limit = `the ${classOf(worst.access)} limit`;
  if (status === 'compliant')
    return `Within the limits where people can stand: at most ${percent} of ${limit}, ${onArea(worst)}`;
  if (status === 'incomplete') {
    if (gaps > 0)
      return `Incomplete: ${plural(gaps, 'input')} ${gaps > 1 ? 'are' : 'is'} missing or cannot be computed`;
    return doubts[0]!.what
      ? `Incomplete: the result depends on ${whatOf(doubts)}`
      : 'Incomplete: there is no transmitter to assess';
  }
  const others = failingAreas(verdict).length - 1;
  const figure = `${gaps > 0 ? 'at least ' : ''}${percent}`;
  const spot =
    worst.kind === 'inside'
      ? `, ${where}: ${figure}`
      : `: ${figure}${where && (where.startsWith('at') ? ' ' : ', ')}${where}`;
  const rest = `${limit} ${onArea(worst)}${spot}${others > 0 ? `, and in ${plural(others, 'other area')}` : ''}`;
  return mayBeOver(verdict) ? `May be over ${rest}. That rests on ${whatOf(worst.restsOn)}` : `Over ${rest}`;
}

/** As "over, 389 %". */
export function resultText(area: AreaResult): string {
  const [word, percent] = [resultWord(area), formatPercent(ratioIn(area))];
  return word === 'unknown' || area.access === 'none' ? word : `${word}, ${percent}`;
}

export function resultWord({ access, status, restsOn }: AreaResult): string {
  if (access === 'none') return 'no access';
  return { over: restsOn.length > 0 ? 'may be over' : 'over', incomplete: 'unknown', compliant: 'within' }[status];
}

/** For where there is room for the figure alone. */
export function resultFigure(area: AreaResult): string {
  return area.status === 'incomplete' ? 'unknown' : formatPercent(ratioIn(area));
}

/** What a verdict assumes of the antennas that people can touch, a line for each area. */
export function touchConditions({ areas }: Verdict, units: UnitSystem): string[] {
  const distance = clearanceText(units);
  return areas
    .filter(({ touchable }) => touchable.length > 0)
    .map((area) =>
      area.touchable.length > 1
        ? `Antennas ${listed(area.touchable, 8)} can be touched ${onArea(area)}. The figure is taken ${distance} from them, and each needs a label that says to keep that distance.`
        : `Antenna ${area.touchable[0]} can be touched ${onArea(area)}. The figure is taken ${distance} from it, and it needs a label that says to keep that distance.`,
    );
}
