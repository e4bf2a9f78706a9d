import { clamp, type Point3 } from '../../model/geometry/geometry';
import { round, roundDown } from '../../model/quantities/numbers';
import type { Band } from '../../model/results/climb';
import { LEVEL_IDS, type LevelId, LEVELS } from '../../model/results/levels';
import type { Note } from '../../model/results/note';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import type { Mast } from '../../model/site/site';
import { byClass, type ByClass } from '../../model/site/standard';
import type { FieldSource } from '../field/field-source';
import { STIMULATION_BELOW_MHZ } from '../limits/standards';
import { feedsMast } from '../scene/live-masts';
import type { Scene } from '../scene/scene';
import type { Effort } from '../search/search';
import { doubtsOver, mastIn, onRoute } from './route';
import { routeSearch, type RouteSearch } from './route-search';

/** Band ends fall on multiples of this, rounded outward. */
const STEP_M = 0.05;
const DECIDING: Effort = { boxes: 0, onlyDecide: true, mostBoxes: 150 };
const MEASURING: Effort = { boxes: 200, mostBoxes: 2000 };
const SHORTEST_STAY_MINUTES = 0.5;

export interface Stretch {
  fromM: number;
  toM: number;
  peakRatio: number;
}

export interface MastBands {
  mastId: string;
  /** Where the occupational limit is passed. */
  zones: Stretch[];
  bands: Band[];
  /** The highest step at which a person's head is under the first stretch over each limit. Null if there is none. */
  highestStepM: ByClass<number | null>;
  /** With any of these the bands are only what is known, and no step is allowed. */
  doubts: Note[];
  /** Whether the structure itself radiates. */
  isLive: boolean;
}

/**
 * Which steps are not proved under the limit, besides those that are known to be over. A search of a stretch either proves
 * all of it or ends at its worst step, and the stretches on both sides of that are searched next.
 */
function stepsOver(search: RouteSearch, ratio: number, baseM: number, known: readonly boolean[]): boolean[] {
  const over = [...known];
  const open = runsOf(known.map((isOver) => (isOver ? undefined : true))).map(({ fromM, toM }) => ({
    from: Math.round(fromM / STEP_M),
    to: Math.round(toM / STEP_M),
    hints: [] as Point3[],
  }));
  for (let next; (next = open.pop());) {
    const { from, to, hints } = next;
    if (from === to) continue;
    const { value, upper, at } = search(round(from * STEP_M, 2), round(to * STEP_M, 2), { ...DECIDING, hints }, ratio);
    if (value <= 1) continue;
    const step = clamp(Math.floor((at[2] - baseM) / STEP_M), from, to - 1);
    // A search that ran out of boxes gives its bound as its value.
    if (value < upper || to - from === 1) over[step] = true;
    else open.push({ from: step, to: step + 1, hints: [at] });
    open.push({ from, to: step, hints: [at] }, { from: step + 1, to, hints: [at] });
  }
  return over;
}

/** Runs of equal values, without those of undefined. */
function runsOf<T>(values: readonly (T | undefined)[]): { value: T; fromM: number; toM: number }[] {
  const starts = [...values.keys()].filter((i) => i === 0 || values[i] !== values[i - 1]);
  return starts.flatMap((start, n) => {
    const value = values[start];
    return value === undefined
      ? []
      : { value, fromM: round(start * STEP_M, 2), toM: round((starts[n + 1] ?? values.length) * STEP_M, 2) };
  });
}

function averagingMinutes({ rules, worstCase }: Scene): number {
  const { averagingMinutes: minutesAt, localMinutes = Infinity } = rules.standard;
  const each = worstCase.map(({ carrier: { transmitter }, isInstant }) =>
    isInstant || transmitter.frequencyMhz < STIMULATION_BELOW_MHZ
      ? 0
      : (minutesAt.occupational(transmitter.frequencyMaxMhz ?? transmitter.frequencyMhz) ?? 0),
  );
  return roundDown(Math.min(localMinutes, ...each), 1);
}

/** A short stay may hold a whole burst, so it is timed at keyed power unless the keying is fast. */
function keyed(source: FieldSource): FieldSource {
  const { keying, duty } = source.carrier.transmitter;
  return keying === 'fast' ? source : source.times(1 / duty);
}

/** The stretches of a mast that are over each level, up to the head of a person standing on its top. */
export function bandsOf(scene: Scene, { id }: Pick<Mast, 'id'>, reachM: number): MastBands {
  const mast = mastIn(scene, id);
  const sources = scene.worstCase;
  const count = Math.ceil((mast.heightM + PERSON_HEIGHT_M) / STEP_M - 1e-9);
  const isLive = sources.some(
    ({ mounted, carrier, feedW }) => mounted.mast === mast && feedW > 0 && feedsMast(mounted, carrier.transmitter),
  );
  const searches = byClass((exposureClass) => routeSearch(scene, sources, mast, reachM, exposureClass));
  // Each level's steps hold those of the level above it.
  const stepsAt = (id: LevelId, known: boolean[]): boolean[] =>
    stepsOver(searches[LEVELS[id].exposureClass], LEVELS[id].ratio, mast.baseM, known);
  const tenfold = stepsAt('tenfold', Array<boolean>(count).fill(isLive));
  const occupational = stepsAt('occupational', tenfold);
  const over = { tenfold, occupational, public: stepsAt('public', occupational) };
  const whileKeyed = sources.map(keyed);
  const searchKeyed =
    whileKeyed.some((each, i) => each !== sources[i]) && routeSearch(scene, whileKeyed, mast, reachM, 'occupational');
  const effort = {
    ...MEASURING,
    hints: sources.filter(({ mounted }) => mounted.mast === mast).map(({ mounted }) => mounted.centre),
  };
  const ofMinutes = averagingMinutes(scene);
  const doubts = doubtsOver(scene, onRoute(scene, mast, reachM, 0, mast.heightM + PERSON_HEIGHT_M), 'public');

  const runs = runsOf(over.public.map((_, i) => LEVEL_IDS.findLast((id) => over[id][i])));
  const bands = runs.map(({ value: level, fromM, toM }): Band => {
    const peak = searches.occupational(fromM, toM, effort);
    // Nobody can be in a band thinner than a body and keep out of the worse one beside it.
    const isCramped =
      toM - fromM < PERSON_HEIGHT_M - 1e-9 &&
      runs.some((other) => other.value === 'tenfold' && (other.toM === fromM || other.fromM === toM));
    const mayStay = level === 'occupational' && !isCramped && doubts.length === 0;
    const minutes = mayStay
      ? roundDown(ofMinutes / Math.max(1, (searchKeyed ? searchKeyed(fromM, toM, effort) : peak).upper), 1)
      : 0;
    return {
      level,
      fromM,
      toM,
      peakRatio: peak.value,
      stay: minutes >= SHORTEST_STAY_MINUTES ? { minutes, ofMinutes } : null,
    };
  });
  const zones = runsOf(over.occupational.map((isOver) => isOver || undefined)).map(({ fromM, toM }) => {
    const peaks = bands.filter((band) => band.fromM >= fromM && band.toM <= toM).map(({ peakRatio }) => peakRatio);
    return { fromM, toM, peakRatio: Math.max(1, ...peaks) };
  });
  const highestStepM = byClass((exposureClass) => {
    const first = doubts.length > 0 ? 0 : over[exposureClass].indexOf(true);
    return first < 0 ? null : round(first * STEP_M - PERSON_HEIGHT_M, 2);
  });
  return { mastId: mast.id, zones, bands, highestStepM, doubts, isLive };
}
