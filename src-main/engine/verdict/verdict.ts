import { cached } from '../../model/app/cache';
import { clamp, type Point3 } from '../../model/geometry/geometry';
import { message, textOf } from '../../model/messages/message';
import { type Note } from '../../model/results/note';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import { type AreaResult, classOf, ratioIn, statusOf, type Verdict } from '../../model/results/verdict';
import { NO_TRANSMITTER } from '../scene/doubts';
import { withoutRepeats } from '../scene/notes';
import { gapsOf, type Scene } from '../scene/scene';
import type { Space } from '../scene/spaces';
import { distanceToRegionM } from '../search/region';
import { worseOf } from './comparison';
import { isAveraged, inverseLocalLimit } from './criteria';
import { worstIn } from './exposure';
import { standInsUnder } from './stand-ins';
import { contactDoubts, touchableFrom } from './touchable';
import { relevantDoubts } from './relevance';

/** Boxes to share among a site's areas, and the least and the most for one. */
const BOXES = { site: 20_000, least: 40, most: 1500 };

const MANY_SPACES = 100;
const NEAR_M = 6;

/** The occupational ratio over the public one, if that is the same everywhere, which saves a second search. */
function classFactor({ rules, sources }: Scene): number | undefined {
  const { ambient } = rules;
  const [first = 1, ...others] = [
    ...sources.flatMap((source) => [
      source.inverseLimits.occupational / source.inverseLimits.public,
      inverseLocalLimit(rules, 'occupational', source) / inverseLocalLimit(rules, 'public', source),
    ]),
    ...(ambient.public > 0 ? [ambient.occupational / ambient.public] : []),
  ];
  const isAlike = sources.every(
    (each) => isAveraged(rules, 'public', each) === isAveraged(rules, 'occupational', each),
  );
  return isAlike && others.every((factor) => Math.abs(factor / first - 1) < 1e-9) ? first : undefined;
}

/** The worst spots of the places in a building. They are tried first in it, so that none can read higher than it does. */
function hintsIn(space: Space, places: readonly AreaResult[]): Point3[] {
  return places
    .filter(({ worstAt }) => distanceToRegionM([worstAt.eastM, worstAt.northM], space.region) === 0)
    .map(({ worstAt }) => [worstAt.eastM, worstAt.northM, worstAt.upM]);
}

/** Whether an antenna is so near to a space's heights that the worst spot may be right at it. */
function isAbout({ ground, fromM, toM }: Space, [east, north, up]: Point3): boolean {
  const heightM = up - (ground?.at(east, north) ?? 0);
  return heightM > fromM - NEAR_M && heightM < toM + NEAR_M;
}

const titles = new WeakMap<Space, string>();

function titleOf({ kind, surfaceName, shell, fence, access }: Space): string {
  const own =
    kind === 'roof' || kind === 'inside'
      ? textOf(message(`area.${kind}`, { name: kind === 'inside' ? shell!.name : surfaceName }))
      : surfaceName;
  return fence
    ? textOf(message(access === 'none' ? 'area.closed' : 'area.fenced', { surface: own, fence: fence.name }))
    : own;
}

/** The worst spot of every space, for a person there. With a proposal, that is the worse of the two states. */
export function verdictOf(scene: Scene): Verdict {
  const { inState, withMeasures } = scene;
  const today = inState
    ? worseOf(verdictIn(inState('existing')), verdictIn(inState('proposed')), inState('proposed'))
    : verdictIn(scene);
  return withMeasures && !today.compliant
    ? { ...today, compliantWithMeasures: verdictOf(withMeasures()).compliant }
    : today;
}

function verdictIn(scene: Scene): Verdict {
  const { rules, sources, spaces } = scene;
  const empty =
    scene.scenario || sources.some(({ mounted }) => !mounted.mast.neighbour) || gapsOf(scene).length > 0
      ? []
      : [NO_TRANSMITTER];
  const centres = spaces.length > 20 ? [] : [...new Set(sources.map(({ mounted }) => mounted.centre))];
  const boxes = clamp(BOXES.site / spaces.length, BOXES.least, BOXES.most);
  const factor = classFactor(scene);
  const areas: AreaResult[] = [];
  const places: AreaResult[] = [];
  const doubts: Note[] = [...empty];

  for (const space of spaces) {
    const { id, name, kind, surfaceId, access, fromM, toM } = space;
    const held = access === 'none' ? 'public' : classOf(access);
    const effort = {
      boxes,
      isOneOfMany: spaces.length > MANY_SPACES,
      hints: [
        ...centres.filter((centre) => isAbout(space, centre)),
        ...(kind === 'inside' ? hintsIn(space, places) : []),
      ],
    };
    const peak = worstIn(rules, sources, space, held, effort);
    const { at, value, basis } = peak;
    const second = factor
      ? undefined
      : worstIn(rules, sources, space, held === 'public' ? 'occupational' : 'public', effort);
    const other = second?.value ?? value * (held === 'public' ? factor! : 1 / factor!);
    const relevant =
      access === 'none'
        ? []
        : [...empty, ...relevantDoubts(scene, space, held, peak), ...(value > 1 ? [] : contactDoubts(scene, space))];
    const status = statusOf(access === 'none' ? 0 : value, relevant);
    doubts.push(...relevant);
    areas.push({
      id,
      name,
      title: cached(titles, space, () => titleOf(space)),
      kind,
      surfaceId,
      access,
      floorM: clamp(
        at[2] - PERSON_HEIGHT_M / 2,
        space.levelM,
        kind === 'inside' ? Math.max(fromM, toM - PERSON_HEIGHT_M) : space.levelM,
      ),
      publicRatio: held === 'public' ? value : other,
      occupationalRatio: held === 'public' ? other : value,
      worstAt: { eastM: at[0], northM: at[1], upM: at[2] },
      basis,
      ...(second && held !== 'public' && { publicWorst: { at: second.at, basis: second.basis } }),
      touchable: touchableFrom(sources, space).map(({ antenna }) => antenna.name),
      status,
      compliant: status === 'compliant',
      restsOn: status === 'over' ? standInsUnder(scene, space, held, peak) : [],
    });
    if (kind === 'place') places.push(areas.at(-1)!);
  }
  const status = statusOf(Math.max(...areas.map(ratioIn)), doubts);
  return {
    status,
    compliant: status === 'compliant',
    compliantWithMeasures: status === 'compliant',
    gaps: gapsOf(scene).length,
    doubts: withoutRepeats([...new Set(doubts)]),
    areas,
  };
}
