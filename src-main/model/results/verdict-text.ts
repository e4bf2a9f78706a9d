import { cached } from '../app/cache';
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
import { message, figure, textOf, type Code, type Message } from '../messages/message';
import { formatLength, formatPercent, plural } from '../quantities/format';
import type { UnitSystem } from '../quantities/units';
import { type Scenario, SCENARIO_NAMES, SCENARIOS } from '../site/scenarios';
import { mastName, type Site } from '../site/site';
import { placedOnTerrain } from '../terrain/standing';
import { clearanceText } from './clearance';
import type { Note } from './note';
import {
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

export function sideToward(bearing: number): Message {
  return { code: compassName(bearing) as Code };
}

/** The side or the corner of an outline that a spot is at, if it is at one. */
function sideAt(outline: Ring, at: Point, code: 'where.edge' | 'where.wall'): Message | undefined {
  const edges = edgesOf(outline).filter((edge) => distanceM(at, nearestOnSegment(at, edge)) < EDGE_M);
  if (edges.length > 1) return message('where.corner', { side: sideToward(bearingDeg(middleOf(boxOf(outline)), at)) });
  return (
    edges[0] && message(code, { side: sideToward(bearingDeg(...edges[0]) + (ringAreaM2(outline) > 0 ? 90 : -90)) })
  );
}

function fromMast(
  site: Site,
  at: Point,
  units: UnitSystem,
  onIt: 'where.beside' | 'where.foot' | 'where.under',
): Message | undefined {
  const [nearest] = site.masts
    .map((mast) => ({ mast: mastName(mast), foot: [mast.eastM, mast.northM] as Point }))
    .sort((a, b) => distanceM(a.foot, at) - distanceM(b.foot, at));
  if (!nearest) return undefined;
  const [{ mast, foot }, apartM] = [nearest, distanceM(nearest.foot, at)];
  const distance = figure(formatLength(apartM, units, apartM < 10 ? 1 : 0));
  return apartM < 0.5
    ? message(onIt, { mast })
    : message('where.from', { distance, side: sideToward(bearingDeg(foot, at)), mast });
}

/** Where an area's worst spot is, as "at the west edge". Nothing for a place. */
export function worstSpotOf(
  site: Site,
  { kind, surfaceId, worstAt }: AreaResult,
  units: UnitSystem,
): Message | undefined {
  if (kind === 'place') return undefined;
  const at: Point = [worstAt.eastM, worstAt.northM];
  const building = placedOnTerrain(site).buildings.find(({ id }) => id === surfaceId);
  const side = building && sideAt(building.outlineM, at, kind === 'inside' ? 'where.wall' : 'where.edge');
  if (kind !== 'inside') return side ?? fromMast(site, at, units, kind === 'foot' ? 'where.beside' : 'where.foot');
  const where = side ?? fromMast(site, at, units, 'where.under');
  const { heightM = Infinity, groundM = 0 } = building ?? {};
  const upM = worstAt.upM - groundM;
  if (!where) return undefined;
  if (upM < STOREY_M || heightM - groundM < 2 * STOREY_M - 1) return message('where.groundFloor', { where });
  return worstAt.upM > heightM - STOREY_M
    ? message('where.topFloor', { where })
    : message('where.up', { where, height: figure(formatLength(upM, units, 0)) });
}

export function whereIn(site: Site, area: AreaResult, units: UnitSystem): string {
  const where = worstSpotOf(site, area, units);
  return where ? textOf(where) : '';
}

/** The inputs that some notes are about, for use in a sentence. Several of one kind are counted. */
export function whatOf(notes: readonly Note[], most = 2): string {
  const kinds = new Map<string, Map<string, Message>>();
  for (const { about, code, values } of notes) {
    const input = about ?? { code, values };
    cached(kinds, about?.code ?? JSON.stringify(input), () => new Map()).set(JSON.stringify(input.values), input);
  }
  const inputs = [...kinds.values()].map((alike) => {
    const [first] = alike.values();
    return textOf({ ...first!, values: { ...first!.values, count: alike.size } }).replace(/\.$/, '');
  });
  const more = inputs.length - most;
  return new Intl.ListFormat('en-GB').format(
    more > 0 ? [...inputs.slice(0, most), plural(more, 'other input')] : inputs,
  );
}

function sentenceOf(verdict: Verdict, hasMeasures: boolean): Message {
  const { status, gaps, doubts } = verdict;
  if (status === 'incomplete') {
    if (gaps > 0) return message('verdict.gaps', { count: gaps });
    return doubts[0]!.about ? message('verdict.depends', { inputs: whatOf(doubts, 1) }) : message('verdict.empty');
  }
  const worst = worstArea(verdict);
  const percent = formatPercent(ratioIn(worst));
  const values = {
    percent: gaps > 0 ? message('verdict.atLeast', { percent }) : percent,
    limit: classOf(worst.access),
    area: worst.title,
    count: failingAreas(verdict).length - 1,
  };
  if (status === 'compliant') return message('verdict.compliant', values);
  return message(
    hasMeasures ? 'verdict.withMeasures' : mayBeOver(verdict) ? 'verdict.mayBeOver' : 'verdict.over',
    values,
  );
}

/** Of a proposal that changes the verdict: the state that gives it, and the other. */
function statesOf({ scenarios, status }: Verdict): [worse: Scenario, other: Scenario] | undefined {
  if (!scenarios) return undefined;
  const [existing, proposed] = SCENARIOS.map((state) =>
    scenarios[state].status === status ? ratioIn(worstArea(scenarios[state])) : -1,
  ) as [number, number];
  return existing === proposed ? undefined : existing > proposed ? ['existing', 'proposed'] : ['proposed', 'existing'];
}

/** The verdict as a status and one short line, with no full stop. */
export function headline(verdict: Verdict): string {
  const [worse] = statesOf(verdict) ?? [];
  const said = sentenceOf(worse ? verdict.scenarios![worse] : verdict, awaitsMeasures(verdict));
  return textOf(worse ? message(`verdict.${worse}`, { verdict: said }) : said);
}

/** The sentences that follow the headline where there is room. */
export function detailsOf(site: Site, verdict: Verdict, units: UnitSystem): string[] {
  if (verdict.areas.length === 0) return [];
  const [worst, [, other] = []] = [worstArea(verdict), statesOf(verdict)];
  const [where, state] = [
    verdict.status !== 'incomplete' && worstSpotOf(site, worst, units),
    other && verdict.scenarios![other],
  ];
  return [
    where && message('verdict.where', { where }),
    verdict.status === 'over' && verdict.gaps > 0 && message('verdict.alsoMissing', { count: verdict.gaps }),
    mayBeOver(verdict) && message('verdict.assumes', { inputs: whatOf(worst.restsOn) }),
    state &&
      ratioIn(worstArea(state)) > 0 &&
      message('verdict.otherState', {
        state: SCENARIO_NAMES[other!],
        status: state.status,
        percent: formatPercent(ratioIn(worstArea(state))),
      }),
  ].flatMap((said) => (said ? textOf(said) : []));
}

/** As "exceeds, 389 %". */
export function resultText(area: AreaResult): string {
  const [word, percent] = [resultWord(area), formatPercent(ratioIn(area))];
  return word === 'unknown' || area.access === 'none' ? word : `${word}, ${percent}`;
}

export function resultWord({ access, status, restsOn }: AreaResult): string {
  if (access === 'none') return 'no access';
  return { over: restsOn.length > 0 ? 'may exceed' : 'exceeds', incomplete: 'unknown', compliant: 'compliant' }[status];
}

/** For where there is room for the figure alone. */
export function resultFigure(area: AreaResult): string {
  return area.status === 'incomplete' ? 'unknown' : formatPercent(ratioIn(area));
}

/** What a verdict assumes of the antennas that people can touch, a line for each area. */
export function touchConditions({ areas }: Verdict, units: UnitSystem): string[] {
  return areas
    .filter(({ touchable }) => touchable.length > 0)
    .map(({ touchable: names, title: area }) =>
      textOf(message('verdict.touchable', { count: names.length, names, area, distance: clearanceText(units) })),
    );
}
